import { expect, it } from 'vitest';
import { compilePage } from '../../docs/.vitepress/markdown/compile-page.js';

const SETUP = {
  code: "import { EUR, USD } from 'mintmark/currencies';\nconst euro = EUR.rounded(1);",
  line: 2,
};
const compile = (code) => compilePage('page.md', [SETUP, { code, line: 9 }])[1];

it('lets a block use the blocks before it', () => {
  expect(compile('euro;')).toMatchObject([{ start: 0, line: 0, text: 'const euro: RoundedMoney<"EUR">' }]);
});

it('keeps the error of a marked line', () => {
  const findings = compile('euro;\neuro.add(USD.rounded(1)); // compile error: dollars');
  expect(findings.filter(({ type }) => type === 'error')).toMatchObject([
    { line: 1, text: expect.stringContaining('RoundedMoney<"USD">') },
  ]);
});

it.each([
  ['euro.add(USD.rounded(1));', /^page\.md:10: TS\d+/],
  ['euro.add(euro); // compile error: no', /^page\.md:10: This line is marked/],
])('fails the build for %s', (code, message) => {
  expect(() => compile(code)).toThrow(message);
});
