import { Ratio } from 'mintmark';
import { describe, expect, it } from 'vitest';
import { lowestTerms, reducedQuotient, shortProduct, shortSum } from '../../src/number/lowest-terms.js';
import { refusal } from '../support/refusal.js';

const of = (top, bottom) => ({ top, bottom });

it('reduces a fraction, and returns a Ratio as it is', () => {
  const ratio = Ratio.of(2, 3);
  expect(lowestTerms(of(-4, 6))).toEqual(of(-2, 3));
  expect(lowestTerms(ratio)).toBe(ratio);
});

it('divides in lowest terms, and names the dividend if the divisor is zero', () => {
  expect(reducedQuotient(of(4, 9), of(-2, 3), 'total')).toEqual(of(-2, 3));
  expect(refusal(() => reducedQuotient(of(4, 9), of(0, 1), 7)).details).toEqual({ dividend: '7' });
});

describe('the sum and the product of short fractions', () => {
  it.each([
    [of(2, 4), of(50, 100), of(1, 1), of(1, 4)],
    [of(0, 1), of(-2, 1), of(-2, 1), of(0, 1)],
    [of(0, 1), of(-2, 6), of(-1, 3), of(0, 1)],
    [of(2 ** 26 - 2, 1), of(1, 2 ** 26 - 2), of((2 ** 26 - 2) ** 2 + 1, 2 ** 26 - 2), of(1, 1)],
  ])('are in lowest terms for %j and %j', (a, b, sum, product) => {
    expect([shortSum(a, b), shortProduct(a, b)]).toEqual([sum, product]);
  });

  it.each([
    ['a long numerator', of(1 - 2 ** 26, 1)],
    ['a long denominator', of(1, 2 ** 26 - 1)],
    ['a bigint on top', of(2n ** 53n, 1)],
    ['a bigint below', of(1, 2n ** 53n)],
  ])('are left to the full method for %s', (_, long) => {
    for (const operate of [shortSum, shortProduct])
      expect([operate(long, of(1, 2)), operate(of(1, 2), long)]).toEqual([undefined, undefined]);
  });
});
