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
import { nthLargest } from './selection.js';

/** Whole numbers that stand in the same proportion as the sizes of the fractions. */
export function wholeProportions(fractions: readonly Fraction[]): Integer[] {
  let common: Integer = 1;
  for (const { bottom } of fractions) {
    if (bottom !== common) common = withinLimit(multiply(common, quotient(bottom, gcd(common, bottom))));
  }
  return fractions.map(({ top, bottom }) => multiply(abs(top), quotient(common, bottom)));
}

/** Whether the values are ready to be weights as they stand: whole numbers from zero, and not all zero. */
export function areWholeWeights(values: readonly unknown[]): values is readonly Integer[] {
  let total = 0;
  for (const value of values) {
    if (!Number.isSafeInteger(value) || (value as number) < 0) return false;
    total += value as number;
  }
  return total > 0;
}

/**
 * Divides a whole into parts that add up to it. Each part is its share cut toward zero. The units left over
 * go one each to the largest remainders, or `inOrder` to the first parts that have one. Ties go to the earlier part.
 * No weight may be negative, and one must be positive.
 */
export function apportion(whole: Integer, weights: readonly Integer[], inOrder: boolean): Integer[] {
  if (whole < 0) return apportion(negate(whole), weights, inOrder).map(negate);

  const total = weights.reduce(add);
  const parts: Integer[] = [];
  const remainders: Integer[] = [];
  let leftover = whole;
  for (const weight of weights) {
    const exact = multiply(whole, weight);
    const part = quotient(exact, total);
    parts.push(part);
    remainders.push(subtract(exact, multiply(part, total)));
    leftover = subtract(leftover, part);
  }

  if (leftover === 0) return parts;
  const claims = inOrder ? remainders.map((remainder) => compare(remainder, 0)) : remainders;
  return addToStrongestClaims(parts, claims, Number(leftover));
}

/** The parts with one more unit for each of the `count` strongest claims. Of equal claims the earlier ones win. */
function addToStrongestClaims(
  parts: readonly Integer[],
  claims: readonly Integer[],
  count: number,
): Integer[] {
  const weakestWinner = nthLargest(claims, count - 1);
  let unitsForTies = count;
  for (const claim of claims) if (compare(claim, weakestWinner) > 0) unitsForTies--;

  return parts.map((part, index) => {
    const order = compare(claims[index] ?? 0, weakestWinner);
    return order > 0 || (order === 0 && unitsForTies-- > 0) ? add(part, 1) : part;
  });
}
