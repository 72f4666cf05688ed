import { fork } from 'node:child_process';
import { once } from 'node:events';
import pg from 'pg';
import { expect, it, onTestFinished, vi } from 'vitest';
import { sqlRateStore } from 'mintmark/sql';
import { addDays } from '../../../src/core/conversion/day.js';
import { describeEngines, openSqlite, uniqueName } from '../../support/databases.js';
import { rejection } from '../../support/refusal.js';
import { scratch } from '../../support/scratch.js';

const history = (factor, target = 'USD') =>
  Array.from({ length: 2000 }, (_, day) => ({
    source: 'EUR',
    target,
    factor,
    date: addDays('2020-01-01', day),
  }));

/** Three processes each save the same USD days, in their own order, and one currency of their own. */
async function raceWriters(place, store) {
  const writers = ['CHF', 'GBP', 'JPY'].map((code, index) => ({
    child: fork('test/sql/rates/writer.ts', { execArgv: ['--import', 'tsx'] }),
    batch: [
      ...(index % 2 ? history(`${index + 1}`).reverse() : history(`${index + 1}`)),
      ...history('9', code),
    ],
  }));
  await Promise.all(writers.map(({ child }) => once(child, 'message')));
  for (const { child, batch } of writers) child.send({ ...place, batch });
  expect(
    (await Promise.all(writers.map(({ child }) => once(child, 'exit')))).map(([status]) => status),
  ).toEqual([0, 0, 0]);

  const saved = await store.records();
  expect(saved).toHaveLength(8000);
  expect(new Set(saved.filter(({ target }) => target === 'USD').map(({ factor }) => factor)).size).toBe(1);
}

it('loses and mixes nothing when processes share one SQLite file', async () => {
  const file = scratch().path('rates.db');
  const { query, close } = openSqlite(file);
  onTestFinished(close);
  await raceWriters({ file }, sqlRateStore({ dialect: 'sqlite', query }));
});

describeEngines(
  (database) => {
    const open = (table, query = database.query) => sqlRateStore({ dialect: 'postgres', query, table });

    it('loses and mixes nothing when processes write at once', async () => {
      const table = uniqueName();
      await raceWriters({ config: database.config, table }, open(table));
    });

    it('migrates from many connections at once', async () => {
      for (let round = 0; round < 5; round++) {
        const table = uniqueName();
        await Promise.all(Array.from({ length: 8 }, () => open(table).migrate()));
        expect(await database.rows(`SELECT version FROM ${table}_schema`)).toEqual([{ version: 1 }]);
      }
    });

    it('keeps nothing of a save whose connection is killed half way', async () => {
      const table = uniqueName();
      const before = history('1').slice(999, 1001);
      await open(table).migrate();
      await open(table).save(before);

      // A lock on a middle row holds the save there, with a thousand rows written.
      const [blocker, victim] = [
        new pg.Client(database.config),
        new pg.Client(database.config).on('error', () => {}),
      ];
      await Promise.all([blocker.connect(), victim.connect()]);
      await blocker.query(`BEGIN; SELECT 1 FROM ${table} WHERE day = '${before[1].date}' FOR UPDATE`);
      const saving = rejection(
        open(table, (sql, parameters) => victim.query(sql, parameters)).save(history('2')),
      );
      const blockers = () => database.rows('SELECT unnest(pg_blocking_pids($1))', [victim.processID]);
      await vi.waitFor(async () => expect(await blockers()).toHaveLength(1), 30_000);
      await database.query('SELECT pg_terminate_backend($1)', [victim.processID]);

      expect((await saving).code).toBe('RATE_SOURCE_FAILED');
      await blocker.end();
      expect(await open(table).records()).toEqual(before);
      await open(table).save(history('2'));
      expect(await open(table).records()).toEqual(history('2'));
    });
  },
  ['PostgreSQL'],
);
