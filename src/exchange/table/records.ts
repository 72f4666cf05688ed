import { checkRate, rateRecord, RECORD_KEYS, type RateRecord } from '../../core/conversion/rate-record.js';
import { attempt } from '../../core/errors/attempt.js';
import { checkIterable, checkKeys } from '../../core/errors/arguments.js';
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

const INPUT_KEYS = [...RECORD_KEYS, 'per'] as const;

/** Returns copies of the records with their codes normalized. Throws `INVALID_RATE` if one is not a valid rate. */
export function checkRecords(records: Iterable<RateInput>): RateRecord[] {
  checkIterable(records, 'rate records');
  return Array.from(records, checkRecord);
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
  checkKeys(
    { ...record },
    INPUT_KEYS,
    `rate record at position ${index + 1}`,
    (value, message) => new MoneyError('INVALID_RATE', message, { value }),
  );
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
  if (per == null) return factor.toString();
  const units = attempt(() => Ratio.of(per));
  if (units.ok && units.value.greaterThan(0)) return Ratio.of(factor).divide(units.value).toString();
  const message = `The "per" of rate record ${index + 1} must be a positive number, not ${show(per)}.`;
  throw new MoneyError('INVALID_RATE', message, { value: show(per) });
}

function notACode(field: 'source' | 'target', code: unknown, index: number): MoneyError {
  const value = show(code);
  const message = `The ${field} of rate record ${index + 1} must be a currency code, not ${value}.`;
  return new MoneyError('INVALID_RATE', message, { value });
}
