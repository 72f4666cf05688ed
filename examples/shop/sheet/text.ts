import { isUtf8 } from 'node:buffer';
import { createReadStream } from 'node:fs';

/** A file's text piece by piece, with LF line ends, from whichever encoding a spreadsheet chose. */
export async function* readText(path: string): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let heldBack = '';
  for await (const bytes of createReadStream(path) as AsyncIterable<Buffer>) {
    decoder ??= new TextDecoder(encodingOf(bytes));
    const text = heldBack + decoder.decode(bytes, { stream: true });
    // The LF that belongs to a last CR may open the next piece.
    heldBack = text.endsWith('\r') ? '\r' : '';
    yield text.slice(0, text.length - heldBack.length).replace(/\r\n?/g, '\n');
  }
  if (heldBack) yield '\n';
}

/** All of a file's text. */
export async function readWholeText(path: string): Promise<string> {
  let text = '';
  for await (const piece of readText(path)) text += piece;
  return text;
}

function encodingOf(start: Buffer): string {
  if (start[0] === 0xff && start[1] === 0xfe) return 'utf-16le';
  if (start[0] === 0xfe && start[1] === 0xff) return 'utf-16be';
  // The first piece may end inside a character, so it is judged up to its last line break.
  return isUtf8(start.subarray(0, start.lastIndexOf('\n') + 1)) ? 'utf-8' : 'windows-1252';
}
