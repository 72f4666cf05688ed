import { MARK, markOf, type Mark } from '../../core/marks/mark.js';
import type { Currency } from '../../core/money/currency/currency.js';
import { checkCurrency, checkMoney } from '../../core/money/checks/guards.js';
import type { ExactMoney, ExactMoneyJson } from '../../core/money/amounts/exact-money.js';
import type { PreciseMoney, PreciseMoneyJson } from '../../core/money/amounts/precise-money.js';
import type { RoundedMoney } from '../../core/money/amounts/rounded-money.js';
import type { RoundingMode } from '../../core/number/rounding.js';
import { preciseIfItFits } from '../precise-form.js';

/** Money that can hold a fraction of a minor unit. */
type Unrounded<C extends string> = PreciseMoney<C> | ExactMoney<C>;

/**
 * A record of the fractions that rounding removes, so that none is lost. The payments plus the balance always equal the
 * amounts that were settled and recorded. The ledger and its JSON keep every digit of an exact amount.
 *
 * @example
 * const { payment, ledger } = RoundingLedger.of(EUR).settle(PreciseEUR('1.004'));
 * payment; // EUR 1.00
 * ledger.balance; // EUR 0.00400000
 */
export class RoundingLedger<in out C extends string> {
  /** @internal */
  private readonly held: ExactMoney<C>;

  private constructor(held: ExactMoney<C>) {
    this.held = held;
  }

  /**
   * Makes an empty ledger, or restores a ledger from its balance.
   *
   * @throws `KIND_MISMATCH` if the balance is neither precise nor exact money.
   * @throws `CURRENCY_MISMATCH` if the balance is in another currency.
   * @throws `INVALID_ARGUMENT` if `currency` is not a `Currency`.
   */
  static of<C extends string>(currency: Currency<C>, balance?: Unrounded<NoInfer<C>>): RoundingLedger<C> {
    checkCurrency(currency);
    if (balance === undefined) return new RoundingLedger(currency.exact(0));
    checkUnrounded(balance, currency, 'The opening balance');
    return new RoundingLedger(balance.exact());
  }

  /** What rounding has held back so far, to the currency's `precision`. It is negative when more was paid than owed. */
  get balance(): PreciseMoney<C> {
    return this.held.limitDecimals(this.held.currency.precision);
  }

  /**
   * Returns a new ledger with a remainder added to its balance, such as one from `roundWithRemainder`.
   *
   * @throws `KIND_MISMATCH` if the remainder is neither precise nor exact money.
   * @throws `CURRENCY_MISMATCH` if the remainder is in another currency.
   */
  record(remainder: Unrounded<C>): RoundingLedger<C> {
    checkUnrounded(remainder, this.held.currency, 'A remainder');
    return new RoundingLedger(this.held.add(remainder.exact()));
  }

  /**
   * Rounds the amount and records the remainder. Each whole minor unit that has built up goes into the payment, as far
   * as that does not turn a charge into a refund, or a refund into a charge.
   *
   * @throws `KIND_MISMATCH` if the amount is neither precise nor exact money.
   * @throws `CURRENCY_MISMATCH` if the amount is in another currency.
   * @throws `INVALID_ARGUMENT` if the rounding mode is unknown.
   * @rounds
   */
  settle(amount: Unrounded<C>, mode?: RoundingMode): { payment: RoundedMoney<C>; ledger: RoundingLedger<C> } {
    const { currency } = this.held;
    checkUnrounded(amount, currency, 'An amount to settle');
    const { rounded, remainder } = amount.roundWithRemainder(mode);
    const builtUp = this.held.add(remainder.exact()).roundWithRemainder('trunc');
    const payment = rounded.add(builtUp.rounded);

    const turnsSign =
      (amount.isPositive() && payment.isNegative()) || (amount.isNegative() && payment.isPositive());
    return turnsSign
      ? { payment: currency.zero, ledger: this.record(amount) }
      : { payment, ledger: new RoundingLedger(builtUp.remainder) };
  }

  /** Returns the ledger's whole state. The balance is exact money if precise money cannot hold it. */
  toJSON(): { balance: PreciseMoneyJson | ExactMoneyJson } {
    return { balance: preciseIfItFits(this.held).toJSON() };
  }

  /** @internal */
  get [MARK](): Mark {
    return 'roundingLedger';
  }
}

function checkUnrounded<C extends string>(money: Unrounded<C>, currency: Currency<C>, subject: string): void {
  const rule = `${subject} must be precise or exact money in the currency of the ledger.`;
  checkMoney(money, markOf(money) === 'exact' ? 'exact' : 'precise', currency, rule);
}
