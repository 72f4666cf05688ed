import { checkRate, rateRecord, RECORD_KEYS, type RateRecord } from '../conversion/rate-record.js';
import { checkIterable, fieldsOf } from '../errors/arguments.js';
import { describeNearMiss, findNearMiss } from '../errors/keys.js';
import { MoneyError } from '../errors/money-error.js';
import { show } from '../errors/show.js';
import { markOf } from '../marks/mark.js';
import { isCurrencyCode, normalizeCode } from '../money/definitions/currency-code.js';

/** Returns copies of the records with their codes normalized. Throws `INVALID_RATE` if one is not a valid rate. */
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
  if (typeof record.factor !== 'string') {
    const value = show(record.factor);
    const message = `The factor of rate record ${index + 1} must be text, such as "1.1684", not ${value}.`;
    throw new MoneyError('INVALID_RATE', message, { value });
  }

  const source = normalizeCode(record.source);
  const target = normalizeCode(record.target);
  checkRate(source, target, record.factor, record);
  return rateRecord(source, target, record.factor, record);
}

function notACode(field: 'source' | 'target', code: unknown, index: number): MoneyError {
  const value = show(code);
  const message = `The ${field} of rate record ${index + 1} must be a currency code, not ${value}.`;
  return new MoneyError('INVALID_RATE', message, { value });
}
