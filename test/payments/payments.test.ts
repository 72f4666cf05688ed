import { describe, expect, it } from 'vitest';
import { defineCurrency } from 'mintmark';
import {
  BTC,
  currencies,
  ETH,
  EUR,
  HUF,
  IDR,
  ISK,
  MGA,
  PreciseEUR,
  RoundedEUR,
  UGX,
  USD,
} from 'mintmark/currencies';
import { fromGoogleMoney, fromProcessorUnits, toGoogleMoney, toProcessorUnits } from 'mintmark/payments';
import { refusal } from '../support/refusal.js';

describe.each([
  ['stripe', { ISK: 100, MGA: 1, UGX: 100 }],
  ['adyen', { CLP: 100, CVE: 1, IDR: 1, ISK: 100 }],
])('%s', (processor, exceptions) => {
  it("counts in ISO's minor units, but for its exceptions", () => {
    for (const currency of [...currencies].filter(({ numeric, withdrawn }) => numeric && !withdrawn)) {
      const units = -5 * (exceptions[currency.code] ?? 10 ** currency.exponent);
      expect(toProcessorUnits(currency.rounded(-5), processor), currency.code).toBe(units);
      expect(fromProcessorUnits(units, currency, processor)).toEqual(currency.rounded(-5));
    }
  });

  it("does not go by a context's own exponent", () => {
    expect(
      toProcessorUnits(defineCurrency({ ...HUF, exponent: 0, context: 'Shop' }).rounded(5), processor),
    ).toBe(500);
  });

  it('takes digits from the caller', () => {
    expect(toProcessorUnits(UGX.rounded(5), processor, { digits: 0 })).toBe(5);
    expect(fromProcessorUnits(5n, BTC, processor, { digits: 8 }).amount).toBe('0.00000005');
  });
});

it.each([
  ['-1.75', '-1', -750_000_000],
  ['-0.01', '0', -10_000_000],
  ['-5.00', '-5', 0],
  ['9223372036854775807.99', '9223372036854775807', 990_000_000],
])('EUR %s is google.type.Money of %s and %i', (amount, units, nanos) => {
  expect(toGoogleMoney(EUR.rounded(amount))).toEqual({ currencyCode: 'EUR', units, nanos });
  expect(fromGoogleMoney({ currencyCode: 'EUR', units, nanos }, currencies).amount).toBe(amount);
});

it('reads google.type.Money whose zeros are left out', () => {
  expect(fromGoogleMoney({ currencyCode: 'EUR' }, EUR)).toEqual(RoundedEUR(0));
});

it.each([
  [() => toProcessorUnits(MGA.rounded('1.20'), 'stripe'), 'INEXACT'],
  [() => toProcessorUnits(IDR.rounded('1.50'), 'adyen'), 'INEXACT'],
  [() => fromProcessorUnits(150, ISK, 'stripe'), 'INEXACT'],
  [() => fromProcessorUnits(1.5, EUR, 'stripe'), 'INVALID_ARGUMENT'],
  [() => toProcessorUnits(EUR.fromMinorUnits(2n ** 53n), 'stripe'), 'LIMIT_EXCEEDED'],
  [() => toProcessorUnits(BTC.rounded(1), 'stripe'), 'UNKNOWN_CURRENCY'],
  [() => toProcessorUnits(PreciseEUR(1), 'stripe'), 'KIND_MISMATCH'],
  [() => toProcessorUnits(RoundedEUR(1), 'toString'), 'INVALID_ARGUMENT'],
  [() => toProcessorUnits(RoundedEUR(1), 'stripe', { digits: -1 }), 'INVALID_ARGUMENT'],
  [() => toGoogleMoney(PreciseEUR(1)), 'KIND_MISMATCH'],
  [() => toGoogleMoney(ETH.fromMinorUnits(1)), 'INEXACT'],
  [() => toGoogleMoney(EUR.rounded(2n ** 63n)), 'LIMIT_EXCEEDED'],
  [() => fromGoogleMoney({ currencyCode: 'EUR', nanos: 1 }, EUR), 'INEXACT'],
  [() => fromGoogleMoney({ currencyCode: 'EUR', units: '1', nanos: -750_000_000 }, EUR), 'INVALID_ARGUMENT'],
  [() => fromGoogleMoney({ currencyCode: 'EUR', nanos: 1e9 }, EUR), 'INVALID_ARGUMENT'],
  [() => fromGoogleMoney({ currencyCode: 'EUR' }, USD), 'CURRENCY_MISMATCH'],
  [() => fromGoogleMoney(null, USD), 'INVALID_ARGUMENT'],
])('refuses %s', (action, code) => {
  expect(refusal(action).code).toBe(code);
});
