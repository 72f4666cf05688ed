import type { Fraction } from './fraction.js';
import { add, compare, multiply, negate, quotient, subtract, withinLimit, type Integer } from './integer.js';
import { gcd } from './gcd.js';
import { visitLargest } from './selection.js';

/** Whole numbers that stand in the same proportion as the fractions, and have their signs. */
export function wholeProportions(fractions: readonly Fraction[]): Integer[] {
  let common: Integer = 1;
  for (const { bottom } of fractions) {
    if (bottom !== common) common = withinLimit(multiply(common, quotient(bottom, gcd(common, bottom))));
  }
  return fractions.map(({ top, bottom }) => multiply(top, quotient(common, bottom)));
}

/** Whether the values are ready to be weights as they stand, which whole numbers from zero are. */
export function areWholeWeights(values: readonly unknown[]): values is readonly Integer[] {
  for (const value of values) if (!Number.isSafeInteger(value) || (value as number) < 0) return false;
  return true;
}

/**
 * Divides a whole into parts that add up to it. Each part is its share cut toward zero. The units left over
 * go one each to the largest remainders, or `inOrder` to the first parts that have one. Ties go to the earlier part.
 * No weight may be negative, and one must be positive.
 */
export function apportion(whole: Integer, weights: readonly Integer[], inOrder: boolean): Integer[] {
  if (whole < 0) return apportion(negate(whole), weights, inOrder).map(negate);

  const total = weights.reduce(add);
  const parts = new Array<Integer>(weights.length);
  let leftover = whole;
  const claims = weights.map((weight, index) => {
    const exact = multiply(whole, weight);
    const part = quotient(exact, total);
    const remainder = subtract(exact, multiply(part, total));
    parts[index] = part;
    leftover = subtract(leftover, part);
    return inOrder ? compare(remainder, 0) : remainder;
  });
  visitLargest(claims, Number(leftover), (index) => {
    parts[index] = add(parts[index] ?? 0, 1);
  });
  return parts;
}
