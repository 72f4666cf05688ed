import { fieldsOf } from '../../core/errors/arguments.js';
import { attempt } from '../../core/errors/attempt.js';
import { invalidArgument } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import type { SqlDialect } from '../dialect.js';
import type { MoneyColumn } from './column.js';

/**
 * Makes a column into a TypeORM `transformer`. TypeORM overwrites the money in a find operator with the column's result,
 * and passes that to `to` when the operator is used again. This `to` therefore also lets through a value in the form that
 * it writes, which is text such as '19.99' in PostgreSQL, and any integer in SQLite. It converts each item of an array.
 *
 * @throws `INVALID_ARGUMENT` if the value is not a column.
 * @example
 * forTypeOrm(columnsFor('postgres').rounded(EUR)).to(RoundedEUR('19.99')); // '19.99'
 */
export function forTypeOrm<Money, Dialect extends SqlDialect>(
  column: MoneyColumn<Money, Dialect>,
): MoneyColumn<Money, Dialect>;
export function forTypeOrm(column: MoneyColumn<unknown>): unknown {
  if (typeof fieldsOf(column).sqlType !== 'string') {
    const message = `forTypeOrm takes one column, such as columnsFor("postgres").rounded(EUR), not ${show(column)}.`;
    throw invalidArgument('column', column, message);
  }
  const write = (value: unknown): unknown => (isDriverForm(value, column) ? value : column.to(value));
  return { ...column, to: (value: unknown) => (Array.isArray(value) ? value.map(write) : write(value)) };
}

/** Whether the value is exactly what the column writes for some amount. */
function isDriverForm(value: unknown, column: MoneyColumn<unknown>): boolean {
  if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'bigint') return false;
  const rewritten = attempt(() => column.to(column.from(value)));
  return rewritten.ok && rewritten.value === value;
}
