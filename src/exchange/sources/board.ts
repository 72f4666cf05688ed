import { ConversionRate } from '../../conversion/conversion-rate.js';
import { dayAt, dayNumber } from '../../conversion/day.js';
import { jointOrigin, type RateOrigin } from '../../conversion/rate-record.js';
import { attempt } from '../../errors/attempt.js';
import { show } from '../../errors/show.js';
import type { Currency } from '../../money/currency/currency.js';
import { Ratio } from '../../number/ratio.js';
import type { HttpSettings } from '../http/options.js';
import { keyOf, rateNotFound, sourceFailed } from '../lookup.js';

/** What one unit of a base currency bought on a day. The value is as the service sent it. */
export interface Posting {
  readonly date: string;
  readonly value: unknown;
  /** Set where the value is the other way round: the price of one unit of this currency in the base. */
  readonly isInverse?: boolean;
}

/** One answer's rates against one base, by code in upper case. */
export interface Board {
  readonly base: string;
  readonly postings: ReadonlyMap<string, Posting>;
}

/** The board of a service that works, and has nothing for what was asked. */
export const EMPTY_BOARD: Board = { base: '', postings: /* @__PURE__ */ new Map() };

/** A board from an object of values by code, or `undefined` where it is no such thing. */
export function boardOf(
  base: unknown,
  values: Readonly<Record<string, unknown>>,
  date: string,
): Board | undefined {
  const postings = new Map(Object.entries(values).map(([code, value]) => [keyOf({ code }), { date, value }]));
  return typeof base === 'string' && postings.size > 0
    ? { base: keyOf({ code: base }), postings }
    : undefined;
}

/** The exact rate between two currencies of a board. Only their own values are checked, so a bad one spoils no other pair. */
export function rateOnBoard(
  { base, postings }: Board,
  source: Currency<string>,
  target: Currency<string>,
  on: string | undefined,
  { provider, maxAgeDays, refusesStaleFeed, now }: HttpSettings,
): ConversionRate<string, string> {
  function leg(code: string): RateOrigin & { perBase: Ratio } {
    if (code === base) return { provider, perBase: Ratio.of(1) };

    const posting = postings.get(code);
    if (!posting)
      throw rateNotFound(source, target, on, `${provider} has ${postings.size > 0 ? `no ${code}` : 'none'}`);
    const { date, value, isInverse } = posting;
    const age = dayNumber(on ?? date) - dayNumber(date);
    if (age < 0) throw sourceFailed(provider, `it sent the rates of ${date} for ${show(on)}`);
    if (age > maxAgeDays) throw rateNotFound(source, target, on, `the last from ${provider} is of ${date}`);
    if (on === undefined && refusesStaleFeed && dayNumber(dayAt(now())) - dayNumber(date) > maxAgeDays) {
      const reason = `the latest rate from ${provider} is from ${date}, and maxAgeDays is ${maxAgeDays}`;
      throw rateNotFound(source, target, on, reason);
    }

    const read = attempt(() => Ratio.of(typeof value === 'string' ? value : 0));
    if (read.ok && read.value.compare(0) > 0)
      return { provider, date, perBase: isInverse ? Ratio.of(1).divide(read.value) : read.value };
    throw sourceFailed(provider, `its ${code} rate is ${show(value)}, not a positive number`);
  }

  const [from, to] = [leg(keyOf(source)), leg(keyOf(target))];
  if (from.date && to.date && Math.abs(dayNumber(from.date) - dayNumber(to.date)) > maxAgeDays) {
    const reason = `${provider} has ${source.code} from ${from.date} and ${target.code} from ${to.date}, which are more than ${maxAgeDays} days apart`;
    throw rateNotFound(source, target, on, reason);
  }
  return ConversionRate.of(source, target, to.perBase.divide(from.perBase), jointOrigin(from, to));
}
