import { throwIfAborted, untilAborted } from './abort.js';
import { currentScope, type RequestScope } from './request-scope.js';
import type { Clock } from './settings.js';

/** A call under way, and how many callers wait for it. */
interface Call<T> {
  readonly result: Promise<T>;
  readonly controller: AbortController;
  readonly scope: RequestScope;
  waiting: number;
}

/** A call that dies with its request never reports its end, so the oldest ones are dropped. */
const MAX_CALLS_PER_KEY = 16;

/**
 * Shares calls under way, and keeps their results for a while. A failure is never kept. A call is stopped
 * only when all who wait for it have aborted. On Cloudflare Workers, requests share results but not calls.
 */
export class CallCache<T> {
  /** The calls under way for each key. There are several only where requests cannot share one. */
  readonly #calls = new Map<string, readonly Call<T>[]>();
  /** The cached results, with the least recently used one first. */
  readonly #kept = new Map<string, { readonly value: T; readonly since: number }>();
  readonly #ttlMs: number;
  readonly #maxEntries: number;
  readonly #now: Clock;

  constructor(ttlMs: number, maxEntries: number, now: Clock) {
    this.#ttlMs = ttlMs;
    this.#maxEntries = maxEntries;
    this.#now = now;
  }

  /** Returns the cached result for the key. If there is none, it joins a call in progress or calls `load`. */
  async get(
    key: string,
    load: (signal: AbortSignal) => Promise<T>,
    signal: AbortSignal | undefined,
  ): Promise<T> {
    throwIfAborted(signal);
    const kept = this.#kept.get(key);
    this.#kept.delete(key);
    if (kept && this.#isFresh(kept.since)) {
      this.#kept.set(key, kept);
      return kept.value;
    }

    const call = this.#calls.get(key)?.find(({ scope }) => scope.isCurrent()) ?? this.#start(key, load);
    call.waiting++;
    try {
      return await untilAborted(call.result, signal);
    } finally {
      if (--call.waiting === 0) {
        this.#forget(key, call.controller);
        call.controller.abort();
      }
    }
  }

  #start(key: string, load: (signal: AbortSignal) => Promise<T>): Call<T> {
    const controller = new AbortController();
    const result = load(controller.signal)
      .then((value) => {
        // A call that was given up may end after a newer one.
        if (!controller.signal.aborted) this.#keep(key, value);
        return value;
      })
      .finally(() => this.#forget(key, controller));
    const call = { result, controller, scope: currentScope(), waiting: 0 };
    this.#calls.set(key, [call, ...(this.#calls.get(key) ?? [])].slice(0, MAX_CALLS_PER_KEY));
    return call;
  }

  #forget(key: string, controller: AbortController): void {
    const others = this.#calls.get(key)?.filter((call) => call.controller !== controller) ?? [];
    if (others.length > 0) this.#calls.set(key, others);
    else this.#calls.delete(key);
  }

  #keep(key: string, value: T): void {
    this.#kept.set(key, { value, since: this.#now() });
    const [leastUsed = key] = this.#kept.keys();
    if (this.#kept.size > this.#maxEntries) this.#kept.delete(leastUsed);
  }

  #isFresh(since: number): boolean {
    // After a clock was set back, an entry's age is unknown.
    const age = this.#now() - since;
    return age >= 0 && age < this.#ttlMs;
  }
}
