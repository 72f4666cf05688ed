import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { EUR, PreciseEUR, PreciseUSD, RoundedEUR } from 'mintmark/currencies';
import { PackagePrice, TieredPrice } from 'mintmark/domain';
import { refusal } from '../../support/refusal.js';

const tier = (upTo, price, fee) => ({
  upTo,
  unitPrice: EUR.precise(price),
  flatFee: fee && EUR.precise(fee),
});
const tiers = [tier(5, 5, 10), tier(10, 4, 20), tier(null, 3, 30)];
const hundreds = PackagePrice.of(100, PreciseEUR('5'));

it.each([
  [0, '0.00', '0.00'],
  ['0.5', '12.50', '12.50'],
  [5, '35.00', '35.00'],
  ['5.5', '42.00', '57.00'],
  [12, '66.00', '111.00'],
  [-12, '-66.00', '-111.00'],
])('with flat fees, %s units cost %s by volume and %s graduated', (quantity, ...costs) => {
  const prices = [TieredPrice.volume(tiers), TieredPrice.graduated(tiers)];
  expect(prices.map((price) => price.priceFor(quantity).round().amount)).toEqual(costs);
});

it.each([
  [0, 0n, '0.00'],
  ['0.001', 1n, '5.00'],
  [100, 1n, '5.00'],
  [101, 2n, '10.00'],
  [-101, -2n, '-10.00'],
])('%s units start %s packages and cost %s', (quantity, packages, cost) => {
  expect([hundreds.packagesFor(quantity), hundreds.priceFor(quantity).round().amount]).toEqual([
    packages,
    cost,
  ]);
});

it('the wire formats have no key for an absent value', () => {
  const [five, ten] = [PreciseEUR('5').toJSON(), PreciseEUR('10').toJSON()];
  expect(TieredPrice.graduated([tier(5, 5, 10), tier(null, 10, null)]).toJSON()).toStrictEqual({
    kind: 'graduated',
    tiers: [{ upTo: '5', unitPrice: five, flatFee: ten }, { unitPrice: ten }],
  });
  expect(hundreds.toJSON()).toStrictEqual({ size: '100', price: five });
});

it('tiered prices and package prices are values', () => {
  const { volume, graduated } = TieredPrice;
  const lists = [
    volume([tier('5.0', 5, 10)]),
    graduated([tier(5, 5, 10)]),
    volume([tier(6, 5, 10)]),
    volume([tier(5, 6, 10)]),
    volume([tier(5, 5)]),
    null,
  ];
  expect(lists.map((other) => volume([tier(5, 5, 10)]).equals(other))).toEqual([
    true,
    false,
    false,
    false,
    false,
    false,
  ]);
  const packages = [
    PackagePrice.of('1e2', PreciseEUR('5')),
    PackagePrice.of(100, RoundedEUR('5')),
    PackagePrice.of(10, PreciseEUR('5')),
    PackagePrice.of(100, PreciseUSD('5')),
    null,
  ];
  expect(packages.map((other) => hundreds.equals(other))).toEqual([true, true, false, false, false]);
  expect([hundreds instanceof PackagePrice, hundreds instanceof TieredPrice]).toEqual([true, false]);
  expect(hundreds.currency).toBe(EUR);
});

it.each([
  ['KIND_MISMATCH', 'money is needed', () => TieredPrice.volume([{ ...tier(1, 1), flatFee: 0 }])],
  ['CURRENCY_MISMATCH', 'flat fee', () => TieredPrice.volume([{ ...tier(1, 1), flatFee: PreciseUSD('1') }])],
  [
    'INVALID_ARGUMENT',
    '"flat_amount"',
    () => TieredPrice.volume([{ ...tier(1, 1), flat_amount: PreciseEUR('1') }]),
  ],
  ['INVALID_ARGUMENT', 'Every tier except the last', () => TieredPrice.volume([tier(null, 1), tier(5, 1)])],
  ['INVALID_ARGUMENT', 'size of a package', () => PackagePrice.of(0, PreciseEUR('1'))],
  ['KIND_MISMATCH', 'rounded or precise', () => PackagePrice.of(1, EUR.exact('1/3'))],
])('bad input is %s: %s', (code, words, action) => {
  expect(refusal(action)).toMatchObject({ code, message: expect.stringContaining(words) });
});

describe('laws', () => {
  const amount = fc.bigInt({ min: 0n, max: 10n ** 18n });
  const steps = fc.array(fc.record({ width: fc.integer({ min: 1, max: 9 }), price: amount, fee: amount }), {
    minLength: 1,
    maxLength: 5,
  });

  it('tiers cost what counting unit by unit gives, and a credit mirrors its charge', () => {
    fc.assert(
      fc.property(steps, fc.nat(45), (list, wanted) => {
        const units = list.flatMap((step) => Array(step.width).fill(step)).slice(0, wanted);
        const last = units.at(-1);
        const expected = {
          volume: last ? last.price * BigInt(units.length) + last.fee : 0n,
          graduated: units.reduce(
            (sum, step, at) => sum + step.price + (step === units[at - 1] ? 0n : step.fee),
            0n,
          ),
        };
        let upTo = 0;
        const rows = list.map(({ width, price, fee }) => tier((upTo += width), price, String(fee)));
        for (const [kind, cost] of Object.entries(expected)) {
          const costOf = (quantity) => TieredPrice[kind](rows).priceFor(quantity).round().minorUnits;
          expect([costOf(units.length), costOf(-units.length)]).toEqual([100n * cost, -100n * cost]);
        }
      }),
    );
  });

  it('the fewest packages that hold the quantity are charged, and a credit mirrors its charge', () => {
    fc.assert(
      fc.property(amount, fc.bigInt({ min: 1n, max: 50n }), amount, (quantity, size, price) => {
        const cents = ((quantity + size - 1n) / size) * price * 100n;
        const costOf = (units) =>
          PackagePrice.of(size, EUR.precise(price)).priceFor(units).round().minorUnits;
        expect([costOf(quantity), costOf(-quantity)]).toEqual([cents, -cents]);
      }),
    );
  });
});
