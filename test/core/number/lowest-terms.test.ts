import { Ratio } from 'mintmark';
import { expect, it } from 'vitest';
import { lowestTerms, reducedQuotient } from '../../../src/core/number/lowest-terms.js';
import { refusal } from '../../support/refusal.js';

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

it.each([
  ['2/4', '0.5', '1', '0.25'],
  ['0', '-2', '-2', '0'],
  ['0', '-2/6', '-1/3', '0'],
])('gives the sum and the product of %s and %s in lowest terms', (a, b, ...results) => {
  expect([Ratio.of(a).add(b), Ratio.of(a).multiply(b)]).toEqual(results.map(Ratio.of));
});
