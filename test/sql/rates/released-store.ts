import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { isInHistory } from '../../support/history.js';

/** The commits of the releases that wrote schema versions 1 and 2. */
const COMMITS = { '0.1.0': '3301e7e', '0.2.0': '9ec665b' };

/** Whether the old code is at hand. A shallow clone lacks it. */
export const hasReleasedStore = Object.values(COMMITS).every(isInHistory);

/** The store and the currencies of a release, built from git history. */
export function releasedPackage(version) {
  const folder = mkdtempSync(join(tmpdir(), 'mintmark-'));
  try {
    execFileSync('tar', ['-x', '-C', folder], {
      input: execFileSync('git', ['archive', COMMITS[version], 'src'], { maxBuffer: Infinity }),
    });
    const contents =
      "export * from './src/sql/index.ts'; export { currencies, EUR, USD } from './src/currencies/index.ts'; export { RateTable } from './src/exchange/index.ts';";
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
