import { pause } from '../calls/abort.js';
import { sourceFailed } from '../calls/lookup.js';
import type { Clock } from '../calls/settings.js';
import { readRetryAfter } from './retry-after.js';

/** The longest time that a caller is kept waiting before a request. */
export const LONGEST_WAIT_MS = 10_000;
/** One absurd header must not switch a source off for good. */
const LONGEST_BACK_OFF_MS = 24 * 60 * 60 * 1000;

/**
 * Remembers a service's `Retry-After` for all callers of one source. It holds no promise or timer, so requests
 * on Cloudflare Workers can share it.
 */
export class BackOff {
  #current: { readonly until: number; readonly status: number } | undefined;
  readonly #provider: string;
  readonly #now: Clock;

  constructor(provider: string, now: Clock) {
    this.#provider = provider;
    this.#now = now;
  }

  /** Whether the time that remains is too long to keep a caller waiting. */
  get isTooLong(): boolean {
    return this.#remainingMs() > LONGEST_WAIT_MS;
  }

  /** Takes note of a `Retry-After` header. It can extend the back-off, but never shortens it. */
  extend(retryAfter: string | null, status: number): void {
    const now = this.#now();
    const waitMs = Math.min(readRetryAfter(retryAfter, now), LONGEST_BACK_OFF_MS);
    if (waitMs > this.#remainingMs()) this.#current = { until: now + waitMs, status };
  }

  /** Waits until a request may be sent. Throws `RATE_SOURCE_FAILED` at once if that would take too long. */
  async wait(signal: AbortSignal): Promise<void> {
    while (this.#current) {
      const current = this.#current;
      if (this.isTooLong) {
        const until = new Date(current.until).toISOString();
        const message = `The rate source ${this.#provider} answered with status ${current.status} and asked for no more requests until ${until}.`;
        throw sourceFailed(this.#provider, message, { status: current.status });
      }
      const remainingMs = this.#remainingMs();
      if (remainingMs > 0) await pause(remainingMs, signal);
      // Another answer may have extended the back-off in the meantime.
      if (this.#current === current) this.#current = undefined;
    }
  }

  #remainingMs(): number {
    return this.#current ? Math.max(this.#current.until - this.#now(), 0) : 0;
  }
}
