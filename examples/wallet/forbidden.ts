import { amountOf } from './amount.js';
import { pocketCurrencies, RoundedEUR } from './money.js';
import type { Quote } from './quote.js';
import type { Wallet } from './wallet.js';

/** What the compiler refuses in this context. It is never called. */
export function forbidden(wallet: Wallet, { terms, spread }: Quote, on: string): unknown[] {
  const amount = amountOf('10.00', 'EUR');
  return [
    // @ts-expect-error A debit cannot be booked without its credit.
    wallet.journal.post({ on, transfers: [{ debit: 'bank', amount }] }),
    // @ts-expect-error Only the accounts of the chart exist.
    wallet.journal.post({ on, transfers: [{ debit: 'bank', credit: 'suspense', amount }] }),
    // @ts-expect-error A withdrawal may be an overdraft, and then there is no new wallet.
    wallet.withdraw(amount, on).wallet,
    // @ts-expect-error A deposit must be checked not to be negative.
    wallet.deposit(pocketCurrencies.get('EUR').rounded('-10.00'), on),
    // @ts-expect-error A fraction of a cent cannot be booked.
    wallet.deposit(amount.divide(3), on),
    // @ts-expect-error A pocket's money need not be in euros.
    amount.add(RoundedEUR('1.00')),
    // @ts-expect-error A quote calculates what is bought, so nobody can write in another amount.
    wallet.exchange({ terms, spread, bought: amount }, on),
  ];
}
