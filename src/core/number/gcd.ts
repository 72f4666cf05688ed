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

/** Does the same for numbers from 0 to below 2^31, whose remainder is one instruction and several times as quick. */
export function gcdOfSmall(a: number, b: number): number {
  let larger = a | 0;
  let smaller = b | 0;
  while (smaller !== 0) {
    const rest = (larger % smaller) | 0;
    larger = smaller;
    smaller = rest;
  }
  return larger;
}
