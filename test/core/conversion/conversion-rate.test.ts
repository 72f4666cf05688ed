import { inspect } from 'node:util';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ConversionRate, defineCurrency, Ratio } from 'mintmark';
import { EUR, GBP, JPY, RoundedEUR, RoundedUSD, USD } from 'mintmark/currencies';
import { currency, decimal, mode, positive, precise, whole } from '../../support/arbitraries.js';
import { Exact, fixed } from '../../support/oracle.js';
import { refusal } from '../../support/refusal.js';

const origin = { date: '2026-04-13', provider: 'ECB' };
const rate = ConversionRate.of(EUR, USD, '1.1684', origin);
const SalesEUR = defineCurrency({ ...EUR, context: 'Sales' });

it('converts to precise money, and keeps exact money exact', () => {
  expect(rate.convert(RoundedEUR(10))).toEqual(USD.precise('11.684'));
  expect(rate.invert().convert(RoundedUSD(1).exact()).toString()).toBe('EUR 2500/2921');
});

it('prints, and turns into a record', () => {
  const bare = ConversionRate.of(USD, EUR, '1/3');
  expect([`${rate}`, inspect(bare)]).toEqual([
    '1 EUR = 1.1684 USD (ECB, 2026-04-13)',
    'ConversionRate(1 USD = 1/3 EUR)',
  ]);
  expect(rate.toJSON()).toStrictEqual({ source: 'EUR', target: 'USD', factor: '1.1684', ...origin });
  expect(bare.toJSON()).toStrictEqual({ source: 'USD', target: 'EUR', factor: '1/3' });
  expect([rate instanceof ConversionRate, EUR instanceof ConversionRate]).toEqual([true, false]);
});

it.each([
  [{ date: '2026-04-10', provider: 'ECB' }, '2026-04-10', 'ECB'],
  [{ date: '2026-04-14', provider: 'Bank' }, '2026-04-13', 'ECB + Bank'],
  [{}, '2026-04-13', 'ECB'],
])('chains to a rate from %j', (next, date, provider) => {
  expect(rate.chain(ConversionRate.of(USD, JPY, 100, next))).toEqual(
    ConversionRate.of(EUR, JPY, '116.84', { date, provider }),
  );
});

it('takes the origin of the next rate where it has none', () => {
  expect(ConversionRate.of(GBP, EUR, 1).chain(rate)).toMatchObject(origin);
});

it('moves to another context', () => {
  expect(rate.as(SalesEUR, USD)).toEqual(ConversionRate.of(SalesEUR, USD, '1.1684', origin));
  expect(ConversionRate.of(EUR, SalesEUR, '1.0').factor).toEqual(Ratio.of(1));
});

it('equals only a rate that is the same in all', () => {
  const others = [
    ConversionRate.of(GBP, USD, '1.1684', origin),
    ConversionRate.of(EUR, GBP, '1.1684', origin),
    ConversionRate.of(EUR, USD, '1.1685', origin),
    ConversionRate.of(EUR, USD, '1.1684', { ...origin, date: '2026-04-10' }),
    ConversionRate.of(EUR, USD, '1.1684', { ...origin, provider: 'Bank' }),
    { ...rate },
    null,
  ];
  expect(others.filter((other) => rate.equals(other))).toEqual([]);
  expect(rate.equals(rate.invert().invert())).toBe(true);
});

