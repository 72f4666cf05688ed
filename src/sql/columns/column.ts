import { acceptAmount, checkAccepted, decimalsOf } from '../../money/accepted.js';
import type { Currency } from '../../money/currency.js';
import { checkCurrency } from '../../money/guards.js';
import type { PreciseMoney } from '../../money/precise-money.js';
import type { RoundedMoney } from '../../money/rounded-money.js';
import type { AnyCurrency, AnyMoney } from '../../money/views.js';
import type { DecimalLike } from '../../number/numeric.js';
import type { SqlDialect } from '../dialect.js';
import { storageOf, type NumericBounds, type SqlValueOf } from './storage.js';

/** Maps money of one currency to a column and back. It fits TypeORM's `transformer` and Drizzle's `customType`. */
export interface MoneyColumn<Money, Dialect extends SqlDialect = SqlDialect> {
  /** The type for CREATE TABLE: `numeric` in PostgreSQL, and in SQLite an `integer` of the smallest unit. */
  readonly sqlType: string;
  /** The value for the driver. What the column cannot hold is refused. NULL passes. */
  readonly to: {
    (money: Money): SqlValueOf[Dialect];
    (money: Money | null | undefined): SqlValueOf[Dialect] | null | undefined;
  };
  /** The money in a value from the driver, also of a SUM. What is inexact, or may be, is refused. NULL passes. */
  readonly from: {
    (value: string | number | bigint | DecimalLike): Money;
    (value: unknown): Money | null | undefined;
  };
}

/** A column of rounded money. Give the `bounds` of a PostgreSQL column that has some. */
export function roundedColumn<C extends string, Dialect extends SqlDialect>(
  currency: Currency<C>,
  dialect: Dialect,
  bounds?: NumericBounds,
): MoneyColumn<RoundedMoney<C>, Dialect>;
export function roundedColumn(currency: AnyCurrency, dialect: SqlDialect, bounds?: NumericBounds): unknown {
  return column('rounded', currency, dialect, bounds);
}

/** A column of precise money. Give the `bounds` of a PostgreSQL column that has some. */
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
): Record<keyof MoneyColumn<AnyMoney>, unknown> {
  checkCurrency(currency);
  const storage = storageOf(dialect, bounds);
  const decimals = decimalsOf(kind, currency);
  return {
    sqlType: storage.sqlType,
    to(money: AnyMoney | null | undefined): unknown {
      if (money === null || money === undefined) return money;
      checkAccepted(money, kind, currency, 'store');
      return storage.write(money.amount);
    },
    from: (value: unknown) =>
      value === null || value === undefined
        ? value
        : acceptAmount(kind, currency, storage.read(value, decimals)),
  };
}
