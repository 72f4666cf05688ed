import type { Percent, Ratio } from 'mintmark';
import { parseNumber, parsePercent } from 'mintmark/format';
import { readDay } from './days.js';
import { findHeader, fitsHeader, normalName, readLines, type Header, type Line } from './lines.js';
import type { DecimalMark } from './numbers.js';
import { SheetError } from './sheet-error.js';
import { remembering, survey } from './survey.js';
import { openText } from './text.js';

/** The columns of a table, and what each holds. A column with a `default` may be empty or missing. */
export type Columns<Name extends string> = Readonly<
  Record<Name, { readonly holds: 'text' | 'day' | 'number' | 'percent'; readonly default?: string }>
>;

/** One row, whose cells are read when asked for. A cell that cannot be read throws. */
export interface Row<Name extends string> {
  readonly line: number;
  text(column: Name): string;
  day(column: Name): string;
  number(column: Name): Ratio;
  /** So many percent, with or without the sign. */
  percent(column: Name): Percent;
  /** What marks the decimals in this cell, where the file shows it. */
  decimalMark(column: Name): DecimalMark | undefined;
}

/** A file's rows, which can be read once, and the names of its columns that are not read. */
export interface Sheet<Name extends string> extends AsyncIterable<Row<Name>> {
  readonly ignored: readonly string[];
}

/** Names of columns whose numbers change an amount, and of columns whose numbers only identify something. */
const ADJUSTMENT =
  /disc|rebate|rabat|remise|coupon|voucher|refund|surcharge|\bfees?\b|fees?$|shipping ?(?:cost)?(?:$| per )/;
const IDENTIFIER = /(?:\b(?:id|no|nr)|number|code|ref|reference|date)$/;
const PLACE = /(?:id|no|nr|zip|phone|sku|ean|customer|account|row|line|index|unnamed ?\d+|year|month|week)$/;

/**
 * Opens a CSV file as spreadsheets save it, or says why it cannot be read. All rows are surveyed first, and then
 * come one at a time, so the file's size does not matter.
 */
export async function openSheet<Name extends string>(
  path: string,
  columns: Columns<Name>,
): Promise<Sheet<Name>> {
  const names = Object.keys(columns) as Name[];
  const file = await openText(path);
  const header = findHeader(
    file,
    names.filter((name) => columns[name].default === undefined),
  );
  const positions = new Map(names.map((name) => [name, positionOf(name, columns[name].holds, header, path)]));
  const holding = (...kinds: string[]): number[] =>
    names.filter((name) => kinds.includes(columns[name].holds)).map((name) => positions.get(name) ?? -1);
  const numbers = holding('number', 'percent');
  const known = new Set(positions.values());
  const unknown = header.names.flatMap((name, position) => (name && !known.has(position) ? [position] : []));
  const found = await survey(readLines(file, header), header, { days: holding('day'), numbers, unknown });

  // Unknown numbers may be an optional column that is missing because it has another name.
  for (const [position, line] of found.unknownNumbers) {
    if (!mayChangeTotal(header.titles[position] ?? '', numbers.includes(-1))) continue;
    throw new SheetError(
      `${path}, line ${line}: The column ${JSON.stringify(header.titles[position])} is not understood, and its numbers may change the total. Remove it, or rename it to one of ${names.join(', ')}.`,
    );
  }

  if (found.mayBeYearFirst)
    throw new SheetError(`${path}: Its dates could begin with the year. Write them like 2026-04-13.`);

  const [dayOrder] = found.dayOrders.size === 1 ? found.dayOrders : [];
  const [mark] = found.decimalMarks.size === 1 ? found.decimalMarks : [];
  const dayOf = remembering((cell) => readDay(cell, dayOrder));
  const hasCommas = header.separator === ',';
  const usualLength = Math.max(header.names.length, found.fewestCells);
  // An unquoted 19,99 makes its row longer than the others, even if the cell that it pushes out is empty.
  const hasSplitNumber = (cells: readonly string[]): boolean =>
    hasCommas &&
    cells.length > usualLength &&
    numbers.some((at) => /^-?\d+,\d+$/.test(`${cells[at]},${cells[at + 1]}`));

  function rowOf({ line, cells }: Line): Row<Name> {
    const isMisshapen = !fitsHeader(cells, header) || hasSplitNumber(cells);
    const text = (column: Name): string => {
      if (isMisshapen) {
        throw new SheetError(
          `The cells of this row do not line up with the ${header.names.filter(Boolean).length} names in the header. Fill in missing cells, and put a number such as "19,99" in quotation marks.`,
        );
      }
      const cell = cells[positions.get(column) ?? -1] || columns[column].default;
      if (cell === undefined) throw new SheetError(`The ${column} is empty.`);
      return cell;
    };
    // Between commas, a number with no comma of its own is in the plain style of CSV.
    const decimalMark = (column: Name): DecimalMark | undefined =>
      mark ?? (hasCommas && found.decimalMarks.size === 0 && !text(column).includes(',') ? '.' : undefined);
    return {
      line,
      text,
      decimalMark,
      number: (column) => parseNumber(text(column), 'auto', { decimalSeparator: decimalMark(column) }),
      percent: (column) => parsePercent(text(column), 'auto', { decimalSeparator: decimalMark(column) }),
      day: (column) => dayOf(text(column)),
    };
  }

  return {
    ignored: unknown.map((position) => header.titles[position] ?? ''),
    async *[Symbol.asyncIterator]() {
      try {
        for await (const line of readLines(file, header)) yield rowOf(line);
      } finally {
        file.close();
      }
    },
  };
}

/** `lacksColumn` says whether a column of numbers is missing, which this one could be under another name. */
function mayChangeTotal(title: string, lacksColumn: boolean): boolean {
  const words = title
    .replace(/(?<=\p{Ll})(?=\p{Lu})|[^\p{L}\d]+/gu, ' ')
    .trim()
    .toLowerCase();
  const isEach = / per /.test(words);
  if (!isEach && IDENTIFIER.test(words)) return false;
  return ADJUSTMENT.test(words) || (lacksColumn && (isEach || !PLACE.test(words)));
}

function positionOf(column: string, holds: string, { names, titles }: Header, path: string): number {
  const position = names.indexOf(normalName(column));
  if (position !== names.lastIndexOf(normalName(column)))
    throw new SheetError(`${path} has two ${column} columns. Remove one.`);
  if (holds === 'percent' && /\p{Sc}/u.test(titles[position] ?? ''))
    throw new SheetError(`${path} gives the ${column} as an amount of money. Give it in percent.`);
  return position;
}
