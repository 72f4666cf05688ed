// Every quotient is exact money, so each function that takes money of several kinds is tried with a fraction.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ConversionRate, meaning, Percent } from 'mintmark';
import { EUR, PreciseEUR, RoundedEUR, RoundedUSD, USD } from 'mintmark/currencies';
import {
  annuityPayment,
  compound,
  presentValue,
  rateOfReturn,
  toDecimal,
  toDineroSnapshot,
  toScaled,
} from 'mintmark/decimal';
import {
  Brackets,
  Fee,
  invoiceTotals,
  nonNegative,
  Period,
  Price,
  Quantity,
  RoundingLedger,
  roundTogether,
  salesTaxTotals,
  TieredPrice,
  UnitPrice,
  VatRate,
} from 'mintmark/domain';
import { approximateNumber, formatPreciseMoney } from 'mintmark/format';
import { toStripePrice } from 'mintmark/payments';
import {
  exactMoneySchema,
  roundedMoneySchema,
  roundingLedgerSchema,
  tieredPriceSchema,
} from 'mintmark/schema';
import { mode, positive, whole } from '../support/arbitraries.js';
import { roundedQuotient } from '../support/bigint-rounding.js';
import { refusal } from '../support/refusal.js';

const third = RoundedEUR(1).divide(3);
const [token, tenPercent] = [USD.exact('0.0000000375'), Percent.of(10)];
const vatRate = VatRate.percent(Percent.of(19));
const april = Period.of('2026-04-01', '2026-05-01');
const perToken = TieredPrice.graduated([
  { upTo: 1e9, unitPrice: token },
  { unitPrice: RoundedUSD(0), flatFee: USD.exact('1/3') },
]);

it.each([
  [() => toScaled(third, 4, 'floor'), '3333'],
  [() => approximateNumber(third), '0.3333333333333333'],
  [() => ConversionRate.between(third, RoundedUSD(1)).factor, '3'],
  [() => ConversionRate.of(EUR, USD, 3).convertAndRound(third, 'floor'), 'USD 1.00'],
  [() => RoundedEUR(3).allocate([third, third.multiply(2)]), 'EUR 1.00,EUR 2.00'],
  [() => meaning('rent')(third), 'EUR 1/3'],
  [() => nonNegative(third), 'EUR 1/3'],
  [() => compound(third, Percent.of(200), 1), 'EUR 1.00000000'],
  [
    () => annuityPayment({ principal: third, balloon: third, rate: Percent.of(30), periods: 2 }),
    'EUR 0.10000000',
  ],
  [() => presentValue([{ amount: third.multiply('3.3'), at: 1 }], tenPercent), 'EUR 1.00000000'],
  [
    () =>
      rateOfReturn(
        [
          { amount: third.negate(), at: 0 },
          { amount: third.multiply(2), at: 1 },
        ],
        { decimals: 2 },
      ),
    '100%',
  ],
  [() => Brackets.of([{ rate: Percent.of(30) }]).on(third, { after: third }), 'EUR 0.1'],
  [() => april.prorate(third, Period.of('2026-04-01', '2026-04-10')), 'EUR 0.1'],
  [() => UnitPrice.of(third, 'day').costOf(Quantity.of(3, 'day')), 'EUR 1'],
  [() => roundTogether([third, third, third]), 'EUR 0.34,EUR 0.33,EUR 0.33'],
  [
    () => invoiceTotals({ currency: EUR, lines: [{ unitPrice: third, quantity: 300, vatRate }] }).gross,
    'EUR 119.00',
  ],
  [
    () => salesTaxTotals({ currency: EUR, lines: [{ unitPrice: third, quantity: 300, taxes: [] }] }).gross,
    'EUR 100.00',
  ],
  [() => exactMoneySchema(EUR, { max: third }).parse(third.toJSON()), 'EUR 1/3'],
  [() => roundedMoneySchema(EUR, { min: third }).parse({ amount: '0.34', currency: 'EUR' }), 'EUR 0.34'],
  [() => Fee.of({ percent: Percent.of('1.5') }).on(third), 'EUR 0.01'],
  [() => Fee.of({ percent: Percent.of(50), mode: 'ceil' }).on(PreciseEUR('-0.020001')), 'EUR -0.02'],
  [() => perToken.priceFor(1e9).round(), 'USD 37.50'],
  [() => perToken.priceFor(1e9 + 1).round(), 'USD 37.83'],
  [() => perToken.priceFor(1), 'USD 0.0000000375'],
  [() => perToken.priceFor(1, 'floor'), 'USD 0.00000003'],
  [() => perToken.tierAt(5).unitPrice, 'USD 0.0000000375'],
  [() => perToken.unitPriceAt(2e9), 'USD 0.00000000'],
  [() => formatPreciseMoney(token, 'en-US'), '$0.0000000375'],
  [() => formatPreciseMoney(USD.exact('-1234.5'), 'en-US'), '-$1,234.50'],
  [() => formatPreciseMoney(USD.exact(7), 'en-US', { decimals: 4 }), '$7.0000'],
  [() => Price.fromGross(RoundedEUR('9.99'), vatRate).times(3).round().net, 'EUR 25.18'],
  [() => Price.fromNet(RoundedEUR(10), vatRate).round().gross, 'EUR 11.90'],
  [() => Quantity.of(100, 'share').divide(3), '100/3 share'],
  [() => Quantity.of(-100, 'share').divide(3).roundTo('0.001', 'floor'), '-33.334 share'],
  [() => Quantity.of(130, 'share').roundTo(50, 'halfEven'), '150 share'],
])('%s is %s', (action, expected) => {
  expect(`${action()}`).toBe(expected);
});

