import { isDay } from '../../core/conversion/day.js';
import { fieldsOf } from '../../core/errors/arguments.js';
import { isCurrencyCode } from '../../core/money/definitions/currency-code.js';
import type { Answer } from '../http/download.js';
import { feedOf } from '../http/feed.js';
import { readJson } from '../http/json.js';
import type { HttpSettings } from '../http/options.js';
import { keyOf } from '../calls/lookup.js';
import { EMPTY_BOARD, type Board, type Posting } from './board.js';

/** Gives the rates from one currency on a day, or the newest ones. */
type BoardReader = (base: string, on: string | undefined, signal: AbortSignal | undefined) => Promise<Board>;

/** The requests that are made of Frankfurter's API v2. */
export interface FrankfurterService {
  /** Returns each bank's own currency, by the bank's key. A server that does not list its banks gives an empty map. */
  homeCurrencies(signal: AbortSignal | undefined): Promise<ReadonlyMap<unknown, string>>;
  /** Asks with the base that the user chose. A code that the service does not know is then a failure. */
  readonly homeBoard: BoardReader;
  /** Asks with a foreign currency as the base. A code that the service does not know then has no rates. */
  readonly foreignBoard: BoardReader;
}

/** Connects to Frankfurter for these banks, whose keys are joined by commas. */
export function frankfurterService(settings: HttpSettings, banks: string): FrankfurterService {
  const homes = feedOf(settings, readHomeCurrencies);
  function boardReader(meansNoRates: RegExp): BoardReader {
    const feed = feedOf(settings, (answer, path) => readBoard(answer, baseIn(path), meansNoRates));
    return (base, on, signal) => feed(ratesPath(base, banks, on), signal);
  }
  return {
    homeCurrencies: (signal) => homes('v2/providers', signal),
    homeBoard: boardReader(/\bdate\b/i),
    foreignBoard: boardReader(/\b(?:date|currency)\b/i),
  };
}

function ratesPath(base: string, providers: string, date: string = ''): string {
  // React Native's URLSearchParams is incomplete.
  const query = Object.entries({ base, providers, date })
    .filter(([, value]) => value !== '')
    .map(([name, value]) => `${name}=${encodeURIComponent(value)}`);
  return `v2/rates?${query.join('&')}`;
}

function baseIn(path: string): string {
  return decodeURIComponent(/\?base=([^&]*)/.exec(path)?.[1] ?? '');
}

function readHomeCurrencies({ status, text }: Answer): ReadonlyMap<unknown, string> | undefined {
  const json = status === 404 ? [] : readJson(text);
  if ((status !== 200 && status !== 404) || !Array.isArray(json)) return undefined;
  const homes = new Map<unknown, string>();
  for (const { key, pivot_currency: code } of json.map(fieldsOf)) {
    if (isCurrencyCode(code)) homes.set(key, keyOf({ code }));
  }
  return homes;
}

function readBoard({ status, text }: Answer, base: string, meansNoRates: RegExp): Board | undefined {
  const json = readJson(text);
  if (status === 422 && meansNoRates.test(String(fieldsOf(json).message))) return EMPTY_BOARD;
  if (status !== 200 || !Array.isArray(json)) return undefined;

  const postings = new Map<string, Posting>();
  for (const row of json.map(fieldsOf)) {
    if (row.base !== base || !isCurrencyCode(row.quote) || !isDay(row.date)) return undefined;
    postings.set(keyOf({ code: row.quote }), { date: row.date, value: withoutFloatNoise(row.rate) });
  }
  return { base, postings };
}

/**
 * Frankfurter divides a price per 100 units in floating point, and older versions pass on the noise: 744.92 becomes
 * 7.449199999999999. This restores a rate of up to 12 digits, which is the limit that newer versions apply.
 */
function withoutFloatNoise(value: unknown): unknown {
  const rate = Number(value);
  const clean = Number(rate.toPrecision(12));
  return clean !== rate && Math.abs(clean - rate) < rate * 1e-15 ? String(clean) : value;
}
