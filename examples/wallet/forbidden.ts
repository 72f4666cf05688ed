import type { Payment } from './events.js';
import { pocketCurrencies, RoundedEUR } from './money.js';
import type { Quote } from './quote.js';
import type { Wallet } from './wallet.js';

/** What the compiler refuses in this context. It is never called. */
export function forbidden(wallet: Wallet, { terms, spread }: Quote, { id, on, amount }: Payment): unknown[] {
  return [
    // @ts-expect-error A debit cannot be booked without its credit.
    wallet.journal.post({ id, on, transfers: [{ debit: 'bank', amount }] }),
    // @ts-expect-error Only the accounts of the chart exist.
    wallet.journal.post({ id, on, transfers: [{ debit: 'bank', credit: 'suspense', amount }] }),
    // @ts-expect-error A withdrawal may be an overdraft, and then there is no new wallet.
    wallet.withdraw({ id, on, amount }).wallet,
    // @ts-expect-error Without an id, a retry would be booked a second time.
    wallet.deposit({ on, amount }),
    // @ts-expect-error An id is not a day, though both are text.
    wallet.deposit({ id: on, on: id, amount }),
    // @ts-expect-error A deposit must be checked not to be negative.
    wallet.deposit({ id, on, amount: pocketCurrencies.get('EUR').rounded('-10.00') }),
    // @ts-expect-error A fraction of a cent cannot be booked.
    wallet.deposit({ id, on, amount: amount.divide(3) }),
    // @ts-expect-error A pocket's money need not be in euros.
    amount.add(RoundedEUR('1.00')),
    // @ts-expect-error A quote calculates what is bought, so nobody can write in another amount.
    wallet.exchange({ terms, spread, bought: amount }),
  ];
}
