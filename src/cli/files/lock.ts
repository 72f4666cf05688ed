import { createHash } from 'node:crypto';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { lock } from 'proper-lockfile';
import { followLinks } from './paths.js';

/** A run holds a lock for milliseconds, so one that is five seconds old was left by a run that was killed. */
const OPTIONS = { realpath: false, stale: 5000, retries: { retries: 200, minTimeout: 20, maxTimeout: 100 } };

/** Runs an action while no other run edits this file. The file and its folder need not exist yet. */
export async function whileLocked<Result>(path: string, action: () => Result): Promise<Result> {
  const name = createHash('sha256').update(followLinks(path)).digest('hex');
  const release = await lock(join(tmpdir(), `mintmark-${name}`), OPTIONS);
  try {
    return action();
  } finally {
    await release();
  }
}
