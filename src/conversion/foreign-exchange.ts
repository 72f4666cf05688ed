import { invalidArgument } from '../errors/money-error.js';
import type { Currency } from '../money/currency/currency.js';
import type { ConversionRate } from './conversion-rate.js';

/** Which rate is wanted. */
export interface RateQuery {
  /** The calendar day, such as '2026-04-13'. Default: the newest rate. */
  readonly on?: string | undefined;
  /** Stops the wait. The promise then rejects with the signal's own reason. */
  readonly signal?: AbortSignal | undefined;
}

/**
 * The repository of rates. It looks a rate up by code and returns it in the currencies asked for, so one
 * exchange serves every context. One code to itself is 1.
 */
export interface ForeignExchange {
  /**
   * The rate from `source` to `target`, carrying the day that it is really from. Rejects with
   * `RATE_NOT_FOUND` when there is no such rate, and with `RATE_SOURCE_FAILED` when the source is down.
   */
  getRate<S extends string, T extends string>(
    source: Currency<S>,
    target: Currency<T>,
    query?: RateQuery,
  ): Promise<ConversionRate<S, T>>;
}

/** Refuses what is no exchange, such as a function that would make one. */
export function checkExchange(exchange: Partial<ForeignExchange> | null | undefined): void {
  if (typeof exchange?.getRate !== 'function')
    throw invalidArgument('exchange', exchange, 'a ForeignExchange');
}
