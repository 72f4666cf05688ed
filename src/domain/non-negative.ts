import type { Brand } from 'ts-brand';
import { MoneyError } from '../errors/money-error.js';
import { show } from '../errors/show.js';
import { isMoney } from '../money/checks/guards.js';
import { kindMismatch } from '../money/checks/mismatch.js';
import type { AnyMoney } from '../money/types/views.js';

/** Money that was checked to be zero or more. It goes wherever `M` does, and arithmetic on it gives plain `M`. */
export type NonNegative<M extends AnyMoney> = Brand<M, 'NonNegative', '__sign__'>;

/** The same amount, with proof that it is not negative, or `INVALID_AMOUNT`. */
export function nonNegative<M extends AnyMoney>(money: M): NonNegative<M> {
  if (!isMoney(money)) throw kindMismatch(money, 'rounded', `check ${show(money)}`);
  if (!money.isNegative()) return money as NonNegative<M>;
  throw new MoneyError('INVALID_AMOUNT', `The amount must be zero or more, not ${show(money)}.`, {
    value: show(money),
  });
}
