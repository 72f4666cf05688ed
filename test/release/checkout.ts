import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { projectAt } from './project.js';
import { WORDING } from './wording.js';

/** The files that are written as a user would write them. */
const USER_FILES = /^(README\.md$|(docs|examples|type-tests)\/)/;

/** The packages that those files need without importing them. */
const TOOLS = /^(@types\/.*|tsx|typescript)$/;

/** Whether this clone has the commit. A shallow clone or a source archive may not. */
export const isInHistory = (commit) =>
  spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`]).status === 0;

/**
 * Makes two copies of a release. `original` is untouched, and shows what the release did. In `upgraded`, the name
 * `mintmark` means today's tarball. Both use the tools and libraries of the release's own lock file.
 */
export async function checkOut({ version, commit }, workspace, tarball) {
  const files = execFileSync('git', ['ls-tree', '-r', '-z', '--name-only', commit], { encoding: 'utf8' })
    .split('\0')
    .filter(Boolean);
  const archive = execFileSync('git', ['archive', commit], { maxBuffer: Infinity });
  const [original, upgraded] = ['original', 'upgraded'].map((name) => {
    const path = join(workspace, version, name);
    mkdirSync(path, { recursive: true });
    execFileSync('tar', ['-x', '-C', path], { input: archive });
    return projectAt(path);
  });

  turnIntoUserProject(upgraded, files);
  allowRewording(upgraded, WORDING[version] ?? {});
  await upgraded.run('npm', 'install', '--ignore-scripts', '--prefer-offline', '--no-audit', tarball);
  await provideSqlite(upgraded);
  symlinkSync(upgraded.path('node_modules'), original.path('node_modules'));
  return { files, original, upgraded };
}

function turnIntoUserProject(project, files) {
  const manifest = JSON.parse(project.read('package.json'));
  const { type, scripts, dependencies, devDependencies, peerDependencies, tsd } = manifest;
  const { compilerOptions } = JSON.parse(project.read('tsconfig.json'));
  const userText = files
    .filter((file) => USER_FILES.test(file))
    .map((file) => project.read(file))
    .join('\n');
  const needed = Object.entries({ ...dependencies, ...devDependencies }).filter(
    ([name]) =>
      TOOLS.test(name) ||
      name in peerDependencies ||
      [`'${name}'`, `'${name}/`].some((text) => userText.includes(text)),
  );

  project.write({
    // Nothing can pass by reaching the old source. The files stay, empty, because the manual links to them.
    ...Object.fromEntries(files.filter((file) => file.startsWith('src/')).map((file) => [file, ''])),
    'package.json': { private: true, type, scripts, tsd, devDependencies: Object.fromEntries(needed) },
    'tsconfig.json': {
      compilerOptions: { ...compilerOptions, paths: undefined },
      include: ['examples', 'type-tests/generated', 'test/golden'],
      exclude: ['**/*.test.ts'],
    },
    // tsd does not start without a declaration file.
    'index.d.ts': 'export {};',
  });
}

function allowRewording(project, wording) {
  for (const [file, replacements] of Object.entries(wording)) {
    for (const [from, to] of Object.entries(replacements)) {
      const parts = project.read(file).split(from);
      if (parts.length !== 2) throw new Error(`The released ${file} must contain ${from} exactly once.`);
      project.write({ [file]: parts.join(to) });
    }
  }
}

/** Compiling SQLite takes minutes, so this borrows a compiled copy from the stack tests. */
async function provideSqlite(project) {
  const sqlite = 'node_modules/better-sqlite3';
  if (!existsSync(project.path(sqlite))) return;

  const compiled = resolve('test/stacks/packages', sqlite);
  if (existsSync(join(compiled, 'build/Release/better_sqlite3.node'))) {
    rmSync(project.path(sqlite), { recursive: true });
    symlinkSync(compiled, project.path(sqlite));
  } else {
    console.error('This checkout has no compiled SQLite to lend. Compiling it may take a few minutes.');
    await projectAt(project.path(sqlite)).run('npm', 'run', 'install');
  }
}
