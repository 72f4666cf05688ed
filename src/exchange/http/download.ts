import { pause, throwIfAborted, untilAborted } from '../abort.js';
import { sourceFailed } from '../lookup.js';
import type { HttpSettings } from './options.js';
import { readText } from './response-text.js';

/** A whole answer, with any status. */
export interface Answer {
  readonly status: number;
  readonly text: string;
}

interface Reply {
  readonly status: number;
  readonly retryAfter: string | null;
  /** Missing where the body is past the limit. */
  readonly text: string | undefined;
}

const PASSING_STATUSES = [408, 429, 500, 502, 503, 504];
const FIRST_WAIT_MS = 200;
const LONGEST_WAIT_MS = 10_000;

/** Gets a path of the service, and tries again after a passing fault. No answer is `RATE_SOURCE_FAILED`. */
export async function download(path: string, settings: HttpSettings, signal: AbortSignal): Promise<Answer> {
  const { provider, retries, maxBytes } = settings;
  for (let tries = 0; ; tries++) {
    // Chance spreads out the instances that failed together.
    let waitMs = Math.min(FIRST_WAIT_MS * 2 ** tries, LONGEST_WAIT_MS) * (1 - Math.random() / 2);
    const reply = await tryOnce(path, settings, signal).catch((cause: unknown) => {
      throwIfAborted(signal);
      if (tries < retries) return undefined;
      const reason = cause instanceof Timeout ? cause.message : 'the connection failed';
      throw sourceFailed(provider, reason, { cause });
    });

    if (reply) {
      const { status, text } = reply;
      if (text === undefined)
        throw sourceFailed(provider, `its answer is over ${maxBytes} bytes`, { status });
      waitMs = Math.max(waitMs, waitAskedFor(reply.retryAfter, settings.now()));
      if (!PASSING_STATUSES.includes(status) || tries >= retries || waitMs > LONGEST_WAIT_MS)
        return { status, text };
    }
    await pause(waitMs, signal);
  }
}

class Timeout extends Error {}

async function tryOnce(path: string, settings: HttpSettings, signal: AbortSignal): Promise<Reply> {
  const { timeoutMs } = settings;
  const controller = new AbortController();
  let timeout: Timeout | undefined;
  const timer = setTimeout(() => {
    timeout = new Timeout(`no whole answer came in ${timeoutMs} ms`);
    controller.abort(timeout);
  }, timeoutMs);
  try {
    return await untilAborted(
      untilAborted(request(path, settings, controller.signal), controller.signal),
      signal,
    );
  } catch (error) {
    // React Native's signals drop the reason that they were aborted with.
    throw timeout ?? error;
  } finally {
    clearTimeout(timer);
    // This frees the connection of a body that was not read to its end.
    controller.abort();
  }
}

async function request(path: string, settings: HttpSettings, signal: AbortSignal): Promise<Reply> {
  const response = await settings.fetch(settings.baseUrl + path, {
    headers: settings.headers,
    signal,
  });
  const text = await readText(response, settings.maxBytes);
  return { status: response.status, retryAfter: response.headers.get('retry-after'), text };
}

/** `Retry-After` is a number of seconds, or a date. */
function waitAskedFor(retryAfter: string | null, now: number): number {
  if (!retryAfter) return 0;
  return (Number.isNaN(Number(retryAfter)) ? Date.parse(retryAfter) - now : Number(retryAfter) * 1000) || 0;
}
