import { pipeline } from 'node:stream';
import { parse } from 'csv-parse';
import { parse as parseAll } from 'csv-parse/sync';
import { SheetError } from './sheet-error.js';
import { readText } from './text.js';

/** Where a table begins in a file, and how it is laid out. */
export interface Header {
  readonly separator: string;
  /** The header's own line, counted from 1. */
  readonly line: number;
  /** The column names, as `normalName` spells them. */
  readonly names: readonly string[];
}

/** The cells that begin on one line of a file. */
export interface Line {
  readonly line: number;
  readonly cells: readonly string[];
}

const SEPARATORS = [',', ';', '\t', '|'];
const LENIENT = { relax_column_count: true, relax_quotes: true, ltrim: true, record_delimiter: '\n' };

/** A column's name without what people vary: 'Unit price', 'unit_price' and 'unitPrice' are one. */
export function normalName(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\d]/gu, '');
}

/** Finds the first line that has all the required columns. A title may stand above it. */
export async function findHeader(path: string, required: readonly string[]): Promise<Header> {
  let lines: string[] = [];
  for await (const start of readText(path)) {
    lines = start.split('\n', 50);
    break;
  }

  let missing = required;
  for (const [index, text] of lines.entries()) {
    for (const separator of SEPARATORS) {
      const [cells = []] = parseAll(text, {
        ...LENIENT,
        delimiter: separator,
        skip_records_with_error: true,
      });
      const names = cells.map(normalName);
      const lacking = required.filter((column) => !names.includes(normalName(column)));
      if (lacking.length === 0) return { separator, line: index + 1, names };
      if (lacking.length < missing.length) missing = lacking;
    }
  }
  throw new SheetError(
    `${path} needs a header with the columns ${required.join(', ')}. It lacks ${missing.join(', ')}.`,
  );
}

/** The lines below the header, one at a time. Empty rows, comments and repeats of the header are left out. */
export async function* readLines(path: string, header: Header): AsyncGenerator<Line> {
  const parser = parse({
    ...LENIENT,
    delimiter: header.separator,
    from_line: header.line + 1,
    max_record_size: 100_000,
  });
  // A failure of either stream ends the loop below with that error.
  const records = pipeline(readText(path), parser, () => undefined) as AsyncIterable<string[]>;

  let next = header.line + 1;
  for await (const record of records) {
    const line = next++;
    for (const cell of record) if (cell.includes('\n')) next += cell.split('\n').length - 1;

    const cells = record.map((cell) => cell.trim());
    const isComment = cells[0]?.startsWith('# ') && cells.length < header.names.length;
    const isHeader = header.names.every((name, column) => name === normalName(cells[column] ?? ''));
    if (cells.some(Boolean) && !isComment && !isHeader) yield { line, cells };
  }
}
