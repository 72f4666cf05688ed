import { expect, it } from 'vitest';
import { ConversionRate, defineCurrency, Ratio } from 'mintmark';
import { EUR, USD } from 'mintmark/currencies';
import { moneyEquality } from 'mintmark/testing';

expect.addEqualityTesters([moneyEquality]);

const renamed = defineCurrency({ ...EUR, name: 'Our euro' });
const sales = defineCurrency({ ...EUR, context: 'Sales' });

it.each([
  [EUR.rounded('1.5'), EUR.fromMinorUnits(150n), true],
  [EUR.rounded(1), renamed.rounded(1), true],
  [EUR.rounded(1), sales.rounded(1), false],
  [EUR.rounded(1), USD.rounded(1), false],
  [EUR.rounded(0), EUR.precise(0), false],
  [EUR.exact(1), EUR.exact(2), false],
  [Ratio.of(1), EUR.exact(1), false],
  [Ratio.of('2/4'), Ratio.of('0.5'), true],
  [ConversionRate.of(EUR, USD, 2), ConversionRate.of(renamed, USD, 2), true],
  [ConversionRate.of(EUR, USD, 2), ConversionRate.of(EUR, USD, 3), false],
  [EUR, renamed, true],
  [EUR.rounded(1), null, undefined],
  [1, 1, undefined],
])('compares by value (%#)', (left, right, verdict) => {
  expect([moneyEquality(left, right), moneyEquality(right, left)]).toEqual([verdict, verdict]);
});

it('works at any depth, and leaves partial matches to the framework', () => {
  expect(new Map([[1, [EUR.rounded(1)]]])).toStrictEqual(new Map([[1, [renamed.rounded(1)]]]));
  expect({ total: EUR.rounded(1) }).toMatchObject({ total: { amount: '1.00' } });
  expect({ total: EUR.rounded(1) }).toEqual({ total: expect.anything() });
});
