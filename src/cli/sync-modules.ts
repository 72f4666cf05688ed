import { statSync } from 'node:fs';
import { relative } from 'node:path';
import { configError } from '../generator/config.js';
import { SIGNATURE } from '../generator/render.js';
import { readText, writeAll, type TextFile } from './files.js';
import { EXIT, type Terminal } from './terminal.js';

/** Brings generated modules up to date, or with `check` only names the stale ones. Returns the exit status. */
export function syncModules(
  modules: readonly TextFile[],
  { check, cwd, log, error }: Terminal & { check: boolean },
): number {
  const files = modules.map(({ path, text }) => {
    const name = relative(cwd, path);
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory())
      throw configError(name, name, 'is a folder: name a file.');
    return { path, text, name, found: readText(path) };
  });
  const stale = files.filter(({ text, found }) => text !== found);

  if (check) {
    for (const { name, found } of stale) error(`${name} is ${found === undefined ? 'missing' : 'stale'}.`);
    if (stale.length > 0) error('Run the same command without --check, and commit the result.');
    else log(`Up to date: ${files.map(({ name }) => name).join(', ')}`);
    return stale.length > 0 ? EXIT.stale : EXIT.ok;
  }

  for (const { name, found } of stale) {
    if (found === undefined || found.startsWith(SIGNATURE)) continue;
    throw configError(
      name,
      name,
      'was not written by mintmark, so it stays as it is. Move it, or choose another "out".',
    );
  }
  writeAll(stale);
  for (const file of files) log(`${stale.includes(file) ? 'Wrote' : 'Unchanged'} ${file.name}`);
  return EXIT.ok;
}
