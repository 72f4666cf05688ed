import { describe, expect, it } from 'vitest';
import { attempt, defineCurrency } from 'mintmark';
import { AED, AUD, BTC, CZK, DKK, EUR, GBP, HKD, IDR, JPY, RUB, USD, XOF } from 'mintmark/currencies';
import {
  coinbaseExchange,
  ecbExchange,
  frankfurterExchange,
  openExchangeRatesExchange,
} from 'mintmark/exchange';
import { rejection } from '../../support/refusal.js';
import { serve } from '../../support/server.js';
import { describeShared, readShared } from '../../support/shared.js';
import { ROUNDINGS, serveFrankfurter } from '../frankfurter-server.js';
import { ecbXml, KEY, now, SERVICES, TODAY } from '../services.js';

const outcome = async (promise) => {
  const result = await attempt(() => promise);
  return result.ok ? `${result.value}` : result.error.code;
};

describe('the ECB', () => {
  const daily = { [TODAY]: { USD: 4 } };
  const recent = { ...daily, '2026-04-10': { USD: 3, RUB: 9 }, '2026-01-15': { USD: 2 } };
  const files = {
    daily,
    'hist-90d': recent,
    hist: { ...recent, '2026-01-12': { USD: 1 }, '1999-01-04': { USD: 5 } },
  };
  const nameIn = (url) => /^\/eurofxref-(.*)\.xml$/.exec(url)[1];
  const connect = async (clock = now) => {
    const { baseUrl, urls } = await serve(({ url }) => ecbXml(files[nameIn(url)]));
    return { exchange: ecbExchange({ baseUrl, now: clock }), loaded: () => urls().map(nameIn) };
  };

  it.each([
    [undefined, ['daily'], '1 EUR = 4 USD (ECB, 2026-04-13)'],
    ['2026-04-12', ['daily', 'hist-90d'], '1 EUR = 3 USD (ECB, 2026-04-10)'],
    ['2026-01-15', ['hist-90d'], '1 EUR = 2 USD (ECB, 2026-01-15)'],
    ['2026-01-14', ['hist-90d', 'hist'], '1 EUR = 1 USD (ECB, 2026-01-12)'],
    ['1999-01-05', ['hist'], '1 EUR = 5 USD (ECB, 1999-01-04)'],
    ['2027-01-01', ['daily'], 'RATE_NOT_FOUND'],
  ])('for %s loads %j', async (on, names, answer) => {
    const { exchange, loaded } = await connect();
    expect([await outcome(exchange.getRate(EUR, USD, { on })), loaded()]).toEqual([answer, names]);
  });

  it('keeps its history for past days, and answers from it as from the daily file', async () => {
    let time = now();
    const { exchange, loaded } = await connect(() => (time += 3_600_000));
    for (const on of ['1999-01-04', '2026-01-12', '2026-04-11']) await exchange.getRate(EUR, USD, { on });
    expect([await outcome(exchange.getRate(EUR, RUB, { on: TODAY })), loaded()]).toEqual([
      'RATE_NOT_FOUND',
      ['hist'],
    ]);
  });
});

describe('Frankfurter', () => {
  const row = (quote, date, rate = 2, base = 'EUR') => ({ date, base, quote, rate });

  it.each([
    [{}, '/v2/rates?base=EUR&providers=ECB', 'ECB via Frankfurter'],
    [{ providers: [] }, '/v2/rates?base=EUR', 'Frankfurter'],
    [
      { providers: ['BOE', 'FED'], base: 'gbp' },
      '/v2/rates?base=GBP&providers=BOE%2CFED',
      'BOE,FED via Frankfurter',
    ],
  ])('with %j asks for %s', async (options, url, provider) => {
    const base = options.base ? GBP : EUR;
    const { baseUrl, urls } = await serve(() => JSON.stringify([row('USD', TODAY, 2, base.code)]));
    const rate = await frankfurterExchange({ baseUrl, ...options }).getRate(base, USD);
    expect([urls(), rate.provider]).toEqual([[url], provider]);
  });

  it.each([
    [
      200,
      [row('USD', TODAY, 3), row('GBP', '2026-04-10')],
      '1 GBP = 1.5 USD (ECB via Frankfurter, 2026-04-10)',
    ],
    [200, [row('USD', TODAY), row('GBP', '2026-04-01')], 'RATE_NOT_FOUND'],
    [200, [], 'RATE_NOT_FOUND'],
    [422, { status: 422, message: 'invalid date' }, 'RATE_NOT_FOUND'],
    [422, { status: 422, message: 'invalid currency: XYZ' }, 'RATE_SOURCE_FAILED'],
    [200, [row('USD', TODAY), row('GBP', '2026-04-14')], 'RATE_SOURCE_FAILED'],
    [200, [row('USD', TODAY, 2, 'CHF'), row('GBP', TODAY)], 'RATE_SOURCE_FAILED'],
    [200, [row('USD', TODAY, null), row('GBP', TODAY)], 'RATE_SOURCE_FAILED'],
  ])('takes status %i with %j as %s', async (status, body, answer) => {
    const { baseUrl } = await serve(() => [status, JSON.stringify(body)]);
    expect(await outcome(frankfurterExchange({ baseUrl }).getRate(GBP, USD, { on: TODAY }))).toBe(answer);
  });
});

