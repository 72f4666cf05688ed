import type { Currency, ForeignExchange } from 'mintmark';
import { Carrying, type FunctionalMoney, type Rate, type TransactionMoney } from './amounts.js';
import { isMonthEnd, type Day } from './day.js';
import { EntryId } from './entry-id.js';
import { Entry, type Account, type Posting } from './entry.js';
import { LedgerError } from './ledger-error.js';
import type { FunctionalCurrency, TransactionCurrency } from './money.js';
import { revalue, settle, type OpenItem } from './open-item.js';

const OPEN_ITEM_ACCOUNTS: readonly Account[] = ['receivables', 'payables'];

/**
 * A company's books, in its functional currency. Its operations change it in place, and wholly or not at all. Each throws
 * `LedgerError` for an id that is taken, or for a day in a closed month.
 */
export class GeneralLedger {
  readonly currency: Currency<FunctionalCurrency>;
  readonly #entries = new Map<EntryId, Entry>();
  readonly #openItems = new Map<EntryId, OpenItem>();
  readonly #balances = new Map<Account, FunctionalMoney>();
  #lastPaymentOn?: Day;
  #closedUpTo?: Day;

  constructor(currency: Currency<FunctionalCurrency>) {
    this.currency = currency;
  }

  /** The entries, in the order of their booking. */
  get entries(): Entry[] {
    return [...this.#entries.values()];
  }

  /** An account's debits less its credits. */
  balance(account: Account): FunctionalMoney {
    return this.#balances.get(account) ?? this.currency.zero;
  }

  /** Books a transaction at the rate of its day. A posting to receivables or payables opens an item under this id. */
  book(id: EntryId, on: Day, postings: readonly Posting[], rate: Rate): void {
    const entry = Entry.at(rate, id, on, postings);
    const [line, another] = entry.lines.filter(({ account }) => OPEN_ITEM_ACCOUNTS.includes(account));
    if (another) throw new LedgerError(`Entry ${id} opens two items. Book each in an entry of its own.`);
    this.#post([entry]);
    if (line)
      this.#keep(id, {
        account: line.account,
        openedOn: on,
        open: line.amount,
        carrying: Carrying(line.functional),
      });
  }

  /** Books a payment of the item that the entry `of` opened. Throws `LedgerError` if that item is not open. */
  settle(id: EntryId, on: Day, { of, amount }: { of: EntryId; amount: TransactionMoney }, rate: Rate): void {
    const open = this.#openItems.get(of);
    if (!open) throw new LedgerError(`Entry ${of} has no open item to settle.`);
    if (on < open.openedOn)
      throw new LedgerError(`Entry ${of} cannot be paid before its day, ${open.openedOn}.`);
    const { lines, item } = settle(open, amount, rate);
    this.#post([new Entry(id, on, lines)]);
    this.#keep(of, item);
    if (!this.#lastPaymentOn || on > this.#lastPaymentOn) this.#lastPaymentOn = on;
  }

  /** The currencies that `closeMonth` needs a rate for. */
  get openCurrencies(): Currency<TransactionCurrency>[] {
    return [...new Set(Array.from(this.#openItems.values(), ({ open }) => open.currency))];
  }

  /** Revalues the open items on the last day of a month, and closes it. Do so before you book a later payment. */
  closeMonth(on: Day, rates: readonly Rate[]): void {
    if (!isMonthEnd(on)) throw new LedgerError(`${on} is not the last day of a month.`);
    this.#checkOpen(on);
    if (this.#lastPaymentOn && this.#lastPaymentOn > on)
      throw new LedgerError(
        `The month cannot be closed on ${on}, because there is a payment on ${this.#lastPaymentOn}.`,
      );

    const changes = [...this.#openItems]
      .filter(([, item]) => item.openedOn <= on)
      .map(([of, item]) => {
        const { code } = item.open.currency;
        const rate = rates.find(({ source }) => source.code === code);
        if (!rate) throw new LedgerError(`The month cannot be closed without a rate for ${code}.`);
        return { of, ...revalue(item, rate) };
      })
      .filter(({ lines }) => lines.some(({ functional }) => !functional.isZero()));
    this.#post(changes.map(({ of, lines }) => new Entry(EntryId(`${of} revalued on ${on}`), on, lines)));
    for (const { of, item } of changes) this.#keep(of, item);
    this.#closedUpTo = on;
  }

  #post(entries: readonly Entry[]): void {
    for (const { id, on, lines } of entries) {
      if (this.#entries.has(id)) throw new LedgerError(`There is already an entry ${id}.`);
      this.#checkOpen(on);
      const other = lines.find(({ functional }) => functional.currency.code !== this.currency.code);
      if (other)
        throw new LedgerError(
          `The books are kept in ${this.currency.code}, not in ${other.functional.currency.code}.`,
        );
    }
    for (const entry of entries) {
      this.#entries.set(entry.id, entry);
      for (const { account, functional } of entry.lines)
        this.#balances.set(account, this.balance(account).add(functional));
    }
  }

  #checkOpen(on: Day): void {
    if (this.#closedUpTo && on <= this.#closedUpTo)
      throw new LedgerError(
        `Nothing can be booked on ${on}, because the books are closed up to ${this.#closedUpTo}.`,
      );
  }

  #keep(id: EntryId, item: OpenItem): void {
    if (item.open.isZero()) this.#openItems.delete(id);
    else this.#openItems.set(id, item);
  }
}

/** Looks up the rates that `closeMonth` needs. Rejects if the exchange lacks one. */
export function closingRates(ledger: GeneralLedger, on: Day, exchange: ForeignExchange): Promise<Rate[]> {
  return Promise.all(
    ledger.openCurrencies.map((currency) => exchange.getRate(currency, ledger.currency, { on })),
  );
}