it.each([
  [() => toScaled(third, 4), 'INEXACT'],
  [() => toDecimal(third), 'INEXACT'],
  [() => toDineroSnapshot(third), 'INEXACT'],
  [() => toStripePrice(third), 'INEXACT'],
  [() => formatPreciseMoney(third, 'en-US'), 'INEXACT'],
  [() => formatPreciseMoney(third, 'en-US', { decimals: 4 }), 'INEXACT'],
  [() => formatPreciseMoney(token, 'en-US', { decimals: 9 }), 'INEXACT'],
  [() => perToken.unitPriceAt(5), 'INEXACT'],
  [() => RoundingLedger.of(EUR).settle(RoundedEUR(1)), 'KIND_MISMATCH'],
  [() => Quantity.of(1, 'share').divide(0), 'DIVISION_BY_ZERO'],
  [() => Quantity.of(1, 'share').roundTo(0, 'floor'), 'INVALID_ARGUMENT'],
  [() => Quantity.of(1, 'share').roundTo(1), 'INVALID_ARGUMENT'],
])('refuses %s', (action, code) => {
  expect(refusal(action).code).toBe(code);
});

it('rounds the fee on a fraction once', () => {
  fc.assert(
    fc.property(
      positive,
      positive,
      fc.bigInt(0n, 10_000n),
      fc.bigInt(0n, 99n),
      mode,
      (top, bottom, points, fixed, how) => {
        const fee = Fee.of({
          percent: Percent.fromBasisPoints(points),
          fixed: EUR.fromMinorUnits(fixed),
          mode: how,
        });
        expect(fee.on(EUR.fromMinorUnits(top).divide(bottom)).minorUnits).toBe(
          roundedQuotient(top * points + fixed * bottom * 10_000n, bottom * 10_000n, how),
        );
      },
    ),
  );
});

it('loses no fraction in a ledger that is stored after every charge', () => {
  fc.assert(
    fc.property(fc.array(whole, { maxLength: 12 }), fc.bigInt(1n, 400n), (charges, divisor) => {
      let [ledger, paid] = [RoundingLedger.of(EUR), 0n];
      // The last charge brings the total to a whole number of cents, so nothing may be left over.
      const total = charges.reduce((sum, units) => sum + units, 0n);
      for (const units of [...charges, 10n ** 40n * divisor - total]) {
        const settled = ledger.settle(EUR.fromMinorUnits(units).divide(divisor));
        ledger = roundingLedgerSchema(EUR).parse(JSON.parse(JSON.stringify(settled.ledger)));
        paid += settled.payment.minorUnits;
      }
      expect([paid, ledger]).toEqual([10n ** 40n, RoundingLedger.of(EUR)]);
    }),
  );
});

it('writes and reads the stored form of blocks that hold exact money', () => {
  const golden = JSON.parse(readFileSync('test/golden/exact-blocks-1.json', 'utf8'));
  const { ledger } = RoundingLedger.of(EUR).settle(third);
  expect(JSON.parse(JSON.stringify({ tieredPrice: perToken, ledger }))).toEqual(golden);
  expect(tieredPriceSchema(USD).parse(golden.tieredPrice)).toEqual(perToken);
  expect(roundingLedgerSchema(EUR).parse(golden.ledger)).toEqual(ledger);
});
