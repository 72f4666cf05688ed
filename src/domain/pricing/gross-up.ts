import type { Fraction } from '../../core/number/fraction.js';
import { add, multiply, subtract, type Integer } from '../../core/number/integer.js';
import { multiplyDivide, type RoundingMode } from '../../core/number/rounding.js';

/** `gross × rate + fixed`, rounded once to a whole number. */
export function feeUnits(gross: Integer, rate: Fraction, fixed: Integer, mode: RoundingMode): Integer {
  return multiplyDivide(add(multiply(gross, rate.top), multiply(fixed, rate.bottom)), 1, rate.bottom, mode);
}

/**
 * The smallest whole number that leaves at least `net` after its `feeUnits` are taken. `net` must be positive,
 * `fixed` must not be negative, and the rate must be at least 0 and below 1.
 */
export function smallestGross(net: Integer, rate: Fraction, fixed: Integer, mode: RoundingMode): Integer {
  const twiceKept = multiply(subtract(rate.bottom, rate.top), 2);
  // A mode turns at a whole unit, at a half or at none, so the answer is the first whole number at or after one of those points.
  const candidates = [2, 1, 0].flatMap((halves) => {
    const first = multiplyDivide(
      subtract(multiply(add(net, fixed), 2), halves),
      rate.bottom,
      twiceKept,
      'ceil',
    );
    return [first, add(first, 1)];
  });
  return candidates
    .filter((gross) => subtract(gross, feeUnits(gross, rate, fixed, mode)) >= net)
    .reduce((least, gross) => (gross < least ? gross : least));
}
