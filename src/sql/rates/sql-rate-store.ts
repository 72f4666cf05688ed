import type { ConversionRate } from '../../conversion/conversion-rate.js';
import { checkExchange, type ForeignExchange, type RateQuery } from '../../conversion/foreign-exchange.js';
import type { RateRecord } from '../../conversion/rate-record.js';
import { checkKeys, type KnownKeys } from '../../errors/keys.js';
import { attempt } from '../../errors/attempt.js';
import { untilAborted } from '../../exchange/abort.js';
import { exchangeOf, keyOf, rateNotFound, sourceFailed } from '../../exchange/lookup.js';
import { RateTable, readMaxAge, type RateTableOptions } from '../../exchange/rate-table.js';
import type { Currency } from '../../money/currency.js';
import type { SqlDialect } from '../dialect.js';
import { Database, STORE, type SqlQuery } from './database.js';
import { migrate } from './migrations.js';
import { allRecords, recordsNear, writeRecords } from './rows.js';

/** Where a store keeps its rates. */
export interface SqlRateStoreOptions extends RateTableOptions {
  /** The engine: PostgreSQL, or SQLite 3.38 or later. */
  readonly dialect: SqlDialect;
  /** Your driver: `(sql, parameters) => pool.query(sql, parameters)`. */
  readonly query: SqlQuery;
  /** The table's name. Default: 'mintmark_rates'. */
  readonly table?: string | undefined;
}

/** Rates in a database, looked up by `RateTable`'s rules. A database's error is `RATE_SOURCE_FAILED`. */
export interface SqlRateStore extends ForeignExchange {
  /** Creates or upgrades the tables. It is safe to run at every start, and from many processes at once. */
  migrate(): Promise<void>;
  /** Saves all of the records or none. One for a stored direction and day replaces it. */
  save(records: Iterable<RateRecord>): Promise<void>;
  /** Every record, by day with pegs first, then by source and target. */
  records(): Promise<RateRecord[]>;
  /**
   * An exchange that asks the source unless the very day is stored, and saves the answer under the rate's own
   * day. The first rate saved for a day stands, so all who share the database get the same.
   */
  readThrough(source: ForeignExchange): ForeignExchange;
}

const STORE_KEYS: KnownKeys<Omit<SqlRateStoreOptions, keyof RateTableOptions>> = {
  dialect: 'engine',
  query: 'execute',
  table: 'tableName',
};

/** A store of rates in PostgreSQL or SQLite, through any driver. Call `migrate()` before the rest. */
export function sqlRateStore(options: SqlRateStoreOptions): SqlRateStore {
  checkKeys(options, STORE_KEYS);
  const database = new Database(options.dialect, options.query, options.table ?? 'mintmark_rates');
  const maxAgeDays = readMaxAge(options);

  async function find(
    source: Currency<string>,
    target: Currency<string>,
    { on, signal }: RateQuery,
  ): Promise<ConversionRate<string, string> | undefined> {
    const records = await untilAborted(
      recordsNear(database, [keyOf(source), keyOf(target)], on, maxAgeDays),
      signal,
    );
    // The query has applied the age limit.
    const found = attempt(() => RateTable.of(records, { maxAgeDays: Infinity }).rate(source, target, { on }));
    if (found.ok) return found.value;
    if (found.error.code === 'RATE_NOT_FOUND') return undefined;
    throw sourceFailed(STORE, 'it holds a row that is no rate', { cause: found.error });
  }

  function readThrough(origin: ForeignExchange): ForeignExchange {
    checkExchange(origin);
    return exchangeOf(async (source, target, query) => {
      const { on, signal } = query;
      const stored = await find(source, target, query);
      // An older rate proves nothing: the day's own may have been published since.
      if (stored && on !== undefined && stored.date === on) return stored;

      const answer = await attempt(() => origin.getRate(source, target, query));
      if (!answer.ok) {
        if (stored && answer.error.code === 'RATE_NOT_FOUND') return stored;
        throw answer.error;
      }
      const rate = answer.value;
      // Saved without a date, a rate would serve for ever as a peg.
      if (rate.date === undefined) return rate;
      await untilAborted(writeRecords(database, [rate.toJSON()], 'keep'), signal);

      const shared = await find(source, target, query);
      return shared && (shared.date ?? '') >= rate.date ? shared : rate;
    });
  }

  return {
    ...exchangeOf(async (source, target, query) => {
      const rate = await find(source, target, query);
      if (rate) return rate;
      throw rateNotFound(
        source,
        target,
        query.on,
        `the store has none that is at most ${maxAgeDays} days old`,
      );
    }),
    migrate: () => migrate(database),
    save: (records) => writeRecords(database, records, 'replace'),
    records: () => allRecords(database),
    readThrough,
  };
}
