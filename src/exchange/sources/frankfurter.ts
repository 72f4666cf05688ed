import { isDay } from '../../conversion/day.js';
import type { ForeignExchange } from '../../conversion/foreign-exchange.js';
import { fieldsOf } from '../../errors/arguments.js';
import { checkKeys, type KnownKeys } from '../../errors/keys.js';
import { invalidArgument } from '../../errors/money-error.js';
import { isCurrencyCode } from '../../money/currency-code.js';
import type { Answer } from '../http/download.js';
import { feedOf } from '../http/feed.js';
import { readJson } from '../http/json.js';
import { readHttpOptions, type HttpExchangeOptions } from '../http/options.js';
import { exchangeOf, keyOf } from '../lookup.js';
import { EMPTY_BOARD, rateOnBoard, type Board, type Posting } from './board.js';

/** Whose rates Frankfurter is asked for. */
export interface FrankfurterOptions extends HttpExchangeOptions {
  /** Frankfurter's keys of central banks. An empty list is its blend of them all. Default: `['ECB']`. */
  readonly providers?: readonly string[] | undefined;
  /** The currency that they quote against. Frankfurter rounds the rates of any other base. Default: 'EUR'. */
  readonly base?: string | undefined;
}

const FRANKFURTER_KEYS: KnownKeys<Pick<FrankfurterOptions, 'providers' | 'base'>> = {
  providers: 'bank banks source sources',
  base: 'baseCurrency',
};

/** Central banks' rates through Frankfurter's API v2: the ECB's, unless told otherwise. It needs no key. */
export function frankfurterExchange(options: FrankfurterOptions = {}): ForeignExchange {
  checkKeys(options, FRANKFURTER_KEYS);
  const { providers = ['ECB'], base = 'EUR' } = options;
  if (!isCurrencyCode(base)) throw invalidArgument('base', base, 'a currency code');
  if (!isKeyList(providers)) throw invalidArgument('providers', providers, 'a list such as ["ECB"]');

  const banks = providers.join();
  const provider = banks ? `${banks} via Frankfurter` : 'Frankfurter';
  const settings = readHttpOptions({ provider, baseUrl: 'https://api.frankfurter.dev' }, options);
  const baseKey = keyOf({ code: base });
  const feed = feedOf(settings, (answer) => readBoard(answer, baseKey));

  return exchangeOf(async (source, target, { on, signal }) => {
    // React Native's URLSearchParams is incomplete.
    const query = Object.entries({ base: baseKey, providers: banks, date: on ?? '' })
      .filter(([, value]) => value !== '')
      .map(([name, value]) => `${name}=${encodeURIComponent(value)}`)
      .join('&');
    return rateOnBoard(await feed(`v2/rates?${query}`, signal), source, target, on, settings);
  });
}

function isKeyList(value: unknown): boolean {
  return Array.isArray(value) && value.every((key) => typeof key === 'string' && /^[\w-]+$/.test(key));
}

function readBoard({ status, text }: Answer, base: string): Board | undefined {
  const json = readJson(text);
  // A 422 is also the answer to a wrong provider or base, which must not pass for a missing rate.
  if (status === 422 && /\bdate\b/i.test(String(fieldsOf(json).message))) return EMPTY_BOARD;
  if (status !== 200 || !Array.isArray(json)) return undefined;

  const postings = new Map<string, Posting>();
  for (const row of json.map(fieldsOf)) {
    if (row.base !== base || !isCurrencyCode(row.quote) || !isDay(row.date)) return undefined;
    postings.set(keyOf({ code: row.quote }), { date: row.date, value: row.rate });
  }
  return { base, postings };
}
