import { expect, it } from 'vitest';
import { typeErrors, withSuggestion } from './applied-suggestions.js';
import { itChecks } from './tester.js';

const RULE = 'no-lossy-literal';
const defined = (fields) =>
  `import { defineCurrency } from 'mintmark'; const GAS = defineCurrency({ code: 'GAS', ${fields} });`;

itChecks(RULE, {
  passes: [
    "PreciseEUR('0.00000001'); PreciseEUR('1.500000000000'); EUR.exact('0.0000000375'); PreciseEUR(text)",
    "EUR.precise('0.0000000375', 'floor'); EUR.rounded('1.990'); EUR.fromMinorUnits(1999)",
    "a.times(2); a.times(n); a.multiply(1.5); text.split('1.5'); own.multiply(1.5); Math.abs(1e-12)",
    "(currency: AnyCurrency) => currency.precise('0.0000000375')",
    'declare const expect: any; expect(() => a.times(1.5)).toThrow()',
    `${defined('exponent: 2, precision: 12')} GAS.precise('0.0000000375')`,
  ],
  reports: {
    precise: [
      "PreciseEUR('0.0000000375')",
      'EUR.precise(3.75e-8)',
      "const prices = { token: '0.0000000375' }; const { token } = prices; PreciseEUR(token)",
      "['0.5', '0.0000000375'].map((price) => PreciseEUR(price))",
      `${defined('exponent: 2, precision: 4')} GAS.precise('0.00005')`,
    ],
    rounded: ["EUR.rounded('1.999')", `${defined('exponent: 0')} GAS.rounded(-1.5)`],
    minorUnits: ['EUR.fromMinorUnits(19.99)', 'const price = 19.99; EUR.fromMinorUnits(price)'],
    times: ['a.times(1.5)', 'const line = { hours: 1.5 }; maybe?.times(line.hours)'],
    split: ['a.split(2.5)'],
  },
});

it.each([['EUR.fromMinorUnits(19.99)', 'EUR.rounded(19.99)']])('turns %s into %s', (code, fixed) => {
  expect(withSuggestion(RULE, code)).toBe(fixed);
  expect(typeErrors(fixed)).toEqual([]);
});
