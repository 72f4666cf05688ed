import { attempt } from '../errors/attempt.js';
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

/** The keys of a rate record. */
export const RECORD_KEYS = ['source', 'target', 'factor', 'date', 'provider'] as const;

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
export function checkOrigin(source: string, target: string, origin: RateOrigin): void {
  const { date, provider } = origin;
  // A date that is `undefined` is a day that got lost. Ignoring it would make a peg, which never expires.
  if ('date' in origin && !isDay(date)) {
    const rate = nameRate(source, target);
    throw invalidRate(
      date,
      `The date of the ${rate} must be a calendar day such as "2026-04-13", not ${show(date)}. Only a rate that holds on every day has no "date" key.`,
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

/** Returns the date and the provider alone, with no key for one that is missing. */
export function originOf({ date, provider }: RateOrigin): Pick<RateRecord, 'date' | 'provider'> {
  return { ...(date !== undefined && { date }), ...(provider !== undefined && { provider }) };
}

/** Makes a record with no key for what is missing. */
export function rateRecord(source: string, target: string, factor: string, origin: RateOrigin): RateRecord {
  return { source, target, factor, ...originOf(origin) };
}

/** The origin of a rate made from two: the older day, and both providers. */
export function jointOrigin(first: RateOrigin, second: RateOrigin): RateOrigin {
  const join = (
    a: string | undefined,
    b: string | undefined,
    both: (a: string, b: string) => string,
  ): string | undefined => (a === undefined || b === undefined ? (a ?? b) : both(a, b));
  return originOf({
    date: join(first.date, second.date, (a, b) => (a < b ? a : b)),
    provider: join(first.provider, second.provider, (a, b) => (a === b ? a : `${a} + ${b}`)),
  });
}
