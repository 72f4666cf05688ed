import { MAX_DECIMALS, MAX_TEXT_LENGTH, resultTooLong } from './limits.js';

/**
 * A whole number of any size, with one form per value: a `number` while it is safe, else a `bigint`, and
 * never `-0`. So `===` and `<` work on any two. Code outside this folder must not ask which form it has.
 */
export type Integer = number | bigint;

const MAX_SAFE_BIG = /* @__PURE__ */ BigInt(Number.MAX_SAFE_INTEGER);
const MIN_SAFE_BIG = -MAX_SAFE_BIG;

/** Whether a sum or product of safe integers came out exact. One that did not is past the safe range. */
export function isSafe(result: number): boolean {
  return Math.abs(result) <= Number.MAX_SAFE_INTEGER;
}

/** Whether the value is a whole number in its one form. */
export function isInteger(value: unknown): value is Integer {
  return typeof value === 'bigint' ? fromBigInt(value) === value : Number.isSafeInteger(value);
}

/** The one form of a bigint's value. */
export function fromBigInt(value: bigint): Integer {
  return value > MAX_SAFE_BIG || value < MIN_SAFE_BIG ? value : Number(value);
}

/** The value as a bigint. Much faster than `BigInt(value)` where it is one already. */
export function toBigInt(value: Integer): bigint {
  return typeof value === 'bigint' ? value : BigInt(value);
}

/** `a + b`. */
export function add(a: Integer, b: Integer): Integer {
  if (typeof a === 'number' && typeof b === 'number' && isSafe(a + b)) return a + b;
  return fromBigInt(toBigInt(a) + toBigInt(b));
}

/** `a - b`. */
export function subtract(a: Integer, b: Integer): Integer {
  if (typeof a === 'number' && typeof b === 'number' && isSafe(a - b)) return a - b;
  return fromBigInt(toBigInt(a) - toBigInt(b));
}

/** `a × b`. */
export function multiply(a: Integer, b: Integer): Integer {
  // Adding zero turns -0 into 0, here and below.
  if (typeof a === 'number' && typeof b === 'number' && isSafe(a * b)) return a * b + 0;
  return fromBigInt(toBigInt(a) * toBigInt(b));
}

/** `a ÷ b`, cut toward zero. A quotient of safe integers never rounds across a whole number. */
export function quotient(a: Integer, b: Integer): Integer {
  if (typeof a === 'number' && typeof b === 'number') return Math.trunc(a / b) + 0;
  return fromBigInt(toBigInt(a) / toBigInt(b));
}

/** `a ÷ b` where that is whole, else `undefined`. */
export function exactQuotient(a: Integer, b: Integer): Integer | undefined {
  const whole = quotient(a, b);
  return multiply(whole, b) === a ? whole : undefined;
}

/** `-value`. */
export function negate(value: Integer): Integer {
  return typeof value === 'number' ? 0 - value : -value;
}

/** The value without its sign. */
export function abs(value: Integer): Integer {
  return value < 0 ? negate(value) : value;
}

/** The order of two integers. */
export function compare(a: Integer, b: Integer): -1 | 0 | 1 {
  // An operator that has met a bigint stays slow for numbers, so each form has its own.
  if (typeof a === 'number' && typeof b === 'number') return a < b ? -1 : a > b ? 1 : 0;
  return a < b ? -1 : a > b ? 1 : 0;
}

const LAST_KEPT_POWER = 128;
const powersOfTen: (Integer | undefined)[] = [];

/** `10 ** exponent`, for an exponent that is whole and not negative. */
export function powerOfTen(exponent: number): Integer {
  return powersOfTen[exponent] ?? newPowerOfTen(exponent);
}

function newPowerOfTen(exponent: number): Integer {
  // Compilers for old targets turn `**` into Math.pow, which refuses a bigint.
  const power = fromBigInt(BigInt(`1${'0'.repeat(exponent)}`));
  if (exponent <= LAST_KEPT_POWER) powersOfTen[exponent] = power;
  return power;
}

/** The powers of ten for the quick paths, which avoid bigints. Those that are not safe are NaN, which fails `isSafe`. */
export const SAFE_POWERS_OF_TEN: readonly number[] = /* @__PURE__ */ Array.from(
  { length: MAX_DECIMALS + 1 },
  (_, exponent) => (exponent < 16 ? Number(`1e${exponent}`) : NaN),
);

// Two characters are kept free for a sign and a point.
const TOO_LARGE = /* @__PURE__ */ powerOfTen(MAX_TEXT_LENGTH - 2);
const TOO_SMALL = /* @__PURE__ */ negate(TOO_LARGE);

/** The value itself, or `LIMIT_EXCEEDED` when it could not be read back from decimal text. */
export function withinLimit(value: Integer): Integer {
  if (typeof value === 'bigint' && (value >= TOO_LARGE || value <= TOO_SMALL)) throw resultTooLong();
  return value;
}
