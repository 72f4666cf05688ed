import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { configError } from '../generator/config-error.js';
import type { TextFile } from './files.js';
import { followLinks } from './paths.js';

const DRAFT_NAME = /^\..+\.mintmark-(\d+)\.tmp$/;

// Process ids are reused, so an old draft counts as abandoned even if some process has its id.
const LONGEST_RUN_MS = 10 * 60_000;

const LONGEST_PAUSE_MS = 50;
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
      const draft = draftOf(place);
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

/**
 * Runs an action while no other run edits this file. A run announces itself with a draft, and steps back if it sees
 * another's. So a run that was killed blocks nobody.
 */
export function whileAlone<Result>(path: string, action: () => Result): Result {
  const place = followLinks(path);
  if (!existsSync(dirname(place))) return action();
  const own = draftOf(`${place}.lock`);
  const isRival = ([draft, writer]: [string, number]): boolean =>
    draft === draftOf(`${place}.lock`, writer) && !isAbandoned(draft, writer) && writer !== process.pid;
  for (;;) {
    writeFileSync(own, '');
    try {
      if (!draftsIn(dirname(place)).some(isRival)) return action();
    } finally {
      rmSync(own, { force: true });
    }
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, Math.random() * LONGEST_PAUSE_MS);
  }
}

/** Removes the drafts that a killed run left beside these files. The drafts of a run in progress stay. */
export function removeAbandonedDrafts(paths: readonly string[]): void {
  const folders = new Set(paths.map((path) => dirname(followLinks(path))));
  for (const [draft, writer] of [...folders].filter(existsSync).flatMap(draftsIn))
    if (isAbandoned(draft, writer)) rmSync(draft, { force: true });
}

function draftOf(place: string, writer: number = process.pid): string {
  return join(dirname(place), `.${basename(place)}.mintmark-${writer}.tmp`);
}

/** Returns the path of each draft in a folder, with the id of the process that wrote it. */
function draftsIn(folder: string): [string, number][] {
  return readdirSync(folder).flatMap((name) => {
    const writer = DRAFT_NAME.exec(name)?.[1];
    return writer === undefined ? [] : [[join(folder, name), Number(writer)]];
  });
}

function isAbandoned(draft: string, writer: number): boolean {
  const stats = statSync(draft, { throwIfNoEntry: false });
  if (!stats?.isFile()) return false;
  return writer === process.pid || !isRunning(writer) || Date.now() - stats.mtimeMs > LONGEST_RUN_MS;
}

function isRunning(pid: number): boolean {
  try {
    // Signal 0 sends nothing. It only asks whether the process exists.
    return process.kill(pid, 0);
  } catch (error) {
    return error instanceof Error && 'code' in error && error.code === 'EPERM';
  }
}
