import { acceptAmount, checkAccepted, decimalsOf } from '../../core/money/checks/accepted.js';
import { checkCurrency } from '../../core/money/checks/guards.js';
import type { AnyCurrency, AnyMoney } from '../../core/money/types/views.js';
import type { Numeric } from '../../core/number/numeric.js';
import type { SqlDialect } from '../dialect.js';
import { storageOf, type NumericBounds, type SqlValueOf } from './storage.js';

/** A mapping between money of one currency and a column. It fits Drizzle's `customType`. */
export interface MoneyColumn<Money, Dialect extends SqlDialect = SqlDialect> {
  /**
   * The type for CREATE TABLE. It is `numeric` in PostgreSQL. In SQLite it is an `integer` that counts the smallest
   * unit.
   */
  readonly sqlType: string;
  /**
   * Converts money to the value for the driver, and returns `null` and `undefined` unchanged.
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
    (value: Numeric): Money;
    (value: unknown): Money | null | undefined;
  };
}

/** Makes the mapping for a column of one kind of money in one currency. */
export function moneyColumn(
  kind: 'precise' | 'rounded',
  currency: AnyCurrency,
  dialect: SqlDialect,
  bounds: NumericBounds | undefined,
): MoneyColumn<AnyMoney>;
export function moneyColumn(
  kind: 'precise' | 'rounded',
  currency: AnyCurrency,
  dialect: SqlDialect,
  bounds: NumericBounds | undefined,
): unknown {
  checkCurrency(currency);
  const storage = storageOf(dialect, bounds);
  const decimals = decimalsOf(kind, currency);
  const rule = `This column can store only ${kind} money in ${currency.code}.`;
  return {
    sqlType: storage.sqlType,
    to(money: AnyMoney | null | undefined): unknown {
      if (money === null || money === undefined) return money;
      checkAccepted(money, kind, currency, rule);
      return storage.write(money.amount);
    },
    from: (value: unknown) =>
      value === null || value === undefined
        ? value
        : acceptAmount(kind, currency, storage.read(value, decimals)),
  };
}
