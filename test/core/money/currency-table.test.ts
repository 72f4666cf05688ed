import { CurrencySet, defineCurrency, Percent } from 'mintmark';
import { EUR, JPY, USD } from 'mintmark/currencies';
import { Fee } from 'mintmark/domain';
import { expect, it } from 'vitest';
import { refusal } from '../../support/refusal.js';

const orders = CurrencySet.of([EUR, JPY]).inRole('order');
const lateFee = orders.amounts({ EUR: '12', JPY: 1500 });
const flat = (money) => Fee.of({ fixed: money });

it('gives each currency its own amount', () => {
  expect([...orders].map((currency) => String(lateFee.in(currency)))).toEqual(['EUR 12.00', 'JPY 1500']);
});

it('prints its amounts', () => {
  expect(String(lateFee)).toBe('EUR 12.00, JPY 1500');
});

it('gives each currency its own fee', () => {
  const fees = Fee.table(orders, {
    EUR: flat(EUR.rounded('0.25')),
    JPY: Fee.of({ percent: Percent.of('3.6') }),
  });
  expect([...orders].map((each) => String(fees.in(each).on(each.rounded(1000))))).toEqual([
    'EUR 0.25',
    'JPY 36',
  ]);
});

it('has a zero for each currency, which code that walks through objects does not meet', () => {
  expect([EUR.zero, JPY.zero]).toEqual([EUR.rounded(0), JPY.rounded(0)]);
  const keys = Reflect.ownKeys(EUR);
  for (const key in EUR) keys.push(key);
  expect(keys).not.toContain('zero');
});

it.each([
  ['too many decimals', () => orders.amounts({ EUR: '12', JPY: '12.50' }), 'INEXACT'],
  ['text that is no number', () => orders.amounts({ EUR: '12,50', JPY: 1 }), 'INVALID_AMOUNT'],
  ['a missing currency', () => orders.amounts({ EUR: '12' }), 'INVALID_ARGUMENT'],
  ['a surplus currency', () => orders.amounts({ EUR: 1, JPY: 1, USD: 1 }), 'UNKNOWN_CURRENCY'],
  ['a look-up outside the set', () => lateFee.in(USD), 'UNKNOWN_CURRENCY'],
  ['a look-up by code', () => lateFee.in('EUR'), 'INVALID_ARGUMENT'],
  [
    "another context's euro",
    () => lateFee.in(defineCurrency({ code: 'EUR', exponent: 2, context: 'Sales' })),
    'CURRENCY_MISMATCH',
  ],
  [
    'a fee under the wrong code',
    () => Fee.table(orders, { EUR: flat(JPY.zero), JPY: flat(JPY.zero) }),
    'CURRENCY_MISMATCH',
  ],
  [
    'an amount in the place of a fee',
    () => Fee.table(orders, { EUR: EUR.zero, JPY: flat(JPY.zero) }),
    'INVALID_ARGUMENT',
  ],
])('refuses %s', (_, action, code) => {
  expect(refusal(action).code).toBe(code);
});

it('takes an amount as an entry, if it is rounded money in that currency', () => {
  const euros = CurrencySet.of([EUR]).inRole('order');
  expect(euros.amounts({ EUR: EUR.fromMinorUnits(1999) }).in(EUR).amount).toBe('19.99');
  expect(
    [JPY.zero, EUR.precise(1)].map((entry) => refusal(() => euros.amounts({ EUR: entry })).code),
  ).toEqual(['CURRENCY_MISMATCH', 'KIND_MISMATCH']);
});
