import { expect, it } from 'vitest';
import { typeErrors, withSuggestion } from '../applied-suggestions.js';
import { itChecks } from '../tester.js';

const RULE = 'no-lossy-literal';
const TEST = "import { expect } from 'vitest';";
const defined = (fields) =>
  `import { defineCurrency } from 'mintmark'; const GAS = defineCurrency({ code: 'GAS', ${fields} });`;

itChecks(RULE, {
  passes: [
    "PreciseEUR('0.00000001'); PreciseEUR('1.500000000000'); EUR.exact('0.0000000375'); PreciseEUR(text)",
    "EUR.precise('0.0000000375', 'floor'); EUR.rounded('1.990'); EUR.fromMinorUnits(1999)",
    "a.times(2); a.times(n); a.multiply(1.5); text.split('1.5'); own.multiply(1.5); Math.abs(1e-12)",
    "paid.currency.rounded(0); paid.currency.precise('0.00'); paid.currency.fromMinorUnits(1n); paid.currency.rounded(text)",
    "orders.get('EUR').rounded(5); const euro = Net.in(orders.get('EUR')); euro.rounded(5); Net.in(EUR).rounded(5)",
    "() => paid.currency.code === 'USD' && paid.currency.rounded(5)",
    '() => { if (paid.is(USD)) paid.currency.rounded(5); }',
    'const LIMITS = { EUR: 5, USD: 6 }; paid.currency.rounded(LIMITS[paid.currency.code])',
    `${TEST} const price = paid.currency.rounded('12.50'); expect(price.add(paid.currency.precise('0.125').round()))`,
    `${TEST} expect((currency: AnyCurrency) => currency.rounded(100))`,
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
    rounded: [
      "EUR.rounded('1.999')",
      'EUR.fromMajorUnits(1.999)',
      `${defined('exponent: 0')} GAS.rounded(-1.5)`,
    ],
    minorUnits: ['EUR.fromMinorUnits(19.99)', 'const price = 19.99; EUR.fromMinorUnits(price)'],
    times: ['a.times(1.5)', 'const line = { hours: 1.5 }; maybe?.times(line.hours)'],
    anyCurrency: [
      'paid.min(paid.currency.rounded(176_100))',
      "const FEE = '12.00'; orders.get(text).precise(FEE)",
      '<C extends string>({ currency }: RoundedMoney<C>) => currency.fromMinorUnits(50)',
      '(currency: AnyCurrency) => currency.exact(1)',
      'paid.currency.fromMajorUnits(12)',
      `${TEST} import { JPY } from 'mintmark/currencies'; expect(CurrencySet.of([EUR, JPY]).inRole('pay').get(text).rounded('12.50'))`,
    ],
    split: ['a.split(2.5)'],
  },
});

it.each([['EUR.fromMinorUnits(19.99)', 'EUR.fromMajorUnits(19.99)']])('turns %s into %s', (code, fixed) => {
  expect(withSuggestion(RULE, code)).toBe(fixed);
  expect(typeErrors(fixed)).toEqual([]);
});
