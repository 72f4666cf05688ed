import { spawnSync } from 'node:child_process';

/** Whether this clone has the commit. A shallow clone or a source archive may not, and the tests that need it then skip. */
export function isInHistory(commit) {
  const isThere = spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`]).status === 0;
  if (isThere || !process.env.MINTMARK_REQUIRE_ALL) return isThere;
  throw new Error(
    `The commit ${commit} is required, and missing. Use a full clone, or run "git fetch --unshallow".`,
  );
}
