import type { Amount } from './amount.js';
import type { Journal, Transfer } from './journal.js';
import { Quote, type QuoteTerms } from './quote.js';
import { revalue, type ClosingRate } from './revaluation.js';

/** What has happened to a wallet. An event holds its own fee and rates, so a new tariff never changes the past. */
export type WalletEvent =
  | { readonly type: 'Deposited'; readonly on: string; readonly amount: Amount }
  | { readonly type: 'Withdrawn'; readonly on: string; readonly amount: Amount; readonly fee: Amount }
  | ({ readonly type: 'Exchanged' } & QuoteTerms)
  | { readonly type: 'MonthClosed'; readonly on: string; readonly rates: readonly ClosingRate[] };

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
