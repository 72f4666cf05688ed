import type { Ratio } from 'mintmark';
import { InputError } from '../input-error.js';
import { dayOrderOf, needsDayOrder, readDay, type DayOrder } from './days.js';
import { findHeader, normalName, readLines, type Header, type Line } from './lines.js';
import { decimalMarkOf, readNumber, type DecimalMark } from './numbers.js';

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
}

/** How one file spells dates and numbers, as far as its own cells prove it. */
interface Habits {
  dayOrder?: DayOrder | undefined;
  decimalMark?: DecimalMark | undefined;
}

const DAYS_REMEMBERED = 20_000;

/** The rows of a CSV file as spreadsheets save it, one at a time, so that its size does not matter. */
export async function* readSheet<Name extends string>(
  path: string,
  columns: Columns<Name>,
): AsyncGenerator<Row<Name>> {
  const names = Object.keys(columns) as Name[];
  const header = await findHeader(
    path,
    names.filter((name) => columns[name].default === undefined),
  );
  const positions = new Map(names.map((name) => [name, positionOf(name, header, path)]));
  const holding = (kind: string): number[] =>
    names.filter((name) => columns[name].holds === kind).map((name) => positions.get(name) ?? -1);
  const { dayOrder, decimalMark } = await survey(readLines(path, header), holding('day'), holding('number'));
  const width = header.names.findLastIndex(Boolean) + 1;
  const days = new Map<string, string>();

  for await (const { line, cells } of readLines(path, header)) {
    const text = (column: Name): string => {
      if (cells.length < width || cells.slice(header.names.length).some(Boolean)) {
        throw new InputError(`The row has ${cells.length} cells, and the header ${width}.`);
      }
      const cell = cells[positions.get(column) ?? -1] || columns[column].default;
      if (cell === undefined) throw new InputError(`The ${column} is empty.`);
      return cell;
    };
    yield {
      line,
      text,
      day(column: Name): string {
        const cell = text(column);
        const day = days.get(cell) ?? readDay(cell, dayOrder);
        if (days.size < DAYS_REMEMBERED) days.set(cell, day);
        return day;
      },
      number(column: Name): Ratio {
        const cell = text(column);
        // Between commas, a number with no comma of its own is in the plain style of CSV.
        return readNumber(
          cell,
          decimalMark ?? (header.separator === ',' && !cell.includes(',') ? '.' : undefined),
        );
      },
    };
  }
}

function positionOf(column: string, { names }: Header, path: string): number {
  const position = names.indexOf(normalName(column));
  if (position !== names.lastIndexOf(normalName(column)))
    throw new InputError(`${path} has two ${column} columns: remove one.`);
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
