import { checkKeys, checkOptions } from '../../errors/arguments.js';
import { invalidArgument } from '../../errors/money-error.js';
import { show } from '../../errors/show.js';
import { areWholeWeights, wholeProportions } from '../../number/apportion.js';
import type { Fraction } from '../../number/fraction.js';
import { abs, type Integer } from '../../number/integer.js';
import { limitExceeded, MAX_PARTS } from '../../number/limits.js';
import { readFactor, type Numeric, type Factor } from '../../number/numeric.js';
import type { MoneyKind } from '../types/brands.js';
import type { Currency } from '../currency/currency.js';
import { checkMoney } from '../checks/guards.js';
import { isMoney } from '../checks/damage.js';
import type { MoneyOf } from '../types/views.js';
import type { InferFrom } from '../types/infer-from.js';

/**
 * How `allocate` hands out what does not divide evenly.
 *
 * @hidden
 */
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
 * What `allocate` takes as weights: a tuple, an array or a record. Its values are all numbers or percentages,
 * or all amounts of one kind in the currency `D`. `First` is inferred only to word a message. It is the currency of the first
 * amount, or the method `get` of a `Map`, which is not accepted.
 *
 * @hidden
 */
// Without the pattern, the compiler would compare every method of an array with every method of each kind of money.
export type AllocationWeights<Shape, D extends string, Keys extends PropertyKey, First = unknown> = InferFrom<
  First,
  { readonly get: First } | readonly InCurrency<D, First>[] | Record<Keys, InCurrency<D, First>>,
  {
    accepted: Weights<Shape, D, Keys>;
    mixed: { readonly [Key in keyof Shape]: { readonly currency: First } };
    map: 'an array or a plain object, and not a Map: pass Object.fromEntries(map)';
  }[CaseOf<D, First>]
>;

type CaseOf<D extends string, First> = First extends (key: never) => unknown
  ? 'map'
  : First extends { readonly __label__: unknown }
    ? Currency<D> extends First
      ? 'accepted'
      : 'mixed'
    : 'accepted';

type InCurrency<D extends string, First> = { readonly currency: Currency<D> | First };

type Weights<Shape, D extends string, Keys extends PropertyKey> =
  | readonly Factor[]
  | { readonly [Key in keyof Shape]: Factor }
  | { [Kind in MoneyKind]: readonly MoneyOf<D>[Kind][] | Record<Keys, MoneyOf<D>[Kind]> }[MoneyKind];

/**
 * What `allocate` returns: one part for each weight, in the shape of the weights.
 *
 * @hidden
 */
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
  allocate<
    const Shape extends object,
    D extends string = never,
    Keys extends PropertyKey = keyof Shape,
    First = unknown,
  >(
    weights: Shape & AllocationWeights<Shape, D, Keys, First>,
    options?: AllocationOptions,
  ): AllocationParts<Shape, Part>;
}

const OPTION_KEYS = ['strategy', 'step'] as const;

/** Refuses an unknown key or strategy. */
export function checkAllocationOptions(options: AllocationOptions): void {
  checkKeys(options, OPTION_KEYS);
  const strategy: string = options.strategy ?? 'largestRemainder';
  if (strategy !== 'largestRemainder' && strategy !== 'inOrder') {
    const message = `The strategy must be "largestRemainder" or "inOrder", not ${show(strategy)}.`;
    throw invalidArgument('strategy', strategy, message);
  }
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

/** The values of an array or a record. `argument` names it in the error for anything else. */
export function valuesOf(shape: object, argument: string): readonly unknown[] {
  if (Array.isArray(shape)) return shape;
  checkOptions(shape, argument);
  return Object.values(shape);
}

/** The parts as an array, or under the keys of the record that they were made for. */
export function inShapeOf(shape: object, parts: readonly unknown[]): object {
  return Array.isArray(shape)
    ? parts
    : Object.fromEntries(Object.keys(shape).map((key, index) => [key, parts[index]]));
}

/** Weights of one sign, as whole numbers from zero in the same proportion. */
export function readWeights(shape: object): readonly Integer[] {
  const weights = valuesOf(shape, 'weights');
  checkPartCount(weights.length);
  if (areWholeWeights(weights)) return weights;

  const proportions = readSignedWeights(weights);
  const negative = proportions.findIndex((weight) => weight < 0);
  // The lines of a credit note are all negative. They count by their size, like the lines of an invoice.
  if (negative < 0 || (isMoney(weights[0]) && proportions.every((weight) => weight <= 0)))
    return proportions.map(abs);
  const message = `A weight must be zero or more, not ${show(weights[negative])}. For mixed signs, use allocateSigned.`;
  throw invalidArgument('weight', weights[negative], message);
}

/** Weights of any sign, which are all numbers or all amounts, as whole numbers in the same proportion. */
export function readSignedWeights(weights: readonly unknown[]): Integer[] {
  const [first] = weights;
  const isByMoney = isMoney(first);
  const rule = 'Amounts that serve as weights must all have the same kind and currency.';
  return wholeProportions(
    Array.from(weights, (weight): Fraction => {
      if (!isByMoney) return readFactor(weight as Factor);
      checkMoney(weight as typeof first, first.kind, first.currency, rule);
      return (weight as MoneyOf<string>[MoneyKind]).fraction;
    }),
  );
}
