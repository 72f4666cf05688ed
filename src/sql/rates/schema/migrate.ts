import { attempt } from '../../../core/errors/attempt.js';
import { sourceFailed } from '../../../exchange/calls/lookup.js';
import { STORE, type Database } from '../database.js';
import { hasMisplacedTriggers, takeBackTriggers } from './misplaced-triggers.js';
import { SCHEMA_VERSIONS } from './versions.js';

/** The key of the advisory lock: 'mintmark' in ASCII. */
const LOCK = 0x6d696e746d61726bn;

/**
 * Brings the schema up to this release's version. On a store that is up to date it only reads.
 *
 * Two tables hold versions. `_migrations` lists those that were applied. `_schema` holds the version that a release
 * must know to use the store, and every release refuses a store where that is higher than its own. A version that only
 * adds things leaves `_schema` alone, so that older instances can still start.
 */
export async function migrate(database: Database): Promise<void> {
  if (database.dialect === 'sqlite') await waitForLocks(database);
  const required = await highestVersionIn(database, '_schema');
  if (required > SCHEMA_VERSIONS.length) {
    throw sourceFailed(
      STORE,
      `The schema of the SQL rate store has version ${required}, but this release supports versions only up to ${SCHEMA_VERSIONS.length}. Upgrade Mintmark.`,
    );
  }

  let applied = Math.max(required, await highestVersionIn(database, '_migrations'));
  if (applied > 1 && (await hasMisplacedTriggers(database))) {
    await runLocked(database, takeBackTriggers(database));
    applied = required;
  }
  for (const [index, statementsOf] of [...SCHEMA_VERSIONS.entries()].slice(applied))
    await apply(database, index + 1, statementsOf(database));
}

async function apply(database: Database, version: number, statements: readonly string[]): Promise<void> {
  const log = database.name('_migrations');
  const createLog = `CREATE TABLE IF NOT EXISTS ${log} (version INTEGER PRIMARY KEY)`;
  const addToLog = `INSERT INTO ${log} VALUES (${version}) ON CONFLICT DO NOTHING`;
  if (database.dialect === 'postgres') {
    // Another instance may have applied the version while this one waited for the lock.
    await runLocked(database, `${createLog}; ${addToLog}; IF FOUND THEN ${statements.join('; ')}; END IF`);
  } else {
    for (const statement of [createLog, ...statements, addToLog]) await database.run(statement);
  }
}

/**
 * Returns the highest version in a table, or 0. The table is looked up first, because a failed statement would end a
 * transaction that the caller has open. A table further along PostgreSQL's search path belongs to another store.
 */
async function highestVersionIn(database: Database, suffix: string): Promise<number> {
  const found = await database.select(
    database.dialect === 'postgres'
      ? 'SELECT 1 AS found FROM pg_tables WHERE schemaname = current_schema() AND tablename = ?'
      : 'SELECT 1 AS found FROM sqlite_master WHERE name = ?',
    [database.bareName(suffix)],
  );
  if (found.length === 0) return 0;
  const [row] = await database.select<{ version: unknown }>(
    `SELECT max(version) AS version FROM ${database.name(suffix)}`,
  );
  return Number(row?.version ?? 0);
}

/** Runs PL/pgSQL while no other instance migrates. One statement is one transaction, even through a pool. */
async function runLocked(database: Database, code: string): Promise<void> {
  await database.run(`DO $$ BEGIN PERFORM pg_advisory_xact_lock(${LOCK}); ${code}; END $$`);
}

/**
 * Gives a connection to SQLite a busy timeout, if it has none. D1 refuses the pragma, and queues writes itself. Trying a
 * statement again would not do, because libsql leaves the failed one open, and then never commits the next.
 */
async function waitForLocks(database: Database): Promise<void> {
  const setting = await attempt(() => database.select<{ timeout: unknown }>('PRAGMA busy_timeout'));
  if (setting.ok && Number(setting.value[0]?.timeout) === 0) await database.run('PRAGMA busy_timeout = 5000');
}
