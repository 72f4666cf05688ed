import { pause, throwIfAborted, untilAborted } from '../calls/abort.js';
import { sourceFailed } from '../calls/lookup.js';
import { LONGEST_WAIT_MS } from './back-off.js';
import type { HttpSettings } from './options.js';
import { readText } from './response-text.js';

/** A complete HTTP response, whatever its status. */
export interface Answer {
  readonly status: number;
  readonly text: string;
}

interface Reply {
  readonly status: number;
  /** The body, or `undefined` if it is longer than `maxBytes`. */
  readonly text: string | undefined;
}

const RETRYABLE_STATUSES = [408, 429, 500, 502, 503, 504];
const FIRST_WAIT_MS = 200;

/**
 * Gets a path of the service, and tries again after a temporary failure. Throws `RATE_SOURCE_FAILED` if no answer
 * comes, or if the service has asked for a long pause that is not over yet.
 */
export async function download(path: string, settings: HttpSettings, signal: AbortSignal): Promise<Answer> {
  const { provider, retries, maxBytes, backOff, queue } = settings;
  for (let tries = 0; ; tries++) {
    const reply = await queue.run(async () => {
      // This comes after the queue, because a back-off may begin while the request waits there.
      await backOff.wait(signal);
      throwIfAborted(signal);
      return tryOnce(path, settings, signal).catch((cause: unknown) => {
        throwIfAborted(signal);
        if (tries < retries) return undefined;
        const message =
          cause instanceof Timeout ? cause.message : `The connection to the rate source ${provider} failed.`;
        throw sourceFailed(provider, message, { cause });
      });
    }, signal);

    if (reply) {
      const { status, text } = reply;
      if (text === undefined)
        throw sourceFailed(
          provider,
          `The rate source ${provider} sent more than the ${maxBytes} bytes that maxBytes allows.`,
          { status },
        );
      if (
        !RETRYABLE_STATUSES.includes(status) ||
        tries >= retries ||
        backOff.isTooLong ||
        settings.isFinal(text)
      )
        return { status, text };
    }
    await pause(retryDelayMs(tries), signal);
  }
}

/**
 * Returns the time to wait before a retry. The delay doubles with each try. It is partly random, so that instances that
 * failed together spread out.
 */
function retryDelayMs(tries: number): number {
  return Math.ceil(Math.min(FIRST_WAIT_MS * 2 ** tries, LONGEST_WAIT_MS) * (1 - Math.random() / 2));
}

class Timeout extends Error {}

async function tryOnce(path: string, settings: HttpSettings, signal: AbortSignal): Promise<Reply> {
  const { provider, timeoutMs } = settings;
  const controller = new AbortController();
  let timeout: Timeout | undefined;
  const timer = setTimeout(() => {
    timeout = new Timeout(`The rate source ${provider} did not send a complete answer in ${timeoutMs} ms.`);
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
  const { status } = response;
  if (RETRYABLE_STATUSES.includes(status))
    settings.backOff.extend(response.headers.get('retry-after'), status);
  return { status, text: await readText(response, settings.maxBytes) };
}
