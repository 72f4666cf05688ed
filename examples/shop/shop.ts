import type { ForeignExchange } from 'mintmark';
import { screen as screenPayment, type Verdict } from '../compliance/screening.js';
import { toSale, type LegacyRecord } from '../legacy/translator.js';
import { RevenueBook, type AuditLog } from '../reporting/revenue-book.js';
import type { OrderRow } from '../sales/order-row.js';
import { SalesDesk } from '../sales/sales-desk.js';

/** The orders that got one verdict: how many, and the first few. */
interface Tally {
  count: number;
  readonly examples: string[];
}

const EXAMPLES_KEPT = 3;

/** Carries JSON from one context to the next. In production a message broker would. */
export class Shop {
  readonly sales: SalesDesk = new SalesDesk();
  readonly reporting: RevenueBook;
  readonly verdicts: Map<Verdict, Tally> = new Map();

  constructor(exchange: ForeignExchange, auditLog: AuditLog) {
    this.reporting = new RevenueBook(exchange, auditLog);
  }

  /** Invoices an order, screens it where its market is known, and books its revenue. */
  async sell(order: OrderRow, day: string, market: string): Promise<void> {
    const event = this.sales.invoice(order, day);
    if (market) this.#tally(screenPayment(market, event.gross), event.orderId);
    await this.reporting.book({ reference: event.orderId, bookedOn: event.bookedOn, net: event.net });
  }

  /** Books revenue from the older system. */
  async carryOver(record: LegacyRecord, decimalSeparator: string | undefined): Promise<void> {
    await this.reporting.book(toSale(record, decimalSeparator));
  }

  #tally(verdict: Verdict, orderId: string): void {
    const tally = this.verdicts.get(verdict) ?? { count: 0, examples: [] };
    this.verdicts.set(verdict, tally);
    if (tally.count++ < EXAMPLES_KEPT) tally.examples.push(orderId);
  }
}
