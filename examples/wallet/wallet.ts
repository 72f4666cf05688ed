import type { ForeignExchange } from 'mintmark';
import { balanceOf, nonNegative } from 'mintmark/domain';
import type { Amount, PocketMoney } from './amount.js';
import { isMonthEnd, type Clock, type Day } from './day.js';
import { requestOf, transfersFor, type Payment, type WalletEvent } from './events.js';
import { Journal } from './journal.js';
import { Log } from './log.js';
import { pocketCurrencies } from './money.js';
import type { Quote } from './quote.js';
import { Refusal } from './refusal.js';
import { RequestId } from './request-id.js';
import { REPORTING } from './revaluation.js';
import { withdrawalFee } from './tariff.js';

/** The result of spending. The caller can reach the new wallet only after ruling out an overdraft. */
export type Spending =
  | { readonly kind: 'booked'; readonly wallet: Wallet }
  | { readonly kind: 'overdraft'; readonly shortfall: Amount };

/**
 * One customer's money in several currencies. Each operation returns a new wallet with one more event, or the same
 * wallet if the request is a retry. It throws a `Refusal` for an amount of zero, for the id of a different request, and
 * for a day that is in the future, before the last event or in a closed month.
 */
export class Wallet {
  readonly events: Log<WalletEvent>;
  readonly journal: Journal;
  private readonly today: Clock;

  private constructor(events: Log<WalletEvent>, journal: Journal, today: Clock) {
    this.events = events;
    this.journal = journal;
    this.today = today;
  }

  /** Makes an empty wallet. */
  static open(today: Clock): Wallet {
    return new Wallet(Log.of<WalletEvent>([]), Journal.empty(), today);
  }

  /** Returns what the customer can spend in a currency. In the company's books that is a credit balance. */
  available(currency: string): Amount {
    return nonNegative(this.journal.balance('customer').get(pocketCurrencies.get(currency)).negate());
  }

  /** Pays money in. */
  deposit({ id, on, amount }: Payment): Wallet {
    return this.apply({ type: 'Deposited', id, on, amount });
  }

  /** Pays money out, if the pocket covers both the amount and its fee. */
  withdraw({ id, on, amount }: Payment): Spending {
    const fee = withdrawalFee(amount);
    return this.spend(amount.add(fee), { type: 'Withdrawn', id, on, amount, fee });
  }

  /** Accepts a quote, if the pocket covers what is sold. Throws a `Refusal` if the quote is not of today. */
  exchange({ terms }: Quote): Spending {
    const event = { type: 'Exchanged', ...terms } as const;
    const today = this.today();
    if (terms.on !== today && !this.hasBooked(event))
      throw new Refusal(`The quote is valid on ${terms.on} only, and not on ${today}.`);
    return this.spend(terms.sold, event);
  }

  /** Revalues the position on the last day of a month, and closes that month. Rejects if a rate is missing. */
  async closeMonth(on: Day, exchange: ForeignExchange): Promise<Wallet> {
    const position = [...this.journal.balance('position')];
    const rates = await Promise.all(
      position.map(({ currency }) => exchange.getRate(currency, REPORTING, { on })),
    );
    return this.apply({ type: 'MonthClosed', id: RequestId(`month-end/${on}`), on, rates });
  }

  /** Books an event. New and stored events both come through here, so both obey the same rules. */
  apply(event: WalletEvent): Wallet {
    if (this.hasBooked(event)) return this;
    this.checkDay(event);
    if ('amount' in event && event.amount.isZero()) throw new Refusal('The amount must be more than zero.');
    const journal = this.journal.post({
      id: event.id,
      on: event.on,
      transfers: transfersFor(event, this.journal),
    });
    const overdrawn = [...journal.balance('customer')].find((balance) => balance.isPositive());
    if (overdrawn) throw new Refusal(`The wallet would be overdrawn by ${overdrawn.toString()}.`);
    return new Wallet(this.events.append(event), journal, this.today);
  }

  private spend(cost: PocketMoney, event: WalletEvent): Spending {
    if (this.hasBooked(event)) return { kind: 'booked', wallet: this };
    const funds: PocketMoney = this.available(cost.currency.code);
    const left = balanceOf(funds).withdraw(nonNegative(cost));
    if (left.kind === 'overdraft') return { kind: 'overdraft', shortfall: left.owed };
    return { kind: 'booked', wallet: this.apply(event) };
  }

  private hasBooked(event: WalletEvent): boolean {
    const earlier = this.events.find(event.id);
    if (earlier && requestOf(earlier) !== requestOf(event))
      throw new Refusal(`The request ${event.id} was already booked, as ${requestOf(earlier)}.`);
    return earlier !== undefined;
  }

  private checkDay({ type, on }: WalletEvent): void {
    const { last } = this.events;
    const today = this.today();
    if (on > today) throw new Refusal(`Nothing can be booked on ${on}, because today is ${today}.`);
    if (last?.type === 'MonthClosed' && on <= last.on) {
      throw new Refusal(`Nothing can be booked on ${on}, because the books are closed up to ${last.on}.`);
    }
    if (last && on < last.on) {
      throw new Refusal(`Nothing can be booked on ${on}, because the last event was on ${last.on}.`);
    }
    if (type === 'MonthClosed' && !isMonthEnd(on)) throw new Refusal(`${on} is not the last day of a month.`);
  }
}
