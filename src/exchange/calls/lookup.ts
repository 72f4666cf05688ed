import { ConversionRate, type AnyConversionRate } from '../../core/conversion/conversion-rate.js';
import { checkDay } from '../../core/conversion/day.js';
import { QUERY_KEYS, type ForeignExchange, type RateQuery } from '../../core/conversion/foreign-exchange.js';
import { checkKeys } from '../../core/errors/arguments.js';
import { MoneyError } from '../../core/errors/money-error.js';
import { escapeControls } from '../../core/errors/show.js';
import type { Currency } from '../../core/money/currency/currency.js';
import { normalizeCode } from '../../core/money/definitions/currency-code.js';
import { checkCurrency } from '../../core/money/checks/guards.js';
import type { AnyCurrency } from '../../core/money/types/views.js';
import { checkSignal, throwIfAborted } from './abort.js';

/** Finds the rate between two different currency codes. The query has already been checked. */
export type Lookup = (
  source: Currency<string>,
  target: Currency<string>,
  query: RateQuery,
) => AnyConversionRate | Promise<AnyConversionRate>;

/** Refuses arguments that no exchange takes, and a query with other keys than `keys`. */
export function checkQuery(
  source: AnyCurrency,
  target: AnyCurrency,
  query: RateQuery,
  keys: readonly (keyof RateQuery)[] = QUERY_KEYS,
): void {
  checkCurrency(source);
  checkCurrency(target);
  checkKeys(query, keys, 'query');
  checkSignal(query.signal);
  if (query.on !== undefined) checkDay(query.on, 'day');
}

/**
 * Builds an exchange around a look-up. The exchange checks the arguments and the signal, and gives a rate of 1 between
 * a currency and itself, so the look-up need not.
 */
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

/** Returns the key of a currency's rates. That is its code in upper case, unless it names a subunit such as GBp. */
export function keyOf({ code }: { readonly code: string }): string {
  return normalizeCode(code);
}

/**
 * Creates the error for a rate that a working exchange does not have. The `explanation` is one or more whole sentences.
 */
export function rateNotFound(
  source: AnyCurrency,
  target: AnyCurrency,
  on: string | undefined,
  explanation: string,
): MoneyError {
  const message =
    on === undefined
      ? `No ${source.code} to ${target.code} rate was found. ${explanation}`
      : `No ${source.code} to ${target.code} rate was found for ${on}. ${explanation}`;
  return new MoneyError('RATE_NOT_FOUND', message, {
    source: source.code,
    target: target.code,
    ...(on && { on }),
  });
}

/**
 * Creates the error for a source that gave no usable answer. If no other error caused it, its `cause` repeats the
 * message.
 */
export function sourceFailed(
  provider: string,
  message: string,
  { status, cause = new Error(message) }: { status?: number; cause?: unknown } = {},
): MoneyError {
  const details = { provider, ...(status && { status }) };
  return new MoneyError('RATE_SOURCE_FAILED', escapeControls(message), details, {
    cause,
  });
}

function unbranded(currency: AnyCurrency): Currency<string> {
  return currency as Currency<string>;
}
