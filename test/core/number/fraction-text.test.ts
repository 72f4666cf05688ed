import { Ratio } from 'mintmark';
import { expect, it } from 'vitest';
import { countDecimals } from '../../../src/core/number/fraction-text.js';
import { log2 } from '../../../src/core/number/magnitude.js';

it.each([
  ['1', 1, 0],
  ['2^3 × 5', 40, 3],
  ['2 × 5^3', 250, 3],
  ['2 × 3 × 5', 30, Infinity],
  ['2^70 × 5^3', 2n ** 70n * 125n, 70],
  ['2^3 × 5^70', 8n * 5n ** 70n, 70],
  ['2^70 × 3', 2n ** 70n * 3n, Infinity],
  ['5^70 + 2', 5n ** 70n + 2n, Infinity],
])('counts the decimals that a denominator of %s gives', (_, denominator, decimals) => {
  expect(countDecimals(denominator)).toBe(decimals);
});

it.each([0, 52, 1023, 1024, 1087, 1088, 1535, 1536, 1599, 1600, 33_000])(
  'finds the logarithm of 3 × 2^%i, of either sign',
  (bits) => {
    for (const three of [3n, -3n]) expect(log2(three << BigInt(bits))).toBeCloseTo(bits + Math.log2(3), 9);
  },
);

it.each([
  ['a fraction', (extra) => [10n ** BigInt(4999 + extra) + 1n, 10n ** 4998n + 3n]],
  ['a decimal below one', (extra) => [1n, 2n ** BigInt(9998 + extra)]],
  [
    'a decimal with a long whole part',
    (extra) => [10n ** BigInt(4999 + extra) * 5n ** 4999n + 1n, 5n ** 4999n],
  ],
])('takes %s of up to 10,000 characters, and no longer one', (_, termsWith) => {
  for (const extra of [-6, -5, -1, 0])
    expect(Ratio.of(...termsWith(extra)).toString()).toHaveLength(10_000 + extra);
  for (const extra of [1, 2, 4, 5, 6, 7])
    expect(() => Ratio.of(...termsWith(extra))).toThrow('longer than the limit');
});
