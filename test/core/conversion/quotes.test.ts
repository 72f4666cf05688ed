import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ConversionRate, defineCurrency, Ratio } from 'mintmark';
import { EUR, JPY, USD } from 'mintmark/currencies';
import { decimal, mode, positive, whole } from '../../support/arbitraries.js';
import { Exact, fixed, MODES, round } from '../../support/oracle.js';
import { refusal } from '../../support/refusal.js';

const USDC = defineCurrency({ code: 'USDC', exponent: 6 });
const MILLI = defineCurrency({ code: 'MILLI', exponent: 3 });
const rate = ConversionRate.of(EUR, USD, '1.1684', { date: '2026-04-13', provider: 'ECB' });
const target = fc.constantFrom(USD, JPY, MILLI, USDC);

describe('convertAndRound', () => {
  it('gives the true floor where rounding twice overpays', () => {
    const toUsdc = ConversionRate.of(USDC, EUR, '0.855871').invert();
    expect(toUsdc.convertAndRound(EUR.rounded('81.99'), 'floor').amount).toBe('95.797146');
  });

  it('rounds the true product once, for every kind and mode', () => {
    const money = fc.oneof(
      decimal(2).map((text) => EUR.rounded(text)),
      decimal(8).map((text) => EUR.precise(text)),
      decimal(20).map((text) => EUR.exact(text)),
    );
    fc.assert(
      fc.property(money, target, positive, positive, mode, (amount, to, top, bottom, how) => {
        const result = ConversionRate.of(EUR, to, Ratio.of(top, bottom)).convertAndRound(amount, how);
        const product = new Exact(amount.amount).times(String(top)).div(String(bottom));
        expect([result.kind, result.amount]).toEqual(['rounded', fixed(product, to.exponent, how)]);
      }),
    );
  });
});

describe('sourceFor', () => {
  it.each(MODES)('finds the amount that a search of every amount finds, with %s', (how) => {
    const term = fc.integer({ min: 1, max: 8 });
    fc.assert(
      fc.property(
        fc.constantFrom(JPY, USD, MILLI),
        term,
        term,
        fc.integer({ min: -4, max: 4 }),
        (to, top, bottom, wanted) => {
          // One cent is worth top / bottom minor units of the target, so ties are frequent.
          const quote = ConversionRate.of(EUR, to, Ratio.of(top * 100, bottom * 10 ** to.exponent));
          let cents = -50;
          while (round(new Exact(cents * top).div(bottom), 0, how).lessThan(wanted)) cents++;
          expect(quote.sourceFor(to.fromMinorUnits(wanted), how).minorUnits).toBe(BigInt(cents));
        },
      ),
    );
  });

  it('is enough, and one minor unit less is not, at any size', () => {
    fc.assert(
      fc.property(target, whole, positive, positive, mode, (to, units, top, bottom, how) => {
        const quote = ConversionRate.of(EUR, to, Ratio.of(top, bottom));
        const wanted = to.fromMinorUnits(units);
        const source = quote.sourceFor(wanted, how);
        expect(quote.convertAndRound(source, how).lessThan(wanted)).toBe(false);
        expect(quote.convertAndRound(source.subtract(EUR.rounded('0.01')), how).lessThan(wanted)).toBe(true);
      }),
    );
  });
});

it("rounds by the target currency's mode when none is given", () => {
  const floored = defineCurrency({ code: 'PTS', exponent: 0, rounding: 'floor' });
  const quote = ConversionRate.of(EUR, floored, 1);
  expect(quote.convertAndRound(EUR.rounded('1.99')).amount).toBe('1');
  expect(quote.convertAndRound(EUR.exact('1.99')).amount).toBe('1');
  expect(quote.sourceFor(floored.rounded(2)).amount).toBe('2.00');
});

it('multiplies exactly, and keeps the date and the provider', () => {
  expect(String(rate.multiply('0.995'))).toBe('1 EUR = 1.162558 USD (ECB, 2026-04-13)');
  expect(rate.multiply('1/3').multiply(3).equals(rate)).toBe(true);
});

it.each([
  ['converting another currency', 'CURRENCY_MISMATCH', () => rate.convertAndRound(USD.rounded(1))],
  ['converting a number', 'KIND_MISMATCH', () => rate.convertAndRound(1)],
  ['converting by an unknown mode', 'INVALID_ARGUMENT', () => rate.convertAndRound(EUR.rounded(0), 'up')],
  ['a target in the source currency', 'CURRENCY_MISMATCH', () => rate.sourceFor(EUR.rounded(1))],
  ['a precise target', 'KIND_MISMATCH', () => rate.sourceFor(USD.precise(1))],
  ['a target with an unknown mode', 'INVALID_ARGUMENT', () => rate.sourceFor(USD.rounded(1), 'up')],
  ['a multiplier of zero', 'INVALID_RATE', () => rate.multiply(0)],
  ['a negative multiplier', 'INVALID_RATE', () => rate.multiply('-0.005')],
  ['money as a multiplier', 'INVALID_AMOUNT', () => rate.multiply(EUR.rounded(1))],
  ['a spread within one currency', 'INVALID_RATE', () => ConversionRate.of(EUR, EUR, 1).multiply('0.995')],
])('refuses %s with %s', (_, code, action) => {
  expect(refusal(action).code).toBe(code);
});
