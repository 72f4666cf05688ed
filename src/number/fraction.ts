import { MoneyError } from '../errors/money-error.js';
import { show } from '../errors/show.js';
import { exactQuotient, isSafe, multiply, negate, powerOfTen, type Integer } from './integer.js';
import { multiplyDivide, type RoundingMode } from './rounding.js';

/** `top ÷ bottom`, with `bottom` positive. Unlike a `Ratio`, it need not be in lowest terms. */
export interface Fraction {
  readonly top: Integer;
  readonly bottom: Integer;
}

/** `1 ÷ divisor`. When the divisor is zero, the error names the `dividend`. */
export function reciprocal({ top, bottom }: Fraction, dividend: unknown): Fraction {
  if (top > 0) return { top: bottom, bottom: top };
  if (top < 0) return { top: negate(bottom), bottom: negate(top) };
  const shown = show(dividend);
  throw new MoneyError('DIVISION_BY_ZERO', `Cannot divide ${shown} by zero.`, { dividend: shown });
}

/** `a × b`. */
export function product(a: Fraction, b: Fraction): Fraction {
  return { top: multiply(a.top, b.top), bottom: multiply(a.bottom, b.bottom) };
}

/** `units × factor × 10 ** shift`, rounded once to a whole number. */
export function scale(units: Integer, { top, bottom }: Fraction, shift: number, mode: RoundingMode): Integer {
  if (shift <= 0)
    return multiplyDivide(units, top, shift < 0 ? multiply(bottom, powerOfTen(-shift)) : bottom, mode);
  const power = powerOfTen(shift);
  // A factor with few decimals fits into those that the shift adds, and then there is nothing to round.
  const spare = typeof power === 'number' && typeof bottom === 'number' ? power / bottom : NaN;
  if (typeof top === 'number' && Number.isInteger(spare) && isSafe(top * spare))
    return multiply(units, top * spare);
  return multiplyDivide(units, multiply(top, power), bottom, mode);
}

/** The value in units of its last decimal, rounded: 1.995 at 2 decimals is 200, or 199. */
export function roundedUnits({ top, bottom }: Fraction, decimals: number, mode: RoundingMode): Integer {
  return multiplyDivide(top, powerOfTen(decimals), bottom, mode);
}

/** The value in units of its last decimal, or `undefined` when it has more decimals. */
export function exactUnits({ top, bottom }: Fraction, decimals: number): Integer | undefined {
  const unit = powerOfTen(decimals);
  return unit === bottom ? top : exactQuotient(multiply(top, unit), bottom);
}
