import { statSync } from 'node:fs';
import { relative } from 'node:path';
import { configError } from '../generator/config-error.js';
import { headerOf } from '../generator/header.js';
import { isSameCode } from '../generator/same-code.js';
import { writeAll } from './write-files.js';
import { readText, type TextFile } from './text-file.js';
import { EXIT, type Terminal } from '../terminal.js';

/** A module as it should be, with its name for messages and the text that its file has now. */
interface Output extends TextFile {
  readonly name: string;
  readonly found: string | undefined;
}

/** Brings generated modules up to date, or with `check` only names the stale ones. Returns the exit status. */
export function syncModules(
  modules: readonly TextFile[],
  { check, cwd, log, error }: Terminal & { check: boolean },
): number {
  const files = modules.map((module) => readOutput(module, cwd));
  const stale = files.filter(({ text, found }) => found === undefined || !isSameCode(text, found));

  if (check) {
    for (const { name, found } of stale) error(`${name} is ${found === undefined ? 'missing' : 'stale'}.`);
    if (stale.length > 0) error('Run the same command without --check, and commit the result.');
    else log(`Up to date: ${files.map(({ name }) => name).join(', ')}`);
    return stale.length > 0 ? EXIT.stale : EXIT.ok;
  }

  const replacements = stale.map(keepHeader);
  writeAll(replacements);
  for (const file of files) log(`${stale.includes(file) ? 'Wrote' : 'Unchanged'} ${file.name}`);
  return EXIT.ok;
}

function readOutput({ path, text }: TextFile, cwd: string): Output {
  const name = relative(cwd, path);
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory())
    throw configError(name, name, 'This is a folder. Name a file in "out".');
  return { path, text, name, found: readText(path) };
}

/** Returns the new module under the header of the file that it replaces. Throws if that file is not a generated one. */
function keepHeader({ path, text, name, found }: Output): TextFile {
  const header = found === undefined ? '' : headerOf(found);
  if (header === undefined) {
    throw configError(
      name,
      name,
      'This file was not written by mintmark, so it stays as it is. Move it, or choose another "out".',
    );
  }
  return { path, text: header + text };
}
