import { dayAt } from '../../core/conversion/day.js';
import type { ForeignExchange } from '../../core/conversion/foreign-exchange.js';
import { fieldsOf } from '../../core/errors/arguments.js';
import type { Answer } from '../http/download.js';
import { feedOf } from '../http/feed.js';
import { readJson } from '../http/json.js';
import { invalidSecret, readHttpOptions, type HttpExchangeOptions } from '../http/options.js';
import { exchangeOf, sourceFailed } from '../calls/lookup.js';
import { boardOf, EMPTY_BOARD, rateOnBoard, type Board } from './board.js';

/** The options of `openExchangeRatesExchange`. */
type OpenExchangeRatesOptions = HttpExchangeOptions & {
  /** Your key. It is sent in a header, and never appears in a URL or an error. */
  readonly appId: string;
};

const provider = 'Open Exchange Rates';

/** The only error messages that are quoted from an answer, because any other text could contain the key. */
const REFUSALS = ['missing_app_id', 'invalid_app_id', 'app_id_inactive', 'not_allowed', 'access_restricted'];

/**
 * Returns an exchange with the rates of Open Exchange Rates, which include weekends. It downloads rates against USD and
 * calculates cross rates itself, so the free plan is enough.
 *
 * @throws `INVALID_ARGUMENT` if `appId` is missing, or if an option is wrong.
 */
export function openExchangeRatesExchange(options: OpenExchangeRatesOptions): ForeignExchange {
  const { appId } = fieldsOf(options);
  // fetch would quote a header that it refuses, key and all.
  if (typeof appId !== 'string' || !/^[!-~]+$/.test(appId.trim()))
    throw invalidSecret(
      'appId',
      'The option appId must be your Open Exchange Rates key, as text with no spaces.',
    );

  const headers = { authorization: `Token ${appId.trim()}` };
  const settings = readHttpOptions(
    { provider, headers, isFinal: isRefusal, baseUrl: 'https://openexchangerates.org/api/' },
    options,
    ['appId'],
  );
  const feed = feedOf(settings, readBoard);

  return exchangeOf(async (source, target, { on, signal }) => {
    const path = on !== undefined && on < dayAt(settings.now()) ? `historical/${on}.json` : 'latest.json';
    return rateOnBoard(await feed(path, signal), source, target, on, settings);
  });
}

/** An exhausted quota has status 429, as a passing overload does. */
function isRefusal(text: string): boolean {
  return REFUSALS.some((refusal) => text.includes(`"${refusal}"`));
}

function readBoard({ status, text }: Answer): Board | undefined {
  const { message, timestamp, base, rates } = fieldsOf(readJson(text));
  // The statuses differ from the documented ones, so the message decides.
  if (message === 'not_available') return EMPTY_BOARD;
  const refusal = REFUSALS.find((known) => known === message);
  if (refusal)
    throw sourceFailed(
      provider,
      `Open Exchange Rates refused the request with the error ${refusal}. Check your appId and your plan.`,
      { status },
    );

  if (status !== 200 || typeof timestamp !== 'string' || !/^\d{1,11}$/.test(timestamp)) return undefined;
  return boardOf(base, fieldsOf(rates), dayAt(Number(timestamp) * 1000));
}
