import { checkDay, dayAt } from '../../core/conversion/day.js';
import { checkExchange, type ForeignExchange } from '../../core/conversion/foreign-exchange.js';
import type { RateRecord } from '../../core/conversion/rate-record.js';
import { checkKeys } from '../../core/errors/arguments.js';
import { exchangeOf, keyOf, rateNotFound } from '../../exchange/calls/lookup.js';
import { readMaxAge, type RateTableOptions } from '../../exchange/table/rate-table.js';
import type { RateInput } from '../../exchange/table/records.js';
import { readClock, readCount } from '../../exchange/calls/settings.js';
import { checkCurrency } from '../../core/money/checks/guards.js';
import type { AnyCurrency } from '../../core/money/types/views.js';
import type { SqlDialect } from '../dialect.js';
import { Database, type SqlQuery } from './database.js';
import { lookUpRate, type LookUp } from './read-through.js';
import { revisionsOf, type RateRevision } from './revisions.js';
import { allRecords, writeRecords } from './rows.js';
import { migrate } from './schema/migrate.js';
import { storedPair } from './stored-pair.js';
import type { KnownKeys } from '../../core/money/types/known-keys.js';

/** The options of `sqlRateStore`, which say where it keeps its rates. */
type SqlRateStoreOptions = RateTableOptions & {
  /** The database engine, which is PostgreSQL, or SQLite 3.38 or later. */
  readonly dialect: SqlDialect;
  /** The function that calls your driver, such as `(sql, parameters) => pool.query(sql, parameters)`. */
  readonly query: SqlQuery;
  /** The name of the table. The default is 'mintmark_rates'. */
  readonly table?: string | undefined;
  /** The clock that decides when a day is over, which a test can replace. The default is `Date.now`. */
  readonly now?: (() => number) | undefined;
};

/** The options of `readThrough`, which describe its source. */
type ReadThroughOptions = {
  /**
   * The number of days after a day that the source may take to publish that day's rate. Until they are over, an older
   * rate is given for that day but not kept for it. The default is 0.
   */
  readonly maxLagDays?: number | undefined;
};

/**
 * Rates in a database, which are looked up by the same rules as in a `RateTable`. Every method rejects with
 * `RATE_SOURCE_FAILED` when the database reports an error.
 */
export interface SqlRateStore extends ForeignExchange {
  /** Creates or upgrades the tables. It is safe to run at every start, and from many processes at once. */
  migrate(): Promise<void>;
  /**
   * Saves all of the records, or none. A record for a stored direction and day replaces the stored one, which
   * `revisions` still lists. This is the only way to correct an answer of `readThrough`.
   *
   * @throws `INVALID_RATE` if a record is not a rate.
   */
  save<Keys extends PropertyKey = never>(records: Iterable<KnownKeys<RateInput, Keys>>): Promise<void>;
  /** Returns every current record. Undated records come first, and the rest are ordered by day, source and target. */
  records(): Promise<RateRecord[]>;
  /**
   * Returns every record that was ever saved for two currencies and a day, in either direction, oldest first. Leave out
   * the day to get the undated records.
   *
   * @throws `INVALID_ARGUMENT` if a currency is not a `Currency`, or if the day is not a calendar day.
   */
  revisions(source: AnyCurrency, target: AnyCurrency, day?: string): Promise<RateRevision[]>;
  /**
   * Returns an exchange that asks `source` for the rates that the store lacks. For a day that is over in UTC, the first
   * answer for a pair is saved. Everyone who shares the database then gets that rate, in both directions. The rate of a
   * day that is not over can still change at the source, so it is not saved.
   *
   * @throws `INVALID_ARGUMENT` if `source` is not an exchange, or if an option is wrong.
   */
  readThrough(source: ForeignExchange, options?: ReadThroughOptions): ForeignExchange;
}

/**
 * Creates a store of rates in PostgreSQL or SQLite, which works through any driver. Call `migrate()` before you use it.
 *
 * @throws `INVALID_ARGUMENT` if an option is missing or wrong.
 * @example
 * const store = sqlRateStore({
 *   dialect: 'postgres',
 *   query: (sql, parameters) => pool.query(sql, parameters),
 * });
 */
export function sqlRateStore(options: SqlRateStoreOptions): SqlRateStore {
  checkKeys(options, ['dialect', 'query', 'table', 'maxAgeDays', 'now']);
  const database = new Database(options.dialect, options.query, options.table ?? 'mintmark_rates');
  const maxAgeDays = readMaxAge(options);
  const now = readClock(options.now);

  function readThrough(origin: ForeignExchange, about: ReadThroughOptions = {}): ForeignExchange {
    checkExchange(origin);
    checkKeys(about, ['maxLagDays']);
    const maxLagDays = readCount('maxLagDays', about.maxLagDays ?? 0, 0);
    return exchangeOf((source, target, query) => {
      const { on, signal } = query;
      const pair = storedPair(database, maxAgeDays, source, target, signal);
      const ask: LookUp['ask'] = (day) =>
        origin.getRate(source, target, day === on ? query : { ...query, on: day });
      return lookUpRate({ pair, ask, today: dayAt(now()), maxLagDays }, on);
    });
  }

  async function revisions(source: AnyCurrency, target: AnyCurrency, day?: string): Promise<RateRevision[]> {
    checkCurrency(source);
    checkCurrency(target);
    if (day !== undefined) checkDay(day, 'day');
    return revisionsOf(database, [keyOf(source), keyOf(target)], day ?? '');
  }

  return {
    ...exchangeOf(async (source, target, { on, signal }) => {
      const pair = storedPair(database, maxAgeDays, source, target, signal);
      const legs = await pair.find(on);
      if (legs.length > 0) return pair.rateOf(legs);
      throw rateNotFound(source, target, on, `The store has none that is at most ${maxAgeDays} days old.`);
    }),
    migrate: () => migrate(database),
    save: (records) => writeRecords(database, records),
    records: () => allRecords(database),
    revisions,
    readThrough,
  };
}
