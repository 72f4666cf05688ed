import { isUtf8 } from 'node:buffer';
import { existsSync, readFileSync } from 'node:fs';

/** The path of a file and all of its text. */
export interface TextFile {
  readonly path: string;
  readonly text: string;
}

/** Returns a file's text with LF line ends and no byte order mark, or `undefined` when there is no such file. */
export function readText(path: string): string | undefined {
  if (!existsSync(path)) return undefined;
  const bytes = readFileSync(path);
  // Streaming avoids a shortcut in some versions of Node that reads Windows-1252 as Latin-1 and loses the euro sign.
  const decoder = new TextDecoder(encodingOf(bytes));
  return (decoder.decode(bytes, { stream: true }) + decoder.decode()).replace(/\r\n?/g, '\n');
}

/** Windows PowerShell writes UTF-16 with `>`, and in Western locales Windows-1252 with `Set-Content`. */
function encodingOf(bytes: Buffer): string {
  if (bytes[0] === 0xff || bytes[1] === 0) return 'utf-16le';
  if (bytes[0] === 0xfe || bytes[0] === 0) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}
