import { execFile } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { folderAt } from '../support/scratch.js';

/** Variables of the surrounding npm and vitest runs, which would lead a command back to this checkout. */
const INHERITED = /^(npm_config_local|npm_package|INIT_CWD|NODE_PATH|TSX_|VITEST)/;

/** A folder in which commands run with the tools that are installed there. */
export function projectAt(path) {
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name))),
    PATH: [join(path, 'node_modules/.bin'), process.env.PATH].join(delimiter),
    // A release's own tests refuse to skip under this variable, so they get it only along with the publishers' files.
    MINTMARK_REQUIRE_ALL: process.env.MINTMARK_SHARED && process.env.MINTMARK_REQUIRE_ALL,
  };
  return {
    ...folderAt(path),

    /** Resolves to what the program prints. If the program fails, rejects with all of its output. */
    run: (program, ...args) =>
      new Promise((resolve, reject) => {
        execFile(program, args, { cwd: path, env, maxBuffer: Infinity }, (error, stdout) =>
          error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
        );
      }),
  };
}
