import { fieldsOf } from '../../errors/arguments.js';
import { checkKeys, type KnownKeys } from '../../errors/keys.js';
import { MoneyError } from '../../errors/money-error.js';
import {
  acceptAmount,
  acceptCode,
  checkAccepted,
  decimalsOf,
  checkCurrencyOrSet,
  type AcceptedCurrencies,
} from '../../money/checks/accepted.js';
import type { PreciseMoney } from '../../money/amounts/precise-money.js';
import type { RoleSet } from '../../money/currency/role-set.js';
import type { RoundedMoney } from '../../money/amounts/rounded-money.js';
import type { AnyPreciseMoney, AnyRoundedMoney, ViewOf } from '../../money/types/views.js';
import type { SqlDialect } from '../dialect.js';
import { storageOf, type NumericBounds, type SqlValueOf } from './storage.js';

/** Maps money to an amount column beside a currency column, and back. Sort and sum within one currency. */
export interface MoneyColumnPair<Money, Dialect extends SqlDialect = SqlDialect> {
  /** The types for CREATE TABLE. */
  readonly sqlType: { readonly amount: string; readonly currency: string };
  /** The two values for the driver. What the columns cannot hold is refused. */
  readonly to: (money: Money) => { amount: SqlValueOf[Dialect]; currency: string };
  /**
   * The money in two values from the driver. NULL in both gives `null`, so use `nullable` where the columns allow it.
   *
   * @throws `INVALID_AMOUNT` if only the amount is NULL, and `UNKNOWN_CURRENCY` or `CURRENCY_MISMATCH` if the code is
   * NULL or not accepted.
   * @throws `INEXACT` if the amount has too many decimals.
   */
  readonly from: (row: { readonly amount: unknown; readonly currency: unknown }) => Money;
  /** The same two functions, with types for columns that allow NULL. No money is NULL in both columns. */
  readonly nullable: {
    readonly to: (money: Money | null) => { amount: SqlValueOf[Dialect] | null; currency: string | null };
    readonly from: (row: { readonly amount: unknown; readonly currency: unknown }) => Money | null;
  };
}

const ROW_KEYS: KnownKeys = { amount: 'value', currency: 'currencyCode' };

/** Two columns of rounded money, where each row has its own currency out of a set. */
export function roundedColumnPair<C extends string, Dialect extends SqlDialect>(
  currencies: RoleSet<C>,
  dialect: Dialect,
  bounds?: NumericBounds,
): MoneyColumnPair<RoundedMoney<C>, Dialect>;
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

/** Two columns of precise money, where each row has its own currency out of a set. */
export function preciseColumnPair<C extends string, Dialect extends SqlDialect>(
  currencies: RoleSet<C>,
  dialect: Dialect,
  bounds?: NumericBounds,
): MoneyColumnPair<PreciseMoney<C>, Dialect>;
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
  const nullable: MoneyColumnPair<ViewOf[Kind]>['nullable'] = {
    to(money) {
      if (money === null) return { amount: null, currency: null };
      checkAccepted(money, kind, accepted, 'store');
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
