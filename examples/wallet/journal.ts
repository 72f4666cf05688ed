import { MoneyBag } from 'mintmark/domain';
import type { Amount, PocketMoney } from './amount.js';
import type { Day } from './day.js';
import { Log } from './log.js';
import { pocketCurrencies } from './money.js';
import type { RequestId } from './request-id.js';

/** The chart of accounts, as the company that runs the wallet sees it. The README explains each account. */
export const ACCOUNTS = ['bank', 'customer', 'position', 'fees', 'spread', 'revaluation'] as const;

/** One of the company's accounts. It has a balance in each currency. */
export type Account = (typeof ACCOUNTS)[number];

/** One amount that is debited to one account and credited to another, so that it always balances. */
export interface Transfer {
  readonly debit: Account;
  readonly credit: Account;
  readonly amount: Amount;
}

/** What one event books. It consists of whole transfers, so there is no way to write an unbalanced entry. */
export interface Entry {
  readonly id: RequestId;
  readonly on: Day;
  readonly transfers: readonly Transfer[];
}

/** The entries in the order of their booking, and the balances that follow from them. */
export class Journal {
  readonly entries: Log<Entry>;
  private readonly balances: ReadonlyMap<Account, MoneyBag<PocketMoney>>;

  private constructor(entries: Log<Entry>, balances: Journal['balances']) {
    this.entries = entries;
    this.balances = balances;
  }

  static empty(): Journal {
    return new Journal(Log.of<Entry>([]), new Map());
  }

  /** Returns the account's debits minus its credits, in each currency. */
  balance(account: Account): MoneyBag<PocketMoney> {
    return this.balances.get(account) ?? MoneyBag.limitedTo(pocketCurrencies);
  }

  /** Returns a journal that has the entry at its end. */
  post(entry: Entry): Journal {
    const balances = new Map(ACCOUNTS.map((account) => [account, this.balance(account)]));
    for (const [account, before] of balances) {
      const debits = entry.transfers.filter(({ debit }) => debit === account).map(({ amount }) => amount);
      const credits = entry.transfers.filter(({ credit }) => credit === account).map(({ amount }) => amount);
      balances.set(account, before.add(debits).subtract(credits));
    }
    return new Journal(this.entries.append(entry), balances);
  }
}
