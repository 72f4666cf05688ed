import fc from 'fast-check';
import { MoneyError } from 'mintmark';
import { currencies, EUR, USD } from 'mintmark/currencies';
import { cachedExchange, coinbaseExchange, openExchangeRatesExchange, RateTable } from 'mintmark/exchange';
import { sqlRateStore } from 'mintmark/sql';
import { describe, expect, it, vi } from 'vitest';
import { records } from '../../exchange/lookup-rules.js';
import { describeEngines, uniqueName } from '../../support/databases.js';
import { rejection } from '../../support/refusal.js';

const [FRIDAY, SATURDAY, SUNDAY, MONDAY] = ['10', '11', '12', '13'].map((day) => `2026-04-${day}`);

const sourceOf = (...lines) => ({
  getRate: vi.fn((...query) => RateTable.of(records(...lines)).getRate(...query)),
});
const OUTAGE = new MoneyError('RATE_SOURCE_FAILED', 'It is down.', { provider: 'Bank' });
const DOWN = { getRate: () => Promise.reject(OUTAGE) };

describeEngines((database) => {
  async function open(...lines) {
    const clock = { time: `${MONDAY}T00:30Z`, now: () => Date.parse(clock.time) };
    const store = sqlRateStore({
      dialect: database.dialect,
      query: database.query,
      table: uniqueName(),
      now: clock.now,
    });
    await store.migrate();
    await store.save(records(...lines));
    const rate = (source, pair, on) =>
      store.readThrough(source).getRate(...pair.split(' ').map(currencies.get), { on });
    return { store, clock, rate, factor: async (...query) => String((await rate(...query)).factor) };
  }

  describe('a day that is over', () => {
    it('keeps a cross rate when another route is stored later', async () => {
      const { factor } = await open(`GBP USD 1.35 ${FRIDAY}`, `USD JPY 160 ${FRIDAY}`);
      const source = sourceOf(`EUR GBP 0.87 ${FRIDAY}`, `EUR JPY 186.62 ${FRIDAY}`);
      expect(await factor(source, 'GBP JPY', FRIDAY)).toBe('216');
      for (const pair of ['EUR GBP', 'EUR JPY']) await factor(source, pair, FRIDAY);
      expect([await factor(DOWN, 'GBP JPY', FRIDAY), await factor(DOWN, 'JPY GBP', FRIDAY)]).toEqual([
        '216',
        '1/216',
      ]);
    });

    it('gives all who race the same rate in both directions, and saves one record', async () => {
      const { store, rate } = await open();
      const rates = await Promise.all(
        ['EUR USD', 'USD EUR', 'EUR USD', 'USD EUR'].map((pair, index) =>
          rate(sourceOf(`${pair} ${index + 2} ${FRIDAY}`), pair, index < 2 ? FRIDAY : SUNDAY),
        ),
      );
      expect(new Set(rates.map((each) => String(each.source === EUR ? each : each.invert()))).size).toBe(1);
      expect(await store.records()).toHaveLength(1);
    });

    it("keeps Friday's rate for Sunday, even when Saturday's is looked up later", async () => {
      const { factor } = await open();
      expect(await factor(sourceOf(`EUR USD 2 ${FRIDAY}`), 'EUR USD', SUNDAY)).toBe('2');
      expect(await factor(sourceOf(`EUR USD 3 ${SATURDAY}`), 'EUR USD', SATURDAY)).toBe('3');
      expect([await factor(DOWN, 'EUR USD', SUNDAY), await factor(DOWN, 'EUR USD', FRIDAY)]).toEqual([
        '2',
        '2',
      ]);
    });

    it('never changes an answer, whatever is looked up and whatever the source says later', () => {
      const days = [FRIDAY, SATURDAY, SUNDAY];
      const lookUp = fc.record({
        codes: fc.shuffledSubarray(['EUR', 'USD', 'GBP', 'JPY'], { minLength: 2, maxLength: 2 }),
        on: fc.constantFrom(...days),
        published: fc.constantFrom(...days, ''),
        value: fc.integer({ min: 1, max: 99 }),
      });
      return fc.assert(
        fc.asyncProperty(fc.array(lookUp, { minLength: 15, maxLength: 25 }), async (lookUps) => {
          const { rate } = await open();
          const given = new Map();
          for (const { codes, on, published, value } of [
            ...lookUps,
            ...lookUps.map((each) => ({ ...each, value: 100 })),
          ]) {
            const source = sourceOf(`${codes.join(' ')} ${value} ${published > on ? on : published}`);
            const answer = await rate(source, codes.join(' '), on);
            const seen = `${(codes[0] < codes[1] ? answer : answer.invert()).factor} ${answer.date}`;
            const key = `${codes.toSorted()} ${on}`;
            expect(seen).toBe(given.get(key) ?? seen);
            given.set(key, seen);
          }
        }),
        { numRuns: database.name === 'SQLite' ? 40 : 4 },
      );
    });

    it.each([
      ['the same direction', `EUR USD 4 ${FRIDAY}`, ['4', '4']],
      ['the other direction', `USD EUR 0.25 ${FRIDAY}`, ['4', '4']],
      ['a later day', `EUR USD 4 ${SATURDAY}`, ['2', '4']],
      ['an earlier day', 'EUR USD 4 2026-04-09', ['2', '2']],
      ['another pair', `EUR GBP 4 ${FRIDAY}`, ['2', '2']],
    ])('takes a save for %s as a correction where it applies', async (_, saved, expected) => {
      const { store, factor } = await open();
      await factor(sourceOf(`EUR USD 2 ${FRIDAY}`), 'EUR USD', SUNDAY);
      await store.save(records(saved));
      expect([await factor(DOWN, 'EUR USD', FRIDAY), await factor(DOWN, 'EUR USD', SUNDAY)]).toEqual(
        expected,
      );
    });

    it('corrects a cross rate when a leg or the pair itself is saved', async () => {
      const { store, factor } = await open(`GBP USD 2 ${FRIDAY}`, `USD JPY 100 ${FRIDAY}`);
      expect(await factor(DOWN, 'GBP JPY', FRIDAY)).toBe('200');
      await store.save(records(`USD JPY 110 ${FRIDAY}`, `EUR GBP 1 ${FRIDAY}`, `EUR JPY 1 ${FRIDAY}`));
      expect(await factor(DOWN, 'GBP JPY', FRIDAY)).toBe('220');
      await store.save(records(`JPY GBP 0.004 ${FRIDAY}`));
      expect(await factor(DOWN, 'GBP JPY', FRIDAY)).toBe('250');
    });

    it('takes a record that is saved again, unchanged, as the correction of a mistake in the other direction', async () => {
      const { store, factor } = await open(`EUR USD 1.1525 ${FRIDAY}`);
      const answers = [];
      for (const line of ['EUR USD 1.1525', 'USD EUR 8.7', 'EUR USD 1.1525']) {
        await store.save(records(`${line} ${FRIDAY}`));
        answers.push(await factor(sourceOf(), 'EUR USD', SUNDAY));
      }
      expect(answers).toEqual(['1.1525', '10/87', '1.1525']);
    });

    it("follows a save that lands between a look-up's read and its insert", async () => {
      const table = uniqueName();
      const store = sqlRateStore({ dialect: database.dialect, query: database.query, table });
      await store.migrate();
      const query = async (sql, parameters) => {
        if (sql.startsWith('INSERT') && parameters[1] === FRIDAY)
          await store.save(records(`EUR USD 3 ${FRIDAY}`));
        return database.query(sql, parameters);
      };
      const shared = sqlRateStore({ dialect: database.dialect, query, table }).readThrough(
        sourceOf('EUR USD 2 2026-04-09'),
      );
      expect(String(await shared.getRate(EUR, USD, { on: FRIDAY }))).toBe(`1 EUR = 3 USD (${FRIDAY})`);
    });

    it.each([FRIDAY, SUNDAY])(
      'asks the source for %s before it crosses the records of look-ups',
      async (on) => {
        const { store, factor } = await open();
        const source = sourceOf(
          ...['USD GBP 0.75', 'USD EUR 0.85', 'EUR GBP 0.87', 'USD JPY 150'].map(
            (line) => `${line} ${FRIDAY}`,
          ),
        );
        for (const pair of ['USD GBP', 'USD EUR', 'USD JPY']) await factor(source, pair, FRIDAY);
        await store.save(records(`USD GBP 0.5 ${FRIDAY}`));
        expect([await factor(source, 'EUR GBP', on), await factor(sourceOf(), 'GBP JPY', on)]).toEqual([
          '0.87',
          '300',
        ]);
      },
    );

    it('keeps no older rate for a day until the lag of the source is over', async () => {
      const { store, clock } = await open();
      const factor = async (line, on) =>
        String((await store.readThrough(sourceOf(line), { maxLagDays: 3 }).getRate(EUR, USD, { on })).factor);
      expect(await factor('EUR USD 1 2026-04-03', FRIDAY)).toBe('1');
      expect(await factor(`EUR USD 2 ${FRIDAY}`, FRIDAY)).toBe('2');
      expect(await factor(`EUR USD 9 ${FRIDAY}`, SATURDAY)).toBe('2');
      clock.time = '2026-04-15T00:00Z';
      expect(await factor(`EUR USD 9 ${FRIDAY}`, SATURDAY)).toBe('2');
      expect(await factor(`EUR USD 3 ${SATURDAY}`, SATURDAY)).toBe('2');
      expect(() => store.readThrough(DOWN, { lagDays: 3 })).toThrow('maxLagDays');
      expect(() => store.readThrough(DOWN, { maxLagDays: -1 })).toThrow('0 or more');
    });

    it('prefers a save to an older rate of a source that lags, however old both are', async () => {
      const { store } = await open('EUR USD 3 2026-03-20');
      const monthly = RateTable.of(records('EUR USD 2 2026-03-15'), { maxAgeDays: 40 });
      const rate = await store.readThrough(monthly, { maxLagDays: 45 }).getRate(EUR, USD, { on: FRIDAY });
      expect(String(rate.factor)).toBe('3');
    });

    it('does not pass on the fallback of a day that was asked for too early', async () => {
      const { factor } = await open();
      const late = sourceOf(`EUR USD 3 ${FRIDAY}`);
      await factor(sourceOf('EUR USD 2 2026-04-09'), 'EUR USD', FRIDAY);
      expect([await factor(late, 'EUR USD', SUNDAY), await factor(late, 'EUR USD', FRIDAY)]).toEqual([
        '3',
        '2',
      ]);
    });

    it('answers a first look-up behind a cache of reads', async () => {
      const cache = new Map();
      const query = async (...call) => {
        const key = JSON.stringify(call);
        if (!call[0].startsWith('SELECT') || !cache.has(key)) cache.set(key, await database.query(...call));
        return cache.get(key);
      };
      const store = sqlRateStore({ dialect: database.dialect, query, table: uniqueName() });
      await store.migrate();
      for (const value of [2, 3]) {
        const rate = await store
          .readThrough(sourceOf(`EUR USD ${value} ${FRIDAY}`))
          .getRate(EUR, USD, { on: SUNDAY });
        expect(String(rate.factor)).toBe('2');
      }
    });

    it.each([
      ['pg', { code: '40001' }],
      ['Drizzle', { cause: { code: '40001' } }],
      ['Sequelize', { original: { code: '40001' } }],
      ['Bun', { code: 'ERR_POSTGRES_SERVER_ERROR', errno: '40001' }],
      ['Prisma', { code: 'P2010', meta: { code: '40P01' } }],
    ])('tries again after a race is lost, as %s reports it', async (_, fields) => {
      const query = vi.fn(database.query).mockRejectedValueOnce(Object.assign(new Error('Lost.'), fields));
      const store = sqlRateStore({ dialect: database.dialect, query, table: uniqueName() });
      await store.migrate();
      expect(await store.records()).toEqual([]);
    });

    it('serves what the source lacks, but does not hide an outage', async () => {
      const { factor } = await open(`EUR USD 2 ${FRIDAY}`);
      expect(await rejection(factor(DOWN, 'EUR USD', SUNDAY))).toBe(OUTAGE);
      expect(await factor(sourceOf(), 'EUR USD', SUNDAY)).toBe('2');
      expect((await rejection(factor(sourceOf(), 'EUR GBP', SUNDAY))).code).toBe('RATE_NOT_FOUND');
    });

    it('saves no peg as a record, and keeps nothing from a source that ignores the day', async () => {
      const { store, factor } = await open();
      const today = { getRate: (source, target) => sourceOf(`EUR GBP 5 ${MONDAY}`).getRate(source, target) };
      expect([
        await factor(sourceOf('EUR USD 2'), 'EUR USD', FRIDAY),
        await factor(today, 'EUR GBP', FRIDAY),
      ]).toEqual(['2', '5']);
      expect(await store.records()).toEqual([]);
      expect(await factor(sourceOf(`EUR GBP 6 ${FRIDAY}`), 'EUR GBP', FRIDAY)).toBe('6');
    });
  });

  describe.each([MONDAY, undefined])('a day that is not over, asked for as %s', (on) => {
    it("never lets yesterday's rate hide today's", async () => {
      const { store, factor } = await open();
      expect(await factor(sourceOf(`EUR USD 2 ${FRIDAY}`), 'EUR USD', on)).toBe('2');
      expect(await factor(sourceOf(`EUR USD 3 ${MONDAY}`), 'EUR USD', on)).toBe('3');
      expect(await store.records()).toEqual(records(`EUR USD 2 ${FRIDAY}`));
    });

    it('follows Coinbase, and keeps none of its rates, even from a cache after midnight', async () => {
      const { store, clock, factor } = await open();
      const fetch = async () =>
        Response.json({ data: { currency: 'EUR', rates: { USD: `1.${clock.time.slice(11, 13)}1` } } });
      const source = cachedExchange(coinbaseExchange({ fetch, now: clock.now }), {
        ttlMs: 3_600_000,
        now: clock.now,
      });
      expect(await factor(source, 'EUR USD', on)).toBe('1.001');
      clock.time = `${MONDAY}T23:50Z`;
      expect(await factor(source, 'EUR USD', on)).toBe('1.231');
      clock.time = '2026-04-14T00:05Z';
      await factor(source, 'EUR USD', on).catch(String);
      expect(await store.records()).toEqual([]);
    });

    it("keeps Open Exchange Rates' closing rate, and not the last one that it saw", async () => {
      const { store, clock, factor } = await open();
      const timestamp = Date.parse(`${MONDAY}T23:00Z`) / 1000;
      const fetch = async (url) =>
        Response.json({ timestamp, base: 'USD', rates: { EUR: url.includes('historical') ? 0.5 : 0.25 } });
      const source = openExchangeRatesExchange({ appId: 'key', fetch, now: clock.now });
      clock.time = `${MONDAY}T23:30Z`;
      expect(await factor(source, 'EUR USD', on)).toBe('4');
      clock.time = '2026-04-14T00:05Z';
      expect(await factor(source, 'EUR USD', on)).toBe('2');
      expect(await store.revisions(EUR, USD, MONDAY)).toMatchObject([{ factor: '2' }]);
    });

    it('prefers a rate that was saved for today', async () => {
      const { factor } = await open(`EUR USD 2 ${MONDAY}`);
      expect(await factor(sourceOf(`EUR USD 3 ${MONDAY}`), 'EUR USD', on)).toBe('2');
    });
  });
});
