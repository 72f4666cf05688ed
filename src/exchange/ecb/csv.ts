import { showText } from '../../core/errors/show.js';
import { checkEnding, rowCutShort } from './cut.js';
import { readDates } from './dates.js';
import { withPlainNumbers } from './numbers.js';
import { NO_RATE, unreadable, type Quote } from './quote.js';
import { readRows, type Row } from './table.js';

const NUMBER = /^[\p{Sc}\s+-]*[.,]?\d[\d.,'’\s]*(?:e[+-]?\d+)?\p{Sc}?$/iu;
const DATE_WITH_POINTS = /^\d+\.\d\d?\.\d+$/;
/** Headings under which a whole number counts rows or days, and so is not a rate. */
const COUNTER = /^(?:|#|id|index|n[or]\.?|number|line|year|quarter|month|week|weekday|unnamed: \d+)$/i;

/** Reads the quotes of an ECB file in CSV, which has a row for each day and a column for each currency. */
export function readCsvQuotes(text: string): readonly Quote[] {
  const lines = text.split('\n');
  const rows = readRows(lines);
  checkEnding(rows, lines);

  const dates = readDates(
    rows.map(({ cells, line, header }) => ({ text: cells[header.dateColumn] ?? '', line })),
  );
  return withPlainNumbers(rows.flatMap((row, index) => quotesOf(row, dates[index] ?? '')));
}

function quotesOf(row: Row, date: string): Quote[] {
  const { cells, line, header } = row;
  if (header.cells.slice(cells.length).some(Boolean)) throw rowCutShort(row);

  const quotes: Quote[] = [];
  for (const [column, value] of cells.entries()) {
    const code = header.codes[column];
    if (code && !NO_RATE.test(value)) quotes.push({ date, code, value, line });
    else if (!code && value && column !== header.dateColumn) checkHoldsNoRate(row, column, value);
  }
  return quotes;
}

/**
 * Checks a cell outside the currency columns. A column that names no currency is left out, which is safe only while it
 * holds no rates.
 */
function checkHoldsNoRate({ line, header }: Row, column: number, value: string): void {
  const heading = header.cells[column] ?? '';
  if (!heading && column > header.dateColumn) {
    throw unreadable(
      line,
      value,
      `The value ${showText(value)} is in a column that has no currency. If commas mark decimals, separate the cells with semicolons.`,
    );
  }
  const isCount = COUNTER.test(heading) && /^\d+$/.test(value);
  if (NUMBER.test(value) && !DATE_WITH_POINTS.test(value) && !isCount) {
    throw unreadable(
      line,
      value,
      `The value ${showText(value)} looks like a rate, but its heading ${showText(heading)} is not understood. Head the column with a currency code such as GBP, or remove it.`,
    );
  }
}
