import { invalidArgument } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import {
  checkPartCount,
  inShapeOf,
  readSignedWeights,
  valuesOf,
  type AllocationParts,
  type AllocationWeights,
} from '../../core/money/amounts/allocation.js';
import type { MoneyOf } from '../../core/money/types/views.js';
import { abs, add, compare, multiply } from '../../core/number/integer.js';
import { roundNearestToTotal } from './round-to-total.js';
import { checkDivisible, withUnits } from './divisible.js';
import type { InferredAmount } from './lists.js';

/**
 * Divides an amount by weights, as `allocate` does, but the weights may have any sign. The parts add up to the amount,
 * and each is its exact share rounded up or down. A part can be larger than the amount, or have the other sign.
 *
 * @throws `INVALID_ARGUMENT` if there are no weights, or if they add up to zero.
 * @throws `KIND_MISMATCH` if the amount is neither rounded nor precise money.
 * @throws `INVALID_AMOUNT` if a weight cannot be read as a number.
 * @example
 * allocateSigned(RoundedUSD('100'), [2, -1]); // [USD 200.00, USD -100.00]
 */
export function allocateSigned<
  C extends string,
  Kind extends 'precise' | 'rounded',
  const Shape extends object,
  D extends string = never,
  Keys extends PropertyKey = keyof Shape,
  First = unknown,
>(
  amount: InferredAmount<C, Kind>,
  weights: Shape & AllocationWeights<Shape, D, Keys, First>,
): AllocationParts<Shape, MoneyOf<C>[Kind]>;
export function allocateSigned(amount: unknown, weights: object): object {
  checkDivisible(amount);
  const given = valuesOf(weights, 'weights');
  checkPartCount(given.length);
  const proportions = readSignedWeights(given);
  const total = proportions.reduce(add);
  if (total === 0) {
    const message = `Cannot allocate ${show(amount)}, because the weights add up to zero.`;
    throw invalidArgument('sum of the weights', 0, message);
  }

  const factor = multiply(amount.units, compare(total, 0));
  const shares = roundNearestToTotal(
    proportions.map((weight) => multiply(factor, weight)),
    abs(total),
    amount.units,
  );
  return inShapeOf(
    weights,
    shares.map((units) => withUnits(amount, units)),
  );
}
