import { existsSync, readFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { chardet } from 'jschardet';

/** The path of a file and all of its text. */
export interface TextFile {
  readonly path: string;
  readonly text: string;
}

/** Windows PowerShell writes UTF-16 with `>`, and in Western locales Windows-1252 with `Set-Content`. */
const ENCODINGS = ['utf-8', 'utf-16', 'windows-1252'];

/** Returns a file's text with LF line ends and no byte order mark, or `undefined` when there is no such file. */
export function readText(path: string): string | undefined {
  if (!existsSync(path)) return undefined;
  const bytes = readFileSync(path);
  const { encoding } = chardet.detect(bytes, { includeEncodings: ENCODINGS, maxBytes: bytes.length + 1 });
  // The detector names no encoding for UTF-16 that has no byte order mark.
  return iconv.decode(bytes, encoding ?? 'utf-16').replace(/\r\n?/g, '\n');
}
