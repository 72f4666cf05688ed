import type { Fraction } from './fraction.js';
import { isSafe, multiply, powerOfTen, SAFE_POWERS_OF_TEN, type Integer } from './integer.js';
import { multiplyDivide, type RoundingMode } from './rounding.js';

/** Below 2^52, a number holds halves exactly. */
const LIMIT_FOR_HALVES = 2 ** 52;

/** `10 ** shift ÷ bottom` if that is a safe whole number, and otherwise 0. A factor with few decimals has one, and needs no rounding. */
export function spareFactor(bottom: Integer, shift: number): number {
  const power = shift < 0 ? 0 : (SAFE_POWERS_OF_TEN[shift] ?? 0);
  return typeof bottom === 'number' && bottom <= power && Number.isInteger(power / bottom)
    ? power / bottom
    : 0;
}

/** `units × factor × 10 ** shift`, rounded once to a whole number. */
export function scale(units: Integer, { top, bottom }: Fraction, shift: number, mode: RoundingMode): Integer {
  if (shift < 0) return multiplyDivide(units, top, multiply(bottom, powerOfTen(-shift)), mode);
  const spare = spareFactor(bottom, shift);
  return spare > 0
    ? multiply(units, multiply(top, spare))
    : multiplyDivide(units, multiply(top, powerOfTen(shift)), bottom, mode);
}

/** Does the work of `scale` for everyday numbers whose product needs no rounding, and returns `undefined` for all others. */
export function scaleExactly(units: Integer, { top, bottom }: Fraction, shift: number): number | undefined {
  if (typeof units !== 'number' || typeof top !== 'number') return undefined;
  const spare = spareFactor(bottom, shift);
  return spare > 0 && isSafe(units * top * spare) ? units * top * spare + 0 : undefined;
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
