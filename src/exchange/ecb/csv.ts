import { show } from '../../errors/show.js';
import { readDates } from './dates.js';
import { withPlainNumbers } from './numbers.js';
import { unreadable, type Quote } from './quote.js';

interface Row {
  readonly cells: readonly string[];
  readonly line: number;
}

interface Header extends Row {
  readonly separator: string;
  readonly dateColumn: number;
}

const SEPARATORS = [',', ';', '\t', '|'];
const NO_RATE = /^(?:#?n\/?a|nan|null|[-–—])?$/i;

/** The quotes of an ECB file in CSV: a row for each day, and a column for each currency. */
export function readCsvQuotes(text: string): readonly Quote[] {
  const lines = text.split('\n');
  const header = findHeader(lines);
  const rows = lines
    .map((content, index) => ({
      cells: index < header.line ? [] : cellsOf(content, header.separator),
      line: index + 1,
    }))
    .filter(({ cells }) => cells.some(Boolean) && !cells[0]?.startsWith('#') && !isHeader(cells));

  const last = rows.at(-1);
  if (last?.line === lines.length) checkLastRow(last, rows.at(-2), header, lines.at(-1) ?? '');

  const dates = readDates(rows.map(({ cells, line }) => ({ text: cells[header.dateColumn] ?? '', line })));
  return withPlainNumbers(rows.flatMap((row, index) => quotesOf(row, dates[index] ?? '', header)));
}

/** The first line that names a Date and a currency. A title may stand above it. */
function findHeader(lines: readonly string[]): Header {
  for (const [index, content] of lines.entries()) {
    for (const separator of SEPARATORS) {
      const cells = cellsOf(content, separator).map((cell) => cell.toUpperCase());
      if (!isHeader(cells)) continue;

      const twice = cells.find((cell, column) => cell && cells.indexOf(cell) !== column);
      if (twice) throw unreadable(index + 1, twice, `there are two columns for ${twice}. Remove one`);
      return { cells, line: index + 1, separator, dateColumn: cells.indexOf('DATE') };
    }
  }
  const [first = ''] = lines;
  const advice = first.startsWith('PK')
    ? 'Unpack the ZIP file first'
    : 'It needs a header such as Date,USD,JPY';
  throw unreadable(1, first, `${show(first)} does not begin a file of rates. ${advice}`);
}

function isHeader(cells: readonly string[]): boolean {
  return cells.some((cell) => /^date$/i.test(cell)) && cells.some(isCode);
}

function isCode(cell: string): boolean {
  return /^[a-z]{3}$/i.test(cell);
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

/** A row with no line break after it may have lost the end of its last number. */
function checkLastRow(row: Row, above: Row | undefined, header: Header, content: string): void {
  const value = row.cells.at(-1) ?? '';
  const column = row.cells.length - 1;
  if (row.cells.length < header.cells.length) {
    throw cutShort(row, header);
  }
  const isClosed = content.endsWith('"') || (value === '' ? !header.cells[column] : NO_RATE.test(value));
  const isSuspect = value === '' || /[.,]$/.test(value) || value.length < (above?.cells[column]?.length ?? 0);
  if (!isClosed && isSuspect) {
    throw unreadable(
      row.line,
      value,
      `the file looks cut short, in ${show(value)}. If it is whole, end it with a line break`,
    );
  }
}

function quotesOf(row: Row, date: string, header: Header): Quote[] {
  const { cells, line } = row;
  if (header.cells.slice(cells.length).some(Boolean)) throw cutShort(row, header);

  const quotes: Quote[] = [];
  for (const [column, value] of cells.entries()) {
    const code = header.cells[column];
    if (value && !code && column > header.dateColumn) {
      throw unreadable(
        line,
        value,
        `${show(value)} stands under no currency. If commas mark decimals, separate with semicolons`,
      );
    }
    if (code && isCode(code) && !NO_RATE.test(value)) quotes.push({ date, code, value, line });
  }
  return quotes;
}

function cutShort({ cells, line }: Row, header: Header): Error {
  const cause = `the row is cut short, with ${cells.length} of ${header.cells.length} cells`;
  return unreadable(line, cells.at(-1) ?? '', `${cause}. Download the file again`);
}
