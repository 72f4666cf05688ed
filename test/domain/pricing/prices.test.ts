import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Percent } from 'mintmark';
import { CHF, EUR, PreciseEUR, USD } from 'mintmark/currencies';
import { invoiceTotals, MarketPrices, Price, TieredPrice, VatRate } from 'mintmark/domain';
import { decimal, mode, natural, precise } from '../../support/arbitraries.js';
import { refusal } from '../../support/refusal.js';

const standard = VatRate.percent(Percent.of('19'), 'S');
const sides = ({ net, vat, gross }) => [net, vat, gross].map(({ amount }) => amount);

it('a VatRate is equal by rate and category', () => {
  const others = [
    VatRate.percent(Percent.of(19.0), 'S'),
    VatRate.percent(Percent.of(19)),
    VatRate.percent(Percent.of(7), 'S'),
    null,
  ];
  expect(others.map((other) => standard.equals(other))).toEqual([true, false, false, false]);
  expect([`${standard.percentage.fraction}`, JSON.stringify(standard), standard instanceof VatRate]).toEqual([
    '0.19',
    '{"percent":"19","category":"S"}',
    true,
  ]);
});

describe('Price', () => {
  it('keeps the side that was set', () => {
    expect(sides(Price.fromGross(PreciseEUR('9.99'), standard))).toEqual([
      '8.39495798',
      '1.59504202',
      '9.99000000',
    ]);
    expect(sides(Price.fromGross(PreciseEUR('9.99'), standard).times(3).round())).toEqual([
      '25.18',
      '4.79',
      '29.97',
    ]);
    expect(sides(Price.fromNet(PreciseEUR('8.394'), standard).round())).toEqual(['8.39', '1.59', '9.98']);
  });

  it('net + VAT = gross, and it rounds as an invoice of one line', () => {
    fc.assert(
      fc.property(precise(), decimal(3, natural), fc.boolean(), mode, (unitPrice, percent, isGross, how) => {
        const vatRate = VatRate.percent(Percent.of(percent));
        const price = Price[isGross ? 'fromGross' : 'fromNet'](unitPrice, vatRate);
        const invoice = invoiceTotals({
          currency: EUR,
          lines: [{ unitPrice, quantity: 1, vatRate }],
          taxIncluded: isGross,
          mode: how,
        });
        expect(price.net.add(price.vat)).toEqual(price.gross);
        expect(sides(price.round(how))).toEqual(sides(invoice));
      }),
    );
  });
});

describe('TieredPrice', () => {
  const tiers = [
    { upTo: 10, unitPrice: PreciseEUR(5) },
    { upTo: 100, unitPrice: PreciseEUR(4) },
    { unitPrice: PreciseEUR('2.5') },
  ];

  it.each([
    [0, 0, 0],
    [10, 50, 50],
    ['10.5', 42, 52],
    [100, 400, 410],
    [102, 255, 415],
    [-11, -44, -54],
  ])('prices %s at %s by volume, and %s graduated', (quantity, volume, graduated) => {
    expect([
      TieredPrice.volume(tiers).priceFor(quantity),
      TieredPrice.graduated(tiers).priceFor(quantity),
    ]).toEqual([volume, graduated].map((amount) => EUR.exact(amount)));
  });

  it.each([
    [() => TieredPrice.volume([]), 'at least one tier'],
    [() => TieredPrice.volume([tiers[1], tiers[0]]), 'above 100'],
    [() => TieredPrice.volume([tiers[2], tiers[0]]), 'Every tier except the last'],
    [() => TieredPrice.volume([tiers[0], { unitPrice: USD.precise(1) }]), 'ConversionRate'],
    [() => TieredPrice.volume([{ unitPrice: 1 }]), 'An amount of money is needed'],
    [() => TieredPrice.graduated(tiers.slice(0, 2)).priceFor(101), 'the last tier ends at 100'],
  ])('refuses %s', (action, message) => {
    expect(refusal(action).message).toContain(message);
  });
});

it('MarketPrices holds a price for each market', () => {
  const given = { DE: Price.fromGross(PreciseEUR(5), standard).round(), CH: CHF.rounded(6) };
  const prices = MarketPrices.of(given);
  given.CH = CHF.rounded(7);
  expect([prices.markets, prices.in('CH'), prices.has('DE'), prices.has('toString')]).toEqual([
    ['DE', 'CH'],
    CHF.rounded(6),
    true,
    false,
  ]);
  expect(refusal(() => prices.in('FR')).message).toBe(
    'There is no price for the market "FR". Use one of "DE", "CH".',
  );
  expect(Object.keys(JSON.parse(JSON.stringify(prices)).DE)).toEqual(['vatRate', 'net', 'vat', 'gross']);
});

it.each([
  [() => VatRate.percent(Percent.of(-1)), 'INVALID_ARGUMENT'],
  [() => VatRate.percent(Percent.of(1), ''), 'INVALID_ARGUMENT'],
  [() => Price.fromNet(EUR.exact(1), standard), 'KIND_MISMATCH'],
  [() => Price.fromNet(PreciseEUR(1), 19), 'INVALID_ARGUMENT'],
  [() => MarketPrices.of({ DE: 5 }), 'INVALID_ARGUMENT'],
])('refuses %s', (action, code) => {
  expect(refusal(action).code).toBe(code);
});
