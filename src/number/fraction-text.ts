import { writeDecimal } from './decimal-text.js';
import type { Fraction } from './fraction.js';
import { fromBigInt, multiply, powerOfTen, quotient, withinLimit, type Integer } from './integer.js';
import { MAX_TEXT_LENGTH, resultTooLong } from './limits.js';
import { DIGITS_PER_BIT, log2, power } from './magnitude.js';

/** The most by which a length that is estimated from logarithms can be off, counting a sign and a point or a slash. */
const ESTIMATE_ERROR = 5;

/** Writes a fraction in lowest terms as a decimal if that ends, and otherwise in the form '1/3'. */
export function writeFraction({ top, bottom }: Fraction): string {
  const decimals = countDecimals(bottom);
  if (decimals === Infinity) return `${top}/${bottom}`;
  return writeDecimal(multiply(top, quotient(powerOfTen(decimals), bottom)), decimals);
}

/**
 * Returns how many decimals a fraction in lowest terms with this denominator has, or `Infinity` if they never end.
 * They end if the denominator is 2^a × 5^b, and then their number is the larger of a and b.
 */
export function countDecimals(denominator: Integer): number {
  if (typeof denominator === 'number') return countShortDecimals(denominator);
  const twos = countTwos(denominator);
  const rest = fromBigInt(denominator >> BigInt(twos));
  const logarithm = log2(rest) / Math.log2(5);
  const fives = Math.round(logarithm);
  // The logarithm rules out nearly every other number, which saves calculating a long power.
  const isPowerOfFive = Math.abs(logarithm - fives) < 1e-6 && power(5, fives) === rest;
  return isPowerOfFive ? Math.max(twos, fives) : Infinity;
}

/** Returns how often 2 divides the value. */
function countTwos(value: bigint): number {
  return Math.round(log2(value & -value));
}

/** Does the work of `countDecimals` without the cost of bigints. Each decimal cancels a two, a five or both. */
function countShortDecimals(denominator: number): number {
  let decimals = 0;
  for (let rest = denominator; rest > 1; decimals++) {
    const factor = (rest % 2 === 0 ? 2 : 1) * (rest % 5 === 0 ? 5 : 1);
    if (factor === 1) return Infinity;
    rest /= factor;
  }
  return decimals;
}

/**
 * Refuses a fraction in lowest terms whose text would be too long to read back. Writing a long number is slow, so the
 * length is estimated from the sizes of the terms, and the text is written only if that is too close to tell.
 */
export function checkTextLength(fraction: Fraction): void {
  const topBits = log2(withinLimit(fraction.top));
  const bottomBits = log2(withinLimit(fraction.bottom));
  const fractionLength = (topBits + bottomBits) * DIGITS_PER_BIT;
  const wholeDigits = Math.max(topBits - bottomBits, 0) * DIGITS_PER_BIT;
  // If both forms would fit, there is no need to find out which of them is written.
  const mostDecimals = Math.max(countTwos(BigInt(fraction.bottom)), bottomBits / Math.log2(5));
  if (Math.max(fractionLength, wholeDigits + mostDecimals) < MAX_TEXT_LENGTH - ESTIMATE_ERROR) return;

  const decimals = countDecimals(fraction.bottom);
  const estimate = decimals === Infinity ? fractionLength : wholeDigits + decimals;
  const isClose = Math.abs(estimate - MAX_TEXT_LENGTH) < ESTIMATE_ERROR;
  if ((isClose ? writeFraction(fraction).length : estimate) > MAX_TEXT_LENGTH) throw resultTooLong();
}
