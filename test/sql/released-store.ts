import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { isInHistory } from '../release/checkout.js';

/** The commit of schema version 1. */
const COMMIT = '3301e7e';

/** Whether the old code is at hand. A shallow clone lacks it. */
export const hasReleasedStore = isInHistory(COMMIT);
if (!hasReleasedStore && process.env.MINTMARK_REQUIRE_ALL)
  throw new Error(`Commit ${COMMIT} is required, and missing.`);

/** The store and the currencies of the release that wrote schema version 1, built from git history. */
export function releasedPackage() {
  const folder = mkdtempSync(join(tmpdir(), 'mintmark-'));
  try {
    execFileSync('tar', ['-x', '-C', folder], {
      input: execFileSync('git', ['archive', COMMIT, 'src'], { maxBuffer: Infinity }),
    });
    const contents =
      "export * from './src/sql/index.ts'; export { EUR, USD } from './src/currencies/index.ts';";
    const { outputFiles } = buildSync({
      stdin: { contents, resolveDir: folder },
      bundle: true,
      format: 'cjs',
      write: false,
    });
    const module = {};
    new Function('module', outputFiles[0].text)(module);
    return module.exports;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
