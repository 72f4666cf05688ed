import { isCalledByMap } from '../errors/arguments.js';
import { MARK, type Mark } from '../marks/mark.js';
import { MoneyError } from '../errors/money-error.js';
import { show } from '../errors/show.js';
import { writeDecimal } from './decimal-text.js';
import { checkTextLength, writeFraction } from './fraction-text.js';
import { product, reciprocal, roundedUnits, type Fraction } from './fraction.js';
import * as integer from './integer.js';
import type { Integer } from './integer.js';
import { MAX_TEXT_LENGTH, resultTooLong } from './limits.js';
import {
  lowestTerms,
  productQuickly,
  reducedDifference,
  reducedProduct,
  reducedSum,
} from './lowest-terms.js';
import { DIGITS_PER_BIT, log2, power } from './magnitude.js';
import { readFactor, readInteger, type Factor } from './numeric.js';
import { checkDecimals, checkMode, type RoundingMode } from './rounding.js';
import { Value } from './value.js';

/**
 * An exact fraction in lowest terms, for factors, rates and quantities. Its arithmetic never rounds.
 *
 * Every method that takes a number throws `INVALID_AMOUNT` if it cannot read that number. Every method that returns
 * a ratio throws `LIMIT_EXCEEDED` if the text of the result would be longer than 10,000 characters.
 *
 * @example
 * Ratio.of(1, 3).multiply(3).toString(); // '1'
 */
export class Ratio extends Value {
  /** @internal */
  declare readonly top: Integer;
  /** @internal */
  declare readonly bottom: Integer;

  /** The fraction must be in lowest terms. */
  private constructor(fraction: Fraction) {
    super();
    const { top, bottom } = fraction;
    if (typeof top === 'bigint' || typeof bottom === 'bigint') checkTextLength(fraction);
    this.top = top;
    this.bottom = bottom;
  }

  /**
   * Returns the value as a ratio, divided by `divisor` if there is one. Text may be a decimal or a fraction such as '1/3'.
   *
   * @throws `INVALID_AMOUNT` if an argument cannot be read as a number.
   * @throws `DIVISION_BY_ZERO` if the divisor, or the denominator of a fraction in text, is zero.
   * @throws `LIMIT_EXCEEDED` if an argument or the result is too long.
   * @example
   * Ratio.of(6, -4).toString(); // '-1.5'
   */
  static of(value: Factor, divisor?: Factor): Ratio;
  static of(value: Factor, divisor?: Factor, list?: unknown): Ratio {
    const fraction = readFactor(value);
    if (divisor === undefined || isCalledByMap(divisor, list)) return Ratio.reduce(fraction);
    return Ratio.reduce(product(fraction, reciprocal(readFactor(divisor), value)));
  }

  /** @internal Returns any fraction as a ratio. */
  static reduce(fraction: Fraction): Ratio {
    return new Ratio(lowestTerms(fraction));
  }

  /** @internal Returns the product of any two fractions. */
  static product(a: Fraction, b: Fraction): Ratio {
    return new Ratio(productQuickly(a, b) ?? reducedProduct(lowestTerms(a), lowestTerms(b)));
  }

  /** @internal Returns a fraction that is already in lowest terms as a ratio, which saves a gcd. */
  static fromLowestTerms(fraction: Fraction): Ratio {
    return new Ratio(fraction);
  }

  /** Makes `instanceof` hold across copies of the package. */
  declare static [Symbol.hasInstance]: (value: unknown) => value is Ratio;

  /** The top of the fraction, which carries the sign. */
  get numerator(): bigint {
    return BigInt(this.top);
  }

  /** The bottom of the fraction, which is always positive. */
  get denominator(): bigint {
    return BigInt(this.bottom);
  }

  /** Returns the exact sum. */
  add(other: Factor): Ratio {
    return new Ratio(reducedSum(this, readReduced(other)));
  }

  /** Returns the exact difference. */
  subtract(other: Factor): Ratio {
    return new Ratio(reducedDifference(this, readReduced(other)));
  }

  /** Returns the exact product. */
  multiply(factor: Factor): Ratio {
    return Ratio.product(this, readFactor(factor));
  }

  /**
   * Returns the exact quotient.
   *
   * @throws `DIVISION_BY_ZERO` if the divisor is zero.
   */
  divide(divisor: Factor): Ratio {
    return this.divideAs(this, divisor);
  }

  /**
   * Returns the whole quotient, rounded toward zero, and the remainder, which has the sign of this ratio.
   *
   * @throws `DIVISION_BY_ZERO` if the divisor is zero.
   * @example
   * Ratio.of('7.5').divideWithRemainder(2); // { quotient: 3n, remainder: 1.5 }
   */
  divideWithRemainder(divisor: Factor): { quotient: bigint; remainder: Ratio } {
    const fraction = readReduced(divisor);
    const { top, bottom } = product(this, reciprocal(fraction, this));
    const quotient = integer.withinLimit(integer.quotient(top, bottom));
    const remainder = reducedDifference(this, reducedProduct(fraction, { top: quotient, bottom: 1 }));
    return { quotient: BigInt(quotient), remainder: new Ratio(remainder) };
  }

