import { invalidArgument, MoneyError } from '../../errors/money-error.js';
import { show } from '../../errors/show.js';
import { apportion } from '../../number/apportion.js';
import { writeDecimal } from '../../number/decimal-text.js';
import type { Fraction } from '../../number/fraction.js';
import {
  compare,
  exactQuotient,
  isInteger,
  multiply,
  negate,
  powerOfTen,
  type Integer,
} from '../../number/integer.js';
import {
  checkAllocationOptions,
  checkPartCount,
  inShapeOf,
  readWeights,
  type Allocatable,
  type AllocationOptions,
  type AllocationParts,
  type AllocationWeights,
} from './allocation.js';
import { Amount, stepUnits } from './amount.js';
import { MARK, type MaybeMarked } from '../../marks/mark.js';
import { damagedCopy } from '../checks/damage.js';
import type { MoneyOf } from '../types/views.js';

/** Money with a fixed number of decimals: a count of its smallest unit. */
export abstract class ScaledAmount<Kind extends 'precise' | 'rounded', in out C extends string>
  extends Amount<Kind, C>
  implements Allocatable<MoneyOf<C>[Kind]>
{
  /** @internal */
  declare readonly units: Integer;

  /** @internal */
  abstract get decimals(): number;
  /** @internal */
  protected abstract withUnits(units: Integer): MoneyOf<C>[Kind];

  /** @internal */
  override get fraction(): Fraction {
    return { top: this.units, bottom: powerOfTen(this.decimals) };
  }

  /** @internal */
  protected writeAmount(): string {
    const { units, currency } = this;
    if (!isInteger(units) || (currency as MaybeMarked)?.[MARK] !== 'currency') throw damagedCopy(this.kind);
    return writeDecimal(units, this.decimals);
  }

  /** Returns the amount with the opposite sign. */
  override negate(): MoneyOf<C>[Kind] {
    return this.withUnits(negate(this.units));
  }

  /**
   * Returns -1 if this amount is less than the other, 0 if they are equal, and 1 if it is greater.
   *
   * @throws `CURRENCY_MISMATCH` or `KIND_MISMATCH` if the other amount turns out to differ in currency or kind.
   * @example
   * prices.sort((a, b) => a.compare(b));
   */
  override compare(other: MoneyOf<C>[Kind]): -1 | 0 | 1 {
    this.check(other, 'compare');
    return compare(this.units, other.units);
  }

  /**
   * Divides the amount into equal parts that add up to it. The first parts get the units that are left over.
   *
   * @throws `INVALID_ARGUMENT` unless `parts` is a whole number of at least 1.
   * @throws `LIMIT_EXCEEDED` for more than ten million parts.
   * @example
   * RoundedEUR('1.00').split(3); // [EUR 0.34, EUR 0.33, EUR 0.33]
   * PreciseEUR('1').split(2); // [EUR 0.50000000, EUR 0.50000000]
   */
  split(parts: number): MoneyOf<C>[Kind][] {
    checkPartCount(parts);
    return apportion(this.units, new Array<Integer>(parts).fill(1), true).map((units) =>
      this.withUnits(units),
    );
  }

  /**
   * Divides the amount in proportion to a tuple, an array or a record of weights, and returns the parts in the same
   * shape. The parts add up to this amount. A negative amount gives the same parts as the positive one, negated.
   * The weights are numbers that are zero or more, or else amounts that all have the same kind, currency and sign.
   *
   * @throws `INVALID_ARGUMENT` if a weight is negative, or if all are zero and this amount is not.
   * @throws `KIND_MISMATCH` or `CURRENCY_MISMATCH` if the weights are amounts that differ in kind or currency.
   * @throws `INVALID_AMOUNT` if a weight cannot be read as a number.
   * @throws `LIMIT_EXCEEDED` for more than ten million weights.
   * @throws `INEXACT` if this amount is not a multiple of the `step` option.
   * @example
   * RoundedEUR('99.99').allocate([75, 25]); // [EUR 74.99, EUR 25.00]
   * PreciseEUR('99.99').allocate([75, 25]); // [EUR 74.99250000, EUR 24.99750000]
   */
  allocate<
    const Shape extends object,
    D extends string = never,
    Keys extends PropertyKey = keyof Shape,
    First = unknown,
  >(
    weights: Shape & AllocationWeights<Shape, D, Keys, First>,
    options?: AllocationOptions,
  ): AllocationParts<Shape, MoneyOf<C>[Kind]>;
  allocate(weights: object, options?: AllocationOptions): object {
    if (options !== undefined) checkAllocationOptions(options);
    const step = options?.step === undefined ? 1 : stepUnits(this.currency, options.step, this.decimals);
    const steps = exactQuotient(this.units, step);
    if (steps === undefined) {
      const message = `Cannot allocate ${show(this)} in steps of ${show(options?.step)}. Round it to that step with roundTo() first.`;
      throw new MoneyError('INEXACT', message, { value: this.amount });
    }

    const proportions = readWeights(weights);
    if (steps !== 0 && proportions.every((weight) => weight === 0)) {
      const message = `Cannot allocate ${show(this)}, because every weight is zero. At least one must be positive.`;
      throw invalidArgument('sum of the weights', 0, message);
    }

    const shares =
      steps === 0 ? proportions.map(() => 0) : apportion(steps, proportions, options?.strategy === 'inOrder');
    return inShapeOf(
      weights,
      shares.map((share) => this.withUnits(multiply(share, step))),
    );
  }
}
