import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Sqlite from 'libsql';
import type { Query, Row } from '../../sales/sql-query.js';
import { SALES_TABLES } from '../../sales/sql.js';
import { JOURNAL_TABLE } from './sql-journal.js';

/**
 * Opens a SQLite database that lasts for one run. The shop must remember every order to recognise a repeat,
 * and this keeps them out of memory.
 */
export function openTemporaryDatabase(): Query {
  const folder = mkdtempSync(join(tmpdir(), 'shop-'));
  const database = new Sqlite(join(folder, 'shop.db'));
  // Nothing has to survive the run, so one open transaction saves a commit for every row.
  database.exec(
    `PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; ${SALES_TABLES.join('; ')}; ${JOURNAL_TABLE}; BEGIN`,
  );
  // An open file stays usable without its name, and the system frees it however this process ends.
  // Windows cannot remove an open file, so there it is left to the system's cleaning of temporary files.
  if (process.platform !== 'win32') rmSync(folder, { recursive: true });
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
