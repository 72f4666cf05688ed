import { sourceFailed } from '../../exchange/lookup.js';
import { STORE, type Database } from './database.js';
import { SCHEMA_VERSIONS } from './schema-versions.js';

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
  const required = await highestVersionIn(database, '_schema');
  if (required > SCHEMA_VERSIONS.length) {
    throw sourceFailed(
      STORE,
      `The schema of the SQL rate store has version ${required}, but this release supports versions only up to ${SCHEMA_VERSIONS.length}. Upgrade Mintmark.`,
    );
  }

  const applied = Math.max(required, await highestVersionIn(database, '_migrations'));
  const log = database.name('_migrations');
  for (const [index, statementsOf] of [...SCHEMA_VERSIONS.entries()].slice(applied)) {
    await runTogether(database, [
      `CREATE TABLE IF NOT EXISTS ${log} (version INTEGER PRIMARY KEY)`,
      ...statementsOf(database),
      `INSERT INTO ${log} VALUES (${index + 1}) ON CONFLICT DO NOTHING`,
    ]);
  }
}

/**
 * Returns the highest version in a table, or 0. The table is looked up first, because a failed statement would end a
 * transaction that the caller has open.
 */
async function highestVersionIn(database: Database, suffix: string): Promise<number> {
  const table = database.name(suffix);
  const found = await database.select(
    database.dialect === 'postgres'
      ? 'SELECT 1 AS found WHERE to_regclass(?) IS NOT NULL'
      : `SELECT 1 AS found FROM sqlite_master WHERE '"' || name || '"' = ?`,
    [table],
  );
  if (found.length === 0) return 0;
  const [row] = await database.select<{ version: unknown }>(`SELECT max(version) AS version FROM ${table}`);
  return Number(row?.version ?? 0);
}

async function runTogether(database: Database, statements: readonly string[]): Promise<void> {
  if (database.dialect === 'postgres') {
    // One statement is one transaction, even through a pool. IF NOT EXISTS alone fails in a race.
    await database.run(
      `DO $$ BEGIN PERFORM pg_advisory_xact_lock(${LOCK}); ${statements.join('; ')}; END $$`,
    );
  } else {
    for (const statement of statements) await database.run(statement);
  }
}
