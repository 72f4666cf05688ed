import { Ratio } from 'mintmark';
import { CZK, EUR, JPY, USD } from 'mintmark/currencies';
import { Period } from 'mintmark/domain';
import { RateTable } from 'mintmark/exchange';
import { describe, expect, it } from 'vitest';

const yen = { source: 'JPY', target: 'CZK' };
const dollar = (factor, rest) => ({ source: 'EUR', target: 'USD', factor, ...rest });

it.each([
  [{ factor: '21.487', per: 100 }, '0.21487'],
  [{ factor: '21.487', per: '100' }, '0.21487'],
  [{ factor: Ratio.of(2, 3), per: 10n }, '1/15'],
  [{ factor: Ratio.of('0.2') }, '0.2'],
  [{ factor: '0.2', per: null }, '0.2'],
  [{ factor: '0.2', per: 'day' }, '0.2'],
])('reads the factor for one unit from record %#', (fields, factor) => {
  const table = RateTable.of([]).with([{ ...yen, ...fields }]);
  expect(table.rate(JPY, CZK).factor.toString()).toBe(factor);
  expect([...table]).toEqual([{ ...yen, factor }]);
});

it.each([0, -100, '1,000', NaN, {}])('refuses a rate per %s', (per) => {
  expect(() => RateTable.of([{ ...yen, factor: '1', per }])).toThrow('"per" of rate record 1');
});

describe('undated records of one pair', () => {
  it.each([
    ['effective_from', '2026-04-01', '2026-04-02'],
    ['gueltigAb', '01.04.2026', '02.04.2026'],
    ['at', '2026-04-01T10:00:00Z', '2026-04-02T10:00:00Z'],
    ['x', new Date(0), new Date(86_400_000)],
  ])('are refused if they conflict, and their %s holds different days', (key, first, second) => {
    const records = [
      dollar('1.1', { [key]: first }),
      dollar('1.1', { [key]: second }),
      dollar('1.2', { [key]: second }),
    ];
    expect(() => RateTable.of(records)).toThrow(`seem to be in "${key}"`);
  });

  it.each([
    [dollar('1.1', { note: 'old' }), dollar('1.2', { note: 'new' })],
    [dollar('1.20', { seen: '2026-04-01' }), dollar('1.2', { seen: '2026-04-02' })],
    [dollar('1.1', { seen: '2026-04-01T09:00' }), dollar('1.2', { seen: '2026-04-01T10:00' })],
    [{ ...yen, factor: '3', seen: '2026-04-01' }, dollar('1.2', { seen: '2026-04-02' })],
  ])('are otherwise a peg, of which the last wins (%#)', (...records) => {
    expect(RateTable.of(records).rate(EUR, USD).factor.toString()).toBe('1.2');
  });
});

it('takes a Period as the range of a history and an average', () => {
  const table = RateTable.of([
    dollar('1.1', { date: '2026-04-01' }),
    dollar('1.2', { date: '2026-04-30' }),
    dollar('9', { date: '2026-05-01' }),
  ]);
  const april = Period.of('2026-04-01', '2026-05-01');
  expect(table.history(EUR, USD, april)).toHaveLength(2);
  expect(table.average(EUR, USD, april).factor.toString()).toBe('1.15');
});