describe.each(Object.keys(ROUNDINGS))('Frankfurter, rounding small rates to %s,', (rounding) => {
  const BANKS = {
    CNB: {
      home: 'CZK',
      rows: [
        ['USD', 'CZK', 20.853],
        ['EUR', 'CZK', 24.365],
        ['JPY', 'CZK', 13.047, 100],
        ['IDR', 'CZK', 1.219, 1000],
      ],
    },
    DNB: {
      home: 'DKK',
      rows: [
        ['EUR', 'DKK', 744.92, 100],
        ['USD', 'DKK', 639.58, 100],
      ],
    },
    ECB: {
      home: 'EUR',
      rows: [
        ['EUR', 'USD', 1.1684],
        ['EUR', 'GBP', 0.87058],
      ],
    },
    BOE: {
      home: 'GBP',
      rows: [
        ['GBP', 'USD', 1.3421],
        ['GBP', 'JPY', 214.5123],
      ],
    },
    RBA: { home: 'AUD', rows: [['AUD', 'USD', 0.7125]] },
    NEW: {
      home: 'AUD',
      rows: [
        ['AUD', 'USD', 0.7125],
        ['EUR', 'AUD', 1.63991],
      ],
    },
    BCEAO: { home: 'XOF', rows: [['USD', 'XOF', 561.4125]] },
    HKMA: { home: 'HKD', days: ['2026-02-27'], rows: [['USD', 'HKD', 7.8125]] },
    CBR: { home: 'RUB', days: [TODAY, '2026-04-14'], rows: [['USD', 'RUB', 76.9724]] },
    FRED: {
      home: 'USD',
      rows: [
        ['EUR', 'USD', 1.1684],
        ['USD', 'JPY', 159.8312],
      ],
    },
  };
  const connect = async (options) => {
    const { baseUrl, urls } = await serveFrankfurter(BANKS, ROUNDINGS[rounding]);
    return { urls, exchange: frankfurterExchange({ baseUrl, now, ...options }) };
  };

  it.each([
    ['CNB', 'CZK', '20.853', USD, CZK],
    ['CNB', undefined, '20.853', USD, CZK],
    ['cnb', undefined, '24.365/20.853', EUR, USD],
    ['CNB', 'CZK', '0.13047', JPY, CZK],
    ['CNB', 'CZK', '0.001219/0.13047', IDR, JPY],
    ['DNB', undefined, '7.4492', EUR, DKK],
    ['ECB', 'USD', '1.1684/0.87058', GBP, USD],
    ['BOE', undefined, '1.3421', GBP, USD],
    ['BOE', 'GBP', '214.5123/1.3421', USD, JPY],
    ['RBA', undefined, '0.7125', AUD, USD],
    ['NEW', undefined, '1.63991', EUR, AUD],
    ['BCEAO', undefined, '561.4125', USD, XOF],
    ['BCEAO', 'USD', '561.4125', USD, XOF],
    ['FRED', undefined, '186.74677408', EUR, JPY],
  ])('gives the digits of %s with base %s: %s', async (bank, base, factor, source, target) => {
    const { exchange } = await connect({ providers: [bank], base });
    const [there, back] = [await exchange.getRate(source, target), await exchange.getRate(target, source)];
    expect([there.factor.equals(factor), back.factor.multiply(factor).equals(1)]).toEqual([true, true]);
  });

  it.each([
    [undefined, '2000/2807', '1.63991'],
    ['foreignPerHome', '0.7125', '100000/60979'],
    [{ usd: 'foreignPerHome' }, '0.7125', '1.63991'],
  ])('reads a bank that is not in the table with the direction %j', async (direction, ...factors) => {
    const { exchange } = await connect({ providers: ['NEW'], direction });
    const rates = [await exchange.getRate(AUD, USD), await exchange.getRate(EUR, AUD)];
    expect(rates.map(({ factor }) => String(factor))).toEqual(factors);
  });

  it.each([
    ['CBR', RUB, undefined, undefined, TODAY],
    ['CBR', RUB, '2026-04-14', undefined, '2026-04-14'],
    ['HKMA', HKD, undefined, undefined, '2026-02-27'],
    ['HKMA', HKD, undefined, 45, '2026-02-27'],
    ['HKMA', HKD, undefined, 44, 'RATE_NOT_FOUND'],
    ['HKMA', HKD, '2026-03-14', 15, '2026-02-27'],
    ['HKMA', HKD, '2026-03-31', 40, '2026-02-27'],
    ['HKMA', HKD, '2026-03-31', 31, 'RATE_NOT_FOUND'],
  ])('asks %s for %s on %s with maxAgeDays %s, and gets %s', async (bank, home, on, maxAgeDays, answer) => {
    const { exchange } = await connect({ providers: [bank], maxAgeDays });
    expect(await outcome(exchange.getRate(USD, home, { on }))).toContain(answer);
  });

  it('downloads once for each currency that the bank prices', async () => {
    const { exchange, urls } = await connect({ providers: ['CNB'], base: 'CZK' });
    await Promise.all([exchange.getRate(USD, CZK), exchange.getRate(CZK, USD), exchange.getRate(EUR, USD)]);
    expect(urls().sort()).toEqual(['EUR', 'USD'].map((code) => `/v2/rates?base=${code}&providers=CNB`));
  });

  it.each([
    ['NOBANK', EUR],
    ['CNB', BTC],
  ])('finds no rate that %s does not publish', async (bank, source) => {
    const { exchange } = await connect({ providers: [bank] });
    expect(await outcome(exchange.getRate(source, USD))).toBe('RATE_NOT_FOUND');
  });
});

