import { Ratio, type Currency } from 'mintmark';
import { RoundingLedger } from 'mintmark/domain';
import { tieredPriceSchema, vatRateSchema } from 'mintmark/schema';
import { orderCurrencies, type OrderCurrency } from './money.js';
import type { OrderLine } from './order-line.js';
import { StaleOrder, type OrderRepository } from './order-repository.js';
import { DraftOrder, InvoicedOrder, type Ledger, type Order } from './order.js';

type Row = Readonly<Record<string, unknown>>;

/** Runs one statement with your driver, and returns its rows. */
export type Query = (sql: string, parameters: (string | number | null)[]) => Promise<readonly Row[]>;

/**
 * The table, for SQLite and PostgreSQL. Every save adds a row, and an invoice's row also holds the ledger's
 * new balance. One INSERT therefore changes both or neither, and the two keys refuse whoever comes second.
 */
export const ORDERS_TABLE = `CREATE TABLE IF NOT EXISTS sales_orders (
  id TEXT NOT NULL, version INTEGER NOT NULL, currency TEXT NOT NULL, lines TEXT NOT NULL,
  invoiced_on TEXT, net TEXT, vat TEXT, ledger_entry INTEGER, ledger_balance TEXT,
  PRIMARY KEY (id, version), UNIQUE (currency, ledger_entry)
)`;

const FIND_ORDER = 'SELECT * FROM sales_orders WHERE id = $1 ORDER BY version DESC LIMIT 1';
const FIND_LEDGER = `SELECT ledger_entry, ledger_balance FROM sales_orders
  WHERE currency = $1 AND ledger_entry IS NOT NULL ORDER BY ledger_entry DESC LIMIT 1`;
const SAVE = `INSERT INTO sales_orders
  (id, version, currency, lines, invoiced_on, net, vat, ledger_entry, ledger_balance)
  VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9) ON CONFLICT DO NOTHING RETURNING id`;

/** A repository in a SQL database. It needs no transactions, so `query` may use a pool of connections. */
export class SqlOrders implements OrderRepository {
  readonly #query: Query;

  constructor(query: Query, dialect: 'postgres' | 'sqlite') {
    this.#query =
      dialect === 'postgres' ? query : (sql, parameters) => query(sql.replace(/\$\d+/g, '?'), parameters);
  }

  async find(id: string): Promise<Order | undefined> {
    const [row] = await this.#query(FIND_ORDER, [id]);
    if (!row) return undefined;
    const currency = orderCurrencies.get(String(row.currency));
    const draft = new DraftOrder(id, currency, linesFrom(row, currency), Number(row.version));
    if (typeof row.invoiced_on !== 'string') return draft;
    const [net, vat] = [currency.rounded(String(row.net)), currency.rounded(String(row.vat))];
    return new InvoicedOrder(draft, { day: row.invoiced_on, net, vat, ledger: ledgerFrom(row, currency) });
  }

  async ledgerOf(currency: Currency<OrderCurrency>): Promise<Ledger> {
    const [row] = await this.#query(FIND_LEDGER, [currency.code]);
    return row ? ledgerFrom(row, currency) : { entries: 0, rounding: RoundingLedger.of(currency) };
  }

  async save(order: Order): Promise<void> {
    const issued = order.status === 'invoiced' ? order.issued : undefined;
    const saved = await this.#query(SAVE, [
      order.id,
      order.version + 1,
      order.currency.code,
      JSON.stringify(order.lines),
      issued?.day ?? null,
      issued?.net.amount ?? null,
      issued?.vat.amount ?? null,
      issued?.ledger.entries ?? null,
      issued?.ledger.rounding.balance.toJSON().preciseAmount ?? null,
    ]);
    if (saved.length === 0) throw new StaleOrder(order.id);
  }
}

function ledgerFrom(row: Row, currency: Currency<OrderCurrency>): Ledger {
  const balance = currency.precise(String(row.ledger_balance));
  return { entries: Number(row.ledger_entry), rounding: RoundingLedger.of(currency, balance) };
}

function linesFrom(row: Row, currency: Currency<OrderCurrency>): OrderLine[] {
  const lines: unknown = JSON.parse(String(row.lines));
  if (!Array.isArray(lines))
    throw new TypeError(`The stored lines of order ${String(row.id)} are not a list.`);
  return lines.map((line: Row) => ({
    quantity: Ratio.of(String(line.quantity)),
    price: tieredPriceSchema(currency).parse(line.price),
    discount: Ratio.of(String(line.discount)),
    vatRate: vatRateSchema().parse(line.vatRate),
  }));
}
