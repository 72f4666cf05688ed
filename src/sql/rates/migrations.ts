import { sourceFailed } from '../../exchange/lookup.js';
import { STORE, type Database } from './database.js';

/**
 * The statements of each schema version. A released one never changes. Each must be safe to run again, as
 * SQLite's are not in one transaction, and another process may be running them too.
 */
const MIGRATIONS: readonly ((database: Database) => string[])[] = [
  (database) => {
    const isPostgres = database.dialect === 'postgres';
    // Days sort as text only in byte order. An empty day is a peg: a key cannot hold NULL.
    const key = `TEXT ${isPostgres ? 'COLLATE "C" ' : ''}NOT NULL`;
    return [
      `CREATE TABLE IF NOT EXISTS ${database.name()} (
        day ${key}, source ${key}, target ${key}, factor TEXT NOT NULL, provider ${key},
        saved_at ${isPostgres ? 'TIMESTAMPTZ' : 'TEXT'} NOT NULL DEFAULT CURRENT_TIMESTAMP,
        PRIMARY KEY (day, source, target))`,
      `CREATE INDEX IF NOT EXISTS ${database.name('_provider')} ON ${database.name()} (provider, day)`,
    ];
  },
];

/** The key of the advisory lock: 'mintmark' in ASCII. */
const LOCK = 0x6d696e746d61726bn;

/** Brings the schema up to this release's version. One from a later release is refused, untouched. */
export async function migrate(database: Database): Promise<void> {
  const versions = database.name('_schema');
  await runTogether(database, [`CREATE TABLE IF NOT EXISTS ${versions} (version INTEGER PRIMARY KEY)`]);

  const [row] = await database.select<{ version: unknown }>(
    `SELECT max(version) AS version FROM ${versions}`,
  );
  const current = Number(row?.version ?? 0);
  if (current > MIGRATIONS.length) {
    throw sourceFailed(
      STORE,
      `its schema has version ${current}, and this release knows ${MIGRATIONS.length}; upgrade Mintmark`,
    );
  }

  for (const [index, statements] of [...MIGRATIONS.entries()].slice(current)) {
    const record = `INSERT INTO ${versions} VALUES (${index + 1}) ON CONFLICT DO NOTHING`;
    await runTogether(database, [...statements(database), record]);
  }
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
