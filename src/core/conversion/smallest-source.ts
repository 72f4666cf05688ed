import { reciprocal, type Fraction } from '../number/fraction.js';
import { add, multiply, subtract, type Integer } from '../number/integer.js';
import { multiplyDivide, type RoundingMode } from '../number/rounding.js';
import { scale } from '../number/scale.js';

/** The smallest `units` for which `scale(units, factor, shift, mode)` is at least `target`. The factor is positive. */
export function smallestSource(
  target: Integer,
  factor: Fraction,
  shift: number,
  mode: RoundingMode,
): Integer {
  const halfInverse = reciprocal({ top: multiply(factor.top, 2), bottom: factor.bottom }, 1);
  const units = scale(thresholdInHalves(target, mode), halfInverse, -shift, 'ceil');
  // A value that lies exactly on the threshold can round either way, depending on the mode.
  return scale(units, factor, shift, mode) < target ? add(units, 1) : units;
}

/** The point, in half units, above which every value rounds to at least `target`, and below which none does. */
function thresholdInHalves(target: Integer, mode: RoundingMode): Integer {
  const midpoint = subtract(multiply(target, 2), 1);
  if (mode.startsWith('half')) return midpoint;
  const roundsUp = multiplyDivide(midpoint, 1, 2, mode) === target;
  return add(midpoint, roundsUp ? -1 : 1);
}
