import Sqlite from 'libsql';
import { ORDERS_TABLE, type Query } from '../../sales/sql-orders.js';
import { JOURNAL_TABLE } from './sql-journal.js';

type Row = Record<string, unknown>;

/**
 * Opens a SQLite database that lasts for one run. The shop must remember every order to recognise a repeat,
 * and this keeps them out of memory. SQLite removes the file of a database with no name, however the run ends.
 */
export function openTemporaryDatabase(): Query {
  const database = new Sqlite('');
  // Nothing has to survive the run, so one open transaction saves a commit for every row.
  database.exec(`PRAGMA temp_store = FILE; ${ORDERS_TABLE}; ${JOURNAL_TABLE}; BEGIN`);
  const statements = new Map<string, Sqlite.Statement>();
  return (sql, parameters) => {
    const statement = statements.get(sql) ?? database.prepare(sql);
    statements.set(sql, statement);
    // The driver's `all` holds on to native memory, so a statement with at most one row uses `get`.
    const rows: unknown[] = /RETURNING|LIMIT 1$/.test(sql)
      ? [statement.get(parameters)]
      : statement.all(parameters);
    return Promise.resolve(rows.filter((row): row is Row => row !== undefined));
  };
}
