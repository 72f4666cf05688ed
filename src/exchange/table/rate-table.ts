import { ConversionRate } from '../../core/conversion/conversion-rate.js';
import { dayNumber } from '../../core/conversion/day.js';
import type { ForeignExchange, RateQuery } from '../../core/conversion/foreign-exchange.js';
import { jointOrigin, originOf, type RateRecord } from '../../core/conversion/rate-record.js';
import { checkKeys } from '../../core/errors/arguments.js';
import type { Currency } from '../../core/money/currency/currency.js';
import { checkCurrency } from '../../core/money/checks/guards.js';
import { Ratio } from '../../core/number/ratio.js';
import { throwIfAborted } from '../calls/abort.js';
import { averageRate } from './average-rate.js';
import { checkDayRange, type DayRange } from './day-range.js';
import { checkQuery, keyOf, rateNotFound } from '../calls/lookup.js';
import { RateIndex, type Route } from './rate-index.js';
import { checkRecords, compareRecords, type RateInput } from './records.js';
import { readCount } from '../calls/settings.js';
import type { KnownKeys } from '../../core/money/types/known-keys.js';

/**
 * The options of a `RateTable`, which say how far back a look-up may reach.
 *
 * @hidden
 */
export interface RateTableOptions {
  /** The greatest age of a rate in days, which lets a look-up bridge weekends and holidays. The default is 7. */
  readonly maxAgeDays?: number | undefined;
}

/**
 * An immutable table of exchange rates in memory.
 *
 * A look-up uses the newest day that has a rate for the pair, at most `maxAgeDays` before the day that was asked for.
 * On that day it prefers a direct rate, then an inverse rate, and then a cross rate through one other currency, whose
 * two steps are both from that day. A record with no date is a peg, which is a fixed rate. A peg is used when no dated
 * rate applies, including as one step of a cross rate.
 *
 * @example
 * const table = RateTable.of(readEcbRates('Date,USD\n2026-04-02,1.1525\n'));
 * table.rate(USD, EUR, { on: '2026-04-05' }).date; // '2026-04-02'
 */
export class RateTable implements ForeignExchange, Iterable<RateRecord> {
  /** The greatest age in days of a rate that a look-up uses. */
  readonly maxAgeDays: number;
  /** @internal Gives the index of every record. */
  declare private readonly index: () => RateIndex;
  /** @internal Gives the index of the records that are fresh on their provider's last day. */
  declare private readonly latest: () => RateIndex;

  private constructor(index: RateIndex, maxAgeDays: number) {
    this.maxAgeDays = maxAgeDays;
    let latest: RateIndex | undefined;
    const makeLatest = (): RateIndex =>
      new RateIndex(freshForTheirProvider([...index.records()], maxAgeDays));
    // The indexes live in closures, where a proxy cannot wrap them, a deep freeze cannot lock them and a deep
    // watcher cannot walk them. The properties are not enumerable, so deep equality does not compare functions.
    Object.defineProperties(this, {
      index: { value: () => index, configurable: true },
      latest: { value: () => (latest ??= makeLatest()), configurable: true },
    });
  }

  /**
   * Creates a table of the records. If two records have the same source, target and day, the later one wins.
   *
   * @throws `INVALID_RATE` if a record is not a valid rate.
   * @throws `INVALID_ARGUMENT` if `records` is not iterable, or if an option is wrong.
   * @example
   * const table = RateTable.of([{ source: 'EUR', target: 'USD', factor: '1.25', date: '2026-04-13' }]);
   * table.rate(USD, EUR).factor.toString(); // '0.8'
   */
  static of<Keys extends PropertyKey = never>(
    records: Iterable<KnownKeys<RateInput, Keys>>,
    options: RateTableOptions = {},
  ): RateTable {
    checkKeys(options, ['maxAgeDays']);
    return new RateTable(new RateIndex(checkRecords(records)), readMaxAge(options));
  }

  /**
   * Returns a new table that also has these records. A new record replaces one with the same source, target and day.
   *
   * @throws `INVALID_RATE` if a record is not a valid rate.
   * @throws `INVALID_ARGUMENT` if `records` is not iterable.
   */
  with<Keys extends PropertyKey = never>(records: Iterable<KnownKeys<RateInput, Keys>>): RateTable {
    return new RateTable(
      new RateIndex([...this.index().records(), ...checkRecords(records)]),
      this.maxAgeDays,
    );
  }

  /**
   * Returns the rate for the day `query.on`. The rate carries the day that it is really from, which may be earlier. If
   * no day is given, this returns the newest rate, and counts a rate's age from its provider's last day in the table.
   *
   * @throws `RATE_NOT_FOUND` if the table has no rate for the pair that is recent enough.
   * @throws `INVALID_ARGUMENT` if a currency is not a `Currency`, or if `on` is not a calendar day.
   */
  rate<S extends string, T extends string>(
    source: Currency<S>,
    target: Currency<T>,
    query: Pick<RateQuery, 'on'> = {},
  ): ConversionRate<S, T> {
    checkQuery(source, target, query, ['on']);
    const [from, to] = [keyOf(source), keyOf(target)];
    if (from === to) return ConversionRate.of(source, target, 1);

    const route = this.route(from, to, query.on);
    if (!route) throw rateNotFound(source, target, query.on, this.explainMissingRate(from, to, query.on));
    return rateAlong(route, source, target);
  }

