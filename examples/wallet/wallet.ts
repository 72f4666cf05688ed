import type { ForeignExchange } from 'mintmark';
import { balanceOf, nonNegative, Period } from 'mintmark/domain';
import type { Amount, PocketMoney } from './amount.js';
import { transfersFor, type WalletEvent } from './events.js';
import { Journal } from './journal.js';
import { EUR, pocketCurrencies } from './money.js';
import type { Quote } from './quote.js';
import { Refusal } from './refusal.js';
import { withdrawalFee } from './tariff.js';

/** The result of spending. The caller can reach the new wallet only after ruling out an overdraft. */
export type Spending =
  | { readonly kind: 'booked'; readonly wallet: Wallet }
  | { readonly kind: 'overdraft'; readonly shortfall: Amount };

/**
 * One customer's money in several currencies. Each operation returns a new wallet with one more event.
 * It throws a `Refusal` for an amount of zero, or for a day before the last event or in a closed month,
 * and a `MoneyError` for a day that does not exist.
 */
export class Wallet {
  static readonly EMPTY: Wallet = new Wallet([], Journal.EMPTY);

  readonly events: readonly WalletEvent[];
  readonly journal: Journal;

  private constructor(events: readonly WalletEvent[], journal: Journal) {
    this.events = events;
    this.journal = journal;
  }

  /** Returns what the customer can spend in a currency. In the company's books that is a credit balance. */
  available(currency: string): Amount {
    return nonNegative(this.journal.balance('customer').get(pocketCurrencies.get(currency)).negate());
  }

  /** Pays money in. */
  deposit(amount: Amount, on: string): Wallet {
    return this.apply({ type: 'Deposited', on, amount });
  }

  /** Pays money out, if the pocket covers both the amount and its fee. */
  withdraw(amount: Amount, on: string): Spending {
    const fee = withdrawalFee(amount);
    return this.spend(amount.add(fee), { type: 'Withdrawn', on, amount, fee });
  }

  /** Accepts a quote, if the pocket covers what is sold. Throws a `Refusal` if the quote is for another day. */
  exchange({ terms }: Quote, on: string): Spending {
    if (terms.on !== on) throw new Refusal(`The quote is valid on ${terms.on} only, and not on ${on}.`);
    return this.spend(terms.sold, { ...terms, type: 'Exchanged' });
  }

  /** Revalues the position on the last day of a month, and closes that month. Rejects if a rate is missing. */
  async closeMonth(on: string, exchange: ForeignExchange): Promise<Wallet> {
    const position = [...this.journal.balance('position')];
    const rates = await Promise.all(position.map(({ currency }) => exchange.getRate(currency, EUR, { on })));
    return this.apply({ type: 'MonthClosed', on, rates });
  }

  /** Books an event. New and stored events both come through here, so both obey the same rules. */
  apply(event: WalletEvent): Wallet {
    this.checkDay(event);
    if ('amount' in event && event.amount.isZero()) throw new Refusal('The amount must be more than zero.');
    const journal = this.journal.post({ on: event.on, transfers: transfersFor(event, this.journal) });
    const overdrawn = [...journal.balance('customer')].find((balance) => balance.isPositive());
    if (overdrawn) throw new Refusal(`The wallet would be overdrawn by ${overdrawn.toString()}.`);
    return new Wallet([...this.events, event], journal);
  }

  private spend(cost: PocketMoney, event: WalletEvent): Spending {
    const funds: PocketMoney = this.available(cost.currency.code);
    const left = balanceOf(funds).withdraw(nonNegative(cost));
    if (left.kind === 'overdraft') return { kind: 'overdraft', shortfall: left.owed };
    return { kind: 'booked', wallet: this.apply(event) };
  }

  private checkDay({ type, on }: WalletEvent): void {
    // A period accepts only real days in the form 2026-04-30, and those sort correctly as text.
    const day = Period.of(on, on).from;
    const last = this.events[this.events.length - 1];
    if (last?.type === 'MonthClosed' && day <= last.on) {
      throw new Refusal(`Nothing can be booked on ${day}, because the books are closed up to ${last.on}.`);
    }
    if (last && day < last.on) {
      throw new Refusal(`Nothing can be booked on ${day}, because the last event was on ${last.on}.`);
    }
    if (type === 'MonthClosed' && !isMonthEnd(day))
      throw new Refusal(`${day} is not the last day of a month.`);
  }
}

function isMonthEnd(day: string): boolean {
  const next = new Date(day);
  next.setUTCDate(next.getUTCDate() + 1);
  return next.getUTCDate() === 1;
}
