import { isCalledByMap } from '../errors/arguments.js';
import { MARK, type Mark } from '../marks/mark.js';
import { invalidArgument, MoneyError } from '../errors/money-error.js';
import { show } from '../errors/show.js';
import { trimZeros, writeDecimal } from './decimal-text.js';
import { exactUnits, product, reciprocal, roundedUnits, type Fraction } from './fraction.js';
import * as integer from './integer.js';
import type { Integer } from './integer.js';
import { MAX_TEXT_LENGTH, resultTooLong } from './limits.js';
import { readFactor, readInteger, type NumericInput } from './numeric.js';
import { checkMode, type RoundingMode } from './rounding.js';
import { Value } from './value.js';

/**
 * An exact fraction in lowest terms, for factors, rates and quantities. It never rounds until told to.
 *
 * @example
 * Ratio.of(1, 3).multiply(3).toString(); // '1'
 */
export class Ratio extends Value {
  /** @internal */
  declare readonly top: Integer;
  /** @internal */
  declare readonly bottom: Integer;

  private constructor({ top, bottom }: Fraction) {
    super();
    const common = integer.gcd(top, bottom);
    this.top = integer.withinLimit(integer.quotient(top, common));
    this.bottom = integer.withinLimit(integer.quotient(bottom, common));
    // Terms within the range of a double never spell out anywhere near the limit.
    const isHuge = !Number.isFinite(Number(this.top) * Number(this.bottom));
    if (isHuge && this.toString().length > MAX_TEXT_LENGTH) throw resultTooLong();
  }

  /** `value ÷ divisor`. Text may be a decimal or a fraction, such as '1/3'. */
  static of(value: NumericInput, divisor?: NumericInput): Ratio;
  static of(value: NumericInput, divisor?: NumericInput, list?: unknown): Ratio {
    const fraction = readFactor(value);
    if (divisor === undefined || isCalledByMap(divisor, list)) return new Ratio(fraction);
    return new Ratio(product(fraction, reciprocal(readFactor(divisor), value)));
  }

  /** So many hundredths: `Ratio.percent('21')` is 0.21. */
  static percent(value: NumericInput): Ratio {
    return Ratio.of(value, 100);
  }

  /** @internal */
  static reduce(fraction: Fraction): Ratio {
    return new Ratio(fraction);
  }

  /** Makes `instanceof` hold across copies of the package. */
  declare static [Symbol.hasInstance]: (value: unknown) => value is Ratio;

  /** The top of the fraction, which carries the sign. */
  get numerator(): bigint {
    return BigInt(this.top);
  }

  /** The bottom of the fraction, always positive. */
  get denominator(): bigint {
    return BigInt(this.bottom);
  }

  /** The exact sum. */
  add(other: NumericInput): Ratio {
    const { top, bottom } = readFactor(other);
    return new Ratio({
      top: integer.add(integer.multiply(this.top, bottom), integer.multiply(top, this.bottom)),
      bottom: integer.multiply(this.bottom, bottom),
    });
  }

  /** The exact difference. */
  subtract(other: NumericInput): Ratio {
    return this.add(Ratio.of(other).negate());
  }

  /** The exact product. */
  multiply(factor: NumericInput): Ratio {
    return new Ratio(product(this, readFactor(factor)));
  }

  /** The exact quotient, or `DIVISION_BY_ZERO`. */
  divide(divisor: NumericInput): Ratio {
    return new Ratio(product(this, reciprocal(readFactor(divisor), this)));
  }

  /** How often the divisor fits, cut toward zero, and what is left, which has this ratio's sign. */
  divideWithRemainder(divisor: NumericInput): { quotient: bigint; remainder: Ratio } {
    const { numerator, denominator } = this.divide(divisor);
    const quotient = numerator / denominator;
    return { quotient, remainder: this.subtract(Ratio.of(divisor).multiply(quotient)) };
  }

  /** This ratio to a whole power, which may be negative. */
  pow(exponent: number | bigint): Ratio {
    const power = readInteger(exponent, 'exponent');
    let result = Ratio.of(1);
    // By squaring, so that a result past the limit is refused after a few steps.
    for (const bit of integer.abs(power).toString(2)) {
      result = result.multiply(result);
      if (bit === '1') result = result.multiply(this);
    }
    return power < 0 ? result.invert() : result;
  }

  /** The same size with the other sign. */
  negate(): Ratio {
    return this.multiply(-1);
  }

  /** The size without the sign. */
  abs(): Ratio {
    return this.top < 0 ? this.negate() : this;
  }

  /** `1 ÷ this`, or `DIVISION_BY_ZERO`. */
  invert(): Ratio {
    return Ratio.of(1, this);
  }

  /** -1, 0 or 1 as this ratio is less than, equal to or greater than the other. */
  compare(other: NumericInput): -1 | 0 | 1 {
    const { top, bottom } = readFactor(other);
    return integer.compare(integer.multiply(this.top, bottom), integer.multiply(top, this.bottom));
  }

  /** Whether both are the same number, however they were written. */
  equals(other: NumericInput): boolean {
    return this.compare(other) === 0;
  }

  /** Decimal text with exactly so many decimals. */
  toFixed(decimals: number, mode: RoundingMode): string {
    if (!Number.isInteger(decimals) || decimals < 0)
      throw invalidArgument('decimals', decimals, 'a whole number from 0');
    if (decimals > MAX_TEXT_LENGTH - 3) throw resultTooLong();
    return writeDecimal(integer.withinLimit(roundedUnits(this, decimals, checkMode(mode))), decimals);
  }

  /** The exact decimal, '0.00390625' for 1/256, or `INEXACT` when it never ends. */
  toDecimalString(): string {
    const text = this.toString();
    if (!text.includes('/')) return text;
    throw new MoneyError('INEXACT', `${show(this)} has no last decimal: round it with toFixed().`, {
      value: text,
    });
  }

  /** The decimal where it ends, else a fraction such as '1/3'. `Ratio.of` reads both. */
  override toString(): string {
    // A denominator of 2^a × 5^b takes max(a, b) decimals, which is less than its length in bits.
    const decimals = this.bottom.toString(2).length;
    const units = exactUnits(this, decimals);
    return units === undefined ? `${this.top}/${this.bottom}` : trimZeros(writeDecimal(units, decimals));
  }

  /** The same text as `toString()`. */
  toJSON(): string {
    return this.toString();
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
