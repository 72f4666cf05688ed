import { RoundedMoney } from 'mintmark';
import { roundTogether } from 'mintmark/domain';
import type { FunctionalMoney, Rate, TransactionMoney } from './amounts.js';
import type { Day } from './day.js';
import type { EntryId } from './entry-id.js';
import { LedgerError } from './ledger-error.js';

/** The chart of accounts. */
export type Account =
  | 'bank'
  | 'receivables'
  | 'payables'
  | 'revenue'
  | 'expenses'
  | 'tax'
  | 'realised differences'
  | 'unrealised differences';

/** A debit or a credit, before it is converted. */
export interface Posting {
  readonly account: Account;
  readonly amount: TransactionMoney;
}

/** A debit or a credit in both currencies. */
export interface Line extends Posting {
  readonly functional: FunctionalMoney;
}

/** Lines that balance in both the transaction currency and the functional one. No other entry can be built. */
export class Entry {
  readonly id: EntryId;
  readonly on: Day;
  readonly #lines: readonly Line[];

  /** Throws `LedgerError` unless the lines balance, and `CURRENCY_MISMATCH` if their currencies differ. */
  constructor(id: EntryId, on: Day, lines: readonly Line[]) {
    const [first, second] = lines;
    if (!first || !second) throw new LedgerError(`Entry ${id} needs at least two lines.`);
    const totals = [
      RoundedMoney.sum(
        first.amount.currency,
        lines.map(({ amount }) => amount),
      ),
      RoundedMoney.sum(
        first.functional.currency,
        lines.map(({ functional }) => functional),
      ),
    ];
    const gap = totals.find((total) => !total.isZero());
    if (gap) throw new LedgerError(`Entry ${id} does not balance. Its lines add up to ${gap.toString()}.`);
    this.id = id;
    this.on = on;
    this.#lines = [...lines];
  }

  /** Converts postings at one rate. They are rounded together, since rounding each alone could unbalance the entry. */
  static at(rate: Rate, id: EntryId, on: Day, postings: readonly Posting[]): Entry {
    const converted = roundTogether(postings.map(({ amount }) => rate.convert(amount.exact())));
    const lines = postings.map((posting, index) => ({
      ...posting,
      functional: converted[index] ?? rate.target.zero,
    }));
    return new Entry(id, on, lines);
  }

  get lines(): readonly Line[] {
    return this.#lines;
  }

  toJSON(): Pick<Entry, 'id' | 'on' | 'lines'> {
    return { id: this.id, on: this.on, lines: this.lines };
  }
}
