import type { Brand } from 'ts-brand';
import { MoneyError } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import { isMoney } from '../../core/money/checks/damage.js';
import { kindMismatch } from '../../core/money/checks/mismatch.js';
import type { AnyMoney, MoneyOf } from '../../core/money/types/views.js';
import { checkIterable } from '../../core/errors/arguments.js';
import { RoundedMoney } from '../../core/money/amounts/rounded-money.js';
import { checkIsMoney } from '../../core/money/checks/guards.js';
import type { Currency } from '../../core/money/currency/currency.js';
import type { MoneyKind } from '../../core/money/types/brands.js';
import type { InferredAmount } from '../allocation/lists.js';

/**
 * Money that was checked to be zero or more. You can use it wherever `M` is expected. Arithmetic on it returns plain
 * `M`, because the result may be negative.
 */
export type NonNegative<M extends AnyMoney> = Brand<M, 'NonNegative', '__call nonNegative() first'>;

/**
 * Checks that an amount is zero or more, and returns it with a type that records this.
 *
 * @throws `INVALID_AMOUNT` if the amount is negative.
 * @throws `KIND_MISMATCH` if the value is not money.
 * @example
 * nonNegative(RoundedEUR('5')); // EUR 5.00
 */
export function nonNegative<M extends AnyMoney>(money: M): NonNegative<M> {
  if (!isMoney(money))
    throw kindMismatch(money, 'rounded', 'The argument of nonNegative must be an amount of money.');
  if (!money.isNegative()) return money as NonNegative<M>;
  throw new MoneyError('INVALID_AMOUNT', `The amount must be zero or more, not ${show(money)}.`, {
    value: show(money),
  });
}

/**
 * Returns the part of the amount that lies above the threshold, or zero, as with a loss and its deductible.
 *
 * @throws `CURRENCY_MISMATCH` or `KIND_MISMATCH` if the amounts turn out to differ in currency or kind.
 * @example
 * NonNegative.excess(RoundedEUR('300'), RoundedEUR('500')); // EUR 0.00
 */
function excess<C extends string, Kind extends MoneyKind>(
  amount: InferredAmount<C, Kind>,
  threshold: MoneyOf<C>[Kind],
): NonNegative<MoneyOf<C>[Kind]>;
function excess(amount: unknown, threshold: unknown): AnyMoney {
  checkIsMoney(amount);
  // Every kind has these methods, and they check the threshold.
  const money = amount as RoundedMoney<string>;
  return money.subtract(money.min(threshold as typeof money));
}

/**
 * Adds up rounded amounts that are zero or more. The sum of an empty list is zero.
 *
 * @throws `INVALID_AMOUNT` if an amount turns out to be negative.
 * @throws `CURRENCY_MISMATCH` or `KIND_MISMATCH` if an amount turns out to differ in currency or kind.
 */
function sum<C extends string>(
  currency: Currency<C>,
  amounts: Iterable<NonNegative<RoundedMoney<NoInfer<C>>>>,
): NonNegative<RoundedMoney<C>> {
  checkIterable(amounts, 'amounts');
  return nonNegative(RoundedMoney.sum(currency, Array.from(amounts, nonNegative)));
}

/**
 * Returns the amount without its sign.
 *
 * @throws `KIND_MISMATCH` if the value is not money.
 */
function abs<Result extends AnyMoney>(money: { abs(): Result }): NonNegative<Result>;
function abs(money: unknown): AnyMoney {
  checkIsMoney(money);
  return money.abs();
}

/** The calculations whose result cannot be negative, and is typed so. */
export const NonNegative: {
  readonly excess: typeof excess;
  readonly sum: typeof sum;
  readonly abs: typeof abs;
} = { excess, sum, abs };
