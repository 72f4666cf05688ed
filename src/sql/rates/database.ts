import { fieldsOf } from '../../core/errors/arguments.js';
import { invalidArgument, type MoneyError } from '../../core/errors/money-error.js';
import { HIDDEN, show } from '../../core/errors/show.js';
import { sourceFailed } from '../../exchange/calls/lookup.js';
import { checkDialect, type SqlDialect } from '../dialect.js';

/**
 * A function that runs one SQL statement, on any connection of a pool. The statement's parameters are written `$1, $2…`
 * for PostgreSQL and `?` for SQLite. For a SELECT, the function returns the rows as objects, or a promise of them. They
 * can be in an array, in `{ rows }`, or in Cloudflare D1's `{ results }`.
 */
export type SqlQuery = (sql: string, parameters: string[]) => unknown;

/** The name of the store in the `provider` field of an error's details. */
export const STORE = 'The SQL rate store';

/** PostgreSQL's codes for a serialization failure and a deadlock, after which nothing was changed. */
const LOST_RACES: readonly unknown[] = ['40001', '40P01'];
const FAILED_TRANSACTION = '25P02';
const MAX_TRIES = 10;

/** One table of rates, and the way to send it statements. A driver's error becomes `RATE_SOURCE_FAILED`. */
export class Database {
  readonly dialect: SqlDialect;
  readonly #query: SqlQuery;
  readonly #table: string;

  constructor(dialect: SqlDialect, query: SqlQuery, table: string) {
    checkDialect(dialect);
    if (typeof query !== 'function')
      throw invalidArgument(
        'query',
        query,
        `The option query must be a function that runs a SQL statement, not ${show(query)}.`,
      );
    // The suffixes must fit in PostgreSQL's 63 characters.
    if (typeof table !== 'string' || !/^[a-z_][a-z\d_]{0,49}$/.test(table))
      throw invalidArgument(
        'table',
        table,
        `The table name ${show(table)} is not allowed. Use up to 50 lower-case letters, digits and underscores, and do not start with a digit.`,
      );
    this.dialect = dialect;
    this.#query = query;
    this.#table = table;
  }

  /** Returns the quoted name of the table. With a suffix, it names a related table, index or trigger. */
  name(suffix: string = ''): string {
    return `"${this.bareName(suffix)}"`;
  }

  /** Returns the same name without quotes, as the database's catalogue holds it. */
  bareName(suffix: string = ''): string {
    return this.#table + suffix;
  }

  /**
   * Runs a statement whose parameters are each written `?`. It tries again after a deadlock or a serialization failure.
   */
  async run(sql: string, parameters: string[] = []): Promise<unknown> {
    let count = 0;
    const statement = this.dialect === 'postgres' ? sql.replaceAll('?', () => `$${++count}`) : sql;
    let lostRace: unknown;
    for (let tries = 1; ; tries++) {
      try {
        return await this.#query(statement, parameters);
      } catch (cause) {
        const codes = codesOf(cause);
        // Inside the caller's own transaction a statement cannot be run again, and the first error says why.
        if (codes.includes(FAILED_TRANSACTION)) throw storeFailed(lostRace ?? cause);
        if (tries === MAX_TRIES || !codes.some((code) => LOST_RACES.includes(code))) throw storeFailed(cause);
        lostRace = cause;
      }
      await new Promise((resolve) => setTimeout(resolve, Math.random() * 2 ** tries));
    }
  }

  /** The rows of a SELECT. */
  async select<Row>(sql: string, parameters: string[] = []): Promise<Row[]> {
    const result = await this.run(sql, parameters);
    const rows = Array.isArray(result) ? result : (fieldsOf(result).rows ?? fieldsOf(result).results);
    if (Array.isArray(rows) && !Array.isArray(rows[0])) return rows as Row[];
    throw invalidArgument(
      'result of query',
      result,
      `The query function must return each row as an object, either in an array or in { rows }. It returned ${show(result)}.`,
    );
  }
}

/**
 * Returns the codes of an error and of those that it wraps. pg puts the SQL state in `code`, and Bun in
 * `errno`. Drizzle wraps the driver's error in `cause`, Sequelize in `original`, and Prisma in `meta`.
 */
function codesOf(error: unknown): unknown[] {
  const { cause, original, meta } = fieldsOf(error);
  return [error, cause, original, meta].map(fieldsOf).flatMap(({ code, errno }) => [code, errno]);
}

function storeFailed(cause: unknown): MoneyError {
  // Some drivers repeat their URL, which may hold a password.
  const said = String(fieldsOf(cause).message ?? cause).replace(/\w+:\/\/\S*/g, HIDDEN);
  const advice = /no such table|relation .* does not exist/.test(said)
    ? ' Call migrate() first.'
    : /too ?big|too many SQL variables/i.test(said)
      ? ' Nothing was saved, because the records do not fit in one statement. Save them in smaller batches.'
      : '';
  return sourceFailed(STORE, `The SQL rate store got the database error "${said}".${advice}`, { cause });
}
