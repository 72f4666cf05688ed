import { writeDecimal } from './decimal-text.js';
import type { Fraction } from './fraction.js';
import { fromBigInt, multiply, powerOfTen, quotient, withinLimit, type Integer } from './integer.js';
import { MAX_TEXT_LENGTH, resultTooLong } from './limits.js';
import { DIGITS_PER_BIT, log2, power } from './magnitude.js';

/** A length that is estimated from logarithms can be off by five, counting a sign and a point or a slash. */
const SURELY_SHORT = MAX_TEXT_LENGTH - 5;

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
  const twos = countTwos(denominator);
  const rest = fromBigInt(BigInt(denominator) >> BigInt(twos));
  const logarithm = log2(rest) / Math.log2(5);
  const fives = Math.round(logarithm);
  // The logarithm rules out nearly every other number, which saves calculating a long power.
  const isPowerOfFive = Math.abs(logarithm - fives) < 1e-6 && power(5, fives) === rest;
  return isPowerOfFive ? Math.max(twos, fives) : Infinity;
}

/** Returns how often 2 divides the value. */
function countTwos(value: Integer): number {
  return Math.round(log2(BigInt(value) & -BigInt(value)));
}

/**
 * Refuses a fraction in lowest terms whose text would be too long to read back. Writing a long number is slow, so the
 * length is estimated from the sizes of the terms, and the text is written only if that is near the limit or past it.
 */
export function checkTextLength(fraction: Fraction): void {
  const topBits = log2(withinLimit(fraction.top));
  const bottomBits = log2(withinLimit(fraction.bottom));
  const fractionLength = (topBits + bottomBits) * DIGITS_PER_BIT;
  const wholeDigits = Math.max(topBits - bottomBits, 0) * DIGITS_PER_BIT;
  // If both forms would fit, there is no need to find out which of them is written.
  const mostDecimals = Math.max(countTwos(fraction.bottom), bottomBits / Math.log2(5));
  if (Math.max(fractionLength, wholeDigits + mostDecimals) < SURELY_SHORT) return;

  const decimals = countDecimals(fraction.bottom);
  const estimate = decimals === Infinity ? fractionLength : wholeDigits + decimals;
  if (estimate > SURELY_SHORT && writeFraction(fraction).length > MAX_TEXT_LENGTH) throw resultTooLong();
}
