import { abs, multiply, type Integer } from './integer.js';

/** The decimal digits that one bit is worth. */
export const DIGITS_PER_BIT = Math.LN2 / Math.LN10;

/** Returns the binary logarithm of the value without its sign, even if the value is too large for a `number`. */
export function log2(value: Integer): number {
  const size = abs(value);
  if (Number(size) < Infinity) return Math.log2(Number(size));
  // A binary search finds how many low bits must be dropped for the rest to fit into a number.
  let dropped = 0n;
  for (let step = 1n << 20n; step >= 512n; step >>= 1n) {
    if (BigInt(size) >> (dropped + step + 64n) !== 0n) dropped += step;
  }
  return Number(dropped) + Math.log2(Number(BigInt(size) >> dropped));
}

/** Returns `base` to a power that is not negative. The caller must make sure that the result has a bearable size. */
export function power(base: Integer, exponent: Integer): Integer {
  let result: Integer = 1;
  for (const bit of exponent.toString(2)) {
    result = multiply(result, result);
    if (bit === '1') result = multiply(result, base);
  }
  return result;
}
