import { abs, fromBigInt, toBigInt, type Integer } from './integer.js';

/** Returns the greatest common divisor, which is never negative, by Euclid's algorithm. */
export function gcd(a: Integer, b: Integer): Integer {
  while (b !== 0) {
    const rest =
      typeof a === 'number' && typeof b === 'number' ? a % b : fromBigInt(toBigInt(a) % toBigInt(b));
    a = b;
    b = rest;
  }
  return abs(a);
}
