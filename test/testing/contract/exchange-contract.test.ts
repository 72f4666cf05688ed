import { expect, it } from 'vitest';
import { ConversionRate, MoneyError } from 'mintmark';
import { RateTable } from 'mintmark/exchange';
import { foreignExchangeContract } from 'mintmark/testing';
import { refusal } from '../../support/refusal.js';

/** The messages of the checks that fail. */
async function failures(create, options = {}) {
  const outcomes = await Promise.allSettled(foreignExchangeContract(create, options).map(({ run }) => run()));
  return outcomes.filter(({ status }) => status === 'rejected').map(({ reason }) => reason.message);
}

/** An exchange whose `getRate` is written in terms of a sound one. */
const around = (spoil) => (rates) => {
  const table = RateTable.of(rates);
  return { getRate: spoil((...values) => table.getRate(...values)) };
};
const changingRates = (change) =>
  around(
    (ask) =>
      async (...values) =>
        change(await ask(...values), values[2]),
  );
const changingErrors = (change) =>
  around(
    (ask) =>
      (...values) =>
        ask(...values).catch((error) => change(error, ...values)),
  );
const remade = (rate, factor, origin = rate) => ConversionRate.of(rate.source, rate.target, factor, origin);

it.each([
  [
    'rounds its factors',
    changingRates((rate) => remade(rate, rate.factor.toFixed(10, 'halfEven'))),
    'must be exactly 1/1.95583',
  ],
  [
    'has its rates upside down',
    changingRates((rate) => remade(rate, rate.factor.invert())),
    'must be exactly 1.95583',
  ],
  ['gives plain data', changingRates((rate) => rate.toJSON()), 'must resolve to a ConversionRate'],
  [
    'drops the provider',
    changingRates((rate) => remade(rate, rate.factor, { date: rate.date })),
    'must name its provider',
  ],
  [
    'stamps the day that was asked for',
    changingRates((rate, query) => remade(rate, rate.factor, { date: query?.on, provider: 'Bank' })),
    'was published on 2026-04-13',
  ],
  [
    'ignores the day',
    around((ask) => (source, target, query) => ask(source, target, { signal: query?.signal })),
    'a day before the first rate. It must reject',
  ],
  [
    'ignores the signal',
    around((ask) => (source, target, query) => ask(source, target, { on: query?.on })),
    'an aborted signal. It must reject',
  ],
  [
    'caches by code alone',
    around(
      (ask, cache = {}) =>
        (source, target, query) =>
          (cache[`${source}${target}`] ??= ask(source, target, query)),
    ),
    'including their context',
  ],
  [
    'throws before it has a promise',
    around((ask) => (source, target, query) => (query?.signal?.throwIfAborted(), ask(source, target, query))),
    'but it threw',
  ],
  [
    'falls back to 1',
    changingErrors((_, source, target) => ConversionRate.of(source, target, 1)),
    'a currency that has no rate. It must reject',
  ],
  [
    'wraps its errors',
    changingErrors((cause) => Promise.reject(new Error('Failed', { cause }))),
    "the signal's own reason",
  ],
  [
    'gives no details',
    changingErrors(() => Promise.reject(new MoneyError('RATE_NOT_FOUND', 'No rate.', {}))),
    'The details of RATE_NOT_FOUND',
  ],
  [
    'takes a day for no query',
    around((ask) => (source, target, query) => ask(source, target, typeof query === 'string' ? {} : query)),
    'a day in place of the query',
  ],
  [
    'gives 2 from a currency to itself',
    changingRates((rate) => (rate.source === rate.target ? remade(rate, 2) : rate)),
    /USD/,
  ],
  ['is no exchange', () => ({}), 'must be a ForeignExchange'],
])('fails an exchange that %s', async (_, create, message) => {
  expect((await failures(create)).join('\n')).toMatch(message);
});

it('fails an exchange that calls an outage a missing rate', async () => {
  expect(await failures(RateTable.of, { createFailing: () => RateTable.of([]) })).toEqual([
    expect.stringContaining('RATE_SOURCE_FAILED, but it rejected with RATE_NOT_FOUND'),
  ]);
});

it('asks for derived rates and dates only where the options promise them', async () => {
  const direct = changingRates((rate) =>
    rate.source.code === 'BGN' ? Promise.reject(new Error('No')) : rate,
  );
  expect(await failures(direct)).toEqual(['No']);
  expect(await failures(direct, { derivesRates: false })).toEqual([]);
  expect(await failures(RateTable.of, { dated: false })).toEqual([
    expect.stringContaining('must have no date'),
  ]);
});

it.each([
  [[RateTable.of([])]],
  [[RateTable.of, { isDated: false }]],
  [[RateTable.of, { dated: 'no' }]],
  [[RateTable.of, { createFailing: 1 }]],
])('refuses bad arguments (%#)', (values) =>
  expect(refusal(() => foreignExchangeContract(...values)).code).toBe('INVALID_ARGUMENT'),
);
