import { describe, expect, it, vi } from 'vitest';
import { MoneyError } from 'mintmark';
import { BGN, currencies, DEM, EUR, FRF, GBP, USD } from 'mintmark/currencies';
import { cachedExchange, euroLegacyExchange, fallbackExchange, RateTable } from 'mintmark/exchange';
import { refusal, rejection } from '../../support/refusal.js';
import { records } from '../lookup-rules.js';

const table = RateTable.of(records('EUR USD 2', 'EUR GBP 3', 'EUR DEM 4'));
const empty = RateTable.of([]);
const outage = new MoneyError('RATE_SOURCE_FAILED', 'Bank is down.', { provider: 'Bank' });
const failing = (error) => ({ getRate: () => Promise.reject(error) });
const spy = () => ({ getRate: vi.fn((...query) => table.getRate(...query)) });

describe('cachedExchange', () => {
  it('keeps a rate for its time, by pair and day', async () => {
    const inner = spy();
    let time = 0;
    const cached = cachedExchange(inner, { ttlMs: 100, now: () => time });
    const callsAfter = async (at, query) => (
      (time = at),
      await cached.getRate(EUR, USD, query),
      inner.getRate.mock.calls.length
    );
    const counts = [
      await callsAfter(0),
      await callsAfter(99),
      await callsAfter(99, { on: '2026-04-13' }),
      await callsAfter(100),
      await callsAfter(50),
    ];
    expect(counts).toEqual([1, 1, 2, 3, 4]);
  });

  it('drops the rate that was used longest ago', async () => {
    const inner = spy();
    const cached = cachedExchange(inner, { ttlMs: Infinity, maxEntries: 2 });
    for (const target of [USD, GBP, USD, DEM, USD, GBP]) await cached.getRate(EUR, target);
    expect(inner.getRate.mock.calls.map(([, target]) => target)).toEqual([USD, GBP, DEM, GBP]);
  });

  it('shares a call under way, and keeps no failure', async () => {
    const inner = spy();
    inner.getRate.mockRejectedValueOnce(outage);
    const cached = cachedExchange(inner, { ttlMs: 1000 });
    expect(await Promise.all([1, 2].map(() => rejection(cached.getRate(EUR, USD))))).toEqual([
      outage,
      outage,
    ]);
    expect([`${await cached.getRate(EUR, USD)}`, inner.getRate.mock.calls.length]).toEqual([
      '1 EUR = 2 USD',
      2,
    ]);
  });
});

describe('fallbackExchange', () => {
  it('takes the first answer, and asks no further', async () => {
    const last = spy();
    expect(`${await fallbackExchange([failing(outage), empty, table, last]).getRate(EUR, USD)}`).toBe(
      '1 EUR = 2 USD',
    );
    expect(last.getRate).not.toHaveBeenCalled();
  });

  it('does not call a rate missing while a source is down', async () => {
    expect(await rejection(fallbackExchange([failing(outage), empty]).getRate(EUR, USD))).toMatchObject({
      code: 'RATE_SOURCE_FAILED',
      details: { provider: 'Bank' },
      cause: { errors: [outage, { code: 'RATE_NOT_FOUND' }] },
    });
  });

  it('hides no bug', async () => {
    await expect(fallbackExchange([failing(new TypeError()), table]).getRate(EUR, USD)).rejects.toThrow(
      TypeError,
    );
  });
});

describe('euroLegacyExchange', () => {
  const legacy = euroLegacyExchange();

  it('converts with no rounded inverse', async () => {
    expect((await legacy.getRate(DEM, EUR)).convert(DEM.rounded(1_000_000)).round().amount).toBe('511291.88');
    expect((await legacy.getRate(DEM, FRF)).convert(DEM.rounded(100)).round().amount).toBe('335.39');
  });

  it('has 21 rates, each from its first day', async () => {
    const answers = await Promise.allSettled(
      [...currencies].map((currency) => legacy.getRate(EUR, currency)),
    );
    expect(answers.filter(({ value }) => value?.provider)).toHaveLength(21);
    expect((await legacy.getRate(DEM, BGN, { on: '2026-01-01' })).factor.equals(1)).toBe(true);
    expect((await rejection(legacy.getRate(BGN, DEM, { on: '2025-12-31' }))).message).toContain(
      'only from 2026-01-01',
    );
  });
});

it.each([
  [() => cachedExchange(table, {})],
  [() => cachedExchange(table, { ttlMs: -1 })],
  [() => cachedExchange(table, { ttlMs: 1, maxEntries: 0 })],
  [() => cachedExchange(euroLegacyExchange, { ttlMs: 1 })],
  [() => fallbackExchange([])],
  [() => fallbackExchange([table, undefined])],
])('refuses %s', (action) => {
  expect(refusal(action).code).toBe('INVALID_ARGUMENT');
});
