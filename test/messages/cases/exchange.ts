import { countriesOf, currenciesOf, DEM, EUR, GBP, HRK, JPY, USD } from 'mintmark/currencies';
import {
  cachedExchange,
  coinbaseExchange,
  ecbExchange,
  euroLegacyExchange,
  fallbackExchange,
  frankfurterExchange,
  openExchangeRatesExchange,
  RateTable,
  readEcbRates,
} from 'mintmark/exchange';

export const folders = ['exchange', 'currencies'];

const now = () => Date.parse('2026-04-14T12:00:00Z');
const record = { source: 'EUR', target: 'USD', factor: '1.1684', date: '2026-04-13' };
const table = RateTable.of([record, { ...record, target: 'GBP', factor: '0.87', date: '2026-01-05' }]);

/** The options of a source whose every request gets this answer. */
const answering = (body, init) => ({
  now,
  retries: 0,
  fetch: async () => new Response(typeof body === 'string' ? body : JSON.stringify(body), init),
});
const row = (quote, rate, date = '2026-04-13') => ({ base: 'EUR', quote, rate, date });
const frankfurter = (...rows) => frankfurterExchange(answering(rows));
const unavailable = () => ecbExchange(answering('', { status: 503 }));

/** The inverses of these rates have no common denominator that is short enough. */
const longRates = Array.from({ length: 28 }, (_, index) => ({
  ...record,
  factor: `1.${'7'.repeat(500)}${index}1`,
  date: `2026-02-${String(index + 1).padStart(2, '0')}`,
}));

const BAD_FILES = [
  'PK\x03\x04',
  'D\0a\0t\0e\0',
  'Not found',
  'Date,USD\n',
  'Date,USD,USD\n2026-04-13,1.17,1.18\n',
  'Date,USD\n2026-04-13,1,1684\n',
  'Date,USD,JPY (100)\n2026-04-13,1.1684,1.8675\n',
  'Date,USD,JPY\n2026-04-13,1.1684\n',
  'Date,USD\n2026-04-13,1.1684\n2026-04-10,1.1',
  'Date,USD\nyesterday,1.1684\n',
  'Date,USD\n13/04/2026,1.1684\n04/14/2026,1.1711\n',
  'Date,USD\n03/04/2026,1.1684\n',
  'Date;USD;GBP\n2026-04-13;1.1684;0,8706\n',
  'Date;CZK\n2026-04-13;24,378\n',
  'Date,USD\n2026-04-13,0\n',
  'Date,USD\n2026-04-13,1.1684\n2026-04-13,1.1711\n',
  '<Cube time="13 April"/>',
  '<Cube currency="USD" rate="1.1684"/>',
  '<Cube time="2026-04-13"><Cube currency="US $" rate="1.1684"/></Cube>',
  '<Cube time="2026-04-13"><Cube currency="USD" rate="1.1684"/>',
  null,
];

export const actions = [
  () => RateTable.of([{ source: 'JPY', target: 'CZK', factor: '21', per: 0 }]),
  () => readEcbRates('Date,USD\n24-04-13,1.1\n24-04-10,1.2\n'),
  () => currenciesOf('Switzerland'),
  () => countriesOf('CHF'),

  () => RateTable.of([{ ...record, source: '€' }]),
  () => RateTable.of([table.rate(EUR, USD)]),
  () => RateTable.of([{ ...record, factor: 1.1684 }]),
  () => RateTable.of([{ source: 'EUR', target: 'USD', rate: '1.1684' }]),
  () => RateTable.of([], { maxAgeDays: -1 }),
  () => table.rate(EUR, JPY),
  () => table.rate(EUR, GBP),
  () => table.rate(EUR, USD, { on: '2026-03-01' }),
  () => table.history(EUR, USD, { from: '2026-05-01', until: '2026-04-01' }),
  () => table.average(EUR, USD, { from: '2026-03-01', until: '2026-04-01' }),
  () => RateTable.of(longRates).average(USD, EUR, { from: '2026-02-01', until: '2026-03-01' }),
  () => table.getRate(EUR, USD, { signal: new AbortController() }),
  // A signal of React Native has no reason.
  () =>
    table
      .getRate(EUR, USD, { signal: { aborted: true, addEventListener() {} } })
      .catch(({ message }) => message),

  ...BAD_FILES.map((text) => () => readEcbRates(text)),

  () => euroLegacyExchange().getRate(DEM, USD),
  () => euroLegacyExchange().getRate(HRK, EUR, { on: '2020-01-01' }),
  () => fallbackExchange([]),
  () => fallbackExchange([table, euroLegacyExchange()]).getRate(EUR, JPY),
  () => fallbackExchange([unavailable(), table]).getRate(EUR, JPY),
  () => cachedExchange(table, { ttlMs: 1000, now: 0 }),

  () => ecbExchange({ retries: 11 }),
  () => ecbExchange({ fetch: 'node-fetch' }),
  () => ecbExchange({ baseUrl: 'rates.example' }),
  () => frankfurterExchange({ base: '€' }),
  () => frankfurterExchange({ providers: 'ECB' }),
  () => frankfurterExchange({ direction: 'direct' }),
  () =>
    openExchangeRatesExchange({ appId: 'key', ...answering({ message: 'not_available' }) }).getRate(EUR, USD),
  () => openExchangeRatesExchange({}),

  () => unavailable().getRate(EUR, USD),
  () => ecbExchange(answering('<html></html>')).getRate(EUR, USD),
  () => ecbExchange({ ...answering('x'.repeat(2000)), maxBytes: 1000 }).getRate(EUR, USD),
  () =>
    ecbExchange({ retries: 0, fetch: () => Promise.reject(new TypeError('fetch failed')) }).getRate(EUR, USD),
  () => ecbExchange({ retries: 0, timeoutMs: 5, fetch: () => new Promise(() => {}) }).getRate(EUR, USD),
  async () => {
    const exchange = ecbExchange(answering('', { status: 429, headers: { 'retry-after': '3600' } }));
    await exchange.getRate(EUR, USD).catch(() => undefined);
    return exchange.getRate(EUR, USD);
  },
  () => frankfurter().getRate(EUR, USD, { on: '1990-01-01' }),
  () => frankfurter(row('USD', 1.1684)).getRate(EUR, JPY),
  () => frankfurter(row('USD', 1.1684)).getRate(EUR, USD, { on: '2026-04-01' }),
  () => frankfurter(row('USD', 1.1684, '2026-01-05')).getRate(EUR, USD, { on: '2026-04-01' }),
  () => frankfurter(row('USD', 0)).getRate(EUR, USD),
  () => frankfurter(row('USD', 1.1684), row('GBP', 0.87, '2026-01-05')).getRate(GBP, USD),
  () => coinbaseExchange(answering({})).getRate(EUR, USD, { on: '2026-04-01' }),
  () =>
    openExchangeRatesExchange({
      appId: 'expired',
      ...answering({ message: 'invalid_app_id' }, { status: 401 }),
    }).getRate(EUR, USD),
];
