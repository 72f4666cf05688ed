import type { ForeignExchange } from 'mintmark';
import { screen as screenPayment, type Verdict } from '../compliance/screening.js';
import { toSale, type LegacyRecord } from '../legacy/translator.js';
import type { Sale } from '../reporting/journal.js';
import { RevenueBook, type Outcome } from '../reporting/revenue-book.js';
import type { OrderForm } from '../sales/order-form.js';
import type { SalesStore } from '../sales/repositories.js';
import { SalesDesk } from '../sales/sales-desk.js';
import { inSql } from '../sales/sql.js';
import { SqlJournal } from './storage/sql-journal.js';
import { openTemporaryDatabase } from './storage/temporary-database.js';
import { Tally } from './tally.js';

type Listener = (sale: Sale, outcome: Outcome) => Promise<void>;

/** Carries JSON from one context to the next. In production a message broker would. */
export class Shop {
  readonly salesStore: SalesStore;
  readonly reporting: RevenueBook;
  readonly verdicts: Map<Verdict, Tally> = new Map();
  readonly awaitingRate: Tally = new Tally();
  readonly #sales: SalesDesk;
  readonly #listener: Listener;

  /** The listener is told what Reporting did with each sale. */
  constructor(exchange: ForeignExchange, listener: Listener) {
    const query = openTemporaryDatabase();
    this.salesStore = inSql(query, 'sqlite');
    this.reporting = new RevenueBook(exchange, new SqlJournal(query));
    this.#sales = new SalesDesk(this.salesStore);
    this.#listener = listener;
  }

  /** Invoices an order, screens it where its market is known, and reports it. Only the last step needs a rate. */
  async sell(order: OrderForm, day: string, market: string): Promise<Outcome> {
    const { eventId, orderId, bookedOn, net, gross } = await this.#sales.sell(order, day);
    if (market) {
      const verdict = screenPayment(market, gross);
      const tally = this.verdicts.get(verdict) ?? new Tally();
      tally.add(orderId);
      this.verdicts.set(verdict, tally);
    }
    return this.#report({ eventId, reference: orderId, bookedOn, net });
  }

  /** Books revenue from the older system, which may give an invoice and a credit note the same number. */
  async carryOver(record: LegacyRecord, decimalSeparator: string | undefined): Promise<Outcome> {
    const eventId = `legacy/${record.type.toUpperCase()}/${record.docno}`;
    return this.#report({ eventId, ...toSale(record, decimalSeparator) });
  }

  async #report(sale: Sale): Promise<Outcome> {
    const outcome = await this.reporting.book(sale);
    if (outcome.status === 'awaiting a rate' && !outcome.isRepeat) this.awaitingRate.add(sale.reference);
    await this.#listener(sale, outcome);
    return outcome;
  }
}
