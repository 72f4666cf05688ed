export type { MoneyColumn } from './columns/column.js';
export { columnsFor, type Columns } from './columns/columns-for.js';
export type { MoneyRow } from './columns/row.js';
export { forTypeOrm } from './columns/type-orm.js';
export type { NumericBounds, SqlValueOf } from './columns/storage.js';
export type { SqlDialect } from './dialect.js';
export type { SqlQuery } from './rates/database.js';
export { sqlRateStore, type SqlRateStore } from './rates/sql-rate-store.js';
export type { RateRevision } from './rates/revisions.js';
