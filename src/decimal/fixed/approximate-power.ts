// Powers to any precision, as exp(exponent × ln(base)). A bigint with `bits` binary places stands for itself ÷ 2^bits.
import type { Fraction } from '../../core/number/fraction.js';
import { fromBigInt } from '../../core/number/integer.js';
import { log2 } from '../../core/number/magnitude.js';

/** Extra binary places. Each term of a series loses a few units in the last place, and no series has a million terms. */
const GUARD_BITS = 32;
/** The binary places of a logarithm that floating point gets right, even for the longest fraction. */
const GUESS_BITS = 32;

/**
 * Returns `base` to the power `exponent`, with a relative error below 2^-bits. The base must be positive, and the caller
 * must make sure that the result is neither enormous nor vanishingly small.
 */
export function approximatePower(base: Fraction, exponent: Fraction, bits: number): Fraction {
  // The exponent multiplies the error of the logarithm, so a large one needs more places.
  const extra = Math.max(Math.ceil(log2(exponent.top) - log2(exponent.bottom)), 0);
  const logarithm = ln(base, bits + GUARD_BITS + extra);
  const scaled = (logarithm * BigInt(exponent.top)) / BigInt(exponent.bottom);
  return exp(scaled >> BigInt(extra), bits + GUARD_BITS);
}

/** Returns the natural logarithm with `bits` binary places, of which the last twenty may be wrong. */
function ln({ top, bottom }: Fraction, bits: number): bigint {
  const places = BigInt(bits);
  const estimate = (log2(top) - log2(bottom)) * Math.LN2;
  const guess = BigInt(Math.round(estimate * 2 ** GUESS_BITS)) << BigInt(bits - GUESS_BITS);

  // What the guess leaves is ln(a ÷ b) = 2 × (z + z³/3 + z⁵/5 + …), where z = (a - b) ÷ (a + b) is tiny.
  const guessed = exp(guess, bits);
  const [a, b] = [BigInt(top) * BigInt(guessed.bottom), BigInt(bottom) * BigInt(guessed.top)];
  const sign = a < b ? -1n : 1n;
  const z = ((sign * (a - b)) << places) / (a + b);
  const zSquared = (z * z) >> places;
  let sum = 0n;
  for (let term = z, divisor = 1n; term > 0n; divisor += 2n) {
    sum += term / divisor;
    term = (term * zSquared) >> places;
  }
  return guess + 2n * sign * sum;
}

/** Returns e to the power `x`, which has `bits` binary places. The relative error is below 2^-bits. */
function exp(x: bigint, bits: number): Fraction {
  if (x < 0n) {
    const { top, bottom } = exp(-x, bits);
    return { top: bottom, bottom: top };
  }
  // The series is short for a small argument, so the argument is halved many times, and the sum is squared as often.
  // Each squaring doubles the error, and so needs one more place.
  const halvings = Math.max(Math.ceil(log2(x) - bits + Math.sqrt(bits)), 0);
  const places = BigInt(bits + halvings + GUARD_BITS);
  const halved = x << BigInt(GUARD_BITS);
  const one = 1n << places;
  let sum = 0n;
  for (let term = one, divisor = 1n; term > 0n; divisor++) {
    sum += term;
    term = ((term * halved) >> places) / divisor;
  }
  for (let count = 0; count < halvings; count++) sum = (sum * sum) >> places;
  return { top: fromBigInt(sum), bottom: fromBigInt(one) };
}
