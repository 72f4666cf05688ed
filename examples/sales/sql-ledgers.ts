import type { Currency } from 'mintmark';
import { Net } from 'mintmark/domain';
import { roundedMoneySchema, vatRateSchema } from 'mintmark/schema';
import { Ledger } from './ledger.js';
import type { OrderCurrency } from './money.js';
import type { ChargedLine, ClosedOrder } from './order.js';
import type { LedgerRepository } from './repositories.js';
import { listIn, type Query } from './sql-query.js';

/** Each settled order adds a row with the ledger's new balance. The keys refuse a stale ledger and a repeated order. */
export const LEDGERS_TABLE = `CREATE TABLE IF NOT EXISTS sales_ledgers (
  currency TEXT NOT NULL, entry INTEGER NOT NULL, balance TEXT NOT NULL,
  order_id TEXT NOT NULL UNIQUE, charged TEXT NOT NULL,
  PRIMARY KEY (currency, entry)
)`;

const FIND = 'SELECT entry, balance FROM sales_ledgers WHERE currency = $1 ORDER BY entry DESC LIMIT 1';
const FIND_CHARGED = 'SELECT charged FROM sales_ledgers WHERE order_id = $1 LIMIT 1';
const SAVE = `INSERT INTO sales_ledgers (currency, entry, balance, order_id, charged)
  VALUES ($1, $2, $3, $4, $5) ON CONFLICT DO NOTHING RETURNING entry`;

/** Rounding ledgers in a SQL database. */
export class SqlLedgers implements LedgerRepository {
  readonly #query: Query;
  #lastTurn: Promise<unknown> = Promise.resolve();

  constructor(query: Query) {
    this.#query = query;
  }

  async find(currency: Currency<OrderCurrency>): Promise<Ledger> {
    const [row] = await this.#query(FIND, [currency.code]);
    if (!row) return Ledger.of(currency);
    return Ledger.of(currency, Number(row.entry), Net(currency.precise(String(row.balance))));
  }

  // The calls of one server queue up here, so that only different servers ever race for a ledger.
  settle(order: ClosedOrder): Promise<readonly ChargedLine[]> {
    const turn = this.#lastTurn.then(() => this.#settleNow(order));
    this.#lastTurn = turn.catch(() => undefined);
    return turn;
  }

  async #settleNow(order: ClosedOrder): Promise<readonly ChargedLine[]> {
    const { id, currency } = order.content;
    // A race is lost only because another order was settled, so the tries need no limit.
    for (;;) {
      const { charged, ledger } = (await this.find(currency)).settle(order);
      const balance = ledger.rounding.balance.toJSON().preciseAmount;
      const saved = await this.#query(SAVE, [
        currency.code,
        ledger.entries,
        balance,
        id,
        JSON.stringify(charged),
      ]);
      if (saved.length > 0) return charged;

      const [earlier] = await this.#query(FIND_CHARGED, [id]);
      if (!earlier) continue;
      return listIn(earlier.charged, ({ net, vatRate }) => ({
        net: roundedMoneySchema(Net.in(currency)).parse(net),
        vatRate: vatRateSchema().parse(vatRate),
      }));
    }
  }
}