  /**
   * Returns the rate of each day in the range on which the pair was published, oldest first. Days without a rate, such
   * as weekends, are left out. If no day has one, a pair that pegs (undated records) can join gives that one undated
   * rate, and any other pair gives an empty list. A currency with itself gives one undated rate of 1.
   *
   * @throws `INVALID_ARGUMENT` unless `from` and `until` are calendar days, in order.
   * @example
   * const april = table.history(EUR, USD, { from: '2026-04-01', until: '2026-05-01' });
   */
  history<S extends string, T extends string>(
    source: Currency<S>,
    target: Currency<T>,
    range: DayRange,
  ): ConversionRate<S, T>[] {
    checkCurrency(source);
    checkCurrency(target);
    checkDayRange(range);
    if (range.from === range.until) return [];
    const [from, to] = [keyOf(source), keyOf(target)];
    if (from === to) return [ConversionRate.of(source, target, 1)];

    return this.index()
      .routes(from, to, dayNumber(range.from), dayNumber(range.until) - 1)
      .map((route) => rateAlong(route, source, target));
  }

  /**
   * Returns the exact arithmetic mean of the rates that `history` gives. Its date is the last day that was counted, and
   * its provider reads like 'average of ECB'. An undated rate is returned as it is.
   *
   * @throws `RATE_NOT_FOUND` if the range has no rate.
   * @throws `INVALID_ARGUMENT` unless `from` and `until` are calendar days, in order.
   * @throws `LIMIT_EXCEEDED` if the fraction is too long, as it can be for decades of inverse or cross rates.
   * @example
   * const average = table.average(EUR, USD, { from: '2023-01-01', until: '2024-01-01' });
   * const shown = average.factor.toFixed(4, 'halfEven');
   */
  average<S extends string, T extends string>(
    source: Currency<S>,
    target: Currency<T>,
    range: DayRange,
  ): ConversionRate<S, T> {
    const average = averageRate(this.history(source, target, range));
    if (average) return average;
    const explanation = `The table has none from ${range.from} up to, but not including, ${range.until}.`;
    throw rateNotFound(source, target, undefined, explanation);
  }

  /**
   * Returns the result of `rate` as a promise, so that a table can be used as a `ForeignExchange`. It rejects with the
   * errors that `rate` throws, or with the reason of an aborted signal.
   */
  getRate<S extends string, T extends string>(
    source: Currency<S>,
    target: Currency<T>,
    query: RateQuery = {},
  ): Promise<ConversionRate<S, T>> {
    return new Promise((resolve) => {
      checkQuery(source, target, query);
      throwIfAborted(query.signal);
      resolve(this.rate(source, target, { on: query.on }));
    });
  }

  /**
   * Yields a copy of each record. Undated records come first, and the rest are ordered by day, source and target. Codes
   * are in upper case, except for those of subunits such as GBp.
   */
  *[Symbol.iterator](): IterableIterator<RateRecord> {
    for (const record of [...this.index().records()].sort(compareRecords)) yield { ...record };
  }

  /** @internal */
  private route(from: string, to: string, on: string | undefined): Route | undefined {
    if (on !== undefined) {
      const day = dayNumber(on);
      return this.index().route(from, to, day - this.maxAgeDays, day);
    }
    return this.latest().route(from, to, -Infinity, Infinity);
  }

  /** @internal */
  private explainMissingRate(from: string, to: string, on: string | undefined): string {
    const unknown = [from, to].find((code) => !this.index().knows(code));
    if (unknown) return `The table has no rates for ${unknown}.`;
    return on
      ? `The table has none on that day or in the ${this.maxAgeDays} days before it.`
      : `The table has none on its provider's last day or in the ${this.maxAgeDays} days before it.`;
  }
}

/** Returns the `maxAgeDays` that the options ask for. */
export function readMaxAge(options: RateTableOptions): number {
  return readCount('maxAgeDays', options.maxAgeDays ?? 7, 0);
}

/** Returns the rate that a route gives, with each of its records inverted where it points the other way. */
function rateAlong<S extends string, T extends string>(
  [first, second]: Route,
  source: Currency<S>,
  target: Currency<T>,
): ConversionRate<S, T> {
  const factor = first.source === keyOf(source) ? Ratio.of(first.factor) : Ratio.of(1, first.factor);
  if (!second) return ConversionRate.of(source, target, factor, originOf(first));
  const cross =
    second.target === keyOf(target) ? factor.multiply(second.factor) : factor.divide(second.factor);
  return ConversionRate.of(source, target, cross, jointOrigin(first, second));
}

function freshForTheirProvider(records: readonly RateRecord[], maxAgeDays: number): RateRecord[] {
  const lastDays = new Map<string | undefined, string>();
  for (const { provider, date = '' } of records) {
    if (date > (lastDays.get(provider) ?? '')) lastDays.set(provider, date);
  }
  return records.filter(
    ({ provider, date }) =>
      date === undefined || dayNumber(lastDays.get(provider) ?? date) - dayNumber(date) <= maxAgeDays,
  );
}
