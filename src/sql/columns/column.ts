import { acceptAmount, checkAccepted, decimalsOf } from '../../money/checks/accepted.js';
import type { Currency } from '../../money/currency/currency.js';
import { checkCurrency } from '../../money/checks/guards.js';
import type { PreciseMoney } from '../../money/amounts/precise-money.js';
import type { RoundedMoney } from '../../money/amounts/rounded-money.js';
import type { AnyCurrency, AnyMoney } from '../../money/types/views.js';
import type { DecimalLike } from '../../number/numeric.js';
import type { SqlDialect } from '../dialect.js';
import { storageOf, type NumericBounds, type SqlValueOf } from './storage.js';
import { WrittenValues } from './written-values.js';

/** Maps money of one currency to a column and back. It fits TypeORM's `transformer` and Drizzle's `customType`. */
export interface MoneyColumn<Money, Dialect extends SqlDialect = SqlDialect> {
  /** The type for CREATE TABLE: `numeric` in PostgreSQL, and in SQLite an `integer` of the smallest unit. */
  readonly sqlType: string;
  /**
   * The value for the driver. NULL passes. For TypeORM's find operators, it also converts each amount of an array, and
   * passes a value that it has returned before.
   *
   * @throws `KIND_MISMATCH` or `CURRENCY_MISMATCH` for anything but the column's kind of money in its currency.
   * @throws `INEXACT` or `LIMIT_EXCEEDED` if the column cannot hold the amount.
   */
  readonly to: {
    (money: Money): SqlValueOf[Dialect];
    (money: Money | null | undefined): SqlValueOf[Dialect] | null | undefined;
  };
  /**
   * The money in a value from the driver, which may be the result of a SUM. NULL passes.
   *
   * @throws `INEXACT` if the value has too many decimals.
   * @throws `INVALID_AMOUNT` if it is not a number, or is a float that may have lost digits.
   */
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
  const written = new WrittenValues();

  function read(value: unknown): AnyMoney {
    return acceptAmount(kind, currency, storage.read(value, decimals));
  }

  function isOwnResult(value: unknown): boolean {
    return (
      storage.isDriverValue(value) && written.mayHave(value) && storage.write(read(value).amount) === value
    );
  }

  function write(money: AnyMoney | null | undefined): unknown {
    if (money === null || money === undefined || isOwnResult(money)) return money;
    checkAccepted(money, kind, currency, 'store');
    const value = storage.write(money.amount);
    written.add(value);
    return value;
  }

  return {
    sqlType: storage.sqlType,
    // TypeORM's Any passes its whole array.
    to: (money: AnyMoney | AnyMoney[] | null | undefined) =>
      Array.isArray(money) ? money.map(write) : write(money),
    from: (value: unknown) => (value === null || value === undefined ? value : read(value)),
  };
}
