import type { Amount } from './amount.js';
import type { Day } from './day.js';
import type { Journal, Transfer } from './journal.js';
import { Quote, type QuoteTerms } from './quote.js';
import type { RequestId } from './request-id.js';
import { revalue, type ClosingRate } from './revaluation.js';

/** A request to pay money in or out. */
export interface Payment {
  readonly id: RequestId;
  readonly on: Day;
  readonly amount: Amount;
}

/** What has happened to a wallet. An event holds its own fee and rates, so a new tariff never changes the past. */
export type WalletEvent =
  | ({ readonly type: 'Deposited' } & Payment)
  | ({ readonly type: 'Withdrawn'; readonly fee: Amount } & Payment)
  | ({ readonly type: 'Exchanged' } & QuoteTerms)
  | {
      readonly type: 'MonthClosed';
      readonly id: RequestId;
      readonly on: Day;
      readonly rates: readonly ClosingRate[];
    };

/** Says what was asked for. A retry asks for the same, though its day, fee or rate may be newer. */
export function requestOf(event: WalletEvent): string {
  switch (event.type) {
    case 'Deposited':
      return `a deposit of ${event.amount.toString()}`;
    case 'Withdrawn':
      return `a withdrawal of ${event.amount.toString()}`;
    case 'Exchanged':
      return `an exchange of ${event.sold.toString()} for ${event.bid.target.code}`;
    case 'MonthClosed':
      return `the end of the month on ${event.on}`;
  }
}

/** The posting rules, which say how each event is booked. */
export function transfersFor(event: WalletEvent, journal: Journal): Transfer[] {
  switch (event.type) {
    case 'Deposited':
      return [{ debit: 'bank', credit: 'customer', amount: event.amount }];
    case 'Withdrawn':
      return [
        { debit: 'customer', credit: 'bank', amount: event.amount },
        { debit: 'customer', credit: 'fees', amount: event.fee },
      ];
    case 'Exchanged': {
      const { bought, spread } = new Quote(event);
      return [
        { debit: 'customer', credit: 'position', amount: event.sold },
        { debit: 'position', credit: 'customer', amount: bought },
        { debit: 'position', credit: 'spread', amount: spread },
      ];
    }
    case 'MonthClosed':
      return [revalue(journal, event.rates)];
  }
}
