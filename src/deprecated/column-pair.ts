import { fieldsOf } from '../errors/arguments.js';
import { checkKeys, type KnownKeys } from '../errors/keys.js';
import { MoneyError } from '../errors/money-error.js';
import {
  acceptAmount,
  acceptCode,
  checkAccepted,
  decimalsOf,
  checkCurrencyOrSet,
  type AcceptedCurrencies,
} from '../money/checks/accepted.js';
import type { PreciseMoney } from '../money/amounts/precise-money.js';
import type { RoleSet } from '../money/currency/role-set.js';
import type { RoundedMoney } from '../money/amounts/rounded-money.js';
import type { AnyPreciseMoney, AnyRoundedMoney, ViewOf } from '../money/types/views.js';
import type { SqlDialect } from '../sql/dialect.js';
import { storageOf, type NumericBounds, type SqlValueOf } from '../sql/columns/storage.js';

/**
 * A mapping between money and two columns, one for the amount and one for the currency code. In SQL, sort and sum the
 * amounts only within one currency.
 */
export interface MoneyColumnPair<Money, Dialect extends SqlDialect = SqlDialect> {
  /** The types of the two columns, for use in CREATE TABLE. */
  readonly sqlType: { readonly amount: string; readonly currency: string };
  /**
   * Converts money to the two values for the driver.
   *
   * @throws `KIND_MISMATCH` if the value is not the columns' kind of money.
   * @throws `UNKNOWN_CURRENCY` or `CURRENCY_MISMATCH` if its currency is not accepted.
   * @throws `INEXACT` if the amount has more decimals than the column.
   * @throws `LIMIT_EXCEEDED` if the amount is too large for the column.
   */
  readonly to: (money: Money) => { amount: SqlValueOf[Dialect]; currency: string };
  /**
   * Reads money from the driver's two values. NULL in both gives `null`, so use `nullable` if the columns allow NULL.
   *
   * @throws `INVALID_AMOUNT` if only the amount is NULL, or if it is not a number or may have lost digits as a float.
   * @throws `UNKNOWN_CURRENCY` or `CURRENCY_MISMATCH` if the code is NULL or not accepted.
   * @throws `INEXACT` if the amount has too many decimals.
   */
  readonly from: (row: { readonly amount: unknown; readonly currency: unknown }) => Money;
  /** The same two functions, typed for columns that allow NULL. They store `null` as NULL in both columns. */
  readonly nullable: {
    readonly to: (money: Money | null) => { amount: SqlValueOf[Dialect] | null; currency: string | null };
    readonly from: (row: { readonly amount: unknown; readonly currency: unknown }) => Money | null;
  };
}

const ROW_KEYS: KnownKeys = { amount: 'value', currency: 'currencyCode' };

/**
 * Creates the mapping for rounded money in two columns, where each row has its own currency from a set.
 *
 * @throws `INVALID_ARGUMENT` if the currencies, the dialect or the bounds are not valid.
 * @deprecated Use `columnsFor(dialect).row(currencies, { amount: 'rounded' })`, which stores the same values.
 */
export function roundedColumnPair<C extends string, Dialect extends SqlDialect>(
  currencies: RoleSet<C>,
  dialect: Dialect,
  bounds?: NumericBounds,
): MoneyColumnPair<RoundedMoney<C>, Dialect>;
/** @deprecated Use `columnsFor(dialect).row(currencies, { amount: 'rounded' })`, which stores the same values. */
export function roundedColumnPair<Code extends string, Dialect extends SqlDialect>(
  currencies: AcceptedCurrencies<Code>,
  dialect: Dialect,
  bounds?: NumericBounds,
): MoneyColumnPair<AnyRoundedMoney<Code>, Dialect>;
export function roundedColumnPair(
  accepted: AcceptedCurrencies,
  dialect: SqlDialect,
  bounds?: NumericBounds,
): unknown {
  return columnPair('rounded', accepted, dialect, bounds);
}

/**
 * Creates the mapping for precise money in two columns, where each row has its own currency from a set.
 *
 * @throws `INVALID_ARGUMENT` if the currencies, the dialect or the bounds are not valid.
 * @deprecated Use `columnsFor(dialect).row(currencies, { amount: 'precise' })`, which stores the same values.
 */
export function preciseColumnPair<C extends string, Dialect extends SqlDialect>(
  currencies: RoleSet<C>,
  dialect: Dialect,
  bounds?: NumericBounds,
): MoneyColumnPair<PreciseMoney<C>, Dialect>;
/** @deprecated Use `columnsFor(dialect).row(currencies, { amount: 'precise' })`, which stores the same values. */
export function preciseColumnPair<Code extends string, Dialect extends SqlDialect>(
  currencies: AcceptedCurrencies<Code>,
  dialect: Dialect,
  bounds?: NumericBounds,
): MoneyColumnPair<AnyPreciseMoney<Code>, Dialect>;
export function preciseColumnPair(
  accepted: AcceptedCurrencies,
  dialect: SqlDialect,
  bounds?: NumericBounds,
): unknown {
  return columnPair('precise', accepted, dialect, bounds);
}

function columnPair<Kind extends 'precise' | 'rounded'>(
  kind: Kind,
  accepted: AcceptedCurrencies,
  dialect: SqlDialect,
  bounds: NumericBounds | undefined,
): Record<keyof MoneyColumnPair<ViewOf[Kind]>, unknown> {
  checkCurrencyOrSet(accepted);
  const storage = storageOf(dialect, bounds);
  const rule = `These columns can store only ${kind} money in the currencies that they were created for.`;
  const nullable: MoneyColumnPair<ViewOf[Kind]>['nullable'] = {
    to(money) {
      if (money === null) return { amount: null, currency: null };
      checkAccepted(money, kind, accepted, rule);
      return { amount: storage.write(money.amount), currency: money.currency.code };
    },
    from(row) {
      const { amount, currency: code } = fieldsOf(row);
      if (amount === undefined || code === undefined) checkKeys({ ...row }, ROW_KEYS, 'row');
      if (amount === null && code === null) return null;
      // A CHAR column pads with spaces.
      const currency = acceptCode(accepted, typeof code === 'string' ? code.trimEnd() : code);
      if (amount === null) throw missingAmount(currency.code);
      return acceptAmount(kind, currency, storage.read(amount, decimalsOf(kind, currency)));
    },
  };
  return { sqlType: { amount: storage.sqlType, currency: 'text' }, ...nullable, nullable };
}

function missingAmount(code: string): MoneyError {
  return new MoneyError(
    'INVALID_AMOUNT',
    `The row has the currency ${code}, but its amount is NULL. A row without money needs NULL in both columns.`,
    { value: 'null' },
  );
}
