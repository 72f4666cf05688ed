import { randomUUID } from 'node:crypto';
import { closeSync, createReadStream, openSync, readSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { chardet } from 'jschardet';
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
const SAMPLE_BYTES = 8_000_000;
const ENCODINGS = ['utf-8', 'utf-16', 'utf-16-le', 'utf-16-be', 'windows-1252'];

/** Opens a file or a pipe, and takes its encoding from its first megabytes. */
export async function openText(path: string): Promise<TextFile> {
  const descriptor = path !== STDIN && statSync(path).isFile() ? openSync(path, 'r') : await spool(path);
  const encoding = encodingOf(descriptor);
  return {
    path,
    *pieces() {
      const decoder = iconv.getDecoder(encoding);
      let heldBack = '';
      for (const bytes of bytesOf(descriptor)) {
        const text = heldBack + decoder.write(bytes);
        if (text.includes('\uFFFD'))
          throw new SheetError(`Part of ${path} is damaged or in another encoding. Save it again as UTF-8.`);
        // The LF that belongs to a last CR may open the next piece.
        heldBack = text.endsWith('\r') ? '\r' : '';
        yield text.slice(0, text.length - heldBack.length).replace(/\r\n?/g, '\n');
      }
      yield (heldBack && '\n') + (decoder.end() ?? '');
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
  for (let position = 0; ;) {
    const buffer = Buffer.alloc(PIECE_BYTES);
    const length = readSync(descriptor, buffer, 0, PIECE_BYTES, position);
    if (length === 0) return;
    position += length;
    yield buffer.subarray(0, length);
  }
}

function encodingOf(descriptor: number): string {
  const sample = Buffer.alloc(SAMPLE_BYTES);
  const bytes = sample.subarray(0, readSync(descriptor, sample, 0, SAMPLE_BYTES, 0));
  // The byte past the limit tells the detector that the file goes on, so that a character may be cut.
  const { encoding } = chardet.detect(bytes, { includeEncodings: ENCODINGS, maxBytes: SAMPLE_BYTES - 1 });
  return encoding ?? 'utf-8';
}
