import { invalidArgument } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import {
  checkPartCount,
  inShapeOf,
  valuesOf,
  type AllocationParts,
} from '../../core/money/amounts/allocation.js';
import { checkKind, checkMoney } from '../../core/money/checks/guards.js';
import type { RoundedMoney } from '../../core/money/amounts/rounded-money.js';
import { apportionTable } from './apportion-table.js';
import { add, type Integer } from '../../core/number/integer.js';
import { limitExceeded } from '../../core/number/limits.js';
import type { Amounts } from './lists.js';

const MAX_CELLS = 100_000;

/**
 * Divides amounts in two directions at once, such as salaries over cost centres. It returns a row of cells for each of
 * `rowTotals`, in the shape of `columnTotals`. Each cell is in proportion to its row and to its column, rounded up or
 * down, and every row and every column adds up to its total.
 *
 * @throws `INVALID_ARGUMENT` if a list is empty, if the rows and the columns have different sums, or if that sum is zero
 * although a total is not.
 * @throws `KIND_MISMATCH` or `CURRENCY_MISMATCH` unless all totals are rounded money in one currency.
 * @throws `LIMIT_EXCEEDED` for more than 100,000 cells.
 * @example
 * const euros = (...amounts: number[]) => amounts.map(EUR.rounded);
 * allocateTable(euros(1, 2), euros(2, 1)); // [[EUR 0.67, EUR 0.33], [EUR 1.33, EUR 0.67]]
 */
export function allocateTable<
  const Rows extends object,
  const Columns extends object,
  C extends string,
  RowKeys extends PropertyKey = keyof Rows,
  ColumnKeys extends PropertyKey = keyof Columns,
>(
  rowTotals: Rows & Amounts<RowKeys, C, 'rounded'>,
  columnTotals: Columns & Amounts<ColumnKeys, C, 'rounded'>,
): AllocationParts<Rows, AllocationParts<Columns, RoundedMoney<C>>>;
export function allocateTable(rowTotals: object, columnTotals: object): object {
  const givenRows = valuesOf(rowTotals, 'row totals') as readonly RoundedMoney<string>[];
  const givenColumns = valuesOf(columnTotals, 'column totals') as typeof givenRows;
  checkSize(givenRows.length, givenColumns.length);
  const rule = 'The totals of a table must be rounded money in one currency.';
  checkKind(givenRows[0], 'rounded', rule);
  const { currency } = givenRows[0] as RoundedMoney<string>;
  const unitsOf = (totals: typeof givenRows): Integer[] =>
    Array.from(totals, (total) => {
      checkMoney(total, 'rounded', currency, rule);
      return total.units;
    });

  const [rows, columns] = [unitsOf(givenRows), unitsOf(givenColumns)];
  const sum = currency.fromMinorUnits(rows.reduce(add));
  const columnSum = currency.fromMinorUnits(columns.reduce(add));
  if (!sum.equals(columnSum)) {
    const message = `The rows of a table add up to ${show(sum)}, but its columns add up to ${show(columnSum)}. They must be equal.`;
    throw invalidArgument('column totals', columnSum, message);
  }
  if (sum.isZero() && [...rows, ...columns].some((units) => units !== 0))
    throw invalidArgument(
      'row totals',
      sum,
      'The totals of the table add up to zero, so they give no proportions.',
    );

  const table = sum.isZero() ? rows.map(() => columns) : apportionTable(rows, columns);
  return inShapeOf(
    rowTotals,
    table.map((cells) => inShapeOf(columnTotals, cells.map(currency.fromMinorUnits))),
  );
}

function checkSize(rows: number, columns: number): void {
  checkPartCount(Math.min(rows, columns));
  if (rows * columns > MAX_CELLS)
    throw limitExceeded(
      MAX_CELLS,
      `A table can have at most ${MAX_CELLS} cells, not ${rows} rows of ${columns}.`,
    );
}
