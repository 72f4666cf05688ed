import type { SalesStore } from './repositories.js';
import { LEDGERS_TABLE, SqlLedgers } from './sql-ledgers.js';
import { ORDERS_TABLE, SqlOrders } from './sql-orders.js';
import type { Query } from './sql-query.js';

/** The statements that create the tables of Sales, in SQLite and PostgreSQL. */
export const SALES_TABLES: readonly string[] = [ORDERS_TABLE, LEDGERS_TABLE];

/** Makes repositories in a SQL database. They need no transactions, so `query` may use a pool of connections. */
export function inSql(query: Query, dialect: 'postgres' | 'sqlite'): SalesStore {
  const run: Query =
    dialect === 'postgres' ? query : (sql, values) => query(sql.replace(/\$(?=\d)/g, '?'), values);
  return { orders: new SqlOrders(run), ledgers: new SqlLedgers(run) };
}
