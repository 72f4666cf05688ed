import { showText } from '../../core/errors/show.js';
import { NO_RATE, unreadable } from './quote.js';
import type { Row } from './table.js';

/** Creates the error for a row that has fewer cells than its header. */
export function rowCutShort({ cells, line, header }: Row): Error {
  return unreadable(
    line,
    cells.at(-1) ?? '',
    `The row is cut short, with ${cells.length} of ${header.cells.length} cells. Download the file again.`,
  );
}

/** Refuses a CSV file whose layout shows that the end of its last number is missing. */
export function checkEnding(rows: readonly Row[], lines: readonly string[]): void {
  const last = rows.at(-1);
  if (!last) return;
  const { cells, line, header } = last;
  const above = rows.slice(0, -1).filter((row) => row.header === header);
  const value = cells.at(-1) ?? '';

  if (line < lines.length) {
    // An editor may have added the line break. The cut still shows if only this row lacks the closing separator.
    const isAloneOpen = above.length > 0 && above.every((row) => row.cells.length > cells.length);
    if (isAloneOpen && looksShortened(last, above)) throw rowCutShort(last);
    return;
  }

  if (cells.length < header.cells.length) throw rowCutShort(last);
  const isClosed =
    lines.at(-1)?.endsWith('"') || (value === '' ? !header.cells[cells.length - 1] : NO_RATE.test(value));
  const lacksSeparator = above.length > 0 && above.every((row) => row.cells.length > cells.length);
  if (!isClosed && (value === '' || lacksSeparator || looksShortened(last, above))) {
    throw unreadable(
      line,
      value,
      `The file looks cut short, because its last value is ${showText(value)}. If it is complete, end it with a line break.`,
    );
  }
}

/** Whether a row's last number is shorter than the one above it, or lacks decimals that all its neighbours have. */
function looksShortened({ cells, header }: Row, above: readonly Row[]): boolean {
  const value = cells.at(-1) ?? '';
  if (NO_RATE.test(value)) return false;

  const column = above.map((row) => row.cells[cells.length - 1] ?? '').filter((cell) => !NO_RATE.test(cell));
  if (/[.,]$/.test(value) || value.length < (column.at(-1)?.length ?? 0)) return true;

  const beside = cells.slice(0, -1).filter((cell, index) => header.codes[index] && !NO_RATE.test(cell));
  const neighbours = [...column, ...beside].map(decimalsOf);
  const [usual = 0] = neighbours;
  return neighbours.length >= 3 && neighbours.every((count) => count === usual) && decimalsOf(value) < usual;
}

function decimalsOf(value: string): number {
  return /[.,](\d*)$/.exec(value)?.[1]?.length ?? 0;
}
