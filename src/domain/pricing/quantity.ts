import { checkIterable } from '../../core/errors/arguments.js';
import { MARK, markOf, type Mark } from '../../core/marks/mark.js';
import { invalidArgument, MoneyError } from '../../core/errors/money-error.js';
import { show, showText } from '../../core/errors/show.js';
import { roundedUnits } from '../../core/number/fraction.js';
import { checkNotPercent, type Factor, type Numeric } from '../../core/number/numeric.js';
import { Ratio } from '../../core/number/ratio.js';
import { checkMode, type RoundingMode } from '../../core/number/rounding.js';
import { Ordered } from '../../core/number/ordered.js';

/** The wire format of a `Quantity`. The value is exact text, such as '1.5' or '1/3'. */
type QuantityJson = { value: string; unit: string };

/**
 * An exact number of some unit, such as 1.5 kWh. The unit is part of the type. A method that is given a quantity
 * in another unit does not compile, and throws `INVALID_ARGUMENT` at run time.
 *
 * @example
 * Quantity.of('1.5', 'kWh').add(Quantity.of(2, 'kWh')); // 3.5 kWh
 */
export class Quantity<in out U extends string> extends Ordered<Quantity<U>> {
  /** The number of units. It can be negative, as on a credit note. */
  readonly value: Ratio;
  /** The name of the unit. Letter case matters, because 'Mb' is not 'MB'. */
  readonly unit: U;

  private constructor(value: Ratio, unit: U) {
    super();
    this.value = value;
    this.unit = unit;
  }

  /**
   * Makes a quantity.
   *
   * @throws `INVALID_AMOUNT` if the value cannot be read as a number.
   * @throws `INVALID_ARGUMENT` if the unit is blank.
   */
  static of<U extends string>(value: Numeric, unit: U): Quantity<U> {
    checkUnit(unit);
    return new Quantity(Ratio.of(value), unit);
  }

  /**
   * Adds up quantities in this unit. The sum of an empty list is zero.
   *
   * @throws `INVALID_ARGUMENT` if the unit is blank, or if an item is not a `Quantity` in this unit.
   */
  static sum<U extends string>(unit: U, quantities: Iterable<Quantity<NoInfer<U>>>): Quantity<U> {
    checkIterable(quantities, 'quantities');
    let total = Quantity.of(0, unit);
    for (const quantity of quantities) total = total.add(quantity);
    return total;
  }

  /** Makes `instanceof` hold across copies of the package. */
  declare static [Symbol.hasInstance]: (value: unknown) => value is Quantity<string>;

  /**
   * Returns the exact sum.
   *
   * @throws `INVALID_ARGUMENT` if `other` is not a `Quantity` in the same unit.
   */
  add(other: Quantity<U>): Quantity<U> {
    checkQuantity(other, this.unit);
    return new Quantity(this.value.add(other.value), this.unit);
  }

  /**
   * Returns the exact difference, which can be negative.
   *
   * @throws `INVALID_ARGUMENT` if `other` is not a `Quantity` in the same unit.
   */
  subtract(other: Quantity<U>): Quantity<U> {
    checkQuantity(other, this.unit);
    return new Quantity(this.value.subtract(other.value), this.unit);
  }

  /**
   * Returns the exact product, in the same unit.
   *
   * @throws `INVALID_AMOUNT` if the factor cannot be read as a number.
   */
  multiply(factor: Factor): Quantity<U> {
    return new Quantity(this.value.multiply(factor), this.unit);
  }

  /**
   * Returns the exact quotient, in the same unit.
   *
   * @throws `DIVISION_BY_ZERO` if the divisor is zero.
   * @throws `INVALID_AMOUNT` if the divisor cannot be read as a number.
   */
  divide(divisor: Factor): Quantity<U> {
    return new Quantity(this.value.divideAs(this, divisor), this.unit);
  }

  /**
   * Rounds to a multiple of the step, by the mode. A quantity has no currency, and so no default mode.
   *
   * @throws `INVALID_ARGUMENT` if the step is not positive, or if the mode is not a rounding mode.
   * @throws `INVALID_AMOUNT` if the step cannot be read as a number.
   * @example
   * Quantity.of(100, 'share').divide(3).roundTo('0.001', 'floor'); // 33.333 share
   */
  roundTo(step: Numeric, mode: RoundingMode): Quantity<U> {
    checkNotPercent(step);
    const size = Ratio.of(step);
    if (!size.greaterThan(0))
      throw invalidArgument('step', step, `A step must be above zero, not ${show(step)}.`);
    return new Quantity(size.multiply(roundedUnits(this.value.divide(size), 0, checkMode(mode))), this.unit);
  }

  /** Returns the quantity with the opposite sign. */
  negate(): Quantity<U> {
    return this.multiply(-1);
  }

  /**
   * Returns -1, 0 or 1 when this quantity is less than, equal to or greater than the other.
   *
   * @throws `INVALID_ARGUMENT` if `other` is not a `Quantity` in the same unit.
   */
  override compare(other: Quantity<U>): -1 | 0 | 1 {
    checkQuantity(other, this.unit);
    return this.value.compare(other.value);
  }

  /** Returns whether the value is zero. */
  isZero(): boolean {
    return this.value.equals(0);
  }

  /**
   * Checks a unit that came from storage, and gives the quantity that unit's type. It converts nothing.
   *
   * @throws `INVALID_ARGUMENT` if the quantity is in another unit.
   */
  as<V extends string>(unit: V): Quantity<V> {
    checkSameUnit(this.unit, unit);
    return new Quantity(this.value, unit);
  }

  /** Returns whether the value and the unit are both the same. It never throws. */
  equals(other: Quantity<U>): boolean {
    return markOf(other) === 'quantity' && this.unit === other.unit && this.value.equals(other.value);
  }

  /** Returns the value and the unit as text, such as '1.5 kWh'. */
  override toString(): string {
    return `${this.value.toString()} ${this.unit}`;
  }

  /** Returns the wire format, which is plain data for JSON. */
  toJSON(): QuantityJson {
    return { value: this.value.toString(), unit: this.unit };
  }

  /** @internal */
  get [MARK](): Mark {
    return 'quantity';
  }

  /** @internal */
  override get [Symbol.toStringTag](): string {
    return 'Quantity';
  }
}

/** Refuses a unit that is not text, or is blank. */
export function checkUnit(unit: unknown): void {
  if (typeof unit !== 'string' || unit.trim() === '')
    throw invalidArgument('unit', unit, `A unit must be a name such as "kWh", not ${show(unit)}.`);
}

/** Refuses one unit where another is needed. */
export function checkSameUnit(actual: string, expected: string): void {
  if (actual === expected) return;
  const message = `The unit ${showText(actual)} was given where ${showText(expected)} is needed. Units are never converted, and their letter case matters.`;
  throw new MoneyError('INVALID_ARGUMENT', message, { argument: 'unit', value: actual });
}

/** Refuses what is not a `Quantity` in this unit, such as a bare number. */
export function checkQuantity<U extends string>(quantity: Quantity<U>, unit: U): void {
  if (markOf(quantity) !== 'quantity') {
    const message = `A Quantity is needed, not ${show(quantity)}. Make one with a call such as Quantity.of(3, ${showText(unit)}).`;
    throw invalidArgument('quantity', quantity, message);
  }
  checkSameUnit(quantity.unit, unit);
}
