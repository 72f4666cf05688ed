import type { PreciseMoney } from '../money/amounts/precise-money.js';
import type { RoundedMoney } from '../money/amounts/rounded-money.js';
import type { Currency } from '../money/currency/currency.js';
import type { AnyCurrency, AnyMoney } from '../money/types/views.js';
import { moneyColumn, type MoneyColumn } from '../sql/columns/column.js';
import type { NumericBounds } from '../sql/columns/storage.js';
import { isDriverForm } from '../sql/columns/type-orm.js';
import type { SqlDialect } from '../sql/dialect.js';
import { WrittenValues } from './written-values.js';

/**
 * Creates the mapping for a column of rounded money in one currency. If a PostgreSQL column is declared as
 * `NUMERIC(precision, scale)`, pass those two numbers as `bounds`.
 *
 * @throws `INVALID_ARGUMENT` if the currency, the dialect or the bounds are not valid.
 * @deprecated Use `columnsFor(dialect).rounded`, which stores the same values, and wrap it in `forTypeOrm` if you use TypeORM.
 * The guard of this column fades as it is used. It takes a bare number that it seems to have written before, and after
 * 100,000 writes that is almost a third of all numbers. On SQLite, a stray 20 is then stored as 20 cents.
 */
export function roundedColumn<C extends string, Dialect extends SqlDialect>(
  currency: Currency<C>,
  dialect: Dialect,
  bounds?: NumericBounds,
): MoneyColumn<RoundedMoney<C>, Dialect>;
export function roundedColumn(currency: AnyCurrency, dialect: SqlDialect, bounds?: NumericBounds): unknown {
  return column('rounded', currency, dialect, bounds);
}

/**
 * Creates the mapping for a column of precise money in one currency. If a PostgreSQL column is declared as
 * `NUMERIC(precision, scale)`, pass those two numbers as `bounds`.
 *
 * @throws `INVALID_ARGUMENT` if the currency, the dialect or the bounds are not valid.
 * @deprecated Use `columnsFor(dialect).precise`, which stores the same values, and wrap it in `forTypeOrm` if you use TypeORM.
 * The guard of this column fades as it is used. It takes a bare number that it seems to have written before, and after
 * 100,000 writes that is almost a third of all numbers. On SQLite, a stray 20 is then stored as 20 cents.
 */
export function preciseColumn<C extends string, Dialect extends SqlDialect>(
  currency: Currency<C>,
  dialect: Dialect,
  bounds?: NumericBounds,
): MoneyColumn<PreciseMoney<C>, Dialect>;
export function preciseColumn(currency: AnyCurrency, dialect: SqlDialect, bounds?: NumericBounds): unknown {
  return column('precise', currency, dialect, bounds);
}

function column(
  kind: 'precise' | 'rounded',
  currency: AnyCurrency,
  dialect: SqlDialect,
  bounds: NumericBounds | undefined,
): unknown {
  const strict = moneyColumn(kind, currency, dialect, bounds);
  const written = new WrittenValues();

  function write(money: AnyMoney | null | undefined): unknown {
    if (money === null || money === undefined) return money;
    if (isDriverForm(money, strict) && written.mayHave(money)) return money;
    const value = strict.to(money);
    written.add(value);
    return value;
  }

  // TypeORM's Any passes its whole array.
  return {
    ...strict,
    to: (money: AnyMoney | AnyMoney[]) => (Array.isArray(money) ? money.map(write) : write(money)),
  };
}
