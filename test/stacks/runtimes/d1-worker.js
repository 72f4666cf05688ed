// Runs the rate store on the SQLite of a Durable Object, which is what D1 is built on.
/* global Response */
import { attempt } from 'mintmark';
import { EUR, GBP, USD } from 'mintmark/currencies';
import { RateTable } from 'mintmark/exchange';
import { sqlRateStore } from 'mintmark/sql';

const dayAfter = (days) => new Date(Date.UTC(2000, 0, 1 + days)).toISOString().slice(0, 10);

/** Ten providers, each with one currency for 10,000 days. */
const HISTORY = Array.from({ length: 100_000 }, (_, index) => ({
  source: 'EUR',
  target: ['USD', 'GBP'][index % 10] ?? `C${index % 10}`,
  factor: `1.${index % 10}5`,
  date: dayAfter(Math.floor(index / 10)),
  provider: `Bank ${index % 10}`,
}));

export class Rates {
  constructor({ storage }) {
    this.query = (sql, parameters) => {
      this.longest = Math.max(this.longest ?? 0, ...parameters.map(({ length }) => length));
      return { results: storage.sql.exec(sql, ...parameters).toArray() };
    };
  }

  async fetch() {
    const store = sqlRateStore({ dialect: 'sqlite', query: this.query });
    await store.migrate();
    await store.migrate();
    await store.save(HISTORY);
    // D1 documents a lower limit on a parameter than this engine enforces.
    const fitsD1 = this.longest < 2_000_000;
    const first = { ...HISTORY[0], factor: '2' };
    const tooLarge = await attempt(() => store.save([first, { ...HISTORY[1], provider: 'x'.repeat(2e7) }]));
    await store.save([{ ...first, factor: '3' }]);

    return Response.json({
      limit: await Promise.resolve()
        .then(() => this.query(Array(6).fill('SELECT 1').join(' UNION ALL '), []))
        .catch(String),
      fitsD1,
      count: (await store.records()).length,
      newest: String((await store.getRate(USD, GBP)).factor),
      answer: String(
        (await store.readThrough(RateTable.of([])).getRate(USD, EUR, { on: first.date })).factor,
      ),
      revisions: (await store.revisions(EUR, USD, first.date)).map(({ factor }) => factor),
      tooLarge: tooLarge.error.message,
    });
  }
}

export default {
  async test(_, { RATES }) {
    console.log(await (await RATES.get(RATES.idFromName('rates')).fetch('http://127.0.0.1/')).text());
  },
};
