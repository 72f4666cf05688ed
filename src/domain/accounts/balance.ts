import { checkKind } from '../../core/money/checks/guards.js';
import type { RoundedMoney } from '../../core/money/amounts/rounded-money.js';
import { nonNegative, type NonNegative } from './non-negative.js';

/** A balance of zero or more. */
export interface Funds<in out C extends string> {
  /** Tells funds from an overdraft. */
  readonly kind: 'funds';
  /** The amount that is available. */
  readonly available: NonNegative<RoundedMoney<C>>;
  /**
   * Returns the larger funds after a deposit.
   *
   * @throws `INVALID_AMOUNT` if the amount is negative.
   * @throws `KIND_MISMATCH` if the amount is not rounded money.
   * @throws `CURRENCY_MISMATCH` if the amount is in another currency.
   */
  deposit(amount: NonNegative<RoundedMoney<C>>): Funds<C>;
  /**
   * Returns the funds that are left after a withdrawal, or an overdraft. Test its `kind` to see which.
   *
   * @throws `INVALID_AMOUNT` if the amount is negative.
   * @throws `KIND_MISMATCH` if the amount is not rounded money.
   * @throws `CURRENCY_MISMATCH` if the amount is in another currency.
   */
  withdraw(amount: NonNegative<RoundedMoney<C>>): Funds<C> | Overdraft<C>;
  /** Returns the balance as an amount with a sign, which `balanceOf` turns back into a balance. */
  toMoney(): RoundedMoney<C>;
}

/** A balance below zero. */
export interface Overdraft<in out C extends string> {
  /** Tells an overdraft from funds. */
  readonly kind: 'overdraft';
  /** The amount by which the balance is below zero. */
  readonly owed: NonNegative<RoundedMoney<C>>;
  /**
   * Returns the smaller overdraft after a deposit, or funds if the deposit covers it. Test its `kind` to see which.
   *
   * @throws `INVALID_AMOUNT` if the amount is negative.
   * @throws `KIND_MISMATCH` if the amount is not rounded money.
   * @throws `CURRENCY_MISMATCH` if the amount is in another currency.
   */
  deposit(amount: NonNegative<RoundedMoney<C>>): Funds<C> | Overdraft<C>;
  /**
   * Returns the larger overdraft after a withdrawal.
   *
   * @throws `INVALID_AMOUNT` if the amount is negative.
   * @throws `KIND_MISMATCH` if the amount is not rounded money.
   * @throws `CURRENCY_MISMATCH` if the amount is in another currency.
   */
  withdraw(amount: NonNegative<RoundedMoney<C>>): Overdraft<C>;
  /** Returns the balance as an amount with a sign, which `balanceOf` turns back into a balance. */
  toMoney(): RoundedMoney<C>;
}

/**
 * Turns an amount into `Funds` or an `Overdraft`. The sign is part of the type, so the compiler makes you handle a
 * balance that goes negative.
 *
 * @throws `KIND_MISMATCH` if the amount is not rounded money.
 * @example
 * balanceOf(RoundedEUR('5')).withdraw(nonNegative(RoundedEUR('8'))).kind; // 'overdraft'
 */
export function balanceOf<C extends string>(money: RoundedMoney<C>): Funds<C> | Overdraft<C> {
  checkKind(money, 'rounded', 'A balance must be rounded money.');
  return money.isNegative() ? new OverdraftBalance(money.negate()) : new FundsBalance(money);
}

class FundsBalance<C extends string> implements Funds<C> {
  readonly kind = 'funds';
  readonly available: NonNegative<RoundedMoney<C>>;

  constructor(available: RoundedMoney<C>) {
    this.available = nonNegative(available);
  }

  deposit(amount: RoundedMoney<C>): Funds<C> {
    return new FundsBalance(this.available.add(nonNegative(amount)));
  }

  withdraw(amount: RoundedMoney<C>): Funds<C> | Overdraft<C> {
    return balanceOf(this.available.subtract(nonNegative(amount)));
  }

  toMoney(): RoundedMoney<C> {
    return this.available;
  }
}

class OverdraftBalance<C extends string> implements Overdraft<C> {
  readonly kind = 'overdraft';
  readonly owed: NonNegative<RoundedMoney<C>>;

  constructor(owed: RoundedMoney<C>) {
    this.owed = nonNegative(owed);
  }

  deposit(amount: RoundedMoney<C>): Funds<C> | Overdraft<C> {
    return balanceOf(this.toMoney().add(nonNegative(amount)));
  }

  withdraw(amount: RoundedMoney<C>): Overdraft<C> {
    return new OverdraftBalance(this.owed.add(nonNegative(amount)));
  }

  toMoney(): RoundedMoney<C> {
    return this.owed.negate();
  }
}
