import { MARK, type Mark } from '../../core/marks/mark.js';
import type { Currency } from '../../core/money/currency/currency.js';
import { checkCurrency, checkMoney } from '../../core/money/checks/guards.js';
import type { PreciseMoney, PreciseMoneyJson } from '../../core/money/amounts/precise-money.js';
import type { RoundedMoney } from '../../core/money/amounts/rounded-money.js';
import type { RoundingMode } from '../../core/number/rounding.js';

/**
 * A record of the fractions that rounding removes, so that none is lost. The payments plus the balance always equal the
 * amounts that were settled and recorded. To store a ledger, store its `balance`.
 *
 * @example
 * const { payment, ledger } = RoundingLedger.of(EUR).settle(PreciseEUR('1.004'));
 * payment; // EUR 1.00
 * ledger.balance; // EUR 0.00400000
 */
export class RoundingLedger<in out C extends string> {
  /** The amount that rounding has held back so far. It is negative when more was paid than owed. */
  readonly balance: PreciseMoney<C>;

  private constructor(balance: PreciseMoney<C>) {
    this.balance = balance;
  }

  /**
   * Makes an empty ledger, or restores a ledger from its balance.
   *
   * @throws `KIND_MISMATCH` if the balance is not precise money.
   * @throws `CURRENCY_MISMATCH` if the balance is in another currency.
   * @throws `INVALID_ARGUMENT` if `currency` is not a `Currency`.
   */
  static of<C extends string>(currency: Currency<C>, balance?: PreciseMoney<NoInfer<C>>): RoundingLedger<C> {
    checkCurrency(currency);
    if (balance === undefined) return new RoundingLedger(currency.precise(0));
    checkMoney(
      balance,
      'precise',
      currency,
      'The opening balance must be precise money in the currency of the ledger.',
    );
    return new RoundingLedger(balance);
  }

  /**
   * Returns a new ledger with a remainder added to its balance, such as one from `roundWithRemainder`.
   *
   * @throws `KIND_MISMATCH` if the remainder is not precise money.
   * @throws `CURRENCY_MISMATCH` if the remainder is in another currency.
   */
  record(remainder: PreciseMoney<C>): RoundingLedger<C> {
    return new RoundingLedger(this.balance.add(remainder));
  }

  /**
   * Rounds the amount and records the remainder. Each whole minor unit that has built up goes into the payment, as far
   * as that does not turn a charge into a refund, or a refund into a charge.
   *
   * @throws `KIND_MISMATCH` if the amount is not precise money.
   * @throws `CURRENCY_MISMATCH` if the amount is in another currency.
   * @throws `INVALID_ARGUMENT` if the rounding mode is unknown.
   * @rounds
   */
  settle(
    amount: PreciseMoney<C>,
    mode?: RoundingMode,
  ): { payment: RoundedMoney<C>; ledger: RoundingLedger<C> } {
    const { currency } = this.balance;
    checkMoney(
      amount,
      'precise',
      currency,
      'An amount to settle must be precise money in the currency of the ledger.',
    );
    const { rounded, remainder } = amount.roundWithRemainder(mode);
    const builtUp = this.balance.add(remainder).roundWithRemainder('trunc');
    const payment = rounded.add(builtUp.rounded);

    const turnsSign =
      (amount.isPositive() && payment.isNegative()) || (amount.isNegative() && payment.isPositive());
    return turnsSign
      ? { payment: currency.rounded(0), ledger: this.record(amount) }
      : { payment, ledger: new RoundingLedger(builtUp.remainder) };
  }

  /** Returns the ledger's whole state. */
  toJSON(): { balance: PreciseMoneyJson } {
    return { balance: this.balance.toJSON() };
  }

  /** @internal */
  get [MARK](): Mark {
    return 'roundingLedger';
  }
}
