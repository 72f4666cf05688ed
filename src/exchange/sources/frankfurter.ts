import { isDay } from '../../conversion/day.js';
import type { ForeignExchange } from '../../conversion/foreign-exchange.js';
import { fieldsOf } from '../../errors/arguments.js';
import { checkKeys, type KnownKeys } from '../../errors/keys.js';
import { invalidArgument } from '../../errors/money-error.js';
import { show } from '../../errors/show.js';
import { isCurrencyCode } from '../../money/definitions/currency-code.js';
import type { Answer } from '../http/download.js';
import { feedOf } from '../http/feed.js';
import { readJson } from '../http/json.js';
import { readHttpOptions, type HttpExchangeOptions } from '../http/options.js';
import { exchangeOf, keyOf } from '../lookup.js';
import { EMPTY_BOARD, rateOnBoard, type Board, type Posting } from './board.js';
import { publishedPosting } from './frankfurter-digits.js';

/** The options of `frankfurterExchange`, which say whose rates to ask for. */
export interface FrankfurterOptions extends HttpExchangeOptions {
  /**
   * The central banks to use, by their keys at Frankfurter. An empty list asks for Frankfurter's blend of all banks.
   * The default is `['ECB']`.
   */
  readonly providers?: readonly string[] | undefined;
  /**
   * The currency that the banks quote against. Frankfurter rounds the rates of any other base. The default is the
   * bank's own currency for a single bank, and 'EUR' for several banks or the blend.
   */
  readonly base?: string | undefined;
}

const DEFAULT_BASE = 'EUR';

const FRANKFURTER_KEYS: KnownKeys<Pick<FrankfurterOptions, 'providers' | 'base'>> = {
  providers: 'bank banks source sources',
  base: 'baseCurrency',
};

/**
 * Returns an exchange that gets central banks' rates through Frankfurter's API v2, which needs no key. The default bank
 * is the ECB. A single bank's rates have the digits that it published. Frankfurter rounds the rates of several banks
 * and of its blend.
 *
 * @throws `INVALID_ARGUMENT` if an option is wrong.
 */
export function frankfurterExchange(options: FrankfurterOptions = {}): ForeignExchange {
  checkKeys(options, FRANKFURTER_KEYS);
  const { providers = ['ECB'], base } = options;
  if (base !== undefined && !isCurrencyCode(base))
    throw invalidArgument(
      'base',
      base,
      `The option base must be a currency code such as "EUR", not ${show(base)}.`,
    );
  if (!isKeyList(providers))
    throw invalidArgument(
      'providers',
      providers,
      'The option providers must be a list of bank keys, such as ["ECB"]. A key has only letters, digits, hyphens and underscores.',
    );

  const banks = providers.join();
  const provider = banks ? `${banks} via Frankfurter` : 'Frankfurter';
  const settings = readHttpOptions({ provider, baseUrl: 'https://api.frankfurter.dev' }, options);
  const bank = providers.length === 1 ? banks.toUpperCase() : undefined;
  const homeCurrencies = feedOf(settings, readHomeCurrencies);
  const boards = feedOf(settings, (answer, path) => readBoard(answer, baseIn(path)));

  async function homeCurrency(signal: AbortSignal | undefined): Promise<string> {
    if (bank === 'ECB') return DEFAULT_BASE;
    if (base !== undefined) return keyOf({ code: base });
    if (bank === undefined) return DEFAULT_BASE;
    return (await homeCurrencies('v2/providers', signal)).get(bank) ?? DEFAULT_BASE;
  }

  return exchangeOf(async (source, target, { on, signal }) => {
    const boardFrom = (code: string): Promise<Board> => boards(ratesPath(code, banks, on), signal);
    const home = await homeCurrency(signal);
    const board = await boardFrom(home);
    // The ECB is known to publish from the euro, and a mix of banks is rounded in both directions.
    if (bank === 'ECB' || bank === undefined) return rateOnBoard(board, source, target, on, settings);

    const postings = new Map(board.postings);
    await Promise.all(
      [keyOf(source), keyOf(target)].map(async (code) => {
        const perHome = board.postings.get(code);
        if (code === home || !perHome) return;
        const inHome = (await boardFrom(code)).postings.get(home);
        postings.set(code, publishedPosting(code, perHome, inHome, board));
      }),
    );
    return rateOnBoard({ base: board.base, postings }, source, target, on, settings);
  });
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

function isKeyList(value: unknown): boolean {
  return Array.isArray(value) && value.every((key) => typeof key === 'string' && /^[\w-]+$/.test(key));
}

/** Returns each bank's own currency, by the bank's key. A server that does not list its banks gives an empty map. */
function readHomeCurrencies({ status, text }: Answer): ReadonlyMap<unknown, string> | undefined {
  const json = status === 404 ? [] : readJson(text);
  if ((status !== 200 && status !== 404) || !Array.isArray(json)) return undefined;
  const homes = new Map<unknown, string>();
  for (const { key, pivot_currency: code } of json.map(fieldsOf)) {
    if (isCurrencyCode(code)) homes.set(key, keyOf({ code }));
  }
  return homes;
}

function readBoard({ status, text }: Answer, base: string): Board | undefined {
  const json = readJson(text);
  // A 422 is also the answer to a wrong base, which must not pass for a missing rate.
  if (status === 422 && /\bdate\b/i.test(String(fieldsOf(json).message))) return EMPTY_BOARD;
  if (status !== 200 || !Array.isArray(json)) return undefined;

  const postings = new Map<string, Posting>();
  for (const row of json.map(fieldsOf)) {
    if (row.base !== base || !isCurrencyCode(row.quote) || !isDay(row.date)) return undefined;
    postings.set(keyOf({ code: row.quote }), { date: row.date, value: row.rate });
  }
  return { base, postings };
}
