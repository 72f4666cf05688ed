import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Ratio, RoundedMoney } from 'mintmark';
import { EUR, PreciseEUR, RoundedEUR, RoundedUSD } from 'mintmark/currencies';
import { checkPartCount } from '../../../src/core/money/amounts/allocation.js';
import { natural, rounded, whole } from '../../support/arbitraries.js';
import { refusal } from '../../support/refusal.js';

const amounts = (parts) => parts.map((part) => part.amount);

it.each([
  ['0.05', [1, 1], {}, ['0.03', '0.02']],
  ['-0.05', [1, 1], {}, ['-0.03', '-0.02']],
  ['99.99', [75, 25], {}, ['74.99', '25.00']],
  ['99.99', [75, 25], { strategy: 'inOrder' }, ['75.00', '24.99']],
  ['0.01', [0, 1, 1], { strategy: 'inOrder' }, ['0.00', '0.01', '0.00']],
  ['0.04', [2, 1, 5], { strategy: 'inOrder' }, ['0.01', '0.01', '0.02']],
  ['1', ['1/3', '0.5', Ratio.of(1, 6)], {}, ['0.33', '0.50', '0.17']],
  ['1', [0.25, 1, 3n], {}, ['0.06', '0.23', '0.71']],
  ['1', [1, 1, 1], { step: '0.05' }, ['0.35', '0.35', '0.30']],
  ['0', [1, 2], undefined, ['0.00', '0.00']],
  ['1', [RoundedUSD(1), RoundedUSD(3)], {}, ['0.25', '0.75']],
  ['1', [PreciseEUR(-1), PreciseEUR(0), PreciseEUR(-3)], {}, ['0.25', '0.00', '0.75']],
])('allocates EUR %s (%#)', (amount, weights, options, parts) => {
  expect(amounts(EUR.rounded(amount).allocate(weights, options))).toEqual(parts);
});

it('returns a record for a record, whatever its keys', () => {
  const parts = RoundedEUR(1).allocate(JSON.parse('{ "seller": 3, "__proto__": 1 }'));
  expect(Object.entries(parts)).toEqual([
    ['seller', RoundedEUR('0.75')],
    ['__proto__', RoundedEUR('0.25')],
  ]);
});

it('divides precise money at its precision', () => {
  expect(amounts(PreciseEUR(1).split(3))).toEqual(['0.33333334', '0.33333333', '0.33333333']);
  expect(amounts(PreciseEUR(1).allocate([1, 2], { step: '0.001' }))).toEqual(['0.33300000', '0.66700000']);
  expect(amounts(RoundedEUR(1).split(1))).toEqual(['1.00']);
});

it.each([
  [[], {}, 'INVALID_ARGUMENT', 'at least 1, not 0'],
  [{}, {}, 'INVALID_ARGUMENT', 'number of parts'],
  [[0, 0], {}, 'INVALID_ARGUMENT', 'because every weight is zero'],
  [[2, -1], {}, 'INVALID_ARGUMENT', 'zero or more, not -1'],
  [[-1, -1], {}, 'INVALID_ARGUMENT', 'zero or more'],
  [[RoundedEUR(1), RoundedEUR(-1)], {}, 'INVALID_ARGUMENT', 'not EUR -1.00'],
  [[RoundedEUR(1), RoundedUSD(1)], {}, 'CURRENCY_MISMATCH', 'USD 1.00'],
  [[RoundedEUR(1), PreciseEUR(1)], {}, 'KIND_MISMATCH', 'is precise money'],
  [[RoundedEUR(1), 1], {}, 'KIND_MISMATCH', 'not money'],
  [[1, RoundedEUR(1)], {}, 'INVALID_AMOUNT', 'such as money'],
  [new Array(2), {}, 'INVALID_AMOUNT', 'undefined'],
  [new Map([['a', 1]]), {}, 'INVALID_ARGUMENT', 'The weights'],
  [[1], 'inOrder', 'INVALID_ARGUMENT', 'The options'],
  [[1], { strategy: 'fair' }, 'INVALID_ARGUMENT', 'The strategy'],
  [[1], { step: '0.03' }, 'INEXACT', 'Cannot allocate EUR 1.00 in steps of "0.03"'],
  [[1], { step: '0.001' }, 'INVALID_ARGUMENT', 'step'],
])('refuses the weights %j with %j', (weights, options, code, message) => {
  expect(refusal(() => RoundedEUR(1).allocate(weights, options))).toMatchObject({
    code,
    message: expect.stringContaining(message),
  });
});

