import type { Fraction } from './fraction.js';
import { isSafe, multiply, powerOfTen, quotient, SAFE_POWERS_OF_TEN, type Integer } from './integer.js';
import { multiplyDivide, type RoundingMode } from './rounding.js';

/** Below 2^52, a number holds halves exactly. */
const LIMIT_FOR_HALVES = 2 ** 52;

/** A quick test of whether the factor has at most so many decimals. It is false for more than 15 of them. */
export function fitsInto({ bottom }: Fraction, decimals: number): boolean {
  return typeof bottom === 'number' && Number.isInteger((SAFE_POWERS_OF_TEN[decimals] ?? NaN) / bottom);
}

/** `units × factor × 10 ** shift`, rounded once to a whole number. */
export function scale(units: Integer, factor: Fraction, shift: number, mode: RoundingMode): Integer {
  const { top, bottom } = factor;
  if (shift < 0) return multiplyDivide(units, top, multiply(bottom, powerOfTen(-shift)), mode);
  // A factor with few decimals fits into those that the shift adds, which saves a long division.
  return fitsInto(factor, shift)
    ? multiply(units, multiply(top, quotient(powerOfTen(shift), bottom)))
    : multiplyDivide(units, multiply(top, powerOfTen(shift)), bottom, mode);
}

/**
 * Does the work of `scale` for everyday numbers, and returns `undefined` for anything else. It never meets a bigint, and
 * calls no other function with a large number, which the engine would have to put on the heap first.
 */
export function scaleQuickly(
  units: Integer,
  { top, bottom }: Fraction,
  shift: number,
  mode: RoundingMode,
): number | undefined {
  if (typeof units !== 'number' || typeof top !== 'number' || typeof bottom !== 'number') return undefined;
  if (shift < 0 || mode !== 'halfExpand') return undefined;
  const power = SAFE_POWERS_OF_TEN[shift] ?? NaN;
  const product = units * top;
  const spare = power / bottom;
  if (Number.isInteger(spare)) return isSafe(product * spare) ? product * spare + 0 : undefined;

  // Adding half of the divisor rounds without a branch on the direction, which the CPU would often mispredict.
  const withHalf = Math.abs(product * power) + bottom / 2;
  if (!(withHalf < LIMIT_FOR_HALVES)) return undefined;
  const size = Math.floor(withHalf / bottom);
  return product < 0 ? 0 - size : size;
}

/** Rounds away the last digits of everyday units in the way of `scaleQuickly`, and returns `undefined` for anything else. */
export function dropDigitsQuickly(units: Integer, digits: number, mode: RoundingMode): number | undefined {
  if (typeof units !== 'number' || mode !== 'halfExpand') return undefined;
  const divisor = SAFE_POWERS_OF_TEN[digits] ?? NaN;
  const withHalf = Math.abs(units) + divisor / 2;
  if (!(withHalf < LIMIT_FOR_HALVES)) return undefined;
  const size = Math.floor(withHalf / divisor);
  return units < 0 ? 0 - size : size;
}
