import { chmodSync, existsSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { configError } from '../generator/config-error.js';
import type { TextFile } from './text-file.js';
import { followLinks } from './paths.js';

const OWNER_MAY_WRITE = 0o200;

/**
 * Writes each file as a draft beside its place, and moves the drafts in only when all are written. A file that is replaced
 * keeps its mode, and a read-only one is refused.
 */
export function writeAll(files: readonly TextFile[]): void {
  const drafts = new Map<string, string>();
  const newFolders: string[] = [];
  try {
    for (const { path, text } of files) {
      const place = followLinks(path);
      const made = mkdirSync(dirname(place), { recursive: true });
      if (made !== undefined) newFolders.push(made);
      const mode = statSync(place, { throwIfNoEntry: false })?.mode;
      if (mode !== undefined && (mode & OWNER_MAY_WRITE) === 0)
        throw configError(
          basename(path),
          path,
          'This file is read-only, so nothing was changed. Make it writable first.',
        );
      const draft = join(dirname(place), `.${basename(place)}.mintmark-${process.pid}.tmp`);
      drafts.set(draft, place);
      writeFileSync(draft, text);
      if (mode !== undefined) chmodSync(draft, mode);
    }
    for (const [draft, place] of drafts) renameSync(draft, place);
  } catch (error) {
    for (const path of [...drafts.keys(), ...newFolders])
      if (existsSync(path)) rmSync(path, { recursive: true });
    throw error;
  }
}
