import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ConversionRate, defineCurrency, Percent, Ratio } from 'mintmark';
import { BTC, ETH, EUR, JPY, KWD, PreciseEUR, RoundedEUR, RoundedUSD } from 'mintmark/currencies';
import { annuityPayment, compound, presentValue } from 'mintmark/decimal';
import { Price, TieredPrice, VatRate } from 'mintmark/domain';
import { mode, positive } from '../../support/arbitraries.js';
import { roundedQuotient } from '../../support/bigint-rounding.js';
import { MODES } from '../../support/oracle.js';
import { refusal } from '../../support/refusal.js';

const USDC = defineCurrency({ code: 'USDC', exponent: 6, precision: 10 });
const toUsdc = ConversionRate.of(USDC, EUR, '0.855871').invert();
const SAT = defineCurrency({ code: 'SAT', exponent: 8, precision: 8 });

it.each([
  [() => RoundedEUR('19.99').divide(30).multiply(15).round(), 'EUR 10.00'],
  [() => RoundedUSD('46762.59').multiply(Percent.of('0.00278')), 'USD 1.30000001'],
  [() => RoundedUSD('46762.59').multiply(Percent.of('0.00278')).round('ceil'), 'USD 1.31'],
  [() => RoundedUSD('46762.59').multiply(Percent.of('0.00278'), 'halfExpand'), 'USD 1.30000000'],
  [() => RoundedEUR('0.01').multiply('1.4999999'), 'EUR 0.01499999'],
  [() => RoundedEUR('-0.01').multiply('1e-20'), 'EUR -0.00000001'],
  [() => PreciseEUR('0.01').multiply('1.4999999'), 'EUR 0.01500000'],
  [() => toUsdc.convert(RoundedEUR('81.99')).round('floor'), 'USDC 95.797146'],
  [() => compound(RoundedEUR('341719'), Percent.of(3), 20).round(), 'EUR 617182.52'],
  [
    () => annuityPayment({ principal: RoundedEUR(1000), rate: Percent.of(10), periods: 900 }).round('ceil'),
    'EUR 100.01',
  ],
  [() => PreciseEUR('1.987654321'), 'EUR 1.98765432'],
  [() => RoundedEUR(1).divide(3, 'ceil'), 'EUR 0.33333334'],
  [() => RoundedEUR(1).divide(2).divide(3, 'floor'), 'EUR 0.16666666'],
  [() => RoundedEUR('3000').divide('173.33').limitDecimals(4), 'EUR 17.30800000'],
  [() => EUR.exact('0.00004999999999').limitDecimals(4), 'EUR 0.00000000'],
  [() => EUR.exact('2/3').limitDecimals(30, 'floor'), 'EUR 0.66666666'],
  [() => SAT.precise('0.00000003').multiply('0.5', 'floor').round(), 'SAT 0.00000001'],
  [() => SAT.rounded('0.00000003').divide(2).round('floor'), 'SAT 0.00000001'],
])('%s is %s', (action, expected) => {
  expect(`${action()}`).toBe(expected);
});

describe('one step from rounded money, and then round, is rounding the exact value once', () => {
  const currency = fc.constantFrom(
    EUR,
    JPY,
    KWD,
    BTC,
    ETH,
    ...MODES.map((rounding) => defineCurrency({ code: 'ONE', exponent: 2, precision: 3, rounding })),
  );
  // The exact result is `top / bottom` minor units. It lies on a boundary of the step, or beside it by a part in `bottom`.
  const nearBoundary = (size, distances) =>
    fc
      .record({
        units: size,
        halves: fc.oneof(fc.bigInt(0n, 4n), size),
        step: fc.constantFrom(1n, 1n, 1n, 2n, 5n, 100n),
        bottom: distances,
        side: fc.constantFrom(-1n, 0n, 1n),
        sign: fc.constantFrom(-1n, 1n),
      })
      .map(({ units, halves, step, bottom, side, sign }) => ({
        units: sign * units,
        step,
        top: sign * (halves * step * bottom + side),
        bottom: 2n * bottom,
      }))
      .filter(({ top, units }) => top * units > 0n);
  const paths = {
    'small numbers': nearBoundary(fc.bigInt(1n, 30n), fc.bigInt(10n ** 6n, 3n * 10n ** 6n)),
    bigints: nearBoundary(positive, fc.oneof(positive, fc.bigInt(10n ** 7n, 10n ** 40n))),
  };

  /** Each takes an amount to its product with a positive factor. */
  const steps = {
    multiply: (money, factor) => money.multiply(factor),
    divide: (money, factor) => money.divide(factor.invert()),
    convert(money, factor) {
      const rate = ConversionRate.of(
        USDC,
        money.currency,
        factor.multiply(`1e${6 - money.currency.exponent}`),
      );
      return rate.convert(USDC.fromMinorUnits(money.minorUnits));
    },
    compound: (money, factor) => compound(money, Percent.fromFraction(factor.subtract(1)), 1),
    annuityPayment: (principal, factor) =>
      annuityPayment({ principal, rate: Percent.fromFraction(factor.subtract(1)), periods: 1 }),
    presentValue: (amount, factor) =>
      presentValue([{ amount, at: 1 }], Percent.fromFraction(factor.invert().subtract(1))),
    'a tiered price': (unitPrice, factor) => TieredPrice.volume([{ unitPrice }]).priceFor(factor),
    'a shelf price': (gross, factor) =>
      Price.fromGross(gross, VatRate.percent(Percent.of(19))).times(factor).gross,
  };

  describe.each(Object.entries(paths))('on %s', (_, results) => {
    it.each(Object.entries(steps))('holds for %s', (name, multiply) => {
      fc.assert(
        fc.property(currency, results, mode, (of, { units, step, top, bottom }, how) => {
          const result = multiply(of.fromMinorUnits(units), Ratio.of(top, bottom * units));
          const rounded = step === 1n ? result.round(how) : result.roundTo(`${step}e-${of.exponent}`, how);
          expect(rounded.minorUnits).toBe(roundedQuotient(top, bottom * step, how) * step);
        }),
        { numRuns: ['multiply', 'divide', 'convert'].includes(name) ? 3000 : 300 },
      );
    });
  });
});

it.each([
  () => SAT.rounded('0.00000003').multiply('0.5').round('floor'),
  () => SAT.precise('0.00000003').multiply('0.5').roundWithRemainder('floor'),
  () => SAT.precise('0.00000003').multiply('0.5').roundToCash('floor'),
])('refuses a mode that has nothing left to round: %s', (action) => {
  expect(refusal(action)).toMatchObject({
    code: 'INVALID_ARGUMENT',
    message: expect.stringContaining('Give the mode "floor" to the step before'),
  });
});

it.each([() => EUR.exact(1).multiply(2, 'floor'), () => toUsdc.convert(EUR.exact(1), 'floor')])(
  'refuses a mode that exact money would ignore: %s',
  (action) => expect(refusal(action).message).toContain('Give the mode to round()'),
);

it('names both remedies when a quotient meets a product', () => {
  const [quotient, product] = [RoundedEUR(1).divide(3), RoundedEUR(1).multiply('0.2')];
  for (const action of [() => quotient.add(product), () => product.add(quotient)])
    expect(refusal(action).message).toContain('call exact() on both, or give divide() a rounding mode');
});

it('gives equal quotients one form', () => {
  expect([RoundedEUR(2).divide(6), PreciseEUR('0.5').divide('1.5'), EUR.exact(3).divide(9)]).toEqual(
    new Array(3).fill(EUR.exact('1/3')),
  );
});
