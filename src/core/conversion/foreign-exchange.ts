import { invalidArgument } from '../errors/money-error.js';
import { show } from '../errors/show.js';
import type { Currency } from '../money/currency/currency.js';
import type { ConversionRate } from './conversion-rate.js';

/** The options of a request for a rate. */
export interface RateQuery {
  /** The calendar day, such as '2026-04-13'. Without it, you get the newest rate. */
  readonly on?: string | undefined;
  /** Stops the wait. The promise then rejects with the signal's own reason. */
  readonly signal?: AbortSignal | undefined;
}

/** The keys of a `RateQuery`. */
export const QUERY_KEYS = ['on', 'signal'] as const;

/**
 * A repository of exchange rates. It looks a rate up by the currencies' codes, and returns it in the currencies that
 * you passed, so one exchange serves every bounded context. The rate from a currency to itself is 1.
 *
 * @example
 * const rate = await exchange.getRate(USD, EUR, { on: '2026-04-13' });
 * rate.convertAndRound(RoundedUSD('100.00'));
 */
export interface ForeignExchange {
  /**
   * Returns the rate from `source` to `target`. Its `date` is the day that it was published for, which may be earlier
   * than the day that you asked for.
   *
   * @throws `RATE_NOT_FOUND` if there is no such rate.
   * @throws `RATE_SOURCE_FAILED` if the source of rates could not answer.
   */
  getRate<S extends string, T extends string>(
    source: Currency<S>,
    target: Currency<T>,
    query?: RateQuery,
  ): Promise<ConversionRate<S, T>>;
}

/** Refuses what is not an exchange, such as a function that would make one. */
export function checkExchange(exchange: Partial<ForeignExchange> | null | undefined): void {
  if (typeof exchange?.getRate === 'function') return;
  const message = `The exchange must be a ForeignExchange, which has a getRate method. The value given is ${show(exchange)}.`;
  throw invalidArgument('exchange', exchange, message);
}
