import { checkIsMoney } from '../../core/money/checks/guards.js';
import type { AnyMoney } from '../../core/money/types/views.js';
import { Ratio } from '../../core/number/ratio.js';

/** A double has this many significant bits. */
const SIGNIFICANT_BITS = 53;
/** The smallest positive double is 2 to this power. */
const LOWEST_EXPONENT = -1074;

/**
 * Returns the floating-point number that is nearest to an amount of any kind, in major units. Use it for charts and
 * other estimates. It can lose digits, so never charge, store or compare the result. An amount above about 1.8e308
 * gives an infinity.
 *
 * @example
 * approximateNumber(RoundedEUR('19.99')); // 19.99
 *
 * @throws `KIND_MISMATCH` if the value is not money.
 * @majorUnits
 */
export function approximateNumber(money: AnyMoney): number {
  checkIsMoney(money);
  const { numerator, denominator } = Ratio.of(money.amount);
  return numerator < 0n ? -nearestDouble(-numerator, denominator) : nearestDouble(numerator, denominator);
}

/** Divides and rounds once, with ties to even. Converting each side first would round three times, or overflow. */
function nearestDouble(numerator: bigint, denominator: bigint): number {
  const magnitude = numerator.toString(2).length - denominator.toString(2).length;
  const [top, bottom] = dividedByPowerOfTwo(numerator, denominator, magnitude);
  const wholeBits = top < bottom ? magnitude : magnitude + 1;
  const exponent = Math.max(wholeBits - SIGNIFICANT_BITS, LOWEST_EXPONENT);

  const [dividend, divisor] = dividedByPowerOfTwo(numerator, denominator, exponent);
  const significand = dividend / divisor;
  const twiceRemainder = 2n * (dividend % divisor);
  const roundsUp = twiceRemainder > divisor || (twiceRemainder === divisor && significand % 2n === 1n);
  return Number(roundsUp ? significand + 1n : significand) * 2 ** exponent;
}

function dividedByPowerOfTwo(numerator: bigint, denominator: bigint, exponent: number): [bigint, bigint] {
  return exponent < 0
    ? [numerator << BigInt(-exponent), denominator]
    : [numerator, denominator << BigInt(exponent)];
}
