import type { AnyConversionRate } from '../conversion/conversion-rate.js';
import { dayAt } from '../conversion/day.js';
import { checkExchange, type ForeignExchange } from '../conversion/foreign-exchange.js';
import { checkKeys, type KnownKeys } from '../errors/keys.js';
import { CallCache } from './call-cache.js';
import { exchangeOf } from './lookup.js';
import { readClock, readCount } from './settings.js';

/** How long a cache keeps rates, and how many. */
export interface CacheOptions {
  /** How long a rate is kept, in milliseconds. */
  readonly ttlMs: number;
  /** How many rates are kept. The one that was used longest ago goes first. Default: 1,000. */
  readonly maxEntries?: number | undefined;
  /** The clock, for tests. Default: `Date.now`. */
  readonly now?: (() => number) | undefined;
}

const CACHE_KEYS: KnownKeys<CacheOptions> = {
  ttlMs: 'ttl ttlSeconds maxAge',
  maxEntries: 'max maxSize capacity',
  now: 'clock',
};

/** Keeps the rates that another exchange gives, by pair and day. Calls under way are shared; failures are not kept. */
export function cachedExchange(inner: ForeignExchange, options: CacheOptions): ForeignExchange {
  checkExchange(inner);
  checkKeys(options, CACHE_KEYS);
  const now = readClock(options.now);
  const cache = new CallCache<AnyConversionRate>(
    readCount('ttlMs', options.ttlMs, 0),
    readCount('maxEntries', options.maxEntries ?? 1000, 1),
    now,
  );
  return exchangeOf((source, target, { on, signal }) =>
    cache.get(
      // A rate that was fetched while its day was running must not pass for that day's final rate after midnight.
      `${source.code} ${target.code} ${on ?? ''} ${on !== undefined && on < dayAt(now()) ? 'final' : 'open'}`,
      async (shared) => inner.getRate(source, target, { on, signal: shared }),
      signal,
    ),
  );
}
