import { checkOptions } from '../../errors/arguments.js';
import { invalidArgument } from '../../errors/money-error.js';
import { show } from '../../errors/show.js';
import { areWholeWeights, wholeProportions } from '../../number/apportion.js';
import type { Fraction } from '../../number/fraction.js';
import type { Integer } from '../../number/integer.js';
import { limitExceeded, MAX_PARTS } from '../../number/limits.js';
import { readFactor, type Numeric, type NumericInput } from '../../number/numeric.js';
import type { MoneyKind } from '../types/brands.js';
import { checkMoney } from '../checks/guards.js';
import { isMoney } from '../checks/damage.js';
import type { MoneyOf } from '../types/views.js';

/** How `allocate` hands out what does not divide evenly. */
export interface AllocationOptions {
  /**
   * Which parts get the units that are left over, one each. With `'largestRemainder'`, the default, they go to the parts
   * that lost most by rounding, and a tie goes to the earlier part. With `'inOrder'`, they go to the first parts that
   * lost anything.
   */
  readonly strategy?: 'largestRemainder' | 'inOrder' | undefined;
  /** Makes every part a multiple of this step, such as '0.05'. The amount itself must be a multiple of it. */
  readonly step?: Numeric | undefined;
}

/**
 * What `allocate` takes as weights: a tuple, an array or a record. Its values are all numbers, or all amounts
 * of one kind in the currency `D`.
 */
export type AllocationWeights<Shape, D extends string, Keys extends PropertyKey> =
  | readonly NumericInput[]
  | { readonly [Key in keyof Shape]: NumericInput }
  | { [Kind in MoneyKind]: readonly MoneyOf<D>[Kind][] | Record<Keys, MoneyOf<D>[Kind]> }[MoneyKind];

/** What `allocate` returns: one part for each weight, in the shape of the weights. */
export type AllocationParts<Shape, Part> = { -readonly [Key in keyof Shape]: Part };

/** Money that divides into parts which add up to it. */
export interface Allocatable<out Part> {
  /**
   * Divides the amount into equal parts that add up to it. The first parts get the units that are left over.
   *
   * @throws `INVALID_ARGUMENT` unless `parts` is a whole number of at least 1.
   * @throws `LIMIT_EXCEEDED` for more than ten million parts.
   */
  split(parts: number): Part[];
  /**
   * Divides the amount in proportion to the weights, and returns the parts in the same shape as the weights.
   *
   * @throws `INVALID_ARGUMENT` if a weight is negative, or if all are zero and this amount is not.
   * @throws `INEXACT` if this amount is not a multiple of the `step` option.
   */
  // This is one signature, because overloads cannot be called on a union such as `RoundedEUR | RoundedUSD`.
  allocate<const Shape extends object, D extends string = never, Keys extends PropertyKey = keyof Shape>(
    weights: Shape & AllocationWeights<Shape, D, Keys>,
    options?: AllocationOptions,
  ): AllocationParts<Shape, Part>;
}

/** Refuses a count of parts that is not whole, positive and within the limit. */
export function checkPartCount(count: number): void {
  if (!Number.isInteger(count) || count < 1) {
    throw invalidArgument(
      'number of parts',
      count,
      `The number of parts must be a whole number of at least 1, not ${show(count)}.`,
    );
  }
  if (count > MAX_PARTS) {
    throw limitExceeded(MAX_PARTS, `An amount can be divided into at most ${MAX_PARTS} parts, not ${count}.`);
  }
}

/** The values of an array or record of weights, as whole numbers in the same proportion. */
export function readWeights(shape: object): readonly Integer[] {
  if (!Array.isArray(shape)) checkOptions(shape, 'weights');
  const weights: readonly unknown[] = Array.isArray(shape) ? shape : Object.values(shape);
  checkPartCount(weights.length);
  if (areWholeWeights(weights)) return weights;

  const [first] = weights;
  const isByMoney = isMoney(first);
  const fractions = Array.from(weights, (weight): Fraction => {
    if (!isByMoney) return readFactor(weight as NumericInput);
    checkMoney(
      weight as typeof first,
      first.kind,
      first.currency,
      'Amounts that serve as weights must all have the same kind and currency.',
    );
    return (weight as MoneyOf<string>[MoneyKind]).fraction;
  });

  // The lines of a credit note are all negative. They count by their size, like the lines of an invoice.
  const negative = fractions.findIndex(({ top }) => top < 0);
  const hasPositive = fractions.some(({ top }) => top > 0);
  if (negative >= 0 && (hasPositive || !isByMoney)) {
    throw invalidArgument(
      'weight',
      weights[negative],
      `A weight must be zero or more, not ${show(weights[negative])}.`,
    );
  }
  return wholeProportions(fractions);
}
