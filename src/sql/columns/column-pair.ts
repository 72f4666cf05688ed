import { fieldsOf } from '../../errors/arguments.js';
import { checkKeys, type KnownKeys } from '../../errors/keys.js';
import {
  acceptAmount,
  acceptCode,
  checkAccepted,
  decimalsOf,
  checkCurrencyOrSet,
  type AcceptedCurrencies,
} from '../../money/accepted.js';
import type { PreciseMoney } from '../../money/precise-money.js';
import type { RoleSet } from '../../money/role-set.js';
import type { RoundedMoney } from '../../money/rounded-money.js';
import type { AnyPreciseMoney, AnyRoundedMoney, ViewOf } from '../../money/views.js';
import type { SqlDialect } from '../dialect.js';
import { storageOf, type NumericBounds, type SqlValueOf } from './storage.js';

/** Maps money to an amount column beside a currency column, and back. Sort and sum within one currency. */
export interface MoneyColumnPair<Money, Dialect extends SqlDialect = SqlDialect> {
  /** The types for CREATE TABLE. */
  readonly sqlType: { readonly amount: string; readonly currency: string };
  /** The two values for the driver. What the columns cannot hold is refused. */
  readonly to: (money: Money) => { amount: SqlValueOf[Dialect]; currency: string };
  /** The money in two values from the driver. An unknown code, a NULL or an inexact amount is refused. */
  readonly from: (row: { readonly amount: unknown; readonly currency: unknown }) => Money;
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
): MoneyColumnPair<ViewOf[Kind]> {
  checkCurrencyOrSet(accepted);
  const storage = storageOf(dialect, bounds);
  return {
    sqlType: { amount: storage.sqlType, currency: 'text' },
    to(money) {
      checkAccepted(money, kind, accepted, 'store');
      return {
        amount: storage.write(money.amount),
        currency: money.currency.code,
      };
    },
    from(row) {
      const { amount, currency: code } = fieldsOf(row);
      if (amount === undefined || code === undefined) checkKeys({ ...row }, ROW_KEYS, 'row');
      // A CHAR column pads with spaces.
      const currency = acceptCode(accepted, typeof code === 'string' ? code.trimEnd() : code);
      return acceptAmount(kind, currency, storage.read(amount, decimalsOf(kind, currency)));
    },
  };
}
