// Reads, looks up and saves the ECB's whole history. With DATABASE_URL it also saves to PostgreSQL.
import { readFileSync } from 'node:fs';
import { isMoneyError, type RateRecord } from 'mintmark';
import { EUR, GBP, USD } from 'mintmark/currencies';
import { RateTable, readEcbRates, type DayRange } from 'mintmark/exchange';
import { sqlRateStore } from 'mintmark/sql';
import pg from 'pg';
import { heapInUse, machine, median, printTable, time } from './measure.js';

const [path] = process.argv.slice(2);
if (path === undefined) throw new Error('Usage: npm run bench:rates -- eurofxref-hist.csv');
const text = readFileSync(path, 'utf8');

// Loading is timed cold and once, as a service does it at its start.
const before = { heap: heapInUse(), resident: process.memoryUsage.rss() };
let table = RateTable.of([]);
const loadMs = time(() => (table = RateTable.of(readEcbRates(text))));
const peak = process.resourceUsage().maxRSS * 1024 - before.resident;
const kept = heapInUse() - before.heap;

const records = [...table];
const lastDays = (count: number): RateRecord[] => {
  const first = [...new Set(records.map(({ date }) => date))].at(-count) ?? '';
  return records.filter(({ date = '' }) => date >= first);
};

console.log(`${records.length} rates. ${machine()}\n`);
printTable([
  ['Work', 'Measured'],
  ['`readEcbRates` with `RateTable.of`', `${loadMs.toFixed(0)} ms`],
  [
    'memory kept; growth of the process at its peak',
    `${(kept / 1e6).toFixed(0)} MB; ${(peak / 1e6).toFixed(0)} MB`,
  ],
  ['`rate()` direct, inverse, cross: 70 days', lookUps(lastDays(70))],
  ['the same: 700 days', lookUps(lastDays(700))],
  ['the same: whole history', lookUps(records)],
  ['`convertAndRound()`; `convert().round()`', conversions()],
  ['`average()` of a month, direct, inverse, cross: 70 days', monthlyAverages(lastDays(70))],
  ['the same: whole history', monthlyAverages(records)],
  ['`average()` of the whole history, direct, inverse, cross', wholeAverages()],
  ...(await inPostgres()),
]);

/** Calendar days all over the records' span, weekends included, in an order that no cache likes. */
function daysWithin(within: readonly RateRecord[], count: number): { on: string }[] {
  const [first, last] = [Date.parse(within[0]?.date ?? ''), Date.parse(within.at(-1)?.date ?? '')];
  return Array.from({ length: count }, (_, index) => ({
    on: new Date(first + ((index * 0.618034) % 1) * (last - first)).toISOString().slice(0, 10),
  }));
}

function lookUps(within: readonly RateRecord[]): string {
  const rates = RateTable.of(within);
  const queries = daysWithin(within, 20_000);
  const ways = [
    () => queries.map((query) => rates.rate(EUR, USD, query)),
    () => queries.map((query) => rates.rate(USD, EUR, query)),
    () => queries.map((query) => rates.rate(USD, GBP, query)),
  ];
  const microseconds = (way: () => unknown): number =>
    (median(Array.from({ length: 9 }, () => time(way))) * 1000) / queries.length;
  return `${ways.map((way) => microseconds(way).toFixed(1)).join(', ')} µs`;
}

function conversions(): string {
  const rate = table.rate(EUR, USD);
  const amounts = Array.from({ length: 100_000 }, (_, index) => EUR.fromMinorUnits(index * 37));
  const ways = [
    () => amounts.map((amount) => rate.convertAndRound(amount)),
    () => amounts.map((amount) => rate.convert(amount).round()),
  ];
  const nanoseconds = (way: () => unknown): number =>
    (median(Array.from({ length: 15 }, () => time(way))) * 1e6) / amounts.length;
  return ways.map((way) => `${nanoseconds(way).toFixed(0)} ns`).join('; ');
}

function waysToAverage(rates: RateTable): ((range: DayRange) => unknown)[] {
  return [
    (range) => rates.average(EUR, USD, range),
    (range) => rates.average(USD, EUR, range),
    (range) => rates.average(USD, GBP, range),
  ];
}

/** Times ranges of 31 days. The last month of records starts none, so that every range is full. */
function monthlyAverages(within: readonly RateRecord[]): string {
  const lastStart = daysAfter(within.at(-1)?.date ?? '', -31);
  const starts = within.filter(({ date = '' }) => date <= lastStart);
  const months = daysWithin(starts, 500).map(({ on }) => ({ from: on, until: daysAfter(on, 31) }));
  const milliseconds = waysToAverage(RateTable.of(within)).map(
    (way) => median(Array.from({ length: 5 }, () => time(() => months.map(way)))) / months.length,
  );
  return `${milliseconds.map((each) => each.toFixed(2)).join(', ')} ms`;
}

function wholeAverages(): string {
  const outcomes = waysToAverage(table).map((way) => {
    let note = '';
    const milliseconds = time(() => {
      try {
        way({ from: '1999-01-01', until: '2100-01-01' });
      } catch (error) {
        if (!isMoneyError(error) || error.code !== 'LIMIT_EXCEEDED') throw error;
        note = ' (refused)';
      }
    });
    return `${milliseconds.toFixed(0)} ms${note}`;
  });
  return outcomes.join(', ');
}

function daysAfter(day: string, count: number): string {
  return new Date(Date.parse(day) + count * 86_400_000).toISOString().slice(0, 10);
}

async function inPostgres(): Promise<string[][]> {
  if (!process.env.DATABASE_URL) return [['`save` to PostgreSQL', 'skipped: set DATABASE_URL']];
  const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });
  const name = `mintmark_bench_${process.pid}`;
  const store = sqlRateStore({
    dialect: 'postgres',
    table: name,
    query: (sql, parameters) => pool.query(sql, parameters),
  });
  const timed = async (work: () => Promise<unknown>): Promise<number> => {
    const start = performance.now();
    await work();
    return performance.now() - start;
  };
  try {
    await store.migrate();
    const saveMs = await timed(() => store.save(records));
    const times: number[] = [];
    for (const query of daysWithin(records, 500))
      times.push(await timed(() => store.getRate(USD, GBP, query)));
    return [
      ['`save` to PostgreSQL', `${(saveMs / 1000).toFixed(1)} s`],
      ['`getRate` from PostgreSQL, cross', `${median(times).toFixed(1)} ms`],
    ];
  } finally {
    const named = (...suffixes: string[]): string => suffixes.map((suffix) => name + suffix).join(', ');
    await pool.query(
      `DROP TABLE IF EXISTS ${named('', '_schema', '_migrations', '_replaced', '_answers', '_saves')}`,
    );
    await pool.query(`DROP FUNCTION IF EXISTS ${named('_on_update', '_on_save', '_on_answer')}`);
    await pool.end();
  }
}
