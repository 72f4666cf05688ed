import { checkOptions } from '../../core/errors/arguments.js';
import { invalidArgument, MoneyError } from '../../core/errors/money-error.js';
import { show, showText } from '../../core/errors/show.js';
import {
  inShapeOf,
  readWeights,
  type AllocationParts,
  type AllocationWeights,
} from '../../core/money/amounts/allocation.js';
import { checkMoney } from '../../core/money/checks/guards.js';
import type { MoneyOf } from '../../core/money/types/views.js';
import { apportionCapped } from './apportion-capped.js';
import { abs, negate, subtract, type Integer } from '../../core/number/integer.js';
import { checkDivisible, withUnits, type Divisible } from './divisible.js';
import type { InferredAmount } from './lists.js';

/** One cap for each weight, in the shape of the weights. A cap of `null` means that the part has no limit. */
type AllocationCaps<Shape, Money> =
  | { readonly [Key in keyof Shape]: Money | null }
  // Weights such as [1, 1, 1] are inferred as a tuple, and must still go with an array of unknown length.
  | (Shape extends readonly unknown[] ? readonly (Money | null)[] : never);

/**
 * The result of `allocateCapped`. The parts and the leftover add up to the amount.
 *
 * @hidden
 */
export interface CappedAllocation<Shape, Money> {
  /** One part for each weight, in the shape of the weights. */
  readonly parts: AllocationParts<Shape, Money>;
  /** The amount that no part could take. */
  readonly leftover: Money;
}

/**
 * Divides an amount by weights, as `allocate` does, but gives no part more than its cap. What a full part cannot take
 * goes to the others by their weights, and `leftover` is what none could take. A zero weight gets zero. If the parts of
 * `allocate` fit the caps, they are the result.
 *
 * A cap limits the size of a part, so a negative amount mirrors the positive one. Its caps may also be all negative.
 *
 * @throws `INVALID_ARGUMENT` if the caps do not have the shape of the weights, if a weight is negative, or if a cap is
 * negative while the amount or another cap is positive.
 * @throws `KIND_MISMATCH` if the amount is neither rounded nor precise money, or if a cap is of another kind.
 * @throws `CURRENCY_MISMATCH` if a cap is in another currency.
 * @example
 * allocateCapped(RoundedEUR('10'), [1, 1], [RoundedEUR('2'), RoundedEUR('7')]);
 * // { parts: [EUR 2.00, EUR 7.00], leftover: EUR 1.00 }
 */
export function allocateCapped<
  C extends string,
  Kind extends 'precise' | 'rounded',
  const Shape extends object,
  D extends string = never,
  Keys extends PropertyKey = keyof Shape,
  First = unknown,
>(
  amount: InferredAmount<C, Kind>,
  weights: Shape & AllocationWeights<Shape, D, Keys, First>,
  caps: NoInfer<AllocationCaps<Shape, MoneyOf<C>[Kind]>>,
): CappedAllocation<Shape, MoneyOf<C>[Kind]>;
export function allocateCapped(
  amount: unknown,
  weights: object,
  caps: object,
): { parts: object; leftover: Divisible } {
  checkDivisible(amount);
  const capUnits = readCaps(
    amount,
    Array.isArray(weights) ? listedCaps(weights, caps) : keyedCaps(weights, caps),
  );
  const whole = abs(amount.units);
  const sizes = capUnits.length === 0 ? [] : apportionCapped(whole, readWeights(weights), capUnits);

  const isNegative = amount.isNegative();
  const toMoney = (size: Integer): Divisible => withUnits(amount, isNegative ? negate(size) : size);
  return {
    parts: inShapeOf(weights, sizes.map(toMoney)),
    leftover: toMoney(sizes.reduce(subtract, whole)),
  };
}

/** Returns the caps that go with an array of weights. */
function listedCaps(weights: readonly unknown[], caps: object): readonly unknown[] {
  if (!Array.isArray(caps)) {
    const message = `The weights are an array, so the caps must be an array too, not ${show(caps)}.`;
    throw invalidArgument('caps', caps, message);
  }
  if (caps.length !== weights.length) {
    const message = `The number of caps must be ${weights.length}, one for each weight, but it is ${caps.length}. Use null for a part that has no limit.`;
    throw invalidArgument('number of caps', caps.length, message);
  }
  return caps;
}

/** Returns the caps that go with a record of weights, in the order of the weights. */
function keyedCaps(weights: object, caps: object): readonly unknown[] {
  checkOptions(weights, 'weights');
  checkOptions(caps, 'caps');
  const keys = Object.keys(weights);
  const missing = keys.find((key) => !Object.hasOwn(caps, key));
  if (missing === undefined) return keys.map((key) => (caps as Record<string, unknown>)[key]);
  const message = `The weight ${showText(missing)} has no cap. Give it an amount, or null for no limit.`;
  throw new MoneyError('INVALID_ARGUMENT', message, { argument: 'caps', value: missing });
}

/** Returns the size of each cap in the amount's units, or `undefined` where there is no limit. */
function readCaps(amount: Divisible, caps: readonly unknown[]): (Integer | undefined)[] {
  const { kind, currency } = amount;
  let negative: Divisible | undefined;
  let hasPositive = amount.isPositive();
  const sizes = Array.from(caps as readonly (Divisible | null)[], (cap) => {
    if (cap === null) return undefined;
    checkMoney(
      cap,
      kind,
      currency,
      'A cap must be money of the same kind and currency as the amount, or null for no limit.',
    );
    if (cap.units < 0) negative ??= cap;
    if (cap.units > 0) hasPositive = true;
    return abs(cap.units);
  });
  if (negative && hasPositive) {
    const message = `The cap ${show(negative)} cannot be negative, because the amount or another cap is positive.`;
    throw invalidArgument('cap', negative, message);
  }
  return sizes;
}
