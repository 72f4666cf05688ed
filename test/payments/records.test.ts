import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CurrencySet, defineCurrency } from 'mintmark';
import { currencies, EUR, GBP, HUF, ISK, JPY, KWD, TWD } from 'mintmark/currencies';
import {
  fromGoogleMoney,
  fromPayPalMoney,
  fromProcessorAmount,
  fromStripePrice,
  toPayPalMoney,
  toProcessorAmount,
  toProcessorUnits,
  toStripePrice,
} from 'mintmark/payments';
import { preciseMoneyArbitrary } from 'mintmark/testing';
import { refusal } from '../support/refusal.js';

const money = (text, kind = 'rounded') => currencies.get(text.slice(0, 3))[kind](text.slice(4));
const PENCE = defineCurrency({ code: 'GBp', exponent: 2 });

it.each([
  ['EUR 19.99', 'stripe', { amount: 1999, currency: 'eur' }],
  ['ISK 500', 'stripe', { amount: 50000, currency: 'isk' }],
  ['HUF 10.45', 'stripe', { amount: 1045, currency: 'huf' }],
  ['EUR -19.99', 'adyen', { value: -1999, currency: 'EUR' }],
  ['IDR 15000', 'adyen', { value: 15000, currency: 'IDR' }],
])('sends %s to %s as %j, and reads it back', (text, processor, record) => {
  expect(toProcessorAmount(money(text), processor)).toEqual(record);
  expect(fromProcessorAmount({ id: 'pi_1', ...record }, currencies, processor)).toEqual(money(text));
});

describe('a payout', () => {
  it.each([HUF, TWD])('at Stripe must be whole units of $code', (currency) => {
    const payout = { payout: true };
    expect(toProcessorAmount(currency.rounded(10), 'stripe', payout).amount).toBe(1000);
    expect(refusal(() => toProcessorAmount(currency.rounded('10.45'), 'stripe', payout)).code).toBe(
      'INEXACT',
    );
    expect(toProcessorUnits(currency.rounded('10.45'), 'adyen', payout)).toBe(1045);
  });

  it('in another currency keeps its cents', () => {
    expect(toProcessorUnits(EUR.rounded('10.45'), 'stripe', { payout: true })).toBe(1045);
  });
});

it.each([
  ['EUR 19.9', '19.90'],
  ['USD -0.05', '-0.05'],
  ['HUF 1200', '1200'],
  ['TWD 30', '30'],
  ['JPY 500', '500'],
  ['EUR 90071992547409.93', '90071992547409.93'],
])('sends %s to PayPal as %s, and reads it back', (text, value) => {
  const record = { currency_code: text.slice(0, 3), value };
  expect(toPayPalMoney(money(text))).toEqual(record);
  expect(fromPayPalMoney(record, currencies)).toEqual(money(text));
});

it.each([
  ['.5', '0.50'],
  ['-.5', '-0.50'],
])("reads PayPal's %s as %s", (value, amount) => {
  expect(fromPayPalMoney({ currency_code: 'EUR', value }, EUR).amount).toBe(amount);
});

describe("Stripe's unit_amount_decimal", () => {
  it.each([
    ['EUR 0.00125', 'precise', '0.125'],
    ['EUR 20', 'precise', '2000'],
    ['EUR 0', 'precise', '0'],
    ['JPY 0.5', 'precise', '0.5'],
    ['ISK 0.5', 'precise', '50'],
    ['EUR 0.00000000000001', 'exact', '0.000000000001'],
    ['EUR -90071992547409.935', 'exact', '-9007199254740993.5'],
  ])('holds %s (%s) as %s', (text, kind, units) => {
    const price = { unit_amount_decimal: units, currency: text.slice(0, 3).toLowerCase() };
    expect(toStripePrice(money(text, kind))).toEqual(price);
    expect(fromStripePrice(price, currencies, kind)).toEqual(money(text, kind));
  });

  it('gives back the precise amount that was sent', () => {
    const set = CurrencySet.of([EUR, JPY, ISK, KWD]);
    fc.assert(
      fc.property(preciseMoneyArbitrary(set), (price) =>
        fromStripePrice(toStripePrice(price), set, 'precise').equals(price),
      ),
    );
  });
});

