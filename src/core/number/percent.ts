import { invalidArgument } from '../errors/money-error.js';
import { show } from '../errors/show.js';
import { MARK, markOf, type Mark } from '../marks/mark.js';
import { isPercent, type Factor } from './numeric.js';
import { Ordered } from './ordered.js';
import { Ratio } from './ratio.js';
import type { RoundingMode } from './rounding.js';

/**
 * A parameter that takes a `Percent`. The compiler prints the remedy when it is given a bare number.
 *
 * @hidden
 */
export interface PercentFrom<Remedy = 'Percent.of(19) or Percent.fromFraction(0.19)'> extends Percent {
  /** For the compiler only. */
  readonly __remedy__?: Remedy;
}

/** `Count` itself, or a message if it may be a `Ratio`. */
type NotFraction<Count> = [Count] extends [Exclude<Factor, Ratio>]
  ? Count
  : [Extract<Count, Ratio>] extends [never]
    ? Exclude<Factor, Ratio>
    : 'a number of percent, and not a Ratio: use Percent.fromFraction()';

/**
 * An exact percentage, which cannot be taken for a fraction or for an amount. Every rate of a tax, a fee or interest is
 * one. As a factor, 19% is 0.19.
 *
 * Every method that takes a number throws `INVALID_AMOUNT` if it cannot read that number.
 *
 * @example
 * const vat = Percent.of('19');
 * RoundedEUR('100').multiply(vat).round(); // EUR 19.00
 * Tax.percent('VAT', vat); // VAT 19%
 */
export class Percent extends Ordered<Percent> {
  /** The percentage as a plain number, which is 0.19 for 19%. */
  readonly fraction: Ratio;

  private constructor(fraction: Ratio) {
    super();
    this.fraction = fraction;
  }

  /**
   * Makes a percentage from its number, so `Percent.of(19)` is 19%. Text may end in a percent sign.
   *
   * @throws `INVALID_ARGUMENT` for a `Ratio`, which is a fraction. Give that to `fromFraction`.
   * @example
   * Percent.of('7.5'); // 7.5%
   */
  static of<Count>(percentage: NotFraction<Count>): Percent {
    return partsOf(100, typeof percentage === 'string' ? percentage.replace(/(?<=\d)%$/, '') : percentage);
  }

  /**
   * Makes a percentage from a fraction of one, such as the result of `ratioTo`.
   *
   * @example
   * Percent.fromFraction('0.19'); // 19%
   */
  static fromFraction(fraction: Factor): Percent {
    return new Percent(Ratio.of(fraction));
  }

  /**
   * Makes a percentage from basis points, which are hundredths of a percent.
   *
   * @throws `INVALID_ARGUMENT` for a `Ratio`, which is a fraction. Give that to `fromFraction`.
   * @example
   * Percent.fromBasisPoints(25); // 0.25%
   */
  static fromBasisPoints<Count>(points: NotFraction<Count>): Percent {
    return partsOf(10_000, points);
  }

  /** Makes `instanceof` hold across copies of the package. */
  declare static [Symbol.hasInstance]: (value: unknown) => value is Percent;

  /**
   * Adds percentage points, so 5% plus 2% is 7%.
   *
   * @throws `INVALID_ARGUMENT` if the other value is not a `Percent`.
   */
  add(other: Percent): Percent {
    return new Percent(this.fraction.add(fractionOf(other)));
  }

  /**
   * Subtracts percentage points, so 5% less 2% is 3%.
   *
   * @throws `INVALID_ARGUMENT` if the other value is not a `Percent`.
   */
  subtract(other: Percent): Percent {
    return new Percent(this.fraction.subtract(fractionOf(other)));
  }

  /** Returns this percentage times a number or another percentage. */
  multiply(factor: Factor): Percent {
    return new Percent(this.fraction.multiply(factor));
  }

  /**
   * Returns this percentage divided by a number.
   *
   * @throws `DIVISION_BY_ZERO` if the divisor is zero.
   * @example
   * Percent.of(6).divide(12); // 0.5%
   */
  divide(divisor: Factor): Percent {
    return new Percent(this.fraction.divideAs(this, divisor));
  }

  /**
   * Returns 100% less this percentage, which is what remains after a discount.
   *
   * @example
   * Percent.of(15).complement(); // 85%
   */
  complement(): Percent {
    return new Percent(this.fraction.negate().add(1));
  }

  /**
   * Returns 100% plus this percentage, which is what a cost comes to after a mark-up.
   *
   * @example
   * RoundedEUR('80').multiply(Percent.of(25).markUp()).round(); // EUR 100.00
   */
  markUp(): Percent {
    return new Percent(this.fraction.add(1));
  }

  /** Tells whether the percentage is zero. */
  isZero(): boolean {
    return this.fraction.isZero();
  }

  /** Tells whether the percentage is above zero. */
  isPositive(): boolean {
    return this.fraction.top > 0;
  }

  /** Tells whether the percentage is below zero. */
  isNegative(): boolean {
    return this.fraction.isNegative();
  }

  /**
   * Returns -1 if this percentage is less than the other, 0 if they are equal, and 1 if it is greater.
   *
   * @throws `INVALID_ARGUMENT` if the other value is not a `Percent`.
   */
  override compare(other: Percent): -1 | 0 | 1 {
    return this.fraction.compare(fractionOf(other));
  }

  /** Returns whether both are the same percentage. It never throws. */
  equals(other: Percent): boolean {
    return isPercent(other) && this.fraction.equals(other.fraction);
  }

  /**
   * Returns the number of percent with exactly this many decimals, and without a percent sign. To show a percentage to
   * people, use `formatPercent`.
   *
   * @throws `INVALID_ARGUMENT` if `decimals` is negative or not whole, or if the mode is unknown.
   * @example
   * Percent.fromFraction('1/3').toFixed(2, 'halfEven'); // '33.33'
   */
  toFixed(decimals: number, mode: RoundingMode): string {
    return this.fraction.multiply(100).toFixed(decimals, mode);
  }

  /** Returns exact text, such as '19%' or '100/3%'. `Percent.of` reads it back. */
  override toString(): string {
    return `${this.fraction.multiply(100).toString()}%`;
  }

  /** Returns the same text as `toString()`, which `percentSchema` reads. */
  toJSON(): string {
    return this.toString();
  }

  /** @internal */
  get [MARK](): Mark {
    return 'percent';
  }

  /** @internal */
  override get [Symbol.toStringTag](): string {
    return 'Percent';
  }
}

function partsOf(whole: number, count: Factor): Percent {
  if (markOf(count) !== 'ratio') return Percent.fromFraction(Ratio.of(count, isPercent(count) ? 1 : whole));
  const message = `The Ratio ${show(count)} is a fraction, so use Percent.fromFraction(). If it does hold the number of percent, pass it as text.`;
  throw invalidArgument('percentage', count, message);
}

/** Refuses what is not a `Percent`, and returns a copy to keep, because the one given may be from another version of the package. */
export function readPercent(percent: Percent): Percent {
  return Percent.fromFraction(fractionOf(percent));
}

/** Returns the fraction of a `Percent`, and refuses a bare number, which could be either a percentage or a fraction. */
export function fractionOf(percent: Percent): Ratio {
  if (isPercent(percent)) return percent.fraction;
  const message = `A Percent is needed, not ${show(percent)}. Make one with Percent.of() or Percent.fromFraction().`;
  throw invalidArgument('percentage', percent, message);
}
