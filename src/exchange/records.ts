import { checkRate, rateRecord, RECORD_KEYS, type RateRecord } from '../conversion/rate-record.js';
import { checkIterable, fieldsOf } from '../errors/arguments.js';
import { describeNearMiss, findNearMiss } from '../errors/keys.js';
import { MoneyError } from '../errors/money-error.js';
import { show } from '../errors/show.js';
import { isCurrencyCode, normalizeCode } from '../money/definitions/currency-code.js';

/** Checked copies of the records, with their codes normalized. A fault is `INVALID_RATE`. */
export function checkRecords(records: Iterable<RateRecord>): RateRecord[] {
  checkIterable(records, 'rate records');
  return Array.from(records, checkRecord);
}

/** Orders records by day, with pegs first, then by source and target. */
export function compareRecords(a: RateRecord, b: RateRecord): number {
  const order = (left: string, right: string): number => (left < right ? -1 : left > right ? 1 : 0);
  return order(a.date ?? '', b.date ?? '') || order(a.source, b.source) || order(a.target, b.target);
}

function checkRecord(record: RateRecord | null | undefined, index: number): RateRecord {
  function refuse(field: keyof RateRecord, mustBe: string): never {
    const value = show(record?.[field]);
    throw new MoneyError(
      'INVALID_RATE',
      `The ${field} of rate record ${index + 1} must be ${mustBe}, not ${value}.`,
      { value },
    );
  }

  const miss = findNearMiss(fieldsOf(record), RECORD_KEYS);
  if (miss) {
    throw new MoneyError('INVALID_RATE', describeNearMiss(miss, `rate record ${index + 1}`), {
      value: miss.given,
    });
  }
  if (!isCurrencyCode(record?.source)) refuse('source', 'a currency code');
  if (!isCurrencyCode(record.target)) refuse('target', 'a currency code');
  if (typeof record.factor !== 'string') refuse('factor', 'text, such as "1.1684"');

  const source = normalizeCode(record.source);
  const target = normalizeCode(record.target);
  checkRate(source, target, record.factor, record);
  return rateRecord(source, target, record.factor, record);
}
