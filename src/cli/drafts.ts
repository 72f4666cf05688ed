import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { TextFile } from './files.js';
import { followLinks } from './paths.js';

const DRAFT_NAME = /^\..+\.mintmark-(\d+)\.tmp$/;

// Process ids are reused, so an old draft counts as abandoned even if some process has its id.
const LONGEST_RUN_MS = 10 * 60_000;

/** Writes each file as a draft beside its place, and moves the drafts in only when all are written. */
export function writeAll(files: readonly TextFile[]): void {
  const drafts = new Map<string, string>();
  const newFolders: string[] = [];
  try {
    for (const { path, text } of files) {
      const place = followLinks(path);
      const made = mkdirSync(dirname(place), { recursive: true });
      if (made !== undefined) newFolders.push(made);
      const draft = join(dirname(place), `.${basename(place)}.mintmark-${process.pid}.tmp`);
      drafts.set(draft, place);
      writeFileSync(draft, text);
    }
    for (const [draft, place] of drafts) renameSync(draft, place);
  } catch (error) {
    for (const path of [...drafts.keys(), ...newFolders])
      if (existsSync(path)) rmSync(path, { recursive: true });
    throw error;
  }
}

/** Removes the drafts that a killed run left beside these files. The drafts of a run in progress stay. */
export function removeAbandonedDrafts(paths: readonly string[]): void {
  const folders = new Set(paths.map((path) => dirname(followLinks(path))));
  for (const folder of [...folders].filter(existsSync)) {
    for (const name of readdirSync(folder)) {
      const writer = DRAFT_NAME.exec(name)?.[1];
      const draft = join(folder, name);
      if (writer !== undefined && isAbandoned(draft, Number(writer))) rmSync(draft, { force: true });
    }
  }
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
