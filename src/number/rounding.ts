import { invalidArgument } from '../errors/money-error.js';
import { fromBigInt, isSafe, toBigInt, type Integer } from './integer.js';

/**
 * Where a value between two steps goes: Intl's nine modes, and `halfOdd`. `ceil` goes toward +∞, `floor`
 * toward −∞, `expand` away from zero and `trunc` toward it. A `half…` mode goes to the nearer step, and
 * the rest of its name settles a tie.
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
  throw invalidArgument('rounding mode', mode, `one of ${ROUNDING_MODES.join(', ')}`);
}

/** `value × factor ÷ divisor`, rounded once. The divisor must be positive. */
export function multiplyDivide(
  value: Integer,
  factor: Integer,
  divisor: Integer,
  mode: RoundingMode,
): Integer {
  if (typeof value === 'number' && typeof factor === 'number' && typeof divisor === 'number') {
    let whole = 0;
    let dividend = value * factor;
    if (!isSafe(dividend)) {
      // With value = high × divisor + low, the result is high × factor + low × factor ÷ divisor.
      const high = Math.trunc(value / divisor);
      whole = high * factor;
      dividend = (value - high * divisor) * factor;
      // The second term is smaller than the factor, so this bounds the result too.
      if (!isSafe(dividend) || !isSafe(Math.abs(whole) + Math.abs(factor)))
        return multiplyDivideBig(value, factor, divisor, mode);
    }

    const part = Math.trunc(dividend / divisor);
    const remainder = dividend - part * divisor;
    const truncated = whole + part + 0;
    // The default mode needs no branch, and a processor cannot predict the one of a rounding.
    if (mode === 'halfExpand') return truncated + Math.trunc((2 * remainder) / divisor);
    if (remainder === 0) return truncated;
    const sign = remainder < 0 ? -1 : 1;
    const pastHalf = 2 * remainder * sign - divisor;
    return expands(mode, sign, pastHalf, pastHalf === 0 && truncated % 2 !== 0)
      ? truncated + sign
      : truncated;
  }
  return multiplyDivideBig(value, factor, divisor, mode);
}

function multiplyDivideBig(value: Integer, factor: Integer, bottom: Integer, mode: RoundingMode): Integer {
  const dividend = factor === 1 ? toBigInt(value) : toBigInt(value) * toBigInt(factor);
  const divisor = toBigInt(bottom);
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
