// Saves a pair's history again, with other factors, after every day has been looked up. It uses SQLite, and with
// DATABASE_URL also PostgreSQL.
import Sqlite from 'libsql';
import type { RateRecord } from 'mintmark';
import { EUR, USD } from 'mintmark/currencies';
import { RateTable } from 'mintmark/exchange';
import { sqlRateStore, type SqlDialect, type SqlQuery } from 'mintmark/sql';
import pg from 'pg';
import { machine, median, printTable } from './measure.js';

const SIZES = [700, 7000];

function history(length: number, factor: string): (RateRecord & { date: string })[] {
  return Array.from({ length }, (_, day) => ({
    source: 'EUR',
    target: 'USD',
    factor,
    date: new Date(Date.UTC(2000, 0, 1 + day)).toISOString().slice(0, 10),
  }));
}

async function timeOfSavingAgain(dialect: SqlDialect, query: SqlQuery, days: number): Promise<number> {
  const store = sqlRateStore({ dialect, query, table: `days_${days}` });
  await store.migrate();
  await store.save(history(days, '1.1'));
  const shared = store.readThrough(RateTable.of([]));
  for (const { date } of history(days, '1.1')) await shared.getRate(EUR, USD, { on: date });

  const times: number[] = [];
  for (const factor of ['1.2', '1.3', '1.4']) {
    const start = performance.now();
    await store.save(history(days, factor));
    times.push(performance.now() - start);
  }
  return median(times);
}

async function rowOf(dialect: SqlDialect, query: SqlQuery): Promise<string[]> {
  const times: number[] = [];
  for (const days of SIZES) times.push(await timeOfSavingAgain(dialect, query, days));
  return [dialect, ...times.map((each) => `${each.toFixed(0)} ms`)];
}

const file = new Sqlite(':memory:');
const rows = [
  await rowOf('sqlite', (sql, parameters) => {
    const statement = file.prepare(sql);
    return statement.reader ? statement.all(parameters) : statement.run(parameters);
  }),
];

if (process.env.DATABASE_URL) {
  const schema = `mintmark_bench_${process.pid}`;
  const pool = new pg.Pool({
    connectionString: process.env.DATABASE_URL,
    options: `-c search_path=${schema}`,
  });
  await pool.query(`CREATE SCHEMA ${schema}`);
  try {
    rows.push(await rowOf('postgres', (sql, parameters) => pool.query(sql, parameters)));
  } finally {
    await pool.query(`DROP SCHEMA ${schema} CASCADE`);
    await pool.end();
  }
}

console.log(`Saving a pair's history again once every day has an answer. ${machine()}\n`);
printTable([['Engine', ...SIZES.map((days) => `${days} days`)], ...rows]);
