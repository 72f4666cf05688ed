import { abs, fromBigInt, toBigInt, type Integer } from './integer.js';
import { log2 } from './magnitude.js';

/** How many leading bits of each number are used to guess quotients. A `number` holds them exactly. */
const LEADING_BITS = 52;
/** A remainder below this has lost half of the leading bits, so the quotients after it would be wrong. */
const SMALLEST_REMAINDER = 2 ** 26;

/**
 * Returns the greatest common divisor, which is never negative. For two long numbers it uses Lehmer's algorithm, which
 * replaces about fifteen long divisions by four short multiplications.
 */
export function gcd(a: Integer, b: Integer): Integer {
  while (typeof a === 'bigint' && typeof b === 'bigint') {
    const [x, y] = [BigInt(abs(a)), BigInt(abs(b))];
    [a, b] = x > y ? shrink(x, y) : shrink(y, x);
  }
  return euclid(a, b);
}

/** Euclid's algorithm, which is quick once one of the numbers is short. */
function euclid(a: Integer, b: Integer): Integer {
  while (b !== 0) {
    const rest =
      typeof a === 'number' && typeof b === 'number' ? a % b : fromBigInt(toBigInt(a) % toBigInt(b));
    a = b;
    b = rest;
  }
  return abs(a);
}

/**
 * Returns a smaller pair with the same greatest common divisor. It runs Euclid's algorithm on the leading bits, and then
 * applies all of those steps to the whole numbers at once. A step keeps the divisor even if its quotient is a wrong guess.
 */
function shrink(large: bigint, small: bigint): [Integer, Integer] {
  const dropped = BigInt(Math.ceil(log2(large)) - LEADING_BITS);
  let [x, y] = [Number(large >> dropped), Number(small >> dropped)];
  if (y < SMALLEST_REMAINDER) return [small, fromBigInt(large % small)];

  // Throughout, x stands for a × large + b × small, and y for c × large + d × small.
  let [a, b, c, d] = [1, 0, 0, 1];
  while (y >= SMALLEST_REMAINDER) {
    const quotient = Math.floor(x / y);
    [x, a, b, y, c, d] = [y, c, d, x - quotient * y, a - quotient * c, b - quotient * d];
  }
  return [
    fromBigInt(BigInt(a) * large + BigInt(b) * small),
    fromBigInt(BigInt(c) * large + BigInt(d) * small),
  ];
}
