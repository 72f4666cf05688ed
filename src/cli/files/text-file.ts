import { existsSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { configError } from '../generator/config-error.js';

/** The path of a file and all of its text. */
export interface TextFile {
  readonly path: string;
  readonly text: string;
}

/** The byte order marks of UTF-16, in which Windows PowerShell writes. Any other file is UTF-8. */
const ENCODINGS: Readonly<Partial<Record<string, string>>> = { fffe: 'utf-16le', feff: 'utf-16be' };

/**
 * Returns a file's text with LF line ends and no byte order mark, or `undefined` when there is no such file. Throws
 * `INVALID_ARGUMENT` if the file is in another encoding.
 */
export function readText(path: string): string | undefined {
  if (!existsSync(path)) return undefined;
  const bytes = readFileSync(path);
  const text = decode(bytes, ENCODINGS[bytes.toString('hex', 0, 2)] ?? 'utf-8');
  // Without its mark, UTF-16 can be valid UTF-8 in which every other character is a NUL.
  if (text !== undefined && !text.includes('\0')) return text.replace(/\r\n?/g, '\n');
  throw configError(basename(path), path, 'This file is not UTF-8 text. Save it as UTF-8.');
}

function decode(bytes: Buffer, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
