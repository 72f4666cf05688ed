import type { Fraction } from './fraction.js';
import {
  abs,
  add,
  compare,
  gcd,
  multiply,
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

/** Whether the values are ready to be weights as they stand: whole numbers from zero, and not all zero. */
export function areWholeWeights(values: readonly unknown[]): values is readonly Integer[] {
  let total = 0;
  for (const value of values) {
    if (!Number.isSafeInteger(value) || (value as number) < 0) return false;
    total += value as number;
  }
  return total > 0;
}

/** A part, and how strong its claim to one more unit is. */
interface Share {
  units: Integer;
  claim: Integer;
}

/** Up to this many units are handed out faster by a scan for each than by a sort. */
const FEW_UNITS = 8;

/**
 * Divides a whole into parts that add up to it. Each part is its share cut toward zero. The units left over
 * go one each to the largest remainders, or `inOrder` to the first parts that have one.
 * No weight may be negative, and one must be positive.
 */
export function apportion(whole: Integer, weights: readonly Integer[], inOrder: boolean): Integer[] {
  const total = weights.reduce(add);
  const sign = compare(whole, 0);
  let leftover = whole;
  const shares = weights.map((weight): Share => {
    const exact = multiply(whole, weight);
    const units = quotient(exact, total);
    const remainder = multiply(subtract(exact, multiply(units, total)), sign);
    leftover = subtract(leftover, units);
    return { units, claim: inOrder ? compare(remainder, 0) : remainder };
  });

  const count = Math.abs(Number(leftover));
  // The sort is stable, and the scan keeps the first of equals: ties go to the earlier part.
  const ranking = count > FEW_UNITS ? [...shares].sort((a, b) => compare(b.claim, a.claim)) : [];
  for (let served = 0; served < count; served++) {
    const winner =
      ranking[served] ??
      shares.reduce((best, share) => (compare(share.claim, best.claim) > 0 ? share : best));
    winner.units = add(winner.units, sign);
    winner.claim = 0;
  }
  return shares.map(({ units }) => units);
}
