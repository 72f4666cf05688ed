import { product, reciprocal, roundedUnits, type Fraction } from '../../core/number/fraction.js';
import { abs, fromBigInt, powerOfTen, subtract, type Integer } from '../../core/number/integer.js';
import { DIGITS_PER_BIT, log2, power } from '../../core/number/magnitude.js';
import type { RoundingMode } from '../../core/number/rounding.js';
import { approximatePower } from './approximate-power.js';

/** The precision of the first approximation, which settles nearly every result of an everyday size. */
const FIRST_BITS = 96;
/** An exact power with terms of up to this many bits is quicker to calculate than an approximation. */
const CHEAP_BITS = 2048;
/** More than the error of `estimateBits`, for any result whose size is in doubt. */
const MARGIN_BITS = 4;

/** The number `factor × base ** exponent`. */
export interface ScaledPower {
  /** Any fraction but zero. */
  readonly factor: Fraction;
  /** A positive fraction in lowest terms. */
  readonly base: Fraction;
  /** A fraction in lowest terms. */
  readonly exponent: Fraction;
}

/**
 * Rounds a power to a whole number, exactly as if all of its digits were known. Returns `undefined` if that number has
 * more than `maxDigits` digits. The exact power may be of any length, or irrational.
 */
export function roundedPower(value: ScaledPower, mode: RoundingMode, maxDigits: number): Integer | undefined {
  const size = estimateBits(value);
  if (size > maxDigits / DIGITS_PER_BIT + MARGIN_BITS) return undefined;
  // All numbers between zero and a half round alike, so a quarter stands in for a tiny one.
  if (size < -MARGIN_BITS) return roundedUnits({ top: value.factor.top < 0 ? -1 : 1, bottom: 4 }, 0, mode);

  const isTooLong = (whole: Integer): boolean =>
    log2(whole) * DIGITS_PER_BIT > maxDigits - 1 && abs(whole) >= powerOfTen(maxDigits);

  // A result is whole, or a tie, only if the denominator of the power divides twice the factor. That bounds both terms
  // of the power, so every such result is calculated exactly here.
  const { factor } = value;
  const exact = exactPower(value, log2(factor.top) + log2(factor.bottom) + size + CHEAP_BITS);
  if (exact) {
    const result = roundedUnits(product(factor, exact), 0, mode);
    return isTooLong(result) ? undefined : result;
  }

  // Any other result lies strictly between two points where the rounding changes, so close enough bounds round alike.
  for (let bits = FIRST_BITS; ; bits = Math.max(2 * bits, Math.ceil(size) + FIRST_BITS)) {
    const [inner, outer] = roundedBounds(value, bits, mode);
    if (isTooLong(inner)) return undefined;
    if (inner === outer) return inner;
  }
}

/** Estimates the binary logarithm of the absolute value. It may be infinite. */
export function estimateBits({ factor, base, exponent }: ScaledPower): number {
  // Close to 1, a difference of logarithms loses its digits, and ln(base) is nearly base - 1. The logarithm of the base
  // and the exponent may each be outside the range of a number, so they are multiplied by adding their own logarithms.
  const distanceBits = bitsOf({ top: subtract(base.top, base.bottom), bottom: base.bottom });
  const logarithmBits =
    distanceBits < -18 ? distanceBits - Math.log2(Math.LN2) : Math.log2(Math.abs(bitsOf(base)));
  const growth = 2 ** (logarithmBits + bitsOf(exponent));
  const isGrowing = base.top > base.bottom === exponent.top > 0;
  return bitsOf(factor) + (isGrowing ? growth : -growth);
}

function bitsOf({ top, bottom }: Fraction): number {
  return log2(top) - log2(bottom);
}

/** Returns `base ** exponent`, or `undefined` if that is irrational or has a term of more than `maxBits` bits. */
function exactPower({ base, exponent }: ScaledPower, maxBits: number): Fraction | undefined {
  if (base.top === base.bottom) return base;
  if (2 ** bitsOf(exponent) * Math.max(log2(base.top), log2(base.bottom)) > maxBits) return undefined;
  const { top, bottom } = exponent.top < 0 ? reciprocal(base, 1) : base;
  const [topRoot, bottomRoot] = [exactRoot(top, exponent.bottom), exactRoot(bottom, exponent.bottom)];
  if (topRoot === undefined || bottomRoot === undefined) return undefined;
  const count = abs(exponent.top);
  return { top: power(topRoot, count), bottom: power(bottomRoot, count) };
}

/** Returns the root of that degree of a positive number, or `undefined` if the root is not whole. */
function exactRoot(value: Integer, degree: Integer): Integer | undefined {
  if (value === 1 || degree === 1) return value;
  const rootBits = log2(value) / Number(degree);
  if (rootBits < 0.5) return undefined;
  const near = approximatePower(
    { top: value, bottom: 1 },
    { top: 1, bottom: degree },
    Math.ceil(rootBits) + 8,
  );
  const root = roundedUnits(near, 0, 'halfExpand');
  return power(root, degree) === value ? root : undefined;
}

/** Rounds two numbers that enclose the value, and differ from it in about the last of `bits` bits. The one nearer zero comes first. */
function roundedBounds(
  { factor, base, exponent }: ScaledPower,
  bits: number,
  mode: RoundingMode,
): [Integer, Integer] {
  const near = product(factor, approximatePower(base, exponent, bits + 1));
  const one = 1n << BigInt(bits);
  const bound = (error: bigint): Integer =>
    roundedUnits(product(near, { top: fromBigInt(one + error), bottom: fromBigInt(one) }), 0, mode);
  return [bound(-1n), bound(1n)];
}