describe('with no day given', () => {
  it.each([
    ['2026-04-06', undefined, '1 GBP = 1.5 USD (ECB via Frankfurter, 2026-04-06)'],
    ['2026-04-05', undefined, 'RATE_NOT_FOUND'],
    ['2020-04-13', undefined, 'RATE_NOT_FOUND'],
    ['2026-04-05', 8, '1 GBP = 1.5 USD (ECB via Frankfurter, 2026-04-05)'],
  ])("a leg from %s is crossed with today's under maxAgeDays %s as %s", async (date, maxAgeDays, answer) => {
    const rows = [
      { date: TODAY, base: 'EUR', quote: 'USD', rate: 3 },
      { date, base: 'EUR', quote: 'GBP', rate: 2 },
    ];
    const { baseUrl } = await serve(() => JSON.stringify(rows));
    expect(await outcome(frankfurterExchange({ baseUrl, now, maxAgeDays }).getRate(GBP, USD))).toBe(answer);
  });

  // Coinbase's answers carry no date.
  describe.each(SERVICES.filter(({ name }) => name !== 'Coinbase'))('$name', ({ name, make, body }) => {
    const served = `1 EUR = 2 USD (${name}, ${TODAY})`;
    it.each([
      [400, undefined, served],
      [400, 7, 'RATE_NOT_FOUND'],
      [8, 7, 'RATE_NOT_FOUND'],
      [7, 7, served],
      [-1, 0, served],
    ])('takes a feed that is %i days old under maxAgeDays %s as %s', async (age, maxAgeDays, answer) => {
      const { baseUrl } = await serve(() => body({ USD: 2 }));
      const exchange = make({ baseUrl, maxAgeDays, now: () => now() + age * 86_400_000 });
      expect(await outcome(exchange.getRate(EUR, USD))).toBe(answer);
    });
  });
});

it.each([
  ['access_restricted', 1],
  ['too_many_requests', 3],
])('asks Open Exchange Rates, which answers 429 with %s, %i times', async (message, count) => {
  const { baseUrl, requests } = await serve(() => [
    429,
    JSON.stringify({ error: true, status: 429, message }),
  ]);
  const answer = await outcome(openExchangeRatesExchange({ appId: KEY, baseUrl }).getRate(USD, EUR));
  expect([answer, requests.length]).toEqual(['RATE_SOURCE_FAILED', count]);
});

