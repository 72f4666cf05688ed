import { describe, expect, it } from 'vitest';
import { BGN, EUR } from 'mintmark/currencies';
import { cachedExchange, euroLegacyExchange, fallbackExchange, RateTable } from 'mintmark/exchange';
import { rejection } from '../support/refusal.js';
import { serve } from '../support/server.js';
import { itKeepsTheContract, PER_EURO } from './contract.js';
import { now, SERVICES } from './services.js';

describe('RateTable', () => itKeepsTheContract((rates) => RateTable.of(rates)));
describe('cachedExchange', () =>
  itKeepsTheContract((rates) => cachedExchange(RateTable.of(rates), { ttlMs: 1000 })));
describe('fallbackExchange', () =>
  itKeepsTheContract((rates) => fallbackExchange([RateTable.of([]), RateTable.of(rates)])));

describe('euroLegacyExchange', () => {
  itKeepsTheContract(() => euroLegacyExchange(), { dated: false });

  it('has no rate for a day before the euro', async () => {
    const answer = euroLegacyExchange().getRate(EUR, BGN, { on: '1998-12-31' });
    expect((await rejection(answer)).code).toBe('RATE_NOT_FOUND');
  });
});

describe.each(SERVICES)('$name', ({ make, body }) => {
  const servedBy = async (answer) => make({ baseUrl: (await serve(answer)).baseUrl, now });
  const create = () =>
    servedBy(({ url }) => {
      if (url.includes('date=1998')) return '[]';
      return url.includes('historical/1998') ? [400, '{"message":"not_available"}'] : body(PER_EURO);
    });
  itKeepsTheContract(create, { createFailing: () => servedBy(() => '<h1>Down for maintenance</h1>') });
});
