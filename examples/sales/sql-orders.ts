import type { Currency } from 'mintmark';
import { Net, TaxDue } from 'mintmark/domain';
import { percentSchema, ratioSchema, tieredPriceSchema, vatRateSchema } from 'mintmark/schema';
import { Day } from './day.js';
import { orderCurrencies, type OrderCurrency } from './money.js';
import type { OrderId } from './order-id.js';
import type { OrderLine } from './order-line.js';
import { ClosedOrder, DraftOrder, InvoicedOrder, type Order } from './order.js';
import { StaleOrder, type OrderRepository } from './repositories.js';
import { listIn, type Query, type Row } from './sql-query.js';

/** Every save adds a row, and the keys refuse whoever comes second. Only an invoice has an `invoice_of`. */
export const ORDERS_TABLE = `CREATE TABLE IF NOT EXISTS sales_orders (
  id TEXT NOT NULL, version INTEGER NOT NULL, currency TEXT NOT NULL, lines TEXT NOT NULL,
  closed_on TEXT, invoice_of TEXT UNIQUE, net TEXT, vat TEXT,
  PRIMARY KEY (id, version)
)`;

const FIND = 'SELECT * FROM sales_orders WHERE id = $1 ORDER BY version DESC LIMIT 1';
const SAVE = `INSERT INTO sales_orders (id, version, currency, lines, closed_on, invoice_of, net, vat)
  VALUES ($1, $2, $3, $4, $5, $6, $7, $8) ON CONFLICT DO NOTHING RETURNING id`;

/** Orders in a SQL database. */
export class SqlOrders implements OrderRepository {
  readonly #query: Query;

  constructor(query: Query) {
    this.#query = query;
  }

  async find(id: OrderId): Promise<Order | undefined> {
    const [row] = await this.#query(FIND, [id]);
    if (!row) return undefined;
    const currency = orderCurrencies.get(String(row.currency));
    const lines = listIn(row.lines, (line) => lineFrom(line, currency));
    const content = { id, currency, lines, version: Number(row.version) };
    if (typeof row.closed_on !== 'string') return new DraftOrder(content);
    if (row.invoice_of === null) return new ClosedOrder(content, Day(row.closed_on));
    return new InvoicedOrder(content, Day(row.closed_on), {
      net: Net(currency.rounded(String(row.net))),
      vat: TaxDue(currency.rounded(String(row.vat))),
    });
  }

  async save(order: Order): Promise<void> {
    const { id, version, currency, lines } = order.content;
    const day = order.status === 'draft' ? null : order.day;
    const invoice =
      order.status === 'invoiced'
        ? [id, order.issued.net.amount, order.issued.vat.amount]
        : [null, null, null];
    const saved = await this.#query(SAVE, [
      id,
      version + 1,
      currency.code,
      JSON.stringify(lines),
      day,
      ...invoice,
    ]);
    if (saved.length === 0) throw new StaleOrder(id);
  }
}

function lineFrom(line: Row, currency: Currency<OrderCurrency>): OrderLine {
  return {
    quantity: ratioSchema().parse(line.quantity),
    price: tieredPriceSchema(Net.in(currency)).parse(line.price),
    discount: percentSchema().parse(line.discount),
    vatRate: vatRateSchema().parse(line.vatRate),
  };
}
