import fc from 'fast-check';
import { MoneyError } from 'mintmark';
import { currencies, EUR, USD } from 'mintmark/currencies';
import { cachedExchange, coinbaseExchange, openExchangeRatesExchange, RateTable } from 'mintmark/exchange';
import { sqlRateStore } from 'mintmark/sql';
import { describe, expect, it, vi } from 'vitest';
import { records } from '../exchange/lookup-rules.js';
import { describeEngines, uniqueName } from '../support/databases.js';
import { rejection } from '../support/refusal.js';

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
      const { factor } = await open();
      const source = sourceOf(
        ...['GBP USD 1.35', 'USD JPY 160', 'EUR GBP 0.87', 'EUR JPY 186.62'].map(
          (line) => `${line} ${FRIDAY}`,
        ),
      );
      for (const pair of ['GBP USD', 'USD JPY']) await factor(source, pair, FRIDAY);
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
