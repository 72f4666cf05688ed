import { fieldsOf } from '../../errors/arguments.js';
import { invalidArgument } from '../../errors/money-error.js';
import { sourceFailed } from '../../exchange/lookup.js';
import { checkDialect, type SqlDialect } from '../dialect.js';

/**
 * Runs one statement, on any connection of a pool. Its parameters are `$1, $2…` for PostgreSQL and `?` for
 * SQLite. For a SELECT it returns, or promises, the rows as objects: an array, or `{ rows }`.
 */
export type SqlQuery = (sql: string, parameters: string[]) => unknown;

/** How errors name the store. */
export const STORE = 'The SQL rate store';

/** One table of rates, and the way to send it statements. A driver's error becomes `RATE_SOURCE_FAILED`. */
export class Database {
  readonly dialect: SqlDialect;
  readonly #query: SqlQuery;
  readonly #table: string;

  constructor(dialect: SqlDialect, query: SqlQuery, table: string) {
    checkDialect(dialect);
    if (typeof query !== 'function') throw invalidArgument('query', query, 'a function');
    // The suffixes must fit in PostgreSQL's 63 characters.
    if (typeof table !== 'string' || !/^[a-z_][a-z\d_]{0,49}$/.test(table))
      throw invalidArgument('table', table, 'up to 50 lower-case letters, digits and underscores');
    this.dialect = dialect;
    this.#query = query;
    this.#table = table;
  }

  /** The quoted name of the table, or with a suffix of something that belongs to it. */
  name(suffix: string = ''): string {
    return `"${this.#table}${suffix}"`;
  }

  /** Runs a statement whose parameters are each written `?`. */
  async run(sql: string, parameters: string[] = []): Promise<unknown> {
    let count = 0;
    try {
      return await this.#query(
        this.dialect === 'postgres' ? sql.replaceAll('?', () => `$${++count}`) : sql,
        parameters,
      );
    } catch (cause) {
      const said = String(fieldsOf(cause).message ?? cause);
      const advice = /no such table|relation .* does not exist/.test(said) ? '; call migrate() first' : '';
      throw sourceFailed(STORE, said + advice, { cause });
    }
  }

  /** The rows of a SELECT. */
  async select<Row>(sql: string, parameters: string[] = []): Promise<Row[]> {
    const result = await this.run(sql, parameters);
    const rows = Array.isArray(result) ? result : fieldsOf(result).rows;
    if (Array.isArray(rows) && !Array.isArray(rows[0])) return rows as Row[];
    throw invalidArgument('result of query', result, 'its rows as objects, in an array or in { rows }');
  }
}
