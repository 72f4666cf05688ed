import type { Brand } from 'ts-brand';
import { MoneyError } from '../errors/money-error.js';
import { show } from '../errors/show.js';
import { isMoney } from '../money/checks/damage.js';
import { kindMismatch } from '../money/checks/mismatch.js';
import type { AnyMoney } from '../money/types/views.js';

/**
 * Money that was checked to be zero or more. You can use it wherever `M` is expected. Arithmetic on it returns plain
 * `M`, because the result may be negative.
 */
export type NonNegative<M extends AnyMoney> = Brand<M, 'NonNegative', '__sign__'>;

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
