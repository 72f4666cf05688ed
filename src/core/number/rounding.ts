import { invalidArgument } from '../errors/money-error.js';
import { show } from '../errors/show.js';
import { fromBigInt, isSafe, toBigInt, type Integer } from './integer.js';

/**
 * How to round a value that lies between two steps. These are the nine modes of `Intl.NumberFormat`, and `halfOdd`.
 *
 * `ceil` rounds toward +∞ and `floor` toward −∞. `expand` rounds away from zero and `trunc` toward zero. A mode that
 * starts with `half` rounds to the nearer step, and the rest of its name says where a tie goes. `halfExpand` is the
 * rounding taught in school, `halfEven` is banker's rounding, and `halfCeil` is what `Math.round` does.
 */
export type RoundingMode =
  | 'ceil'
  | 'floor'
  | 'expand'
  | 'trunc'
  | 'halfCeil'
  | 'halfFloor'
  | 'halfExpand'
  | 'halfTrunc'
  | 'halfEven'
  | 'halfOdd';

/** Every rounding mode. */
export const ROUNDING_MODES: readonly RoundingMode[] = [
  'halfExpand',
  'halfEven',
  'halfOdd',
  'halfCeil',
  'halfFloor',
  'halfTrunc',
  'ceil',
  'floor',
  'expand',
  'trunc',
];

/** The mode itself, or `INVALID_ARGUMENT` for a name that slipped past the compiler. */
export function checkMode(mode: RoundingMode): RoundingMode {
  if (ROUNDING_MODES.includes(mode)) return mode;
  const message = `${show(mode)} is not a rounding mode. The modes are ${ROUNDING_MODES.join(', ')}.`;
  throw invalidArgument('rounding mode', mode, message);
}

/** Refuses a number of decimals to round to that is negative or not whole. */
export function checkDecimals(decimals: number): void {
  if (Number.isInteger(decimals) && decimals >= 0) return;
  throw invalidArgument(
    'decimals',
    decimals,
    `The number of decimals must be a whole number from 0, not ${show(decimals)}.`,
  );
}

/** `value × factor ÷ divisor`, rounded once to a whole number. The divisor must be positive. */
export function multiplyDivide(
  value: Integer,
  factor: Integer,
  divisor: Integer,
  mode: RoundingMode,
): Integer {
  if (typeof value !== 'number' || typeof factor !== 'number' || typeof divisor !== 'number') {
    const dividend = factor === 1 ? toBigInt(value) : toBigInt(value) * toBigInt(factor);
    return divideBigInts(dividend, toBigInt(divisor), mode);
  }
  const dividend = value * factor;
  return isSafe(dividend)
    ? divideNumbers(dividend, divisor, mode)
    : multiplyDivideInTwoSteps(value, factor, divisor, mode);
}

/**
 * Avoids bigints, which are about ten times slower, where only the product is too large for a number. With
 * `value = high × divisor + low`, the result is `high × factor + low × factor ÷ divisor`.
 */
function multiplyDivideInTwoSteps(
  value: number,
  factor: number,
  divisor: number,
  mode: RoundingMode,
): Integer {
  // An even `high` leaves the parity of the result to the second term, which halfEven and halfOdd rely on.
  const high = 2 * Math.trunc(value / divisor / 2);
  const whole = high * factor;
  const rest = (value - high * divisor) * factor;
  // The second term is at most twice the factor, so this bounds the result too.
  return isSafe(rest) && isSafe(Math.abs(whole) + 2 * Math.abs(factor))
    ? whole + divideNumbers(rest, divisor, mode)
    : divideBigInts(BigInt(value) * BigInt(factor), BigInt(divisor), mode);
}

function divideNumbers(dividend: number, divisor: number, mode: RoundingMode): number {
  // Adding zero turns -0 into 0.
  const truncated = Math.trunc(dividend / divisor) + 0;
  const remainder = dividend - truncated * divisor;
  if (remainder === 0) return truncated;

  const sign = remainder < 0 ? -1 : 1;
  const pastHalf = 2 * remainder * sign - divisor;
  return expands(mode, sign, pastHalf, pastHalf === 0 && truncated % 2 !== 0) ? truncated + sign : truncated;
}

function divideBigInts(dividend: bigint, divisor: bigint, mode: RoundingMode): Integer {
  const truncated = dividend / divisor;
  const remainder = dividend % divisor;
  if (remainder === 0n) return fromBigInt(truncated);

  const isNegative = remainder < 0n;
  const twice = remainder * (isNegative ? -2n : 2n);
  const pastHalf = twice < divisor ? -1 : twice > divisor ? 1 : 0;
  const away = expands(mode, isNegative ? -1 : 1, pastHalf, pastHalf === 0 && truncated % 2n !== 0n);
  return fromBigInt(away ? truncated + (isNegative ? -1n : 1n) : truncated);
}

/**
 * Whether a value between two steps goes to the one further from zero. `pastHalf` is negative, zero or
 * positive as it lies before, on or past the middle. `isOdd` describes the step nearer zero, on a tie.
 */
function expands(mode: RoundingMode, sign: number, pastHalf: number, isOdd: boolean): boolean {
  switch (mode) {
    case 'halfExpand':
      return pastHalf >= 0;
    case 'halfEven':
      return pastHalf > 0 || isOdd;
    case 'halfOdd':
      return pastHalf > 0 || (pastHalf === 0 && !isOdd);
    case 'halfCeil':
      return pastHalf > 0 || (pastHalf === 0 && sign > 0);
    case 'halfFloor':
      return pastHalf > 0 || (pastHalf === 0 && sign < 0);
    case 'halfTrunc':
      return pastHalf > 0;
    case 'ceil':
      return sign > 0;
    case 'floor':
      return sign < 0;
    case 'expand':
      return true;
    case 'trunc':
      return false;
  }
}
