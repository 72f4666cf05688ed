import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ConversionRate } from 'mintmark';
import { EUR, GBP, PreciseUSD, RoundedUSD, USD } from 'mintmark/currencies';
import { Quantity, UnitPrice } from 'mintmark/domain';
import { refusal } from '../../support/refusal.js';

const kWh = (value) => Quantity.of(value, 'kWh');
const power = UnitPrice.of(RoundedUSD('5'), 'kWh', 1000);
const tokens = Quantity.of(1, 'token');

it.each([
  [USD.exact('0.0000000375'), undefined, 1e9, '37.5'],
  [RoundedUSD('3'), 1e6, 2500, '0.0075'],
  [PreciseUSD('0.125'), undefined, '-1.5', '-0.1875'],
  [RoundedUSD('1'), 3, 1, '1/3'],
])('at %s per %s, %s units cost %s', (price, per, value, cost) => {
  expect(UnitPrice.of(price, 'kWh', per).costOf(kWh(value))).toEqual(USD.exact(cost));
});

it('quantities are values', () => {
  const others = [kWh('1.0'), kWh(2), tokens, kWh(1).toJSON(), null];
  expect(others.map((other) => kWh(1).equals(other))).toEqual([true, false, false, false, false]);
  expect(JSON.stringify(kWh('1/3'))).toBe('{"value":"1/3","unit":"kWh"}');
  expect([kWh('1.50').as('kWh'), Quantity.sum('kWh', [])].map(String)).toEqual(['1.5 kWh', '0 kWh']);
});

it('unit prices are equal when one unit costs the same', () => {
  const others = [
    UnitPrice.of(PreciseUSD('0.005'), 'kWh'),
    power.multiply(2),
    UnitPrice.of(EUR.rounded(5), 'kWh', 1000),
    UnitPrice.of(RoundedUSD('5'), 'MWh', 1000),
    null,
  ];
  expect(others.map((other) => power.equals(other))).toEqual([true, false, false, false, false]);
  expect(power.compare(UnitPrice.of(RoundedUSD('1'), 'kWh'))).toBe(-1);
  expect([power, others[0]].map(String)).toEqual(['USD 5 per 1000 kWh', 'USD 0.005 per kWh']);
  expect(power.toJSON()).toEqual({ price: { exactAmount: '5', currency: 'USD' }, unit: 'kWh', per: '1000' });
});

it.each(['add', 'subtract', 'compare', 'lessThan', 'greaterThan', 'min', 'max'])(
  '%s refuses another unit',
  (method) => {
    expect(refusal(() => kWh(1)[method](tokens)).message).toContain(
      '"token" was given where "kWh" is needed',
    );
  },
);

it.each([
  ['INVALID_ARGUMENT', '"token"', () => power.costOf(tokens)],
  ['INVALID_ARGUMENT', '"token"', () => Quantity.sum('kWh', [tokens])],
  ['INVALID_ARGUMENT', '"token"', () => power.compare(UnitPrice.of(RoundedUSD('1'), 'token'))],
  ['INVALID_ARGUMENT', 'letter case', () => kWh(1).as('KWH')],
  ['INVALID_ARGUMENT', 'Quantity.of(3, "kWh")', () => power.costOf(3)],
  ['INVALID_ARGUMENT', 'unit must be a name', () => Quantity.of(1, ' ')],
  ['INVALID_ARGUMENT', 'unit must be a name', () => UnitPrice.of(RoundedUSD('1'), 1000)],
  ['INVALID_ARGUMENT', 'greater than zero', () => UnitPrice.of(RoundedUSD('1'), 'kWh', 0)],
  ['INVALID_ARGUMENT', 'a ConversionRate', () => power.convert('1.17')],
  ['INVALID_AMOUNT', 'NaN', () => kWh(NaN)],
  ['KIND_MISMATCH', 'money is needed', () => UnitPrice.of('0.25', 'kWh')],
  ['CURRENCY_MISMATCH', 'GBP', () => power.convert(ConversionRate.of(GBP, EUR, 2))],
  ['CURRENCY_MISMATCH', 'EUR', () => power.compare(UnitPrice.of(EUR.rounded(1), 'kWh'))],
])('bad input is %s: %s', (code, words, action) => {
  expect(refusal(action)).toMatchObject({ code, message: expect.stringContaining(words) });
});

describe('laws', () => {
  const whole = fc.oneof(
    fc.bigInt({ min: -3n, max: 3n }),
    fc.bigInt({ min: -(10n ** 20n), max: 10n ** 20n }),
  );
  const positive = fc.bigInt({ min: 1n, max: 10n ** 9n });

  it('quantities add and compare as their values do', () => {
    fc.assert(
      fc.property(whole, whole, (a, b) => {
        const [x, y] = [kWh(a), kWh(b)];
        expect([x.add(y), x.subtract(y), x.multiply(b), x.negate(), x.min(y), x.max(y)].map(String)).toEqual(
          [a + b, a - b, a * b, -a, a < b ? a : b, a > b ? a : b].map((value) => `${value} kWh`),
        );
        expect([x.lessThan(y), x.greaterThan(y), x.isZero()]).toEqual([a < b, a > b, a === 0n]);
      }),
    );
  });

  it('costs add up to the cost of the total, and a credit mirrors its charge', () => {
    fc.assert(
      fc.property(whole, positive, whole, whole, (cents, per, a, b) => {
        const price = UnitPrice.of(USD.fromMinorUnits(cents), 'kWh', per);
        const total = price.costOf(Quantity.sum('kWh', [kWh(a), kWh(b)]));
        expect(total.multiply(100n * per).amount).toBe(String(cents * (a + b)));
        expect(
          price
            .costOf(kWh(a))
            .add(price.costOf(kWh(b)))
            .equals(total),
        ).toBe(true);
        expect(price.costOf(kWh(-a - b)).equals(total.negate())).toBe(true);
      }),
    );
  });

  it('converting the price gives the same as converting the cost', () => {
    fc.assert(
      fc.property(whole, positive, positive, (value, top, bottom) => {
        const rate = ConversionRate.of(USD, EUR, `${top}/${bottom}`);
        expect(power.convert(rate).costOf(kWh(value)).toJSON()).toEqual(
          rate.convert(power.costOf(kWh(value))).toJSON(),
        );
      }),
    );
  });
});
