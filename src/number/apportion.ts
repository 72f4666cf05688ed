import type { Fraction } from './fraction.js';
import {
  abs,
  add,
  compare,
  gcd,
  multiply,
  negate,
  quotient,
  subtract,
  withinLimit,
  type Integer,
} from './integer.js';

/** Whole numbers that stand in the same proportion as the sizes of the fractions. */
export function wholeProportions(fractions: readonly Fraction[]): Integer[] {
  let common: Integer = 1;
  for (const { bottom } of fractions) {
    if (bottom !== common) common = withinLimit(multiply(common, quotient(bottom, gcd(common, bottom))));
  }
  return fractions.map(({ top, bottom }) => multiply(abs(top), quotient(common, bottom)));
}

/**
 * Divides a whole into parts that add up to it. Each part is its share cut toward zero. The units left over
 * go one each to the largest remainders, or `inOrder` to the first parts that have one.
 * No weight may be negative, and one must be positive.
 */
export function apportion(whole: Integer, weights: readonly Integer[], inOrder: boolean): Integer[] {
  if (whole < 0) return apportion(negate(whole), weights, inOrder).map(negate);

  const total = weights.reduce(add);
  const parts: Integer[] = [];
  const claims: Integer[] = [];
  let leftover = whole;
  for (const weight of weights) {
    const share = multiply(whole, weight);
    const part = quotient(share, total);
    const remainder = subtract(share, multiply(part, total));
    parts.push(part);
    claims.push(inOrder && remainder !== 0 ? 1 : remainder);
    leftover = subtract(leftover, part);
  }
  if (leftover === 0) return parts;

  const winners = claims
    .slice()
    .sort((a, b) => compare(b, a))
    .slice(0, Number(leftover));
  const lowest = winners.at(-1) ?? 0;
  let tiesToServe = winners.length - winners.indexOf(lowest);
  return parts.map((part, index) => {
    const claim = claims[index] ?? 0;
    return claim > lowest || (claim === lowest && tiesToServe-- > 0) ? add(part, 1) : part;
  });
}
