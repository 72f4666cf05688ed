import { showText } from '../../core/errors/show.js';
import { codeInHeading } from './headings.js';
import { unreadable } from './quote.js';

/** The line of a CSV file that names the columns. */
export interface Header {
  readonly cells: readonly string[];
  /** The currency of each column, where its heading names one. */
  readonly codes: readonly (string | undefined)[];
  readonly dateColumn: number;
}

/** A line of a CSV file that holds one day's rates. */
export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
  /** The nearest header above the row. Files that were joined together have several. */
  readonly header: Header;
}

const SEPARATORS = [',', ';', '\t', '|'];
// A spreadsheet writes #### or #REF! in place of a value, so those do not begin a comment.
const COMMENT = /^#(?!#{3,}$|N\/A$|[A-Z]+[!?]$)/;

/** Returns the rows below the first header, without comments and empty rows. A title may stand above the header. */
export function readRows(lines: readonly string[]): Row[] {
  const { separator, start, first } = findHeader(lines);
  const rows: Row[] = [];
  let header = first;
  for (const [index, content] of lines.entries()) {
    if (index <= start) continue;
    const cells = cellsOf(content, separator);
    if (!cells.some(Boolean) || COMMENT.test(cells[0] ?? '')) continue;

    const next = headerOf(cells, index + 1);
    if (next) header = next;
    else rows.push({ cells, line: index + 1, header });
  }
  return rows;
}

function findHeader(lines: readonly string[]): { separator: string; start: number; first: Header } {
  for (const [start, content] of lines.entries()) {
    for (const separator of SEPARATORS) {
      const first = headerOf(cellsOf(content, separator), start + 1);
      if (first) return { separator, start, first };
    }
  }
  const [opening = ''] = lines;
  throw unreadable(
    1,
    opening,
    opening.startsWith('PK')
      ? 'The file is a ZIP archive. Unpack the ZIP file first.'
      : `The text ${showText(opening)} does not begin a file of rates. It needs a header such as Date,USD,JPY.`,
  );
}

/** Returns the header that the cells make, if they name a date and at least one currency. */
function headerOf(cells: readonly string[], line: number): Header | undefined {
  const dateColumn = cells.findIndex(isDateHeading);
  if (dateColumn < 0) return undefined;
  const codes = cells.map(codeInHeading);
  if (!codes.some(Boolean)) return undefined;

  const seen = new Set<string>();
  for (const [column, cell] of cells.entries()) {
    const name = isDateHeading(cell) ? 'DATE' : codes[column];
    if (!name) continue;
    if (seen.has(name)) throw unreadable(line, name, `There are two columns for ${name}. Remove one.`);
    seen.add(name);
  }
  return { cells, codes, dateColumn };
}

function isDateHeading(cell: string): boolean {
  return /^date$/i.test(cell);
}

function cellsOf(content: string, separator: string): string[] {
  const cells = content.split(separator);
  if (!content.includes('"')) return cells.map((cell) => cell.trim());

  // A separator between quotes belongs to its cell. No rate or date holds a quote of its own.
  const joined: string[] = [];
  let isQuoted = false;
  for (const piece of cells) {
    joined.push(isQuoted ? `${joined.pop() ?? ''}${separator}${piece}` : piece);
    if (piece.split('"').length % 2 === 0) isQuoted = !isQuoted;
  }
  return joined.map((cell) =>
    cell
      .trim()
      .replace(/^=?"([^"]*)"$/, '$1')
      .trim(),
  );
}
