import { checkRate, rateRecord, RECORD_KEYS, type RateRecord } from '../../core/conversion/rate-record.js';
import { dayAt } from '../../core/conversion/day.js';
import { attempt } from '../../core/errors/attempt.js';
import { checkIterable, fieldsOf } from '../../core/errors/arguments.js';
import { describeNearMiss, findNearMiss } from '../../core/errors/keys.js';
import { MoneyError } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import { markOf } from '../../core/marks/mark.js';
import { isCurrencyCode, normalizeCode } from '../../core/money/definitions/currency-code.js';
import type { Numeric } from '../../core/number/numeric.js';
import { Ratio } from '../../core/number/ratio.js';

/** A rate as a table or a store takes it. Every `RateRecord` is one. */
export type RateInput = Omit<RateRecord, 'factor'> & {
  /** What `per` units of the source are worth, as text or as a `Ratio`. */
  readonly factor: string | Ratio;
  /** The number of units that the factor is for, such as 100 for the yen at many banks. The default is 1. */
  readonly per?: Numeric | undefined;
};

/** The start of a date in digits, in any order. */
const DATE = /^\d{1,4}([-./])\d\d?\1\d{1,4}/;

/** Returns copies of the records with their codes normalized. Throws `INVALID_RATE` if one is not a valid rate. */
export function checkRecords(records: Iterable<RateInput>): RateRecord[] {
  checkIterable(records, 'rate records');
  const given = Array.from(records);
  const checked = given.map(checkRecord);
  checkPegs(checked, given);
  return checked;
}

/** Orders records by day, with pegs first, then by source and target. */
export function compareRecords(a: RateRecord, b: RateRecord): number {
  const order = (left: string, right: string): number => (left < right ? -1 : left > right ? 1 : 0);
  return order(a.date ?? '', b.date ?? '') || order(a.source, b.source) || order(a.target, b.target);
}

function checkRecord(record: RateInput | null | undefined, index: number): RateRecord {
  if (markOf(record) === 'rate') {
    const value = show(record);
    const message = `Rate record ${index + 1} is the ConversionRate ${value}. Call toJSON() on it to get a record.`;
    throw new MoneyError('INVALID_RATE', message, { value });
  }
  const miss = findNearMiss(fieldsOf(record), RECORD_KEYS);
  if (miss) {
    throw new MoneyError('INVALID_RATE', describeNearMiss(miss, `rate record ${index + 1}`), {
      value: miss.given,
    });
  }
  if (!isCurrencyCode(record?.source)) throw notACode('source', record?.source, index);
  if (!isCurrencyCode(record.target)) throw notACode('target', record.target, index);
  if (typeof record.factor !== 'string' && markOf(record.factor) !== 'ratio') {
    const value = show(record.factor);
    const message = `The factor of rate record ${index + 1} must be text, such as "1.1684", or a Ratio, not ${value}.`;
    throw new MoneyError('INVALID_RATE', message, { value });
  }

  const source = normalizeCode(record.source);
  const target = normalizeCode(record.target);
  checkRate(source, target, record.factor, record);
  return rateRecord(source, target, factorForOne(record, index), record);
}

function factorForOne({ factor, per }: RateInput, index: number): string {
  // A row may have a column of that name for something else, such as 'day'.
  if (per == null || (typeof per === 'string' && !/\d/.test(per))) return factor.toString();
  const units = attempt(() => Ratio.of(per));
  if (units.ok && units.value.greaterThan(0)) return Ratio.of(factor).divide(units.value).toString();
  const message = `The "per" of rate record ${index + 1} must be a positive number, not ${show(per)}.`;
  throw new MoneyError('INVALID_RATE', message, { value: show(per) });
}

/** Refuses undated records of one pair that differ both in their factor and in a day, since all but the last would be lost. */
function checkPegs(records: readonly RateRecord[], given: readonly object[]): void {
  const pairs = new Map<
    string,
    { factor: string; differs: boolean; days: Map<string, string>; datedBy?: string }
  >();
  for (const [index, { source, target, factor, date }] of records.entries()) {
    if (date !== undefined) continue;
    const name = `${source} to ${target}`;
    const pair = pairs.get(name) ?? { factor, differs: false, days: new Map<string, string>() };
    pairs.set(name, pair);
    pair.differs ||= !Ratio.of(factor).equals(pair.factor);
    for (const [key, value] of Object.entries(given[index] ?? {})) {
      const day = dayIn(value);
      if (day === undefined) continue;
      if ((pair.days.get(key) ?? day) !== day) pair.datedBy = key;
      pair.days.set(key, day);
    }
    if (!pair.differs || pair.datedBy === undefined) continue;
    const message = `The ${name} records have different factors and no "date", so the last would hold on every day. Their days seem to be in ${show(pair.datedBy)}. Give each day as "date".`;
    throw new MoneyError('INVALID_RATE', message, { value: pair.datedBy });
  }
}

function dayIn(value: unknown): string | undefined {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? undefined : dayAt(value.getTime());
  return typeof value === 'string' ? DATE.exec(value)?.[0] : undefined;
}

function notACode(field: 'source' | 'target', code: unknown, index: number): MoneyError {
  const value = show(code);
  const message = `The ${field} of rate record ${index + 1} must be a currency code, not ${value}.`;
  return new MoneyError('INVALID_RATE', message, { value });
}
