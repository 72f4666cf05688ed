import type { Fraction } from './fraction.js';
import { add, multiply, quotient, subtract, type Integer } from './integer.js';
import { multiplyDivide, type RoundingMode } from './rounding.js';

/** `gross × rate + fixed`, rounded once to a whole number. */
export function feeUnits(gross: Integer, rate: Fraction, fixed: Integer, mode: RoundingMode): Integer {
  return multiplyDivide(add(multiply(gross, rate.top), multiply(fixed, rate.bottom)), 1, rate.bottom, mode);
}

/**
 * The smallest whole number that leaves at least `net` after its `feeUnits` are taken. `net` must be positive,
 * `fixed` must not be negative, and the rate must be at least 0 and below 1.
 */
export function smallestGross(net: Integer, rate: Fraction, fixed: Integer, mode: RoundingMode): Integer {
  const kept = subtract(rate.bottom, rate.top);
  const beforeRate = add(net, fixed);
  // Rounding moves the fee by less than one unit, so the answer lies between the exact ones for net ± 1.
  let tooSmall = multiplyDivide(subtract(beforeRate, 1), rate.bottom, kept, 'floor');
  let enough = multiplyDivide(add(beforeRate, 1), rate.bottom, kept, 'ceil');

  // One more unit of gross adds at most one unit of fee. What is left never falls, so bisection is sound.
  while (subtract(enough, tooSmall) > 1) {
    const middle = quotient(add(tooSmall, enough), 2);
    if (subtract(middle, feeUnits(middle, rate, fixed, mode)) >= net) enough = middle;
    else tooSmall = middle;
  }
  return enough;
}
