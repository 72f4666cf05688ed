import { MARK, type Mark } from '../marks/mark.js';
import type { Currency } from '../money/currency/currency.js';
import { checkCurrency, checkMoney } from '../money/checks/guards.js';
import type { PreciseMoney, PreciseMoneyJson } from '../money/amounts/precise-money.js';
import type { RoundedMoney } from '../money/amounts/rounded-money.js';
import type { RoundingMode } from '../number/rounding.js';

/**
 * Keeps the fractions that rounding takes, so that none is lost: the payments plus the balance always equal
 * what was settled and recorded. To store it, store its `balance`.
 */
export class RoundingLedger<in out C extends string> {
  /** What rounding has held back so far. It is negative when more was paid than owed. */
  readonly balance: PreciseMoney<C>;

  private constructor(balance: PreciseMoney<C>) {
    this.balance = balance;
  }

  /** An empty ledger, or one restored from its balance. */
  static of<C extends string>(currency: Currency<C>, balance?: PreciseMoney<NoInfer<C>>): RoundingLedger<C> {
    checkCurrency(currency);
    if (balance === undefined) return new RoundingLedger(currency.precise(0));
    checkMoney(balance, 'precise', currency, 'open a ledger with');
    return new RoundingLedger(balance);
  }

  /** The ledger with one more remainder, such as `roundWithRemainder` gives. */
  record(remainder: PreciseMoney<C>): RoundingLedger<C> {
    return new RoundingLedger(this.balance.add(remainder));
  }

  /**
   * Rounds the amount and records the remainder. Each whole minor unit that has built up goes into the payment,
   * as far as that does not turn a charge into a refund, or a refund into a charge.
   *
   * @rounds
   */
  settle(
    amount: PreciseMoney<C>,
    mode?: RoundingMode,
  ): { payment: RoundedMoney<C>; ledger: RoundingLedger<C> } {
    const { currency } = this.balance;
    checkMoney(amount, 'precise', currency, 'settle');
    const { rounded, remainder } = amount.roundWithRemainder(mode);
    const builtUp = this.balance.add(remainder).roundWithRemainder('trunc');
    const payment = rounded.add(builtUp.rounded);

    const turnsSign =
      (amount.isPositive() && payment.isNegative()) || (amount.isNegative() && payment.isPositive());
    return turnsSign
      ? { payment: currency.rounded(0), ledger: this.record(amount) }
      : { payment, ledger: new RoundingLedger(builtUp.remainder) };
  }

  /** The ledger's whole state. */
  toJSON(): { balance: PreciseMoneyJson } {
    return { balance: this.balance.toJSON() };
  }

  /** @internal */
  get [MARK](): Mark {
    return 'roundingLedger';
  }
}
