import { pipeline } from 'node:stream';
import { CsvError, parse } from 'csv-parse';
import { parse as parseAll } from 'csv-parse/sync';
import { SheetError } from './sheet-error.js';
import type { TextFile } from './text.js';

/** Where a table begins in a file, and how it is laid out. */
export interface Header {
  readonly separator: string;
  /** The header's own line, counted from 1. */
  readonly line: number;
  /** The column names as the file spells them. */
  readonly titles: readonly string[];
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

/** A column's name without what people vary: 'Unit price', 'unit_price' and 'unitPrice' are one, as are 'VAT %' and 'vat_percent'. */
export function normalName(name: string): string {
  return name
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, '')
    .replace(/(?<=.)(?:percent|percentage|pct)$/, '');
}

/** Finds the first line that has all the required columns. A title may stand above it. */
export function findHeader(file: TextFile, required: readonly string[]): Header {
  const [start = ''] = file.pieces();
  const lines = start.split('\n', 50);

  let [missing, closest] = [required, lines[0] ?? ''];
  for (const [index, text] of lines.entries()) {
    for (const separator of SEPARATORS) {
      const [cells = []] = parseAll(text, {
        ...LENIENT,
        delimiter: separator,
        skip_records_with_error: true,
      });
      const names = cells.map(normalName);
      const lacking = required.filter((column) => !names.includes(normalName(column)));
      if (lacking.length === 0) return { separator, line: index + 1, titles: cells, names };
      if (lacking.length < missing.length) [missing, closest] = [lacking, text];
    }
  }
  throw new SheetError(
    `${file.path} needs a header with the columns ${required.join(', ')}. It lacks ${missing.join(', ')}. The nearest line is ${JSON.stringify(closest.slice(0, 80))}.`,
  );
}

/** Whether a row reaches the last named column and has nothing under a blank name. Row numbers may come first. */
export function fitsHeader(cells: readonly string[], { names }: Header): boolean {
  const first = names.findIndex(Boolean);
  const isStray = (cell: string, column: number): boolean => cell !== '' && column > first && !names[column];
  return cells.length > names.findLastIndex(Boolean) && !cells.some(isStray);
}

/** The lines below the header, one at a time. Empty rows, comments and repeats of the header are left out. */
export async function* readLines(file: TextFile, header: Header): AsyncGenerator<Line> {
  const { separator, names } = header;
  const strayQuote = (line: number): SheetError =>
    new SheetError(
      `${file.path}, line ${line}: A quotation mark is not closed in its row. Close or remove it.`,
    );
  // A cell may span lines, as an address does, but one that holds a whole row's separators has swallowed a row.
  const hidesRow = (cell: string): boolean => cell.split(separator).length > names.findLastIndex(Boolean);

  let next = header.line + 1;
  const parser = parse({
    ...LENIENT,
    delimiter: separator,
    max_record_size: 100_000,
    // Each record gets its line in front. The parser runs ahead of the loop below, so it must do the counting.
    on_record(record) {
      const line = next++;
      for (const cell of record.filter((text) => text.includes('\n'))) {
        if (hidesRow(cell)) throw strayQuote(line);
        next += cell.split('\n').length - 1;
      }
      return [String(line), ...record.map((cell) => cell.trim())];
    },
  });

  try {
    // A failure of either stream ends the loop with that error.
    const rows: AsyncIterable<string[]> = pipeline(textBelow(file, header.line), parser, () => undefined);
    for await (const [line, ...cells] of rows) {
      const isComment = cells[0]?.startsWith('# ') && cells.length < names.length;
      const isHeader = names.every((name, column) => name === normalName(cells[column] ?? ''));
      if (cells.some(Boolean) && !isComment && !isHeader) yield { line: Number(line), cells };
    }
  } catch (error) {
    throw error instanceof CsvError && error.code === 'CSV_QUOTE_NOT_CLOSED' ? strayQuote(next) : error;
  }
}

/** The text after a line in the first piece. The parser must not see a title, whose quotation marks may not pair. */
function* textBelow(file: TextFile, line: number): Generator<string> {
  let skipped = line;
  for (const piece of file.pieces()) {
    yield skipped > 0 ? piece.split('\n').slice(skipped).join('\n') : piece;
    skipped = 0;
  }
}
