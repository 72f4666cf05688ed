import { attempt } from '../../core/errors/attempt.js';
import { CallCache } from '../calls/call-cache.js';
import { sourceFailed } from '../calls/lookup.js';
import { download, type Answer } from './download.js';
import type { HttpSettings } from './options.js';

/** Gives what a path of the service holds. A download is reused only by calls that name the same `edition`. */
export type Feed<Content> = (
  path: string,
  signal: AbortSignal | undefined,
  edition?: string,
) => Promise<Content>;

/** Long enough for a batch of pairs to share a download, and short enough to see a new rate soon. */
const REUSE_MS = 60_000;
const DOWNLOADS_KEPT = 64;

/**
 * Returns a feed that downloads and reads each path once for all callers who ask within a minute. The feed rejects with
 * `RATE_SOURCE_FAILED` if `read` refuses an answer, or returns `undefined` because the answer holds no rates.
 */
export function feedOf<Content>(
  settings: HttpSettings,
  read: (answer: Answer, path: string) => Content | undefined,
): Feed<Content> {
  const cache = new CallCache<Content>(REUSE_MS, DOWNLOADS_KEPT, settings.now);

  async function load(path: string, signal: AbortSignal): Promise<Content> {
    const answer = await download(path, settings, signal);
    const content = attempt(() => read(answer, path));
    if (content.ok && content.value !== undefined) return content.value;
    if (!content.ok && content.error.code === 'RATE_SOURCE_FAILED') throw content.error;

    const { status } = answer;
    const { provider } = settings;
    const message =
      status === 200
        ? `The rate source ${provider} sent an answer that is not a complete table of rates.`
        : `The rate source ${provider} answered with status ${status}.`;
    throw sourceFailed(provider, message, { status, cause: content.ok ? undefined : content.error });
  }

  return (path, signal, edition = '') =>
    cache.get(`${edition} ${path}`, (shared) => load(path, shared), signal);
}
