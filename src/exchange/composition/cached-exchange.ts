import type { AnyConversionRate } from '../../core/conversion/conversion-rate.js';
import { dayAt } from '../../core/conversion/day.js';
import { checkExchange, type ForeignExchange } from '../../core/conversion/foreign-exchange.js';
import { checkKeys } from '../../core/errors/arguments.js';
import { CallCache } from '../calls/call-cache.js';
import { exchangeOf } from '../calls/lookup.js';
import { readClock, readCount } from '../calls/settings.js';

/** The options of `cachedExchange`. */
type CacheOptions = {
  /** How long a rate is kept, in milliseconds. */
  readonly ttlMs: number;
  /** The most rates that are kept. The least recently used one is dropped first. The default is 1,000. */
  readonly maxEntries?: number | undefined;
  /** The clock, which a test can replace. The default is `Date.now`. */
  readonly now?: (() => number) | undefined;
};

/**
 * Wraps an exchange in a cache that keeps its rates by currency pair and day. Callers who ask for the same rate at the
 * same time share one call to the inner exchange. Failures are not cached.
 *
 * @throws `INVALID_ARGUMENT` if `inner` is not an exchange, or if an option is missing or wrong.
 * @example
 * const exchange = cachedExchange(ecbExchange(), { ttlMs: 60 * 60 * 1000 });
 */
export function cachedExchange(inner: ForeignExchange, options: CacheOptions): ForeignExchange {
  checkExchange(inner);
  checkKeys(options, ['ttlMs', 'maxEntries', 'now']);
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
