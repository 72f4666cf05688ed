import { randomUUID } from 'node:crypto';
import { PGlite } from '@electric-sql/pglite';
import Sqlite from 'libsql';
import pg from 'pg';
import { afterAll, beforeAll, describe } from 'vitest';

const { DATABASE_URL, MINTMARK_REQUIRE_ALL } = process.env;
if (!DATABASE_URL && MINTMARK_REQUIRE_ALL) throw new Error('DATABASE_URL is required, and not set.');

export const uniqueName = () => `t_${randomUUID().slice(0, 8)}`;

export function openSqlite(file = ':memory:') {
  const client = new Sqlite(file);
  const query = (sql, parameters = []) => {
    const statement = client.prepare(sql);
    return statement.reader ? statement.all(parameters) : statement.run(parameters);
  };
  return { dialect: 'sqlite', client, query, close: () => client.close() };
}

let pglite;

/** PGlite takes seconds to start, so the suites in a worker share one, and each leaves it empty. */
async function openPglite() {
  const client = await (pglite ??= PGlite.create());
  return {
    dialect: 'postgres',
    client,
    query: (sql, parameters) => client.query(sql, parameters),
    close: () => client.exec('DROP SCHEMA public CASCADE; CREATE SCHEMA public'),
  };
}

/** A pool that works in a schema of its own, so that nothing else in the database is touched. */
async function openServer() {
  const schema = uniqueName();
  const config = { connectionString: DATABASE_URL, options: `-c search_path=${schema}` };
  const client = new pg.Pool(config);
  await client.query(`CREATE SCHEMA ${schema}`);
  const close = () => client.query(`DROP SCHEMA ${schema} CASCADE`).finally(() => client.end());
  return {
    dialect: 'postgres',
    client,
    config,
    schema,
    query: (sql, parameters) => client.query(sql, parameters),
    close,
  };
}

const ENGINES = { SQLite: openSqlite, PGlite: openPglite, PostgreSQL: openServer };

/** A suite for each engine. PostgreSQL's is reported as skipped without DATABASE_URL. */
export function describeEngines(suite, names = Object.keys(ENGINES)) {
  for (const name of names) {
    describe.skipIf(name === 'PostgreSQL' && !DATABASE_URL)(`on ${name}`, () => {
      const database = { name, dialect: name === 'SQLite' ? 'sqlite' : 'postgres' };
      database.rows = async (sql, parameters) => {
        const result = await database.query(sql, parameters);
        return result.rows ?? result;
      };
      beforeAll(async () => void Object.assign(database, await ENGINES[name]()));
      afterAll(() => database.close());
      suite(database);
    });
  }
}
