import { expect, it } from 'vitest';
import { currencies, EUR, GBP, USD } from 'mintmark/currencies';
import { RateTable, readEcbRates } from 'mintmark/exchange';
import { Exact } from '../../support/oracle.js';
import { refusal } from '../../support/refusal.js';
import { describeShared, readShared } from '../../support/shared.js';

const table = RateTable.of(
  [
    ['USD', '9', '2026-05-01', 'ECB'],
    ['USD', '4', '2026-04-30', 'Fed'],
    ['USD', '2', '2026-04-01', 'ECB'],
    ['USD', '7', '2026-03-31', 'ECB'],
    ['GBP', '3', '2026-04-02', 'ECB'],
    ['GBP', '1', '2026-04-30', 'ECB'],
    ['DKK', '8'],
  ].map(([target, factor, date, provider]) => ({
    source: 'EUR',
    target,
    factor,
    ...(date && { date }),
    provider,
  })),
);
const APRIL = { from: '2026-04-01', until: '2026-05-01' };

it.each([
  ['EUR USD', ['2 2026-04-01', '4 2026-04-30'], '1 EUR = 3 USD (average of ECB + Fed, 2026-04-30)'],
  ['USD EUR', ['0.5 2026-04-01', '0.25 2026-04-30'], '1 USD = 0.375 EUR (average of ECB + Fed, 2026-04-30)'],
  ['GBP USD', ['4 2026-04-30'], '1 GBP = 4 USD (average of ECB + Fed, 2026-04-30)'],
  ['GBP DKK', ['8/3 2026-04-02', '8 2026-04-30'], '1 GBP = 16/3 DKK (average of ECB, 2026-04-30)'],
  ['EUR DKK', ['8 undated'], '1 EUR = 8 DKK'],
  ['USD USD', ['1 undated'], '1 USD = 1 USD'],
])('gives %s the history %j and the average %s', (codes, history, average) => {
  const pair = codes.split(' ').map((code) => currencies.get(code));
  expect(table.history(...pair, APRIL).map(({ factor, date = 'undated' }) => `${factor} ${date}`)).toEqual(
    history,
  );
  expect(String(table.average(...pair, APRIL))).toBe(average);
});

it('leaves a peg out where the range has dated rates', () => {
  const mixed = table.with([{ source: 'EUR', target: 'USD', factor: '100' }]);
  expect(String(mixed.average(EUR, USD, APRIL).factor)).toBe('3');
});

it.each([
  ['USD', '2026-04-02', '2026-04-30'],
  ['DKK', '2026-04-01', '2026-04-01'],
  ['JPY', '2026-04-01', '2026-05-01'],
])('has no %s rate from %s until %s', (code, from, until) => {
  expect(table.history(EUR, currencies.get(code), { from, until })).toEqual([]);
  expect(refusal(() => table.average(EUR, currencies.get(code), { from, until })).code).toBe(
    'RATE_NOT_FOUND',
  );
});

it.each([
  [{ from: APRIL.from, to: APRIL.until }, 'The key "to"'],
  [{ start: APRIL.from, until: APRIL.until }, 'The key "start"'],
  [{ from: APRIL.until, until: APRIL.from }, 'ends before it starts'],
  [{ from: APRIL.from }, 'a calendar day'],
  [{ from: APRIL.from, until: '2026-04-31' }, '2026-04-31'],
  [{ from: new Date(0), until: APRIL.until }, 'a calendar day'],
  [undefined, 'range'],
])('refuses the range %j', (range, words) => {
  for (const method of ['history', 'average']) {
    expect(refusal(() => table[method](EUR, USD, range))).toMatchObject({
      code: 'INVALID_ARGUMENT',
      message: expect.stringContaining(words),
    });
  }
});

it('refuses a mean that is too long to write down', () => {
  const long = RateTable.of(
    Array.from({ length: 20 }, (_, day) => ({
      source: 'EUR',
      target: 'USD',
      factor: `1.${'0'.repeat(900)}${day + 10}`,
      date: `2026-04-${day + 10}`,
    })),
  );
  expect(refusal(() => long.average(USD, EUR, APRIL))).toMatchObject({
    code: 'LIMIT_EXCEEDED',
    message: expect.stringContaining('Choose a shorter range.'),
  });
});

describeShared("the ECB's history", () => {
  it('has the averages for 2023 that decimal.js finds in the file', () => {
    const text = readShared('data/ecb/eurofxref-hist.csv');
    const [header, ...lines] = text.split('\n').map((line) => line.split(','));
    const rows = lines.filter(([day]) => day.startsWith('2023'));
    const perEuro = (row, { code }) => new Exact(code === 'EUR' ? 1 : row[header.indexOf(code)]);
    const ecb = RateTable.of(readEcbRates(text));
    const year = { from: '2023-01-01', until: '2024-01-01' };

    expect(ecb.average(EUR, USD, year).factor.toFixed(4, 'halfExpand')).toBe('1.0813');
    for (const [source, target] of [
      [EUR, USD],
      [USD, EUR],
      [USD, GBP],
    ]) {
      const sum = Exact.sum(...rows.map((row) => perEuro(row, target).div(perEuro(row, source))));
      expect(ecb.average(source, target, year).factor.toFixed(50, 'halfExpand')).toBe(
        sum.div(rows.length).toFixed(50),
      );
    }
  });
});
