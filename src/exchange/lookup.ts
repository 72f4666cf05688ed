import { ConversionRate, type AnyConversionRate } from '../conversion/conversion-rate.js';
import { checkDay } from '../conversion/day.js';
import type { ForeignExchange, RateQuery } from '../conversion/foreign-exchange.js';
import { checkKeys, type KnownKeys } from '../errors/keys.js';
import { MoneyError } from '../errors/money-error.js';
import { escapeControls } from '../errors/show.js';
import type { Currency } from '../money/currency/currency.js';
import { normalizeCode } from '../money/definitions/currency-code.js';
import { checkCurrency } from '../money/checks/guards.js';
import type { AnyCurrency } from '../money/types/views.js';
import { checkSignal, throwIfAborted } from './abort.js';

/** Finds the rate between two different codes, for a query that is known to be sound. */
export type Lookup = (
  source: Currency<string>,
  target: Currency<string>,
  query: RateQuery,
) => AnyConversionRate | Promise<AnyConversionRate>;

const QUERY_KEYS: KnownKeys<RateQuery> = {
  on: 'date day at asOf when onDate rateDate timestamp',
  signal: 'abortSignal abortController',
};

/** Refuses arguments that no exchange takes. */
export function checkQuery(source: AnyCurrency, target: AnyCurrency, query: RateQuery): void {
  checkCurrency(source);
  checkCurrency(target);
  checkKeys(query, QUERY_KEYS, 'query');
  checkSignal(query.signal);
  if (query.on !== undefined) checkDay(query.on, 'day');
}

/** An exchange that keeps the common part of the contract, and leaves the rest to the look-up. */
export function exchangeOf(lookup: Lookup): ForeignExchange {
  return {
    async getRate<S extends string, T extends string>(
      source: Currency<S>,
      target: Currency<T>,
      query: RateQuery = {},
    ): Promise<ConversionRate<S, T>> {
      checkQuery(source, target, query);
      throwIfAborted(query.signal);
      if (keyOf(source) === keyOf(target)) return ConversionRate.of(source, target, 1);

      const rate = await lookup(unbranded(source), unbranded(target), query);
      return rate.as(source, target);
    },
  };
}

/** What rates are filed under: the code in upper case, unless it names a subunit such as GBp. */
export function keyOf({ code }: { readonly code: string }): string {
  return normalizeCode(code);
}

/** The error for a rate that a working exchange does not have. */
export function rateNotFound(
  source: AnyCurrency,
  target: AnyCurrency,
  on: string | undefined,
  reason: string,
): MoneyError {
  const message = `No ${source.code} to ${target.code} rate${on === undefined ? '' : ` for ${on}`}: ${reason}.`;
  return new MoneyError('RATE_NOT_FOUND', message, {
    source: source.code,
    target: target.code,
    ...(on && { on }),
  });
}

/** The error for a source that gave no usable answer. With no error behind it, its `cause` is the reason. */
export function sourceFailed(
  provider: string,
  reason: string,
  { status, cause = new Error(reason) }: { status?: number; cause?: unknown } = {},
): MoneyError {
  const details = { provider, ...(status && { status }) };
  return new MoneyError('RATE_SOURCE_FAILED', escapeControls(`${provider} failed: ${reason}.`), details, {
    cause,
  });
}

function unbranded(currency: AnyCurrency): Currency<string> {
  return currency as Currency<string>;
}
