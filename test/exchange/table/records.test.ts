import { Ratio } from 'mintmark';
import { CZK, EUR, JPY, USD } from 'mintmark/currencies';
import { Period } from 'mintmark/domain';
import { RateTable } from 'mintmark/exchange';
import { expect, it } from 'vitest';

const yen = { source: 'JPY', target: 'CZK' };
const dollar = (factor, rest) => ({ source: 'EUR', target: 'USD', factor, ...rest });

it.each([
  [{ factor: '21.487', per: 100 }, '0.21487'],
  [{ factor: '21.487', per: '100' }, '0.21487'],
  [{ factor: Ratio.of(2, 3), per: 10n }, '1/15'],
  [{ factor: Ratio.of('0.2') }, '0.2'],
  [{ factor: '0.2', per: null }, '0.2'],
])('reads the factor for one unit from record %#', (fields, factor) => {
  const table = RateTable.of([]).with([{ ...yen, ...fields }]);
  expect(table.rate(JPY, CZK).factor.toString()).toBe(factor);
  expect([...table]).toEqual([{ ...yen, factor }]);
});

it.each([0, -100, '1,000', 'day', NaN, {}])('refuses a rate per %s', (per) => {
  expect(() => RateTable.of([{ ...yen, factor: '1', per }])).toThrow('"per" of rate record 1');
});

it('takes the last of two pegs for one pair', () => {
  expect(
    RateTable.of([dollar('1.1'), dollar('1.2')])
      .rate(EUR, USD)
      .factor.toString(),
  ).toBe('1.2');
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
