import { describe, expect, it, vi } from 'vitest';
import { addDays } from '../../../src/core/conversion/day.js';
import { currencies, EUR, GBP, USD } from 'mintmark/currencies';
import { RateTable } from 'mintmark/exchange';
import { sqlRateStore } from 'mintmark/sql';
import { itKeepsTheContract, RECORDS } from '../../exchange/contract.js';
import { LOOKUP_RULES, records } from '../../exchange/lookup-rules.js';
import { describeEngines, uniqueName } from '../../support/databases.js';
import { refusal, rejection } from '../../support/refusal.js';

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
    expect((await rejection(store.getRate(EUR, USD))).message).toContain('Call migrate() first');
    await store.migrate();
    await database.query(
      `INSERT INTO ${table} (day, source, target, factor, provider) VALUES ('', 'EUR', 'USD', '0', '')`,
    );
    expect((await rejection(store.getRate(EUR, USD))).code).toBe('RATE_SOURCE_FAILED');
    await database.query(`INSERT INTO ${table}_schema VALUES (99)`);
    expect((await rejection(store.migrate())).message).toContain('version 99');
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

  it('lists every record that was ever saved, oldest first', async () => {
    const day = '2026-04-13';
    const lines = [`EUR USD 2 ${day} A`, `EUR USD 3 ${day} A`, `EUR USD 3 ${day} B`, `EUR USD 2 ${day} A`];
    const store = await storeOf(records('EUR USD 9 2026-04-12', `EUR GBP 9 ${day}`, 'EUR USD 7'));
    for (const line of [...lines, lines[3], `USD EUR 0.4 ${day}`]) await store.save(records(line));

    const savedAt = expect.stringMatching(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/);
    const revisions = (...given) => records(...given).map((record) => ({ ...record, savedAt }));
    expect(await store.revisions(EUR, USD, day)).toStrictEqual(revisions(...lines, `USD EUR 0.4 ${day}`));
    expect(await store.revisions(USD, EUR)).toStrictEqual(revisions('EUR USD 7'));
    expect(await store.revisions(USD, GBP, day)).toEqual([]);
    expect((await rejection(store.revisions(EUR, USD, '13.04.2026'))).code).toBe('INVALID_ARGUMENT');
  });

  it('finds the newest rate among many providers', async () => {
    const store = await storeOf(
      records(...Array.from({ length: 12 }, (_, n) => `EUR USD ${n + 1} 2026-04-${10 + n} P${n + 10}`)),
    );
    expect(String(await store.getRate(EUR, USD))).toBe('1 EUR = 12 USD (P21, 2026-04-21)');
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
  ).toContain('must return each row as an object');
});
