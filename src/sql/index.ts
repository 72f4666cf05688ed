export { preciseColumn, roundedColumn, type MoneyColumn } from './columns/column.js';
export { preciseColumnPair, roundedColumnPair, type MoneyColumnPair } from './columns/column-pair.js';
export type { NumericBounds, SqlValueOf } from './columns/storage.js';
export type { SqlDialect } from './dialect.js';
export type { SqlQuery } from './rates/database.js';
export { sqlRateStore, type SqlRateStore, type SqlRateStoreOptions } from './rates/sql-rate-store.js';
export type { RateRevision } from './rates/revisions.js';
