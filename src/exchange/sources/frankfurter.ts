import { addDays, dayAt } from '../../core/conversion/day.js';
import type { ForeignExchange } from '../../core/conversion/foreign-exchange.js';
import { checkOptions } from '../../core/errors/arguments.js';
import { invalidArgument } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import { isCurrencyCode } from '../../core/money/definitions/currency-code.js';
import { readHttpOptions, type HttpExchangeOptions } from '../http/options.js';
import { exchangeOf, keyOf } from '../calls/lookup.js';
import { rateOnBoard, type Posting } from './board.js';
import { directionOf, readDirection } from './frankfurter-directions.js';
import { frankfurterService } from './frankfurter-service.js';

/** The options of `frankfurterExchange`, which say whose rates to ask for. */
type FrankfurterOptions = HttpExchangeOptions & {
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
  /**
   * The direction in which a single bank publishes, for all currencies or for each by its code. It overrides Mintmark's
   * table of the banks. Frankfurter rounds a rate that is asked for in the other direction.
   */
  readonly direction?:
    | 'foreignPerHome'
    | 'homePerForeign'
    | Readonly<Record<string, 'foreignPerHome' | 'homePerForeign'>>
    | undefined;
};

const DEFAULT_BASE = 'EUR';

/** One answer has the rates of the day that was asked for and of the 14 days before it. */
const DAYS_IN_ANSWER = 15;
/** How far back the newest rate is looked for when no age is set. It covers a bank that publishes a month late. */
const DEFAULT_SEARCH_DAYS = 90;
const MAX_SEARCH_DAYS = 366;

/**
 * Returns an exchange that gets central banks' rates through Frankfurter's API v2, which needs no key. The default bank
 * is the ECB. A single bank's rates have the digits that it published. Frankfurter rounds the rates of several banks
 * and of its blend.
 *
 * @throws `INVALID_ARGUMENT` if an option is wrong.
 */
export function frankfurterExchange(options: FrankfurterOptions = {}): ForeignExchange {
  checkOptions(options);
  const { providers = ['ECB'], base } = options;
  const declaredDirection = readDirection(options.direction);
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
  const settings = readHttpOptions({ provider, baseUrl: 'https://api.frankfurter.dev' }, options, [
    'providers',
    'base',
    'direction',
  ]);
  const bank = providers.length === 1 ? banks.toUpperCase() : undefined;
  const service = frankfurterService(settings, banks);

  async function homeCurrency(signal: AbortSignal | undefined): Promise<string> {
    if (bank === 'ECB') return DEFAULT_BASE;
    if (base !== undefined) return keyOf({ code: base });
    if (bank === undefined) return DEFAULT_BASE;
    return (await service.homeCurrencies(signal)).get(bank) ?? DEFAULT_BASE;
  }

  /** Asks for a currency's rate in the direction that was published, or else in the other. */
  async function postingOn(
    day: string | undefined,
    home: string,
    code: string,
    signal: AbortSignal | undefined,
  ): Promise<Posting | undefined> {
    // A mix of banks is rounded in both directions.
    if (
      bank !== undefined &&
      (declaredDirection(code) ?? directionOf(bank, home, code)) === 'homePerForeign'
    ) {
      const price = (await service.foreignBoard(code, day, signal)).postings.get(home);
      if (price) return { ...price, isInverse: true };
    }
    return (await service.homeBoard(home, day, signal)).postings.get(code);
  }

  /** Finds a currency's last rate on or before a day, or its newest rate that is not in the future. */
  async function lastPosting(
    on: string | undefined,
    home: string,
    code: string,
    signal: AbortSignal | undefined,
  ): Promise<Posting | undefined> {
    const day = on ?? dayAt(settings.now());
    let posting = await postingOn(on, home, code, signal);
    if (posting && posting.date > day) posting = await postingOn(day, home, code, signal);
    if (posting) return posting;

    const hasNoAge = on === undefined && !settings.refusesStaleFeed;
    // A bank that has recent rates, but none for this currency, has dropped it.
    if (hasNoAge && (await service.homeBoard(home, on, signal)).postings.size > 0) return undefined;
    const oldest = hasNoAge ? DEFAULT_SEARCH_DAYS : Math.min(settings.maxAgeDays, MAX_SEARCH_DAYS);
    // With no day, the service counts back from tomorrow.
    for (
      let age = DAYS_IN_ANSWER - (on === undefined ? 1 : 0);
      !posting && age <= oldest;
      age += DAYS_IN_ANSWER
    )
      posting = await postingOn(addDays(day, -age), home, code, signal);
    return posting;
  }

  return exchangeOf(async (source, target, { on, signal }) => {
    const home = await homeCurrency(signal);
    const postings = new Map<string, Posting>();
    await Promise.all(
      [keyOf(source), keyOf(target)].map(async (code) => {
        const posting = code === home ? undefined : await lastPosting(on, home, code, signal);
        if (posting) postings.set(code, posting);
      }),
    );
    return rateOnBoard({ base: home, postings }, source, target, on, settings);
  });
}

function isKeyList(value: unknown): boolean {
  return Array.isArray(value) && value.every((key) => typeof key === 'string' && /^[\w-]+$/.test(key));
}
