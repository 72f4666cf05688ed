import { readFileSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { addDays } from '../../src/conversion/day.js';
import { MoneyError } from 'mintmark';
import { currencies, EUR, GBP, USD } from 'mintmark/currencies';
import { RateTable } from 'mintmark/exchange';
import { sqlRateStore } from 'mintmark/sql';
import { itKeepsTheContract, RECORDS } from '../exchange/contract.js';
import { LOOKUP_RULES, records } from '../exchange/lookup-rules.js';
import { describeEngines, uniqueName } from '../support/databases.js';
import { refusal, rejection } from '../support/refusal.js';

describeEngines((database) => {
  const open = (options) =>
    sqlRateStore({ dialect: database.dialect, query: database.query, table: uniqueName(), ...options });
  async function storeOf(given, options) {
    const store = open(options);
    await store.migrate();
    await store.save(given);
    return store;
  }

  describe('the store', () => itKeepsTheContract(() => storeOf(RECORDS)));
  describe('its read-through', () =>
    itKeepsTheContract(async () => (await storeOf([])).readThrough(RateTable.of(RECORDS))));

  it.each(LOOKUP_RULES)('$rule', async ({ given, ask, answer }) => {
    const [source, target, on] = ask.split(' ');
    const rate = (await storeOf(records(...given))).getRate(currencies.get(source), currencies.get(target), {
      on,
    });
    expect(await rate.then(String, ({ code }) => code)).toBe(answer);
  });

  it('reaches as far back as it is told', async () => {
    const store = await storeOf(records('EUR USD 2 1999-01-04'), { maxAgeDays: Infinity });
    expect((await store.getRate(EUR, USD, { on: '2026-04-13' })).date).toBe('1999-01-04');
  });

  it('gives factors and names back exactly, however often they are saved', async () => {
    const given = records(
      'EUR AED 1/3',
      `EUR BTC 0.${'0123456789'.repeat(9)}0 2026-04-13`,
      'EUR GBP 1e-7 2026-04-13 007',
    );
    given[0].provider = `O'Hara"; DROP TABLE x; -- \\ $1 ? €`;
    const store = await storeOf(given);
    await store.migrate();
    await store.save(given);
    expect(await store.records()).toStrictEqual(given);
  });

  it('replaces a corrected rate, and saves nothing of a batch with a bad one', async () => {
    const store = await storeOf(records('EUR USD 2 2026-04-13'));
    await store.save(records('eur usd 3 2026-04-13'));
    expect((await rejection(store.save(records('EUR GBP 1', 'EUR JPY 0')))).code).toBe('INVALID_RATE');
    expect(await store.records()).toEqual(records('EUR USD 3 2026-04-13'));
  });

  it('saves nothing when the database refuses one row', async () => {
    const table = uniqueName();
    const store = await storeOf([], { table });
    await database.query(`CREATE UNIQUE INDEX ${table}_trap ON ${table} (factor)`);
    const error = await rejection(store.save(records('EUR CHF 1', 'EUR GBP 2', 'EUR USD 2')));
    expect([error.code, await store.records()]).toEqual(['RATE_SOURCE_FAILED', []]);
  });

  it('says what is wrong with the schema or a row', async () => {
    const table = uniqueName();
    const store = open({ table });
    expect((await rejection(store.getRate(EUR, USD))).message).toContain('call migrate() first');
    await store.migrate();
    await database.query(
      `INSERT INTO ${table} (day, source, target, factor, provider) VALUES ('', 'EUR', 'USD', '0', '')`,
    );
    expect((await rejection(store.getRate(EUR, USD))).code).toBe('RATE_SOURCE_FAILED');
    await database.query(`INSERT INTO ${table}_schema VALUES (99)`);
    expect((await rejection(store.migrate())).message).toContain('version 99');
  });

  it('opens a store of schema version 1', async () => {
    const dump = readFileSync('test/golden/rate-store-1.sql', 'utf8').replace(
      new RegExp(`/\\* ${database.dialect}: (.*?) \\*/`, 'g'),
      '$1',
    );
    for (const statement of dump.split(';').slice(0, -1)) await database.query(statement);
    const store = await storeOf([], { table: 'golden_rates' });
    expect(await store.records()).toEqual(records('USD AED 3.6725', 'USD EUR 2500/2921 2026-04-13 ECB'));
  });

  it('looks up through an index', async () => {
    const table = uniqueName();
    const history = Array.from({ length: 5000 }, (_, day) =>
      ['USD', 'GBP'].map((code) => `EUR ${code} 2 ${addDays('2010-01-01', day)} ECB`),
    );
    await storeOf(records(...history.flat()), { table });
    await database.query(`ANALYZE ${table}`);

    const query = vi.fn(database.query);
    await open({ table, query }).getRate(USD, GBP, { on: '2020-02-02' });
    await open({ table, query }).getRate(USD, GBP);
    expect(query).toHaveBeenCalledTimes(3);
    for (const [sql, parameters] of query.mock.calls) {
      const plan = JSON.stringify(
        await database.rows(
          `EXPLAIN ${database.dialect === 'sqlite' ? 'QUERY PLAN' : ''} ${sql}`,
          parameters,
        ),
      );
      expect(plan).toMatch(/index/i);
      expect(plan).not.toMatch(new RegExp(`Seq Scan|SCAN ${table}`));
    }
  });

  describe('reading through', () => {
    const on = '2026-04-14';
    const sourceOf = (...lines) => ({
      getRate: vi.fn((...query) => RateTable.of(records(...lines)).getRate(...query)),
    });

    it.each([{ on }, {}])("never lets yesterday's rate hide today's, for %j", async (query) => {
      const store = await storeOf([]);
      expect(`${await store.readThrough(sourceOf('EUR USD 2 2026-04-13')).getRate(EUR, USD, query)}`).toBe(
        '1 EUR = 2 USD (2026-04-13)',
      );
      expect(`${await store.readThrough(sourceOf(`EUR USD 3 ${on}`)).getRate(EUR, USD, query)}`).toBe(
        `1 EUR = 3 USD (${on})`,
      );
      expect(await store.records()).toEqual(records('EUR USD 2 2026-04-13', `EUR USD 3 ${on}`));
    });

    it('asks no source for a day that is stored', async () => {
      const source = sourceOf();
      await (await storeOf(records(`EUR USD 3 ${on}`))).readThrough(source).getRate(USD, EUR, { on });
      expect(source.getRate).not.toHaveBeenCalled();
    });

    it('gives all who race the same rate', async () => {
      const store = await storeOf([]);
      const rates = await Promise.all(
        [2, 3, 4].map((factor) =>
          store.readThrough(sourceOf(`EUR USD ${factor} ${on}`)).getRate(EUR, USD, { on }),
        ),
      );
      expect(new Set(rates.map(String)).size).toBe(1);
    });

    it('serves what the source lacks, but does not hide an outage', async () => {
      const store = await storeOf(records('EUR USD 2 2026-04-13'));
      const outage = new MoneyError('RATE_SOURCE_FAILED', 'Down.', { provider: 'Bank' });
      expect((await store.readThrough(sourceOf()).getRate(EUR, USD, { on })).date).toBe('2026-04-13');
      await expect(
        store.readThrough({ getRate: () => Promise.reject(outage) }).getRate(EUR, USD, { on }),
      ).rejects.toBe(outage);
    });

    it('saves no answer that has no day', async () => {
      const store = await storeOf([]);
      expect([
        `${await store.readThrough(sourceOf('EUR USD 2')).getRate(EUR, USD)}`,
        await store.records(),
      ]).toEqual(['1 EUR = 2 USD', []]);
    });
  });
});

it.each([{ dialect: 'mysql' }, { query: undefined }, { table: 'rates"; DROP TABLE users; --' }])(
  'refuses %j',
  (options) => {
    expect(refusal(() => sqlRateStore({ dialect: 'sqlite', query: () => [], ...options })).code).toBe(
      'INVALID_ARGUMENT',
    );
  },
);

it('says so when query returns no rows', async () => {
  expect(
    (await rejection(sqlRateStore({ dialect: 'sqlite', query: () => undefined }).records())).message,
  ).toContain('result of query');
});
