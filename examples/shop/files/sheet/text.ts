import { randomUUID } from 'node:crypto';
import { closeSync, createReadStream, openSync, readSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SheetError } from './sheet-error.js';

/** A file that can be read more than once, in whichever encoding a spreadsheet chose. */
export interface TextFile {
  readonly path: string;
  /** The text from its start, piece by piece, with LF line ends. */
  pieces(): Generator<string>;
  close(): void;
}

const STDIN = '/dev/stdin';
const PIECE_BYTES = 65_536;

/** Opens a file or a pipe, and decides its encoding from all of its bytes. */
export async function openText(path: string): Promise<TextFile> {
  const descriptor = path !== STDIN && statSync(path).isFile() ? openSync(path, 'r') : await spool(path);
  const encoding = encodingOf(descriptor, path);
  return {
    path,
    *pieces() {
      const decoder = new TextDecoder(encoding);
      let heldBack = '';
      for (const bytes of bytesOf(descriptor)) {
        const text = heldBack + decoder.decode(bytes, { stream: true });
        // The LF that belongs to a last CR may open the next piece.
        heldBack = text.endsWith('\r') ? '\r' : '';
        yield text.slice(0, text.length - heldBack.length).replace(/\r\n?/g, '\n');
      }
      yield (heldBack && '\n') + decoder.decode();
    },
    close: () => closeSync(descriptor),
  };
}

/** All of a file's text. */
export async function readWholeText(path: string): Promise<string> {
  const file = await openText(path);
  const text = [...file.pieces()].join('');
  file.close();
  return text;
}

/** Copies a pipe, which can be read only once, to a temporary file. */
async function spool(path: string): Promise<number> {
  const copy = join(tmpdir(), `shop-${randomUUID()}`);
  const descriptor = openSync(copy, 'wx+', 0o600);
  // An open file stays usable without its name, and the system frees it however this process ends.
  rmSync(copy);
  const source: AsyncIterable<Buffer> = path === STDIN ? process.stdin : createReadStream(path);
  for await (const bytes of source) writeFileSync(descriptor, bytes);
  return descriptor;
}

function* bytesOf(descriptor: number): Generator<Buffer> {
  const buffer = Buffer.alloc(PIECE_BYTES);
  for (let position = 0; ;) {
    const length = readSync(descriptor, buffer, 0, PIECE_BYTES, position);
    if (length === 0) return;
    position += length;
    yield buffer.subarray(0, length);
  }
}

function encodingOf(descriptor: number, path: string): string {
  const start = Buffer.alloc(3, ' ');
  readSync(descriptor, start, 0, start.length, 0);
  if (start[0] === 0xff || start[1] === 0) return 'utf-16le';
  if (start[1] === 0xff || start[0] === 0) return 'utf-16be';

  const decoder = new TextDecoder('utf-8', { fatal: true });
  try {
    for (const bytes of bytesOf(descriptor)) decoder.decode(bytes, { stream: true });
    decoder.decode();
    return 'utf-8';
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    if (start.toString() !== '\uFEFF') return 'windows-1252';
    throw new SheetError(`${path} begins as UTF-8 and goes on in another encoding. Save it again as UTF-8.`);
  }
}
