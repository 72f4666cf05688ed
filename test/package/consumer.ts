import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { inject } from 'vitest';
import { folderAt } from '../support/scratch.js';

export const STRICT = {
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  noUnusedLocals: true,
  declaration: true,
  skipDefaultLibCheck: true,
  target: 'es2022',
  module: 'nodenext',
  types: [],
};

/** npm takes packages from its cache where it can, and asks the registry nothing else. */
const QUICK_NPM = { npm_config_prefer_offline: 'true', npm_config_audit: 'false', npm_config_fund: 'false' };

/** A user's project outside the checkout. The checkout lends it only tools, such as tsc. */
export function project(files = {}) {
  const folder = folderAt(mkdtempSync(join(inject('workspace'), 'project-'))).write(files);
  const PATH = [folder.path('node_modules/.bin'), resolve('node_modules/.bin'), process.env.PATH].join(
    delimiter,
  );
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_config_local|npm_package|NODE_PATH|VITEST)/.test(name),
    ),
  );

  function tryRun(command) {
    const { status, stdout, stderr } = spawnSync(command, {
      cwd: folder.path(),
      shell: true,
      encoding: 'utf8',
      env: { ...env, ...QUICK_NPM, PATH },
    });
    return { status, stdout, stderr };
  }
  function run(command) {
    const { status, stdout, stderr } = tryRun(command);
    if (status !== 0) throw new Error(`${command} exited with ${status}:\n${stdout}${stderr}`);
    return stdout.trim();
  }
  return { ...folder, run, tryRun };
}

/** A project with the packed package. Unless `install` lists what npm must install, it gets a copy of one installation. */
export function consumer({ type = 'module', install = [] } = {}) {
  const user = project({
    'package.json': { private: true, type },
    'tsconfig.json': { compilerOptions: STRICT },
  });
  if (install.length > 0) user.run(`npm install ${install.join(' ')}`);
  else cpSync(inject('installed'), user.path('node_modules'), { recursive: true, verbatimSymlinks: true });
  return user;
}

/** Links packages of the checkout into a project, which is much quicker than installing them. */
export function lend(user, names) {
  for (const name of names) {
    mkdirSync(dirname(user.path(`node_modules/${name}`)), { recursive: true });
    symlinkSync(resolve('node_modules', name), user.path(`node_modules/${name}`));
  }
  return user;
}
