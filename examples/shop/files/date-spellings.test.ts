import { readEcbRates } from 'mintmark/exchange';
import { describe, expect, it, vi } from 'vitest';
import { scratch } from '../../../test/support/scratch.js';
import { openSheet } from './sheet/sheet.js';

// A reading that lies in the future is ruled out.
vi.setSystemTime('2026-12-01');

const fileOf = (dates) => `Date;USD\n${dates.map((date) => `${date};1.5\n`).join('')}`;

const READERS = {
  'the ECB reader': async (dates) => readEcbRates(fileOf(dates)).map(({ date }) => date),
  async 'the shop'(dates) {
    const path = scratch({ 'days.csv': fileOf(dates) }).path('days.csv');
    const days = [];
    for await (const row of await openSheet(path, { date: { holds: 'day' }, usd: { holds: 'number' } }))
      days.push(row.day('date'));
    return days;
  },
};

const SECOND_OF_MARCH = `
  2026-03-02 | 2026-3-2 | 2026/03/02 | 2026.03.02 | 2026. 03. 02. | 20260302 | 46083 | 2026-Mar-02
  02.03.2026 | 2.3.26 | 2. 3. 2026 | 2 March 2026 | 02 MAR 2026 | 2-Mar-26 | 02Mar2026 | 2/Mar/2026
  March 2, 2026 | Mar 2 2026 | Mar. 2, 2026 | March 2nd, 2026 | 2nd of March 2026
  Monday, March 2, 2026 | Monday, 2 March 2026 | Mon, 02 Mar 2026 | Mon, 02 Mar 2026 00:00:00 GMT
  2. März 2026 | 02. Mrz 26 | 2 mars 2026 | 2 de marzo de 2026 | 2 mrt 2026
  2026-03-02 00:00:00 | 2026-03-02T23:30:00.000Z | 2026-03-02T00:30:00+01:00 | 02.03.2026, 14:15 | Mar 2, 2026, 2:15 PM`
  .trim()
  .split(/\s*[|\n]\s*/);

describe.each(Object.entries(READERS))('%s', (_, read) => {
  it.each(SECOND_OF_MARCH)('reads %s', async (date) => {
    expect(await read([date])).toEqual(['2026-03-02']);
  });

  it.each([
    ['02/03/2026', '13/03/2026'],
    ['3/2/26', '3/13/26'],
    ['02-03-2026', '13-03-2026'],
    ['02 03 2026', '13 03 2026'],
    ['3/2/2026 12:00:00 AM', '3/13/2026 1:05 PM'],
  ])('learns the order of %s from a later %s', async (...dates) => {
    expect(await read(dates)).toEqual(['2026-03-02', '2026-03-13']);
  });

  it.each([
    [
      ['13-04-26', '10-04-26', '31-03-26'],
      ['2026-04-13', '2026-04-10', '2026-03-31'],
    ],
    [
      ['13.04.26', '10.04.26'],
      ['2026-04-13', '2026-04-10'],
    ],
    [
      ['31/12/24', '31/12/25'],
      ['2024-12-31', '2025-12-31'],
    ],
  ])('reads the short dates %j with the day first', async (dates, days) => {
    expect(await read(dates)).toEqual(days);
  });

  it.each(['en', 'de', 'fr', 'es', 'it', 'nl', 'pt'])('reads every month in %s', async (language) => {
    const days = Array.from({ length: 12 }, (__, month) => new Date(Date.UTC(2026, month, 2)));
    for (const month of ['long', 'short']) {
      const { format } = new Intl.DateTimeFormat(language, { month, timeZone: 'UTC' });
      expect(await read(days.map((day) => `2 ${format(day)} 2026`))).toEqual(
        days.map((day) => day.toISOString().slice(0, 10)),
      );
    }
  });

  it.each([
    [['02/03/2026'], 'could be day/month or month/day'],
    [['13/03/2026', '03/14/2026', '02/03/2026'], 'month'],
    [['26-04-13', '26-04-10', '26-03-31'], 'could begin with'],
    [['25/12/30', '26/01/02'], 'could begin with'],
    [['24.04.13', '24.04.15'], 'could begin with'],
    [['2026-02-30'], 'is not a date'],
    [['03.13.2026'], 'is not a date'],
    [['2 J 2026'], 'is not a date'],
    [['March 2026'], 'is not a date'],
    [['2026032'], 'is not a date'],
    [['2.3.6'], 'is not a date'],
    [['########'], 'is not a date'],
  ])('refuses %j', async (dates, cause) => {
    await expect(read(dates)).rejects.toThrow(cause);
  });
});
