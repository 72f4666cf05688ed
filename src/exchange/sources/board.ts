import { ConversionRate } from '../../core/conversion/conversion-rate.js';
import { dayAt, dayNumber } from '../../core/conversion/day.js';
import { jointOrigin, type RateOrigin } from '../../core/conversion/rate-record.js';
import { attempt } from '../../core/errors/attempt.js';
import { show } from '../../core/errors/show.js';
import type { Currency } from '../../core/money/currency/currency.js';
import { Ratio } from '../../core/number/ratio.js';
import type { HttpSettings } from '../http/options.js';
import { keyOf, rateNotFound, sourceFailed } from '../calls/lookup.js';

/** How much of a currency one unit of the base currency bought on a day. The value is as the service sent it. */
export interface Posting {
  readonly date: string;
  readonly value: unknown;
  /** Set where the value is the other way round: the price of one unit of this currency in the base. */
  readonly isInverse?: boolean;
}

/** The rates in one answer of a service. They share a base currency, and their keys are codes in upper case. */
export interface Board {
  readonly base: string;
  readonly postings: ReadonlyMap<string, Posting>;
}

/** The board of a service that works, and has nothing for what was asked. */
export const EMPTY_BOARD: Board = { base: '', postings: /* @__PURE__ */ new Map() };

/** Builds a board from an object that maps codes to rates. Returns `undefined` if the base or the rates are missing. */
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

/**
 * Returns the exact rate between two currencies of a board. Only their own values are checked, so one bad value does
 * not spoil the other pairs.
 */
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
    if (!posting) {
      const explanation =
        base === EMPTY_BOARD.base
          ? `${provider} has no rates for this request.`
          : `${provider} has no rate for ${code}.`;
      throw rateNotFound(source, target, on, explanation);
    }
    const { date, value, isInverse } = posting;
    const age = dayNumber(on ?? date) - dayNumber(date);
    if (age < 0)
      throw sourceFailed(
        provider,
        `The rate source ${provider} was asked for ${on}, but sent the rates of ${date}.`,
      );
    const isStaleFeed =
      on === undefined && refusesStaleFeed && dayNumber(dayAt(now())) - dayNumber(date) > maxAgeDays;
    if (age > maxAgeDays || isStaleFeed) {
      const explanation = `The latest rate from ${provider} is from ${date}, and maxAgeDays is ${maxAgeDays}.`;
      throw rateNotFound(source, target, on, explanation);
    }

    const read = attempt(() => Ratio.of(typeof value === 'string' ? value : 0));
    if (read.ok && read.value.compare(0) > 0)
      return { provider, date, perBase: isInverse ? Ratio.of(1).divide(read.value) : read.value };
    throw sourceFailed(
      provider,
      `The rate source ${provider} sent ${show(value)} as its ${code} rate, which is not a positive number.`,
    );
  }

  const [from, to] = [leg(keyOf(source)), leg(keyOf(target))];
  if (from.date && to.date && Math.abs(dayNumber(from.date) - dayNumber(to.date)) > maxAgeDays) {
    const explanation = `${provider} has ${source.code} from ${from.date} and ${target.code} from ${to.date}, which are more than ${maxAgeDays} days apart.`;
    throw rateNotFound(source, target, on, explanation);
  }
  return ConversionRate.of(source, target, to.perBase.divide(from.perBase), jointOrigin(from, to));
}
