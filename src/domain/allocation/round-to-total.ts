import { add, compare, multiply, quotient, subtract, type Integer } from '../../core/number/integer.js';
import { multiplyDivide } from '../../core/number/rounding.js';

/**
 * Rounds fractions with a common denominator so that they add up to `total`, which must be their sum rounded up or down.
 * Each is cut toward zero, and the units that are missing go to the largest remainders, with ties to the earlier
 * fraction. The fractions may have both signs. Each result differs from its fraction by less than one unit.
 */
export function roundToTotal(tops: readonly Integer[], bottom: Integer, total: Integer): Integer[] {
  const parts = tops.map((top) => quotient(top, bottom));
  const missing = Number(subtract(total, parts.reduce(add, 0)));
  if (missing === 0) return parts;

  // Tax rates leave few different remainders, so ranking those is much faster than sorting all the fractions.
  const step = Math.sign(missing);
  const byRemainder = new Map<Integer, number[]>();
  tops.forEach((top, index) => {
    const remainder = multiply(subtract(top, multiply(parts[index] ?? 0, bottom)), step);
    const indexes = byRemainder.get(remainder);
    if (indexes) indexes.push(index);
    else byRemainder.set(remainder, [index]);
  });
  let left = Math.abs(missing);
  for (const [, indexes] of [...byRemainder].sort(([a], [b]) => compare(b, a))) {
    for (const index of indexes) {
      if (left-- === 0) return parts;
      parts[index] = add(parts[index] ?? 0, step);
    }
  }
  return parts;
}

/**
 * Does the same as `roundToTotal`, but keeps each result as near to its fraction as the total allows. The two differ only
 * where the signs are mixed: cutting toward zero turns 0.9 and -0.9 into 0 and 0, and this gives 1 and -1.
 */
export function roundNearestToTotal(tops: readonly Integer[], bottom: Integer, total: Integer): Integer[] {
  const sign = signOf(tops) || 1;
  const floors = tops.map((top) => multiplyDivide(top, sign, bottom, 'floor'));
  const remainders = tops.map((top, index) =>
    subtract(multiply(top, sign), multiply(floors[index] ?? 0, bottom)),
  );
  const missing = subtract(multiply(total, sign), floors.reduce(add, 0));
  return roundToTotal(remainders, bottom, missing).map((unit, index) =>
    multiply(add(floors[index] ?? 0, unit), sign),
  );
}

/**
 * Returns the sign of the sum. If the values cancel out, it is the sign of the first one that is not zero. Working in
 * this direction makes the result for negated values the mirror of the original.
 */
export function signOf(values: readonly Integer[]): number {
  return compare(values.reduce(add, 0), 0) || compare(values.find((value) => value !== 0) ?? 0, 0);
}