it.each([
  [
    () => ConversionRate.of(EUR, USD, 0, origin),
    'INVALID_RATE',
    'The factor of the EUR to USD rate of 2026-04-13 must be a positive number, not 0.',
  ],
  [() => ConversionRate.of(EUR, USD, '-1'), 'INVALID_RATE', 'The factor of the EUR to USD rate must be'],
  [() => ConversionRate.of(EUR, USD, 'N/A'), 'INVALID_RATE', '"N/A"'],
  [() => ConversionRate.of(EUR, USD, '1e9999'), 'LIMIT_EXCEEDED', 'exponent'],
  [
    () => ConversionRate.of(EUR, SalesEUR, 2),
    'INVALID_RATE',
    'The factor of the EUR to EUR rate must be 1, not 2',
  ],
  [
    () => ConversionRate.of(EUR, USD, 1, { provider: '' }),
    'INVALID_RATE',
    'The provider of the EUR to USD rate must be a name',
  ],
  [() => ConversionRate.of(EUR, USD, 1, { provider: 1 }), 'INVALID_RATE', 'provider'],
  [() => ConversionRate.of(EUR, USD, 1, '2026-04-13'), 'INVALID_ARGUMENT', 'origin'],
  [() => ConversionRate.of('EUR', USD, 1), 'INVALID_ARGUMENT', 'a Currency'],
  [() => ConversionRate.of(EUR, 'USD', 1), 'INVALID_ARGUMENT', 'a Currency'],
  [() => rate.convert(RoundedUSD(1)), 'CURRENCY_MISMATCH', 'Use a rate from USD'],
  [() => rate.convert(SalesEUR.rounded(1)), 'CURRENCY_MISMATCH', 'EUR in Sales'],
  [() => rate.convert(5), 'KIND_MISMATCH', '5, which is not money'],
  [() => rate.convert(null), 'KIND_MISMATCH', 'not money'],
  [() => rate.convert({ ...RoundedEUR(1) }), 'KIND_MISMATCH', 'moneyCodec'],
  [() => rate.multiply(0), 'INVALID_RATE', 'stay positive'],
  [() => rate.chain(rate), 'CURRENCY_MISMATCH', 'must start from USD'],
  [() => rate.chain(2), 'INVALID_ARGUMENT', 'to a ConversionRate'],
  [() => rate.chain(ConversionRate.of(USD, EUR, '0.9')), 'INVALID_RATE', 'must be 1'],
  [() => rate.as(GBP, USD), 'CURRENCY_MISMATCH', 'from EUR to GBP'],
  [() => rate.as(EUR, GBP), 'CURRENCY_MISMATCH', 'from USD to GBP'],
  [() => rate.as(EUR, 'USD'), 'INVALID_ARGUMENT', 'a Currency'],
])('refuses %s', (action, code, message) => {
  expect(refusal(action)).toMatchObject({ code, message: expect.stringContaining(message) });
});

it.each([
  '2026-02-29',
  '1900-02-29',
  '2026-04-31',
  '2026-13-01',
  '2026-00-10',
  '2026-01-00',
  '2026-4-13',
  '2026-04-13T00:00',
  '+002026-04-13',
  new Date(0),
])('refuses the date %j', (date) => {
  expect(refusal(() => ConversionRate.of(EUR, USD, 1, { date })).message).toContain(
    'The date of the EUR to USD rate must be a calendar day',
  );
});

it.each(['2024-02-29', '2000-02-29', '2026-12-31'])('takes the date %s', (date) => {
  expect(ConversionRate.of(EUR, USD, 1, { date }).date).toBe(date);
});

it('converts between any decimals as decimal.js does', () => {
  fc.assert(
    fc.property(currency, currency, whole, decimal(10, positive), mode, (from, to, units, factor, how) => {
      fc.pre(from !== to);
      for (const money of [from.fromMinorUnits(units), from.precise(`${units}e-${from.precision}`)]) {
        const expected = fixed(new Exact(money.amount).times(factor), to.precision, how);
        expect(ConversionRate.of(from, to, factor).convert(money, how).amount).toBe(expected);
      }
    }),
    { numRuns: 1000 },
  );
});

it('there and back is where exact money began', () => {
  fc.assert(
    fc.property(precise(), decimal(10, positive), (money, factor) => {
      const there = ConversionRate.of(EUR, JPY, factor);
      return there.invert().convert(there.convert(money.exact())).equals(money.exact());
    }),
  );
});

it('takes the date and the provider of another rate', () => {
  const published = ConversionRate.of(EUR, USD, '1.1', { date: '2026-04-13', provider: 'ECB' });
  expect(ConversionRate.of(EUR, USD, '1.2', published).toString()).toBe('1 EUR = 1.2 USD (ECB, 2026-04-13)');
});
