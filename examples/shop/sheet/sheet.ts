import type { Ratio } from 'mintmark';
import { parseNumber } from 'mintmark/format';
import { dayOrderOf, needsDayOrder, readDay, type DayOrder } from './days.js';
import { findHeader, normalName, readLines, type Header, type Line } from './lines.js';
import { decimalMarkOf, type DecimalMark } from './numbers.js';
import { SheetError } from './sheet-error.js';

/** The columns of a table, and what each holds. A column with a `default` may be empty or missing. */
export type Columns<Name extends string> = Readonly<
  Record<Name, { readonly holds: 'text' | 'day' | 'number'; readonly default?: string }>
>;

/** One row, whose cells are read when asked for. A cell that cannot be read throws. */
export interface Row<Name extends string> {
  readonly line: number;
  text(column: Name): string;
  day(column: Name): string;
  number(column: Name): Ratio;
  /** So many percent, with or without the sign. */
  percent(column: Name): Ratio;
  /** What marks the decimals in this cell, where the file shows it. */
  decimalMark(column: Name): DecimalMark | undefined;
}

/** How one file spells dates and numbers, as far as its own cells prove it. */
interface Habits {
  dayOrder?: DayOrder | undefined;
  decimalMark?: DecimalMark | undefined;
}

const DAYS_REMEMBERED = 20_000;

/**
 * Opens a CSV file as spreadsheets save it, or says what its header lacks. The rows come one at a time, so its
 * size does not matter.
 */
export async function openSheet<Name extends string>(
  path: string,
  columns: Columns<Name>,
): Promise<AsyncIterable<Row<Name>>> {
  const names = Object.keys(columns) as Name[];
  const header = await findHeader(
    path,
    names.filter((name) => columns[name].default === undefined),
  );
  const positions = new Map(names.map((name) => [name, positionOf(name, header, path)]));
  const holding = (kind: string): number[] =>
    names.filter((name) => columns[name].holds === kind).map((name) => positions.get(name) ?? -1);
  const habits = await survey(readLines(path, header), holding('day'), holding('number'));
  const width = header.names.findLastIndex(Boolean) + 1;
  const days = new Map<string, string>();

  function rowOf({ line, cells }: Line): Row<Name> {
    const isMisshapen = cells.length < width || cells.slice(header.names.length).some(Boolean);
    const text = (column: Name): string => {
      if (isMisshapen) throw new SheetError(`The row has ${cells.length} cells, and the header ${width}.`);
      const cell = cells[positions.get(column) ?? -1] || columns[column].default;
      if (cell === undefined) throw new SheetError(`The ${column} is empty.`);
      return cell;
    };
    // Between commas, a number with no comma of its own is in the plain style of CSV.
    const decimalMark = (column: Name): DecimalMark | undefined =>
      habits.decimalMark ?? (header.separator === ',' && !text(column).includes(',') ? '.' : undefined);
    return {
      line,
      text,
      decimalMark,
      number: (column) => parseNumber(text(column), 'auto', { decimalSeparator: decimalMark(column) }),
      percent: (column) =>
        parseNumber(text(column).replace(/%$/, ''), 'auto', { decimalSeparator: decimalMark(column) }),
      day(column: Name): string {
        const cell = text(column);
        const day = days.get(cell) ?? readDay(cell, habits.dayOrder);
        if (days.size < DAYS_REMEMBERED) days.set(cell, day);
        return day;
      },
    };
  }

  return {
    async *[Symbol.asyncIterator]() {
      for await (const line of readLines(path, header)) yield rowOf(line);
    },
  };
}

function positionOf(column: string, { names }: Header, path: string): number {
  const position = names.indexOf(normalName(column));
  if (position !== names.lastIndexOf(normalName(column)))
    throw new SheetError(`${path} has two ${column} columns: remove one.`);
  return position;
}

/** Reads until the cells have shown the file's habits, which mostly takes one row. */
async function survey(
  lines: AsyncIterable<Line>,
  days: readonly number[],
  numbers: readonly number[],
): Promise<Habits> {
  const habits: Habits = {};
  for await (const { cells } of lines) {
    const dates = days.map((position) => cells[position] ?? '').filter(needsDayOrder);
    for (const date of dates) habits.dayOrder ??= dayOrderOf(date);
    for (const position of numbers) habits.decimalMark ??= decimalMarkOf(cells[position] ?? '');
    if (habits.decimalMark && (habits.dayOrder || dates.length === 0)) break;
  }
  return habits;
}