it("reads the units of google.type.Money from a Long's two halves", () => {
  const units = { low: -1, high: -1, unsigned: false };
  expect(fromGoogleMoney({ currencyCode: 'EUR', units, nanos: -750000000 }, EUR).amount).toBe('-1.75');
});

it.each([
  () => toProcessorAmount(PENCE.rounded(5), 'stripe'),
  () => toProcessorAmount(PENCE.rounded(5), 'stripe', { digits: 0 }),
  () => toProcessorAmount(PENCE.rounded(5), 'adyen', { digits: 0 }),
  () => toStripePrice(PENCE.precise(5), { digits: 0 }),
  () => toPayPalMoney(PENCE.rounded(5)),
  () => fromPayPalMoney({ currency_code: 'GBp', value: '5' }, GBP),
  () => fromProcessorAmount({ amount: 5, currency: 'gbp' }, PENCE, 'stripe', { digits: 0 }),
])('never takes pence for pounds (%#)', (action) => {
  expect(refusal(action).message).toContain('GBp');
});

const price = (units) => ({ unit_amount_decimal: units, currency: 'eur' });

it.each([
  ['KIND_MISMATCH', 'round()', () => toProcessorAmount(EUR.precise(1), 'stripe')],
  ['KIND_MISMATCH', 'round()', () => toPayPalMoney(EUR.precise(1))],
  [
    'LIMIT_EXCEEDED',
    'more than 9007199254740991',
    () => toProcessorAmount(EUR.fromMinorUnits(2n ** 53n), 'stripe'),
  ],
  ['LIMIT_EXCEEDED', '32 characters', () => toPayPalMoney(EUR.rounded('1e29'))],
  ['INEXACT', 'only in steps of 1.', () => toPayPalMoney(HUF.rounded('10.50'))],
  ['INEXACT', '2 decimals', () => fromPayPalMoney({ currency_code: 'EUR', value: '1.005' }, EUR)],
  ['INEXACT', '12 decimals', () => toStripePrice(EUR.exact('1e-15'))],
  ['INEXACT', '12 decimals', () => toStripePrice(EUR.exact(1).divide(3))],
  ['INEXACT', '8 decimals', () => fromStripePrice(price('0.0000001'), EUR, 'precise')],
  ['CURRENCY_MISMATCH', 'GBP', () => fromStripePrice(price('1'), GBP, 'exact')],
  ['INVALID_ARGUMENT', 'tier', () => fromStripePrice(price(null), EUR, 'exact')],
  ['INVALID_ARGUMENT', '"precise" or "exact"', () => fromStripePrice(price('1'), EUR, 'rounded')],
  ['INVALID_ARGUMENT', 'The key "decimal"', () => toStripePrice(EUR.exact(1), { decimal: {} })],
  [
    'INVALID_ARGUMENT',
    'The key "payOut"',
    () => toProcessorAmount(HUF.rounded(1), 'stripe', { payOut: true }),
  ],
  ['INVALID_ARGUMENT', 'true or false', () => toProcessorAmount(HUF.rounded(1), 'stripe', { payout: 'no' })],
  [
    'INVALID_ARGUMENT',
    'under the key "value"',
    () => fromProcessorAmount({ amount: 1, currency: 'eur' }, EUR, 'adyen'),
  ],
  ['CURRENCY_MISMATCH', 'not undefined', () => fromPayPalMoney({ currency: 'EUR', value: '1' }, EUR)],
])('refuses with %s, and says %j', (code, words, action) => {
  expect(refusal(action)).toMatchObject({ code, message: expect.stringContaining(words) });
});
