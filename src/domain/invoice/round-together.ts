import { add, compare, multiply, quotient, subtract, type Integer } from '../../number/integer.js';
import { multiplyDivide, type RoundingMode } from '../../number/rounding.js';

/**
 * Rounds fractions with a common denominator so that they add up to their exact sum, rounded once. Each is cut toward
 * zero, and the units that are missing go to the largest remainders, with ties to the earlier fraction. Unlike an
 * allocation, this works on fractions of both signs. Each result differs from its fraction by less than one unit.
 */
export function roundTogether(tops: readonly Integer[], bottom: Integer, mode: RoundingMode): Integer[] {
  const total = multiplyDivide(tops.reduce(add, 0), 1, bottom, mode);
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
