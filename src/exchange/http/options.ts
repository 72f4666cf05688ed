import { checkKeys } from '../../core/errors/arguments.js';
import { invalidArgument, MoneyError } from '../../core/errors/money-error.js';
import { HIDDEN, show } from '../../core/errors/show.js';
import { readMaxAge, type RateTableOptions } from '../table/rate-table.js';
import { readClock, readCount, type Clock } from '../calls/settings.js';
import { BackOff } from './back-off.js';
import { RequestQueue } from './request-queue.js';

/** The options that every exchange over HTTP takes. */
export interface HttpExchangeOptions extends RateTableOptions {
  /** The address of the service. Set it to use a mirror, a proxy or a test server. */
  readonly baseUrl?: string | undefined;
  /** The function that sends each request. The default is the global `fetch`. */
  readonly fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
  /**
   * The time limit of one attempt in milliseconds, from sending the request to the last byte of the answer. The default
   * is 10,000.
   */
  readonly timeoutMs?: number | undefined;
  /** The number of times that a request is repeated after a temporary failure, at most 10. The default is 2. */
  readonly retries?: number | undefined;
  /**
   * The size in bytes of the largest answer that is read. The default is 32 MiB for the ECB and 2 MiB for the others.
   */
  readonly maxBytes?: number | undefined;
  /** The clock, which a test can replace. The default is `Date.now`. */
  readonly now?: (() => number) | undefined;
}

/** The name and the defaults of one rate service. */
export interface Service {
  readonly provider: string;
  readonly baseUrl: string;
  readonly maxBytes?: number;
  readonly headers?: Readonly<Record<string, string>>;
  /** Whether the body of an answer says that trying again cannot help, whatever its status. */
  readonly isFinal?: (text: string) => boolean;
}

/** One source's checked options, and the limits that all of its requests share. */
export interface HttpSettings extends Required<Service> {
  readonly fetch: (url: string, init: RequestInit) => Promise<Response>;
  readonly timeoutMs: number;
  readonly retries: number;
  readonly maxAgeDays: number;
  /** Whether the latest rates must be recent too, which is so only when the caller has set `maxAgeDays`. */
  readonly refusesStaleFeed: boolean;
  readonly now: Clock;
  readonly backOff: BackOff;
  readonly queue: RequestQueue;
}

/** A longer timer would fire at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Checks the options, and fills in the service's defaults. `ownKeys` are the options that only this service takes. */
export function readHttpOptions<Options extends HttpExchangeOptions>(
  service: Service,
  options: Options,
  ownKeys: readonly (keyof Options)[] = [],
): HttpSettings {
  checkKeys(options, [
    ...ownKeys,
    'baseUrl',
    'fetch',
    'timeoutMs',
    'retries',
    'maxBytes',
    'maxAgeDays',
    'now',
  ]);
  const send = options.fetch;
  if (send !== undefined && typeof send !== 'function')
    throw invalidArgument('fetch', send, `The option fetch must be a function, not ${show(send)}.`);
  const now = readClock(options.now);
  return {
    provider: service.provider,
    headers: service.headers ?? {},
    isFinal: service.isFinal ?? (() => false),
    baseUrl: readBaseUrl(options.baseUrl ?? service.baseUrl),
    // Browsers refuse a fetch that is called as a method of another object.
    fetch: (url, init) => (send ?? fetch)(url, init),
    timeoutMs: readCount('timeoutMs', options.timeoutMs ?? 10_000, 1, LONGEST_TIMER_MS),
    retries: readCount('retries', options.retries ?? 2, 0, 10),
    maxBytes: readCount('maxBytes', options.maxBytes ?? service.maxBytes ?? 2 ** 21, 1),
    maxAgeDays: readMaxAge(options),
    refusesStaleFeed: options.maxAgeDays != null,
    now,
    backOff: new BackOff(service.provider, now),
    queue: new RequestQueue(),
  };
}

/** Creates the error for a setting that is never shown, because even a short value may be a secret. */
export function invalidSecret(argument: string, message: string): MoneyError {
  return new MoneyError('INVALID_ARGUMENT', message, { argument, value: HIDDEN });
}

function readBaseUrl(baseUrl: string): string {
  if (/^https?:\/\/[^/@?#\s]+(?:\/[^?#\s]*)?$/i.test(baseUrl)) return baseUrl.replace(/\/?$/, '/');
  throw invalidSecret(
    'baseUrl',
    'The option baseUrl must be an http or https URL with no password or query.',
  );
}
