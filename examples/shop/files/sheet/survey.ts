import { dayOrderOf, yearReadingsOf, type DayOrder } from './days.js';
import { fitsHeader, type Header, type Line } from './lines.js';
import { decimalMarkOf, type DecimalMark } from './numbers.js';

/** What all the rows of a file show about how it is written. */
export interface Survey {
  readonly dayOrders: ReadonlySet<DayOrder>;
  /** Whether every date could begin with its year, as 26-04-13 could, and they would then lie closer together. */
  readonly mayBeYearFirst: boolean;
  readonly decimalMarks: ReadonlySet<DecimalMark>;
  /** The number of cells in the shortest row that fills the header. */
  readonly fewestCells: number;
  /** For each unknown column that holds a number other than zero, the first line that does. */
  readonly unknownNumbers: ReadonlyMap<number, number>;
}

const CELLS_REMEMBERED = 20_000;
const NUMBER = /^(?:[A-Z]{3} )?[\p{Sc}\s(+−-]*[.,]?\d[\d.,'’\s]*(?:[%\p{Sc})]|[A-Z]{3})?$/u;

/** The distance between the least and the greatest of some numbers. */
class Span {
  #least = Infinity;
  #greatest = -Infinity;

  get length(): number {
    return this.#greatest - this.#least;
  }

  include(value: number): void {
    this.#least = Math.min(this.#least, value);
    this.#greatest = Math.max(this.#greatest, value);
  }
}

/** Reads every row once, in bounded memory. Each kind of column is given by its positions. */
export async function survey(
  lines: AsyncIterable<Line>,
  header: Header,
  positions: Readonly<Record<'days' | 'numbers' | 'unknown', readonly number[]>>,
): Promise<Survey> {
  const [dayOrders, decimalMarks] = [new Set<DayOrder>(), new Set<DecimalMark>()];
  const [orderOf, markOf] = [remembering(dayOrderOf), remembering(decimalMarkOf)];
  const unknownNumbers = new Map<number, number>();
  let fewestCells = Infinity;
  const [yearLast, yearFirst] = [new Span(), new Span()];
  const yearsOf = remembering(yearReadingsOf);
  let isYearOpen = true;

  for await (const { line, cells } of lines) {
    if (!fitsHeader(cells, header)) continue;
    fewestCells = Math.min(fewestCells, cells.length);
    for (const [position, cell] of cells.entries()) {
      const order = positions.days.includes(position) && orderOf(cell);
      if (order) dayOrders.add(order);
      if (isYearOpen && cell && positions.days.includes(position)) {
        const times = yearsOf(cell);
        isYearOpen = times !== undefined;
        if (times) [yearLast, yearFirst].forEach((span, index) => span.include(times[index] ?? 0));
      }
      // Only a number's shape and a leading zero matter, so one answer serves many numbers.
      const mark = positions.numbers.includes(position) && markOf(cell.replace(/\B\d|[1-9]/g, '1'));
      if (mark) decimalMarks.add(mark);
      const isNew = positions.unknown.includes(position) && !unknownNumbers.has(position);
      if (isNew && NUMBER.test(cell) && /[1-9]/.test(cell)) unknownNumbers.set(position, line);
    }
  }
  const mayBeYearFirst = isYearOpen && yearFirst.length < yearLast.length;
  return { dayOrders, mayBeYearFirst, decimalMarks, fewestCells, unknownNumbers };
}

/** Keeps a bounded number of a slow function's answers, because files repeat their cells. */
export function remembering<Answer>(read: (cell: string) => Answer): (cell: string) => Answer {
  const known = new Map<string, { readonly answer: Answer }>();
  return (cell) => {
    const entry = known.get(cell) ?? { answer: read(cell) };
    if (known.size < CELLS_REMEMBERED && cell.length < 50) known.set(cell, entry);
    return entry.answer;
  };
}
