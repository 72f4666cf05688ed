// A result that is rounded to a currency's precision, and later to its minor unit, is rounded twice. That differs from
// rounding once only if the first rounding lands on a boundary of the second, so the first steps off such a boundary.
// Decimal hardware does the same, under the name "round to prepare for shorter precision".
import type { Fraction } from './fraction.js';
import { exactQuotient, multiply, powerOfTen, withinLimit, type Integer } from './integer.js';
import type { RoundingMode } from './rounding.js';
import { scale, scaleQuickly, spareFactor } from './scale.js';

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

/** Does the work of `scale`, but leaves no inexact result on a boundary for its last `spareDigits` digits. */
export function scaleOffBoundary(
  units: Integer,
  factor: Fraction,
  shift: number,
  mode: RoundingMode,
  spareDigits: number,
): Integer {
  const near = scaleQuickly(units, factor, shift, mode) ?? withinLimit(scale(units, factor, shift, mode));
  return spareFactor(factor.bottom, shift) === 0 && isBoundary(near, spareDigits)
    ? otherNeighbour(near, scale.bind(undefined, units, factor, shift))
    : near;
}
