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

/** A mapping between money of one currency and a column. It fits TypeORM's `transformer` and Drizzle's `customType`. */
export interface MoneyColumn<Money, Dialect extends SqlDialect = SqlDialect> {
  /**
   * The type for CREATE TABLE. It is `numeric` in PostgreSQL. In SQLite it is an `integer` that counts the smallest
   * unit.
   */
  readonly sqlType: string;
  /**
   * Converts money to the value for the driver, and returns `null` and `undefined` unchanged. To support TypeORM's find
   * operators, it also converts each amount of an array, and accepts a value that it has returned before.
   *
   * @throws `KIND_MISMATCH` if the value is not the column's kind of money.
   * @throws `CURRENCY_MISMATCH` if the money is in another currency.
   * @throws `INEXACT` if the amount has more decimals than the column.
   * @throws `LIMIT_EXCEEDED` if the amount is too large for the column.
   */
  readonly to: {
    (money: Money): SqlValueOf[Dialect];
    (money: Money | null | undefined): SqlValueOf[Dialect] | null | undefined;
  };
  /**
   * Reads money from the driver's value, which may be the result of a SUM. It returns `null` and `undefined` unchanged.
   *
   * @throws `INEXACT` if the value has too many decimals.
   * @throws `INVALID_AMOUNT` if it is not a number, or is a float that may have lost digits.
   */
  readonly from: {
    (value: string | number | bigint | DecimalLike): Money;
    (value: unknown): Money | null | undefined;
  };
}

/**
 * Creates the mapping for a column of rounded money in one currency. If a PostgreSQL column is declared as
 * `NUMERIC(precision, scale)`, pass those two numbers as `bounds`.
 *
 * @throws `INVALID_ARGUMENT` if the currency, the dialect or the bounds are not valid.
 * @example
 * roundedColumn(EUR, 'postgres').to(RoundedEUR('19.99')); // '19.99'
 * roundedColumn(EUR, 'sqlite').to(RoundedEUR('19.99')); // 1999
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
): Record<keyof MoneyColumn<AnyMoney>, unknown> {
  checkCurrency(currency);
  const storage = storageOf(dialect, bounds);
  const decimals = decimalsOf(kind, currency);
  const written = new WrittenValues();
  const rule = `This column can store only ${kind} money in ${currency.code}.`;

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
    checkAccepted(money, kind, currency, rule);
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
