export type { SqlDialect } from './dialect.js';
export type { SqlQuery } from './rates/database.js';
export { sqlRateStore, type SqlRateStore, type SqlRateStoreOptions } from './rates/sql-rate-store.js';
