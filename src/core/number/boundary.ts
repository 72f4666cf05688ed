// A result that is rounded to a currency's precision, and later to its minor unit, is rounded twice. That differs from
// rounding once only if the first rounding lands on a boundary of the second, so the first steps off such a boundary.
// Decimal hardware does the same, under the name "round to prepare for shorter precision".
import { exactQuotient, multiply, powerOfTen, type Integer } from './integer.js';
import type { RoundingMode } from './rounding.js';

/**
 * Whether some mode changes its result at this value, when its last `spareDigits` digits are rounded away. That holds for
 * the multiples of half of what is then one unit. Without a spare digit, there is no room to step off, so it is false.
 */
export function isBoundary(units: Integer, spareDigits: number): boolean {
  return spareDigits > 0 && exactQuotient(units, multiply(powerOfTen(spareDigits - 1), 5)) !== undefined;
}

/** Returns the whole number on the other side of the exact value that was rounded to `units`, or `units` if it is exact. */
export function otherNeighbour(units: Integer, round: (mode: RoundingMode) => Integer): Integer {
  const below = round('floor');
  return below === units ? round('ceil') : below;
}
