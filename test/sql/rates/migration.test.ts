import { readFileSync } from 'node:fs';
import { attempt } from 'mintmark';
import { currencies, EUR, GBP, JPY, USD } from 'mintmark/currencies';
import { RateTable } from 'mintmark/exchange';
import { sqlRateStore } from 'mintmark/sql';
import pg from 'pg';
import { expect, it, onTestFinished, vi } from 'vitest';
import { records } from '../../exchange/lookup-rules.js';
import { describeEngines, openSqlite, uniqueName } from '../../support/databases.js';
import { rejection } from '../../support/refusal.js';
import { hasReleasedStore, releasedPackage } from './released-store.js';

const DAY = '2026-04-13';
const GOLDEN = records('USD AED 3.6725', `USD EUR 2500/2921 ${DAY} ECB`);
const released = hasReleasedStore && releasedPackage('0.1.0');
const open = ({ dialect, query }, table, from = { sqlRateStore }) =>
  from.sqlRateStore({ dialect, query, table });
const factors = async (store) => (await store.revisions(EUR, USD, DAY)).map(({ factor }) => factor);

/** Restores a golden file under a new name, and returns that name. */
async function restore(database, file) {
  const table = uniqueName();
  const dump = readFileSync(`test/golden/${file}`, 'utf8')
    .replace(new RegExp(`/\\* ${database.dialect}: (.*?) \\*/`, 'g'), '$1')
    .replaceAll('golden_rates', table)
    .replaceAll(":00'", database.dialect === 'postgres' ? ":00Z'" : ":00'");
  await (database.client.exec ?? database.client.query).call(database.client, dump);
  return table;
}

/** Checks that the store has its old records and times, and all of the behaviour of version 2. */
async function expectWhole(store) {
  expect(await store.records()).toEqual(GOLDEN);
  expect((await store.revisions(EUR, USD, DAY)).at(-1)).toEqual({
    ...GOLDEN[1],
    savedAt: '2026-04-13T16:05:00.000Z',
  });
  const shared = store.readThrough(RateTable.of(records(`EUR GBP 2 ${DAY}`)));
  await shared.getRate(EUR, GBP, { on: DAY });
  await store.save(records(`USD EUR 0.9 ${DAY}`, `GBP EUR 0.25 ${DAY}`));
  expect((await factors(store)).slice(-2)).toEqual(['2500/2921', '0.9']);
  expect(await store.revisions(EUR, GBP, DAY)).toHaveLength(2);
  expect(String((await shared.getRate(EUR, GBP, { on: DAY })).factor)).toBe('4');
}

describeEngines((database) => {
  it('opens a store of version 1 whole', async () => {
    const store = open(database, await restore(database, 'rate-store-1.sql'));
    await store.migrate();
    await expectWhole(store);
  });

  it.each([2, 3])(
    'opens a store of version %i whole, and only reads once it is up to date',
    async (version) => {
      const query = vi.fn(database.query);
      const table = await restore(database, `rate-store-${version}.${database.dialect}.sql`);
      const store = open({ ...database, query }, table);
      if (version < 3) await open(database, table).migrate();
      await store.migrate();
      expect(query.mock.calls.filter(([sql]) => !/^(?:SELECT|PRAGMA busy_timeout)/.test(sql))).toEqual([]);
      expect(await factors(store)).toEqual(['0.85', '2500/2921']);
      const sunday = await store
        .readThrough(RateTable.of(records('EUR USD 9 2026-04-19')))
        .getRate(EUR, USD, { on: '2026-04-19' });
      expect(String(sunday)).toBe(`1 EUR = 1.1684 USD (ECB, ${DAY})`);
      await expectWhole(store);
    },
  );

  it.each([
    ['0.2.0', 'rate-store-2-used', 'json'],
    ['0.3.0', 'rate-store-3-used', `${database.dialect}.json`],
  ])('gives the records, answers and revisions of a store that release %s used', async (_, name, ending) => {
    const expected = JSON.parse(readFileSync(`test/golden/${name}.${ending}`, 'utf8'));
    const store = open(database, await restore(database, `${name}.${database.dialect}.sql`));
    await store.migrate();
    const pairOf = ({ source, target }) => [currencies.get(source), currencies.get(target)];
    const shared = store.readThrough({ getRate: () => expect.unreachable() });

    expect(await store.records()).toEqual(expected.records);
    for (const { on, rate } of expected.answers)
      expect((await shared.getRate(...pairOf(rate), { on })).toJSON()).toEqual(rate);
    for (const revisions of expected.revisions)
      expect(await store.revisions(...pairOf(revisions[0]), revisions[0].date)).toMatchObject(revisions);

    await store.save(records(`EUR USD 2 ${DAY}`));
    expect(await factors(store)).toEqual(['1.1684', '2']);
  });

  it.skipIf(!released)('lets the last release read, save and restart during a rolling upgrade', async () => {
    const table = uniqueName();
    const [old, fresh] = [open(database, table, released), open(database, table)];
    await old.migrate();
    await old.save(records(`EUR USD 1 ${DAY}`));
    await Promise.all([
      fresh.migrate(),
      old.save(records('EUR USD 7 2026-04-01')),
      old.records(),
      old.migrate(),
    ]);

    await old.migrate();
    await old.save(records(`EUR USD 2 ${DAY}`));
    await fresh.save(records(`EUR USD 3 ${DAY}`));
    expect(String(await old.getRate(released.EUR, released.USD, { on: DAY }))).toBe(`1 EUR = 3 USD (${DAY})`);
    expect(await factors(fresh)).toEqual(['1', '2', '3']);
    expect(await old.records()).toEqual(await fresh.records());
  });
});

