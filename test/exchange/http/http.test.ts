import { inspect } from 'node:util';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { EUR, GBP, USD } from 'mintmark/currencies';
import { ecbExchange, frankfurterExchange } from 'mintmark/exchange';
import { refusal, rejection } from '../../support/refusal.js';
import { serve } from '../../support/server.js';
import { KEY, now, SERVICES } from '../services.js';

const RATES = { USD: '1.1684', GBP: '0.87058' };

describe.each(SERVICES)('$name', ({ name, make, body }) => {
  const whole = body(RATES);
  const half = whole.slice(0, whole.length / 2);
  const connect = async (answer, options) => {
    const server = await serve(answer);
    return { ...server, exchange: make({ baseUrl: server.baseUrl, now, retries: 0, ...options }) };
  };

  it.each([
    ['an error status', () => [500, whole], 'status 500'],
    ['a wrong path', () => [404, 'Not found'], 'status 404'],
    [
      'a login page',
      ({ headers }) => `<html>${headers.authorization}: sign in</html>`,
      'not a complete table',
    ],
    ['other JSON', () => '{"ok":true}', 'not a complete table'],
    ['no body', () => [204, ''], 'status 204'],
    ['half an answer', () => half, 'not a complete table'],
    [
      'a body cut short',
      (_, response) =>
        void response.writeHead(200, { 'content-length': 999 }).write(half, () => response.destroy()),
      'The connection to the rate source',
    ],
    ['a reset', ({ socket }) => void socket.resetAndDestroy(), 'The connection to the rate source'],
    ['silence', () => undefined, 'in 100 ms', { timeoutMs: 100 }],
    ['a stalled body', (_, response) => void response.write(half), 'in 100 ms', { timeoutMs: 100 }],
    [
      'an answer that is too long',
      (_, response) => void response.write(' '.repeat(999)),
      'more than the 500 bytes',
      { maxBytes: 500 },
    ],
    ['a zero', () => body({ USD: '0' }), '"0" as its USD rate'],
    ['a negative rate', () => body({ USD: '-1.1' }), '"-1.1" as its USD rate'],
    ['a rate past the limits', () => body({ USD: '1e99999' }), 'its USD rate'],
  ])('calls %s RATE_SOURCE_FAILED', async (_, answer, reason, options) => {
    const error = await rejection((await connect(answer, options)).exchange.getRate(EUR, USD));
    expect(error).toMatchObject({
      code: 'RATE_SOURCE_FAILED',
      details: { provider: name },
      cause: expect.any(Error),
    });
    expect(error.message).toContain(reason);
    expect(inspect(error, { depth: 9 })).not.toContain(KEY);
  });

  it('is not spoiled by a bad value for another currency, and loses no digit', async () => {
    const digits = '1.2345678901234567890123456789012345678901';
    const { exchange } = await connect(() => body({ GBP: '0', USD: digits }));
    expect(`${(await exchange.getRate(EUR, USD)).factor}`).toBe(digits);
  });

  it('serves all pairs from one download, for a minute', async () => {
    let time = now();
    const { exchange, requests } = await connect(() => whole, { now: () => time });
    await Promise.all([exchange.getRate(EUR, USD), exchange.getRate(EUR, GBP)]);
    await exchange.getRate(EUR, GBP);
    expect(requests).toHaveLength(1);
    time += 60_000;
    await exchange.getRate(EUR, GBP);
    expect(requests).toHaveLength(2);
  });

  it("does not fail the others on one caller's abort", async () => {
    const leaver = new AbortController();
    const { exchange, requests } = await connect(() => (leaver.abort('left'), whole));
    const outcomes = await Promise.allSettled([
      exchange.getRate(EUR, USD, { signal: leaver.signal }),
      exchange.getRate(EUR, GBP),
    ]);
    expect([outcomes[0].reason, `${outcomes[1].value.factor}`, requests.length]).toEqual([
      'left',
      '0.87058',
      1,
    ]);
  });

  it('hangs up when the last caller aborts, and starts afresh', async () => {
    const leaver = new AbortController();
    const { exchange, requests } = await connect((_, __, count) =>
      count > 1 ? whole : leaver.abort('left'),
    );
    await expect(exchange.getRate(EUR, USD, { signal: leaver.signal })).rejects.toBe('left');
    await vi.waitFor(() => expect(requests[0].socket.destroyed).toBe(true), 10_000);
    expect(`${(await exchange.getRate(EUR, USD)).factor}`).toBe('1.1684');
  });

  it('tries again after a reset and a 503', async () => {
    const { exchange } = await connect(
      ({ socket }, _, count) => (count === 1 ? void socket.destroy() : [count === 2 ? 503 : 200, whole]),
      { retries: undefined },
    );
    expect(`${(await exchange.getRate(EUR, USD)).factor}`).toBe('1.1684');
  });
});

