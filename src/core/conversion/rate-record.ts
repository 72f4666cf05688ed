import { attempt } from '../errors/attempt.js';
import type { KnownKeys } from '../errors/keys.js';
import { MoneyError } from '../errors/money-error.js';
import { show } from '../errors/show.js';
import type { Fraction } from '../number/fraction.js';
import { readFactor, type Factor } from '../number/numeric.js';
import { isDay } from './day.js';

/** A rate as plain data, for JSON and storage. One unit of `source` is worth `factor` units of `target`. */
export type RateRecord = {
  /** The code of the currency that is converted. */
  readonly source: string;
  /** The code of the currency that it is converted to. */
  readonly target: string;
  /** The factor as text. It is a decimal, or a fraction such as '2500/2921'. */
  readonly factor: string;
  /** The calendar day that the rate is for. A record without one is a peg, which holds on every day. */
  readonly date?: string;
  /** Who published the rate. */
  readonly provider?: string;
};

/** The day that a rate is for, and who published it. */
export interface RateOrigin {
  /** A calendar day, such as '2026-04-13'. */
  readonly date?: string | undefined;
  /** Who published the rate. */
  readonly provider?: string | undefined;
}

/** The keys of a rate's origin. A date under another name would turn the rate into a peg that never expires. */
export const ORIGIN_KEYS: KnownKeys<RateOrigin> = {
  date: 'day on asOf timestamp rateDate effectiveDate valueDate validOn validFrom publishedOn',
  provider: 'publisher',
};

/** The keys of a rate record. */
export const RECORD_KEYS: KnownKeys<RateRecord> = {
  source: 'from base',
  target: 'to quote',
  factor: 'rate value',
  date: ORIGIN_KEYS.date,
  provider: ORIGIN_KEYS.provider,
};

/** Checks all that makes a rate between two codes, and returns its factor. A fault is `INVALID_RATE`. */
export function checkRate(source: string, target: string, factor: Factor, origin: RateOrigin): Fraction {
  checkOrigin(source, target, origin);
  const read = attempt(() => readFactor(factor));
  if (!read.ok && read.error.code === 'LIMIT_EXCEEDED') throw read.error;

  const rate = nameRate(source, target, origin.date);
  if (!read.ok && typeof factor === 'number')
    throw invalidRate(factor, `The factor of the ${rate} is not valid. ${read.error.message}`);
  if (!read.ok || read.value.top <= 0) {
    throw invalidRate(factor, `The factor of the ${rate} must be a positive number, not ${show(factor)}.`);
  }
  if (source === target && read.value.top !== read.value.bottom) {
    throw invalidRate(factor, `The factor of the ${rate} must be 1, not ${show(factor)}.`);
  }
  return read.value;
}

/** Checks the date and the provider of a rate between two codes. A fault is `INVALID_RATE`. */
export function checkOrigin(source: string, target: string, { date, provider }: RateOrigin): void {
  if (date !== undefined && !isDay(date)) {
    const rate = nameRate(source, target);
    throw invalidRate(
      date,
      `The date of the ${rate} must be a calendar day such as "2026-04-13", not ${show(date)}.`,
    );
  }
  if (provider !== undefined && (typeof provider !== 'string' || provider === '')) {
    const rate = nameRate(source, target, date);
    throw invalidRate(provider, `The provider of the ${rate} must be a name, not ${show(provider)}.`);
  }
}

function nameRate(source: string, target: string, date?: string): string {
  return date ? `${source} to ${target} rate of ${date}` : `${source} to ${target} rate`;
}

function invalidRate(value: unknown, message: string): MoneyError {
  return new MoneyError('INVALID_RATE', message, { value: show(value) });
}

/** A record with no key for what is missing. */
export function rateRecord(
  source: string,
  target: string,
  factor: string,
  { date, provider }: RateOrigin,
): RateRecord {
  const record: { -readonly [Key in keyof RateRecord]: RateRecord[Key] } = { source, target, factor };
  if (date !== undefined) record.date = date;
  if (provider !== undefined) record.provider = provider;
  return record;
}

/** The origin of a rate made from two: the older day, and both providers. */
export function jointOrigin(first: RateOrigin, second: RateOrigin): RateOrigin {
  const join = (
    a: string | undefined,
    b: string | undefined,
    both: (a: string, b: string) => string,
  ): string | undefined => (a === undefined || b === undefined ? (a ?? b) : both(a, b));
  return {
    date: join(first.date, second.date, (a, b) => (a < b ? a : b)),
    provider: join(first.provider, second.provider, (a, b) => (a === b ? a : `${a} + ${b}`)),
  };
}
