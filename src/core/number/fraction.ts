import { MoneyError } from '../errors/money-error.js';
import { show } from '../errors/show.js';
import { exactQuotient, multiply, negate, powerOfTen, type Integer } from './integer.js';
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
  throw divisionByZero(show(dividend));
}

function divisionByZero(dividend: string): MoneyError {
  return new MoneyError('DIVISION_BY_ZERO', `Cannot divide ${dividend} by zero.`, { dividend });
}

/** `a × b`. */
export function product(a: Fraction, b: Fraction): Fraction {
  return { top: multiply(a.top, b.top), bottom: multiply(a.bottom, b.bottom) };
}

/** The value in units of its last decimal, rounded: 1.995 at 2 decimals is 200, or 199. */
export function roundedUnits(value: Fraction, decimals: number, mode: RoundingMode): Integer {
  return multiplyDivide(value.top, powerOfTen(decimals), value.bottom, mode);
}

/** The value in units of its last decimal, or `undefined` when it has more decimals. */
export function exactUnits({ top, bottom }: Fraction, decimals: number): Integer | undefined {
  const unit = powerOfTen(decimals);
  return unit === bottom ? top : exactQuotient(multiply(top, unit), bottom);
}