describe('Coinbase', () => {
  it('does not reuse an answer across midnight', async () => {
    let time = Date.parse('2026-04-12T23:59:50Z');
    const { baseUrl } = await serve(() => SERVICES[3].body({ USD: '2' }));
    const exchange = coinbaseExchange({ baseUrl, maxAgeDays: 0, now: () => time });
    await exchange.getRate(EUR, USD);
    time += 20_000;
    expect((await exchange.getRate(EUR, USD)).date).toBe(TODAY);
  });

  it('refuses a past day without asking', async () => {
    const { baseUrl, requests } = await serve(() => '');
    expect([
      await outcome(coinbaseExchange({ baseUrl, now }).getRate(BTC, EUR, { on: '2026-04-12' })),
      requests,
    ]).toEqual(['RATE_NOT_FOUND', []]);
  });

  it.each([
    [400, 'Invalid currency', 'RATE_NOT_FOUND'],
    [404, 'Not found', 'RATE_SOURCE_FAILED'],
  ])('takes status %i, "%s", as %s', async (status, message, code) => {
    const { baseUrl } = await serve(() => [status, JSON.stringify({ errors: [{ id: 'x', message }] })]);
    expect(await outcome(coinbaseExchange({ baseUrl }).getRate(BTC, EUR))).toBe(code);
  });
});

describeShared('recorded answers', () => {
  const BCH = defineCurrency({ code: 'BCH', exponent: 8 });
  const replay = (file) =>
    serve(() => [Number(/error-(\d+)/.exec(file)?.[1] ?? 200), readShared(`data/${file}`)]);
  const oxr = (options) => openExchangeRatesExchange({ appId: KEY, ...options });

  it.each([
    ['ecb/eurofxref-daily.xml', ecbExchange, [EUR, USD], '/eurofxref-daily.xml', '1.1508', '2025-06-18'],
    [
      'ecb/eurofxref-hist-90d.xml',
      ecbExchange,
      [EUR, USD, { on: '2025-04-21' }],
      '/eurofxref-hist-90d.xml',
      '1.136',
      '2025-04-17',
    ],
    [
      'providers/frankfurter/v2-rates-EUR-USD.quoted.json',
      frankfurterExchange,
      [EUR, USD, { on: '2026-09-16' }],
      '/v2/rates?base=EUR&providers=ECB&date=2026-09-16',
      '1.1553',
      '2026-09-16',
    ],
    [
      'providers/openexchangerates/latest.json',
      oxr,
      [EUR, CZK],
      '/latest.json',
      '21.2202/0.857649',
      '2025-06-25',
    ],
    [
      'providers/openexchangerates/historical-2025-06-13.json',
      oxr,
      [USD, AED, { on: '2025-06-13' }],
      '/historical/2025-06-13.json',
      '3.6724',
      '2025-06-13',
    ],
    [
      'providers/coinbase/exchange-rates-USD.json',
      coinbaseExchange,
      [USD, BTC],
      '/v2/exchange-rates?currency=USD',
      '0.00002551553826112372',
      '2025-06-18',
    ],
    [
      'providers/coinbase/exchange-rates-BCH.json',
      coinbaseExchange,
      [BCH, EUR],
      '/v2/exchange-rates?currency=BCH',
      '264.74',
      '2025-06-18',
    ],
  ])('%s', async (file, make, query, url, factor, date) => {
    const { baseUrl, urls } = await replay(file);
    const rate = await make({ baseUrl, now: () => Date.parse('2025-06-18T18:00Z') }).getRate(...query);
    expect([urls(), rate.factor.equals(factor), rate.date]).toEqual([[url], true, date]);
  });

  it('sends the key of Open Exchange Rates in a header', async () => {
    const { baseUrl, requests } = await replay('providers/openexchangerates/historical-2015-01-01.json');
    expect((await oxr({ baseUrl }).getRate(USD, EUR, { on: '2015-01-01' })).date).toBe('2015-01-01');
    expect(requests[0].headers.authorization).toBe(`Token ${KEY}`);
  });

  it.each([
    ['400-not_available', 'RATE_NOT_FOUND', 'has no rates'],
    ['401-app_id_inactive', 'RATE_SOURCE_FAILED', 'app_id_inactive'],
    ['403-not_allowed', 'RATE_SOURCE_FAILED', 'not_allowed'],
    ['429-access_restricted', 'RATE_SOURCE_FAILED', 'access_restricted'],
  ])('takes the error %s as %s', async (name, code, reason) => {
    const { baseUrl } = await replay(`providers/openexchangerates/error-${name}.json`);
    expect(
      await rejection(oxr({ baseUrl, retries: 0 }).getRate(USD, EUR, { on: '1990-01-01' })),
    ).toMatchObject({
      code,
      message: expect.stringContaining(reason),
    });
  });
});