describe('retries', () => {
  function answering(status, headers) {
    vi.useFakeTimers({ now: now() });
    vi.stubEnv('TZ', 'Asia/Tokyo');
    onTestFinished(() => void vi.useRealTimers().unstubAllEnvs());
    const times = [];
    const fetch = async () => (times.push(Date.now() - now()), new Response(null, { status, headers }));
    return { times, exchange: ecbExchange({ fetch }) };
  }

  it.each([
    [429, '3', [0, 3000, 6000]],
    [503, new Date(now() + 5000).toUTCString(), [0, 5000, expect.any(Number)]],
    [503, 'Monday, 13-Apr-26 18:00:05 GMT', [0, 5000, expect.any(Number)]],
    [503, 'Mon Apr 13 18:00:05 2026', [0, 5000, expect.any(Number)]],
    [503, 'Sunday, 06-Nov-94 08:49:37 GMT', [0, expect.any(Number), expect.any(Number)]],
    [503, 'Fri May  1 00:00:00 2026', [0]],
    [503, 'soon', [0, expect.any(Number), expect.any(Number)]],
    [429, '3600', [0]],
    [403, '1', [0]],
  ])('after status %i with Retry-After: %s', async (status, retryAfter, expected) => {
    const { times, exchange } = answering(status, { 'retry-after': retryAfter });
    const [error] = await Promise.all([rejection(exchange.getRate(EUR, USD)), vi.runAllTimersAsync()]);
    expect([times, error.details.status]).toEqual([expected, status]);
  });

  it('end with an abort, and leave no timer', async () => {
    const { exchange } = answering(429, { 'retry-after': '5' });
    const leaver = new AbortController();
    const outcome = exchange.getRate(EUR, USD, { signal: leaver.signal }).catch((reason) => reason);
    await vi.advanceTimersByTimeAsync(1000);
    leaver.abort('left');
    await vi.advanceTimersByTimeAsync(0);
    expect([await outcome, vi.getTimerCount()]).toEqual(['left', 0]);
  });
});

describe('the requests of one source', () => {
  const days = (count) =>
    Array.from({ length: count }, (_, index) =>
      new Date(now() - index * 86_400_000).toISOString().slice(0, 10),
    );

  /** A source whose every request takes a second. `refuse` may give the status and headers of the nth answer. */
  function slowSource(refuse = () => undefined) {
    vi.useFakeTimers({ now: now() });
    onTestFinished(() => vi.useRealTimers());
    const seen = { times: [], open: 0, mostOpen: 0 };
    const fetch = async (url) => {
      const count = seen.times.push(Date.now() - now());
      seen.mostOpen = Math.max(seen.mostOpen, ++seen.open);
      await new Promise((resolve) => setTimeout(resolve, 1000));
      seen.open--;
      const rows = [{ date: url.slice(-10), base: 'EUR', quote: 'USD', rate: 2 }];
      return new Response(JSON.stringify(rows), refuse(count));
    };
    const exchange = frankfurterExchange({ fetch, timeoutMs: 1500, retries: 0 });
    const ask = (on, signal) =>
      exchange.getRate(EUR, USD, { on, signal }).then(
        (rate) => rate.date,
        (error) => error.message ?? error,
      );
    return { seen, ask };
  }
  const finish = async (calls) => (await Promise.all([Promise.all(calls), vi.runAllTimersAsync()]))[0];
  const tooMany = (seconds) => ({ status: 429, headers: { 'retry-after': seconds } });

  it('are at most six at a time, and do not time out in the queue', async () => {
    const { seen, ask } = slowSource();
    expect([await finish(days(365).map((on) => ask(on))), seen.mostOpen]).toEqual([days(365), 6]);
  });

  it('leave the queue as soon as they are aborted', async () => {
    const { seen, ask } = slowSource();
    const leaver = new AbortController();
    const calls = days(13).map((on, index) => ask(on, index === 6 ? leaver.signal : undefined));
    await vi.advanceTimersByTimeAsync(1);
    leaver.abort('left');
    expect(await calls[6]).toBe('left');
    await finish(calls);
    expect(seen.times).toEqual([...Array(6).fill(0), ...Array(6).fill(1000)]);
  });

  it('stop for a long Retry-After, say until when, and then resume', async () => {
    const { seen, ask } = slowSource((count) => (count <= 6 ? tooMany('3600') : undefined));
    const queued = (await finish(days(50).map((on) => ask(on)))).slice(6);
    const later = await Promise.all(days(50).map((on) => ask(on)));
    expect([[...new Set([...queued, ...later])], seen.times.length]).toEqual([
      [expect.stringContaining('no more requests until 2026-04-13T19:00:01.000Z')],
      6,
    ]);
    await vi.advanceTimersByTimeAsync(3_600_000);
    expect(await finish([ask('2026-04-13')])).toEqual(['2026-04-13']);
  });

  it('all wait for a short Retry-After', async () => {
    const { seen, ask } = slowSource((count) => (count === 1 ? tooMany('5') : undefined));
    await finish([ask('2020-01-01')]);
    expect([await finish(days(2).map((on) => ask(on))), seen.times]).toEqual([days(2), [0, 6000, 6000]]);
  });

  it('stop for a day at most', async () => {
    const { ask } = slowSource(() => tooMany('1e99'));
    await finish([ask('2020-01-01')]);
    expect(await ask('2020-01-02')).toContain('until 2026-04-14T18:00:01');
  });
});

it('times out even where fetch ignores its signal', async () => {
  const exchange = ecbExchange({ fetch: () => new Promise(() => {}), timeoutMs: 1, retries: 0 });
  expect((await rejection(exchange.getRate(EUR, USD))).code).toBe('RATE_SOURCE_FAILED');
});

it.each([
  { baseUrl: `http://user:${KEY}@localhost` },
  { baseUrl: `http://localhost/?app_id=${KEY}` },
  { baseUrl: 'localhost' },
  { appId: `${KEY}\nx` },
  { appId: undefined },
  { timeoutMs: 0 },
  { timeoutMs: Infinity },
  { retries: 99 },
  { fetch: 'fetch' },
  { now: 0 },
])('refuses the option %j at once, and shows no secret', (options) => {
  const error = refusal(() => SERVICES[2].make(options));
  expect([error.code, inspect(error).includes(KEY)]).toEqual(['INVALID_ARGUMENT', false]);
});
