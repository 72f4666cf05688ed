import { readFileSync } from 'node:fs';
import { Linter } from 'eslint';
import { expect, it } from 'vitest';
import mintmark from 'mintmark/eslint';

it('recommends the rules of the first release, with no option that makes them look further', () => {
  expect(mintmark.configs.recommended.rules).toEqual({
    'mintmark/no-money-operators': 'error',
    'mintmark/no-money-cast': 'error',
    'mintmark/no-round-trip': 'error',
    'mintmark/no-float-arithmetic': 'error',
  });
});

it.each(['no-round-trip', 'no-money-cast', 'no-float-arithmetic'])(
  'extends %s in the strict preset',
  (rule) => {
    expect(mintmark.configs.strict.rules[`mintmark/${rule}`]).toEqual(['error', { extended: true }]);
  },
);

it('adds only warnings with the advisory preset, and changes no strict rule', () => {
  const { strict, advisory } = mintmark.configs;
  expect(new Set(Object.values(advisory.rules))).toEqual(new Set(['warn']));
  expect(Object.keys(advisory.rules).filter((rule) => rule in strict.rules)).toEqual([]);
});

it('has the version of the package, so that ESLint drops its cache after an upgrade', () => {
  expect(mintmark.meta.version).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version);
});

it('says what is missing without type information', () => {
  expect(() => new Linter().verify('1', mintmark.configs.recommended, 'a.ts')).toThrow(
    'parserOptions.projectService',
  );
});
