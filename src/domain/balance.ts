import { checkKind } from '../money/checks/guards.js';
import type { RoundedMoney } from '../money/amounts/rounded-money.js';
import { nonNegative, type NonNegative } from './non-negative.js';

/** A balance of zero or more. */
export interface Funds<in out C extends string> {
  readonly kind: 'funds';
  /** The balance. */
  readonly available: NonNegative<RoundedMoney<C>>;
  /** More funds. */
  deposit(amount: NonNegative<RoundedMoney<C>>): Funds<C>;
  /** What is left, or an overdraft: test its `kind`. */
  withdraw(amount: NonNegative<RoundedMoney<C>>): Funds<C> | Overdraft<C>;
  /** The balance with its sign, as `balanceOf` takes it. */
  toMoney(): RoundedMoney<C>;
}

/** A balance below zero. */
export interface Overdraft<in out C extends string> {
  readonly kind: 'overdraft';
  /** How far below zero. */
  readonly owed: NonNegative<RoundedMoney<C>>;
  /** A smaller overdraft, or funds again: test its `kind`. */
  deposit(amount: NonNegative<RoundedMoney<C>>): Funds<C> | Overdraft<C>;
  /** A larger overdraft. */
  withdraw(amount: NonNegative<RoundedMoney<C>>): Overdraft<C>;
  /** The balance with its sign, as `balanceOf` takes it. */
  toMoney(): RoundedMoney<C>;
}

/** A balance whose sign is in its type, so that the compiler makes the caller handle going negative. */
export function balanceOf<C extends string>(money: RoundedMoney<C>): Funds<C> | Overdraft<C> {
  checkKind(money, 'rounded', 'make a balance of');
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