  /**
   * Returns this ratio to a whole power, which may be negative.
   *
   * @throws `INVALID_ARGUMENT` if the exponent is not a whole number.
   * @throws `DIVISION_BY_ZERO` if this ratio is zero and the exponent is negative.
   * @throws `LIMIT_EXCEEDED` if the exact result is too long. `FixedDecimal` and `compound` round such a power instead.
   * @example
   * Ratio.of('2/3').pow(-2).toString(); // '2.25'
   */
  pow(exponent: number | bigint): Ratio {
    const signed = readInteger(exponent, 'exponent');
    const { top, bottom } = signed < 0 ? reciprocal(this, 1) : this;
    const count = integer.abs(signed);
    const digits = Number(count) * Math.max(log2(top), log2(bottom)) * DIGITS_PER_BIT;
    if (digits > MAX_TEXT_LENGTH) throw resultTooLong();
    return new Ratio({ top: power(top, count), bottom: power(bottom, count) });
  }

  /** Returns this ratio with the opposite sign. */
  negate(): Ratio {
    return new Ratio({ top: integer.negate(this.top), bottom: this.bottom });
  }

  /** Returns the absolute value. */
  abs(): Ratio {
    return this.top < 0 ? this.negate() : this;
  }

  /**
   * Returns 1 divided by this ratio.
   *
   * @throws `DIVISION_BY_ZERO` if this ratio is zero.
   */
  invert(): Ratio {
    return new Ratio(reciprocal(this, 1));
  }

  /** Returns -1 if this ratio is less than the other number, 0 if they are equal, and 1 if it is greater. */
  compare(other: Factor): -1 | 0 | 1 {
    const { top, bottom } = readFactor(other);
    return integer.compare(integer.multiply(this.top, bottom), integer.multiply(top, this.bottom));
  }

  /** Returns whether this ratio is less than the other number. */
  lessThan(other: Factor): boolean {
    return this.compare(other) < 0;
  }

  /** Returns whether this ratio is greater than the other number. */
  greaterThan(other: Factor): boolean {
    return this.compare(other) > 0;
  }

  /** Returns the smaller of the two numbers. */
  min(other: Factor): Ratio {
    return this.greaterThan(other) ? Ratio.of(other) : this;
  }

  /** Returns the larger of the two numbers. */
  max(other: Factor): Ratio {
    return this.lessThan(other) ? Ratio.of(other) : this;
  }

  /** Returns whether this ratio is zero. */
  isZero(): boolean {
    return this.top === 0;
  }

  /** Returns whether this ratio is below zero. */
  isNegative(): boolean {
    return this.top < 0;
  }

  /** Returns whether both are the same number, however they were written. */
  equals(other: Factor): boolean {
    return this.compare(other) === 0;
  }

  /**
   * Returns decimal text with exactly this many decimals, rounded by the mode.
   *
   * @throws `INVALID_ARGUMENT` if `decimals` is negative or not whole, or if the mode is unknown.
   * @throws `LIMIT_EXCEEDED` if the text would be too long.
   * @example
   * Ratio.of(2, 3).toFixed(2, 'halfEven'); // '0.67'
   */
  toFixed(decimals: number, mode: RoundingMode): string {
    checkDecimals(decimals);
    // Three characters are kept free for a sign, a zero and a point.
    if (decimals > MAX_TEXT_LENGTH - 3) throw resultTooLong();
    return writeDecimal(integer.withinLimit(roundedUnits(this, decimals, checkMode(mode))), decimals);
  }

  /**
   * Returns the exact decimal text, such as '0.00390625' for 1/256.
   *
   * @throws `INEXACT` if the decimals never end, as for 1/3.
   */
  toDecimalString(): string {
    const text = this.toString();
    if (!text.includes('/')) return text;
    const message = `The decimals of ${show(this)} never end. Round it with toFixed().`;
    throw new MoneyError('INEXACT', message, { value: text });
  }

  /** Returns a decimal if its digits end, and otherwise a fraction such as '1/3'. `Ratio.of` reads both forms. */
  override toString(): string {
    return writeFraction(this);
  }

  /** Returns the same text as `toString()`. */
  toJSON(): string {
    return this.toString();
  }

  /** @internal Returns the exact quotient. If the divisor is zero, the error names `dividend` in place of this ratio. */
  divideAs(dividend: unknown, divisor: Factor): Ratio {
    return Ratio.product(this, reciprocal(readReduced(divisor), dividend));
  }

  /** @internal */
  get [MARK](): Mark {
    return 'ratio';
  }

  /** @internal */
  override get [Symbol.toStringTag](): string {
    return 'Ratio';
  }
}

/** Reads a number as a fraction in lowest terms. Unlike a `Ratio`, that fraction need not fit into the limit on results. */
export function readReduced(value: Factor): Fraction {
  return lowestTerms(readFactor(value));
}