it.each([0, -1, 1.5, NaN, '2'])('refuses %j parts', (parts) => {
  expect(refusal(() => RoundedEUR(1).split(parts)).code).toBe('INVALID_ARGUMENT');
});

it('allows ten million parts, and not one more', () => {
  expect(() => checkPartCount(10_000_000)).not.toThrow();
  expect(refusal(() => checkPartCount(10_000_001)).code).toBe('LIMIT_EXCEEDED');
});

const weights = fc
  .oneof(
    fc.array(natural, { minLength: 1, maxLength: 8 }),
    fc.array(fc.bigInt(0n, 6n), { minLength: 1, maxLength: 120, size: 'max' }),
    fc.array(fc.bigInt(0n, 10n ** 6n), { minLength: 1, maxLength: 120, size: 'max' }),
  )
  .filter((list) => list.some(Boolean));
const strategy = fc.constantFrom('largestRemainder', 'inOrder');

/** The rule as the manual states it, on plain bigints. */
function byTheBook(units, shares, how) {
  const [size, sign] = units < 0n ? [-units, -1n] : [units, 1n];
  const total = shares.reduce((a, b) => a + b);
  const parts = shares.map((share) => ({ units: (size * share) / total, rest: (size * share) % total }));
  const queue = parts.filter(({ rest }) => rest > 0n);
  if (how === 'largestRemainder') queue.sort((a, b) => Number(b.rest - a.rest));
  const leftover = parts.reduce((left, part) => left - part.units, size);
  for (const part of queue.slice(0, Number(leftover))) part.units++;
  return parts.map((part) => EUR.fromMinorUnits(sign * part.units));
}

it('each part is its share, and leftovers go by the strategy', () => {
  fc.assert(
    fc.property(whole, weights, strategy, (units, shares, how) => {
      const expected = byTheBook(units, shares, how);
      const asNumbers = shares.map((share) => (share < 2n ** 53n ? Number(share) : share));
      expect(EUR.fromMinorUnits(units).allocate(shares, { strategy: how })).toEqual(expected);
      expect(EUR.fromMinorUnits(units).allocate(asNumbers, { strategy: how })).toEqual(expected);
    }),
    { numRuns: 1000 },
  );
});

it('parts add up to the whole', () => {
  fc.assert(
    fc.property(rounded(), weights, (money, shares) =>
      RoundedMoney.sum(EUR, money.allocate(shares)).equals(money),
    ),
  );
});

it('splitting is allocating by equal weights', () => {
  fc.assert(
    fc.property(rounded(), fc.integer({ min: 1, max: 30 }), (money, parts) => {
      expect(money.split(parts)).toEqual(money.allocate(new Array(parts).fill(7)));
    }),
  );
});

it('allocates zero over weights that are all zero, as on a free order', () => {
  const zero = RoundedEUR(0);
  expect(zero.allocate([0, 0])).toEqual([zero, zero]);
  expect(zero.allocate({ a: '0', b: 0n }, { step: '0.05' })).toEqual({ a: zero, b: zero });
  expect(zero.multiply(1).allocate([zero, zero])).toEqual([zero.multiply(1), zero.multiply(1)]);
  expect(refusal(() => zero.allocate([0, -1])).code).toBe('INVALID_ARGUMENT');
});