// SQLite commits each statement, so a migration that stops between two leaves what a killed process leaves.
it.each(['rate-store-1.sql', 'rate-store-2.sqlite.sql'])(
  'finishes a migration of %s that stopped after any statement',
  async (file) => {
    for (let statements = 1; ; statements++) {
      const database = openSqlite();
      const table = await restore(database, file);
      let left = statements;
      const query = (...call) => (left-- > 0 ? database.query(...call) : expect.unreachable());
      const { ok } = await attempt(() => open({ ...database, query }, table).migrate());

      if (file.includes('2')) {
        for (const factor of [1, 2]) await open(database, table).save(records(`EUR JPY ${factor} ${DAY}`));
        expect(await open(database, table).revisions(EUR, JPY, DAY)).toHaveLength(2);
        database.query(`DELETE FROM ${table} WHERE target = 'JPY'`);
      }
      if (released) {
        await open(database, table, released).migrate();
        await open(database, table, released).save(GOLDEN);
      }
      await open(database, table).migrate();
      await expectWhole(open(database, table));
      database.close();
      if (ok) return expect(statements).toBeGreaterThan(6);
    }
  },
);

describeEngines(
  (database) => {
    function poolWith(setting) {
      const pool = new pg.Pool({ ...database.config, options: `${database.config.options} -c ${setting}` });
      onTestFinished(() => pool.end());
      return { dialect: 'postgres', query: (sql, parameters) => pool.query(sql, parameters) };
    }

    it('changes nothing in a migration whose connection is killed midway', async () => {
      const table = await restore(database, 'rate-store-1.sql');
      const [blocker, victim] = [
        new pg.Client(database.config),
        new pg.Client(database.config).on('error', () => {}),
      ];
      await Promise.all([blocker.connect(), victim.connect()]);
      // This lock holds the migration at its first trigger, after it has made its tables.
      await blocker.query(`BEGIN; LOCK ${table} IN ROW EXCLUSIVE MODE`);
      const migrating = rejection(
        open({ ...database, query: (...call) => victim.query(...call) }, table).migrate(),
      );
      const blockers = () => database.rows('SELECT unnest(pg_blocking_pids($1))', [victim.processID]);
      await vi.waitFor(
        async () => expect(await blockers()).toContainEqual({ unnest: blocker.processID }),
        30_000,
      );
      await database.query('SELECT pg_terminate_backend($1)', [victim.processID]);
      await Promise.all([migrating, blocker.end()]);

      expect(await database.rows(`SELECT to_regclass('${table}_replaced') AS made`)).toEqual([
        { made: null },
      ]);
      await open(database, table).migrate();
      await expectWhole(open(database, table));
    });

    it('migrates, saves and reads through in parallel under serializable isolation', async () => {
      const serializable = poolWith('default_transaction_isolation=serializable');
      const eight = (action) => Promise.all(Array.from({ length: 8 }, (_, index) => action(index + 1)));
      for (const table of [uniqueName(), uniqueName(), await restore(database, 'rate-store-1.sql')]) {
        const store = open(serializable, table);
        await eight(() => store.migrate());
        const source = (factor) => RateTable.of(records(`EUR GBP ${factor} ${DAY}`));
        const rates = await eight((factor) =>
          store.readThrough(source(factor)).getRate(EUR, GBP, { on: DAY }),
        );
        expect(new Set(rates.map(String)).size).toBe(1);
        await eight((factor) => store.save(records(`EUR GBP 1${factor} ${DAY}`)));
        expect(await store.revisions(EUR, GBP, DAY)).toHaveLength(9);
      }
    });

    it('needs no CREATE right when it is up to date, and keeps what a role of version 1 replaces', async () => {
      const [table, role] = [await restore(database, 'rate-store-1.sql'), uniqueName()];
      await database.query(`CREATE ROLE ${role}; GRANT USAGE ON SCHEMA ${database.schema} TO ${role};
        GRANT SELECT, INSERT, UPDATE ON ${table} TO ${role}; GRANT SELECT ON ${table}_schema TO ${role}`);
      onTestFinished(() => database.query(`DROP OWNED BY ${role}; DROP ROLE ${role}`));
      const limited = open(poolWith(`role=${role}`), table);
      await open(database, table).migrate();

      await limited.migrate();
      await limited.save(records(`USD EUR 0.8 ${DAY}`));
      expect(await factors(limited)).toEqual(['2500/2921', '0.8']);
      expect(
        (await limited.readThrough(RateTable.of([])).getRate(USD, EUR, { on: DAY })).factor.toString(),
      ).toBe('0.8');
    });
  },
  ['PostgreSQL'],
);
