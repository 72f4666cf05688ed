import { expect, it } from 'vitest';
import { ConversionRate, Percent, Ratio } from 'mintmark';
import { EUR, PreciseEUR, RoundedEUR, USD } from 'mintmark/currencies';
import { compound, FixedDecimal, toDecimal } from 'mintmark/decimal';
import { Quantity, TieredPrice } from 'mintmark/domain';
import { formatNumber } from 'mintmark/format';
import { refusal } from '../../support/refusal.js';

const money = RoundedEUR(30);

const ENTRIES = [
  (x) => PreciseEUR(x),
  (x) => [x].map(EUR.precise),
  (x) => EUR.exact(x),
  (x) => money.multiply(x),
  (x) => money.divide(x),
  (x) => money.allocate([x, 1]),
  (x) => Ratio.of(1).add(x),
  (x) => Percent.of(x),
  (x) => ConversionRate.of(EUR, USD, x),
  (x) => Quantity.of(x, 'kWh'),
  (x) => TieredPrice.volume([{ unitPrice: money }]).priceFor(x),
  (x) => compound(money, Percent.of(1), x),
  (x) => FixedDecimal.of(x),
  (x) => FixedDecimal.of(1, { scale: 2, mode: 'floor' }).multiply(x),
  (x) => toDecimal(x),
  (x) => formatNumber(x, 'en-US'),
];

it.each(ENTRIES)('refuses a float that has lost digits in %s', (enter) => {
  for (const float of [1 / 3, 0.07 * 100, 0.1 + 0.2, 1e-9 / 3, 1e14 + 0.5])
    expect(refusal(() => enter(float)).message).toMatch(/Ratio\.of\(1, 3\).*Percent.*String\(x\)/);
});

it.each(ENTRIES)('reads a float of up to 15 digits as its text in %s', (enter) => {
  for (const float of [0.07, 0.333333333333333, 1.23456789012345e-7, 1234.12345678901])
    expect(enter(float)).toEqual(enter(String(float)));
});

it.each([
  [() => EUR.precise(2 / 3, 'floor'), 'EUR 0.66666666'],
  [() => FixedDecimal.of(2 / 3, { scale: 3, mode: 'ceil' }), '0.667'],
  [() => formatNumber(2 / 3, 'en-US', { decimals: 2, mode: 'halfExpand' }), '0.67'],
  [() => money.multiply(2 ** 53 - 1).round(), 'EUR 270215977642229730.00'],
])('takes the number in %s', (action, expected) => {
  expect(`${action()}`).toBe(expected);
});
