import { dayAt } from '../../core/conversion/day.js';
import type { ForeignExchange } from '../../core/conversion/foreign-exchange.js';
import { fieldsOf } from '../../core/errors/arguments.js';
import type { Answer } from '../http/download.js';
import { feedOf } from '../http/feed.js';
import { readJson } from '../http/json.js';
import { readHttpOptions, type HttpExchangeOptions } from '../http/options.js';
import { exchangeOf, keyOf, rateNotFound } from '../calls/lookup.js';
import { boardOf, EMPTY_BOARD, rateOnBoard, type Board } from './board.js';

const COINBASE = { provider: 'Coinbase', baseUrl: 'https://api.coinbase.com' };

/**
 * Returns an exchange with Coinbase's current rates for crypto and national currencies. Each rate is dated with the day
 * in UTC on which it was downloaded. Coinbase has no history, so `getRate` rejects with `RATE_NOT_FOUND` for an earlier
 * day.
 *
 * @throws `INVALID_ARGUMENT` if an option is wrong.
 */
export function coinbaseExchange(options: HttpExchangeOptions = {}): ForeignExchange {
  const settings = readHttpOptions(COINBASE, options);
  const today = (): string => dayAt(settings.now());
  const feed = feedOf(settings, (answer) => readBoard(answer, today()));

  return exchangeOf(async (source, target, { on, signal }) => {
    if (on !== undefined && on < today())
      throw rateNotFound(source, target, on, 'Coinbase has only current rates.');
    // An answer is dated by its arrival, so one from before midnight must not be reused after it.
    const board = await feed(
      `v2/exchange-rates?currency=${encodeURIComponent(keyOf(source))}`,
      signal,
      today(),
    );
    return rateOnBoard(board, source, target, on, settings);
  });
}

function readBoard({ status, text }: Answer, date: string): Board | undefined {
  const { data, errors } = fieldsOf(readJson(text));
  // A wrong path is a 404 too, and must not pass for a missing rate.
  const blamesCurrency =
    Array.isArray(errors) && errors.some((error) => /currency/i.test(String(fieldsOf(error).message)));
  if ((status === 400 || status === 404) && blamesCurrency) return EMPTY_BOARD;

  const { currency, rates } = fieldsOf(data);
  return status === 200 ? boardOf(currency, fieldsOf(rates), date) : undefined;
}
