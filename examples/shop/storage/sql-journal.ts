import type { Booking, Journal, Receipt, Sale } from '../../reporting/journal.js';
import { Money } from '../../reporting/money.js';
import type { Query } from '../../sales/sql-query.js';

/** The table of Reporting. A sale whose booking is NULL is awaiting a rate. */
export const JOURNAL_TABLE = `CREATE TABLE journal (
  event_id TEXT PRIMARY KEY, reference TEXT, booked_on TEXT, amount TEXT, currency TEXT, booking TEXT,
  deliveries INTEGER
)`;

const RECEIVE = `INSERT INTO journal VALUES (?, ?, ?, ?, ?, NULL, 1)
  ON CONFLICT DO UPDATE SET deliveries = deliveries + 1 RETURNING *`;
const BOOK = 'UPDATE journal SET booking = ? WHERE event_id = ? AND booking IS NULL RETURNING event_id';

/** Reporting's journal for one run. The sales are in SQLite, and only the monthly totals are in memory. */
export class SqlJournal implements Journal {
  readonly #query: Query;
  readonly #months = new Map<string, Money>();

  constructor(query: Query) {
    this.#query = query;
  }

  async receive({ eventId, reference, bookedOn, net }: Sale): Promise<Receipt> {
    const [row] = await this.#query(RECEIVE, [eventId, reference, bookedOn, net.amount, net.currency]);
    if (!row) throw new Error(`The database did not keep the event ${eventId}.`);
    return { first: saleFrom(row), isRepeat: row.deliveries !== 1, isBooked: row.booking !== null };
  }

  async book(booking: Booking): Promise<boolean> {
    if ((await this.#query(BOOK, [JSON.stringify(booking), booking.eventId])).length === 0) return false;
    const month = booking.bookedOn.slice(0, 7);
    this.#months.set(month, booking.revenue.add(this.#months.get(month) ?? Money(0)));
    return true;
  }

  async awaitingRate(): Promise<Sale[]> {
    return (await this.#query('SELECT * FROM journal WHERE booking IS NULL', [])).map(saleFrom);
  }

  revenueByMonth(): Promise<ReadonlyMap<string, Money>> {
    return Promise.resolve(this.#months);
  }
}

function saleFrom(row: Readonly<Record<string, unknown>>): Sale {
  return {
    eventId: String(row.event_id),
    reference: String(row.reference),
    bookedOn: String(row.booked_on),
    net: { amount: String(row.amount), currency: String(row.currency) },
  };
}
