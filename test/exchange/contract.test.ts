import { describe } from 'vitest';
import { cachedExchange, euroLegacyExchange, fallbackExchange, RateTable } from 'mintmark/exchange';
import { serve } from '../support/server.js';
import { itKeepsTheContract, PER_EURO, RECORDS } from './contract.js';
import { now, SERVICES } from './services.js';

const table = RateTable.of(RECORDS);

describe('RateTable', () => itKeepsTheContract(() => table));
describe('cachedExchange', () => itKeepsTheContract(() => cachedExchange(table, { ttlMs: 1000 })));
describe('fallbackExchange', () => itKeepsTheContract(() => fallbackExchange([RateTable.of([]), table])));
describe('euroLegacyExchange', () => itKeepsTheContract(euroLegacyExchange, { isDated: false }));

describe.each(SERVICES)('$name', ({ make, body }) =>
  itKeepsTheContract(async () => {
    const { baseUrl } = await serve(({ url }) => {
      if (url.includes('date=1998')) return '[]';
      return url.includes('historical/1998') ? [400, '{"message":"not_available"}'] : body(PER_EURO);
    });
    return make({ baseUrl, now });
  }),
);
