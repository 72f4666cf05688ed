import { add, compare, multiply, negate, subtract, type Integer } from '../../core/number/integer.js';
import { multiplyDivide } from '../../core/number/rounding.js';

/**
 * Fills a table so that its rows and columns add up to the given totals. Each cell is `row × column ÷ total`, rounded up
 * or down. The rows and the columns must have the same total, which is not zero.
 *
 * Every cell starts rounded down, which leaves each row and column short by some units. Choosing the cells to round up is
 * a matching between rows and columns. The exact cells solve it in fractions, so a solution in whole units exists.
 */
export function apportionTable(rows: readonly Integer[], columns: readonly Integer[]): Integer[][] {
  const total = rows.reduce(add);
  if (total < 0)
    return apportionTable(rows.map(negate), columns.map(negate)).map((cells) => cells.map(negate));

  const rowLines = rows.map(lineOf);
  const columnLines = columns.map(lineOf);
  const table = rowLines.map((row) =>
    columnLines.map((column): Cell => {
      const exact = multiply(row.total, column.total);
      const units = multiplyDivide(exact, 1, total, 'floor');
      const cell = {
        row,
        column,
        units,
        remainder: subtract(exact, multiply(units, total)),
        isRaised: false,
      };
      for (const line of [row, column]) {
        line.missing = subtract(line.missing, units);
        if (cell.remainder > 0) line.cells.push(cell);
      }
      return cell;
    }),
  );

  // The largest remainders go first. That leaves few units for which other cells have to make way.
  for (const cell of rowLines
    .flatMap(({ cells }) => cells)
    .sort((a, b) => compare(b.remainder, a.remainder))) {
    if (cell.row.missing > 0 && cell.column.missing > 0) raiseAlong([cell], cell.row, cell.column);
  }
  for (const row of rowLines) while (row.missing > 0) raiseOneMore(row);
  return table.map((cells) => cells.map(({ units, isRaised }) => add(units, Number(isRaised))));
}

/** A row or a column. */
interface Line {
  readonly total: Integer;
  /** The units by which its cells fall short of its total. */
  missing: Integer;
  /** Its cells whose exact value is not whole. */
  readonly cells: Cell[];
}

interface Cell {
  readonly row: Line;
  readonly column: Line;
  /** The exact value, rounded down. */
  readonly units: Integer;
  readonly remainder: Integer;
  isRaised: boolean;
}

function lineOf(total: Integer): Line {
  return { total, missing: total, cells: [] };
}

/**
 * Gives a row one more unit. It raises one of the row's cells, lowers another cell in that column, raises one in that
 * cell's row, and so on, until it reaches a column that is short. The search is breadth-first, so few cells change.
 */
function raiseOneMore(start: Line): void {
  const cameBy = new Map<Line, Cell | undefined>([[start, undefined]]);
  for (const [line, arrival] of cameBy) {
    const isRow = arrival?.column !== line;
    for (const cell of line.cells) {
      const next = isRow ? cell.column : cell.row;
      if (cell.isRaised === isRow || cameBy.has(next)) continue;
      cameBy.set(next, cell);
      if (isRow && next.missing > 0) {
        raiseAlong(pathTo(next, cameBy), start, next);
        return;
      }
    }
  }
}

function pathTo(end: Line, cameBy: ReadonlyMap<Line, Cell | undefined>): Cell[] {
  const cell = cameBy.get(end);
  return cell ? [...pathTo(cell.column === end ? cell.row : cell.column, cameBy), cell] : [];
}

/** Switches each cell of a path. Only the row and the column at its ends gain a unit. */
function raiseAlong(path: readonly Cell[], row: Line, column: Line): void {
  for (const cell of path) cell.isRaised = !cell.isRaised;
  row.missing = subtract(row.missing, 1);
  column.missing = subtract(column.missing, 1);
}
