import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { attempt } from 'mintmark';
import { ETH, EUR, JPY } from 'mintmark/currencies';
import { approximateNumber } from 'mintmark/format';

const fraction = (top, bottom) => EUR.exact(`${top}/${bottom}`);

it.each([
  ['rounded money', EUR.rounded('19.99'), 19.99],
  ['precise money', EUR.precise('-0.00412500'), -0.004125],
  ['exact money', fraction(1, 3), 1 / 3],
  ['zero', EUR.rounded(0).negate(), 0],
  ['one wei', ETH.fromMinorUnits(1n), 1e-18],
  ['a tie below an even double', JPY.rounded(2n ** 53n + 3n), 2 ** 53 + 4],
  ['a tie above an even double', JPY.rounded(2n ** 53n + 1n), 2 ** 53],
  ['the least bit more than a tie', fraction((2n ** 53n + 1n) * 10n ** 400n + 1n, 10n ** 400n), 2 ** 53 + 2],
  ['a fraction of two numbers that no double holds', fraction(10n ** 400n + 1n, 3n * 10n ** 400n), 1 / 3],
  ['the smallest double', fraction(1, 2n ** 1074n), Number.MIN_VALUE],
  ['half of the smallest double', fraction(1, 2n ** 1075n), 0],
  ['more than half of the smallest double', fraction(1, 2n ** 1075n - 1n), Number.MIN_VALUE],
  ['the last amount before infinity', JPY.rounded(2n ** 1024n - 2n ** 970n - 1n), Number.MAX_VALUE],
  ['the first amount past every double', JPY.rounded(2n ** 970n - 2n ** 1024n), -Infinity],
])('approximates %s', (_, money, expected) => {
  expect(approximateNumber(money)).toBe(expected);
});

it.each([19.99, '19.99', EUR.rounded(1).toJSON(), undefined])('refuses %j, which is not money', (value) => {
  expect(attempt(() => approximateNumber(value)).error.code).toBe('KIND_MISMATCH');
});

it('gives the double that JavaScript reads from the long decimal of the same fraction', () => {
  const Long = Decimal.clone({ precision: 1200 });
  const positive = fc.integer({ min: 1, max: 1400 }).chain((bits) => fc.bigInt(1n, 2n ** BigInt(bits)));
  fc.assert(
    fc.property(positive, positive, fc.constantFrom(1n, -1n), (top, bottom, sign) => {
      const decimal = new Long(String(sign * top)).div(String(bottom)).toString();
      expect(approximateNumber(fraction(sign * top, bottom))).toBe(Number(decimal));
    }),
    { numRuns: 500 },
  );
});
