import {
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';

/** A file's place and all of its text. */
export interface TextFile {
  readonly path: string;
  readonly text: string;
}

/** A file's text with LF line ends and no byte order mark, or `undefined` when there is no such file. */
export function readText(path: string): string | undefined {
  if (!existsSync(path)) return undefined;
  const bytes = readFileSync(path);
  // Windows PowerShell's `>` writes UTF-16.
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, '\n');
}

/** Writes each file beside its place, and moves them in only when all are written. */
export function writeAll(files: readonly TextFile[]): void {
  const drafts = new Map<string, string>();
  const folders: string[] = [];
  try {
    for (const { path, text } of files) {
      const place = existsSync(path) ? realpathSync(path) : path;
      const made = mkdirSync(dirname(place), { recursive: true });
      if (made !== undefined) folders.push(made);
      const draft = `${place}.${process.pid}.tmp`;
      drafts.set(draft, place);
      writeFileSync(draft, text);
    }
  } catch (error) {
    for (const path of [...drafts.keys(), ...folders])
      if (existsSync(path)) rmSync(path, { recursive: true });
    throw error;
  }
  for (const [draft, place] of drafts) renameSync(draft, place);
}
