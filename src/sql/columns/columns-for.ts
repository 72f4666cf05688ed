import type { PreciseMoney } from '../../core/money/amounts/precise-money.js';
import type { RoundedMoney } from '../../core/money/amounts/rounded-money.js';
import type { AcceptedCurrencies } from '../../core/money/checks/accepted.js';
import type { Currency } from '../../core/money/currency/currency.js';
import type { RoleSet } from '../../core/money/currency/role-set.js';
import type { Meant } from '../../core/money/types/meanings.js';
import type { AnyCurrency, MoneyOf, ViewOf } from '../../core/money/types/views.js';
import { checkDialect, type SqlDialect } from '../dialect.js';
import { moneyColumn, type MoneyColumn } from './column.js';
import { moneyRow, type MoneyRow } from './row.js';
import { storageOf, type NumericBounds } from './storage.js';

type Declared = 'rounded' | 'precise' | 'rounded?' | 'precise?';

/**
 * The amounts of a row, by the names of their columns. Each is `'rounded'` or `'precise'`, with a `?` if it may be null.
 * To give one a meaning, write `[Net, 'rounded']`.
 */
type RowShape = Readonly<Record<string, Declared | readonly [meaning: { readonly label: string }, Declared]>>;

type KindOf<Entry> = Entry extends readonly [unknown, infer Inner]
  ? KindOf<Inner>
  : Entry extends `precise${string}`
    ? 'precise'
    : 'rounded';
type NullIf<Entry> = Entry extends `${string}?` | readonly [unknown, `${string}?`] ? null : never;

/** The amounts of a row in the currency `C`. */
type AmountsIn<C extends string, Shape> = {
  -readonly [Name in keyof Shape]:
    | MoneyOf<
        Shape[Name] extends readonly [{ label: infer Meaning extends string }, unknown]
          ? Meant<Meaning, C>
          : C
      >[KindOf<Shape[Name]>]
    | NullIf<Shape[Name]>;
};

/** The amounts of a row as views. */
type ViewsIn<Code extends string, Shape> = {
  -readonly [Name in keyof Shape]: ViewOf<Code>[KindOf<Shape[Name]>] | NullIf<Shape[Name]>;
};

/**
 * The mappings between money and the columns of one database engine. If a PostgreSQL column is declared as
 * `NUMERIC(precision, scale)`, pass those two numbers as `bounds`. Each function throws `INVALID_ARGUMENT` if an argument
 * is not valid.
 */
export interface Columns<Dialect extends SqlDialect> {
  /** Makes the mapping for a column of rounded money in one currency. */
  readonly rounded: <C extends string>(
    currency: Currency<C>,
    bounds?: NumericBounds,
  ) => MoneyColumn<RoundedMoney<C>, Dialect>;
  /** Makes the mapping for a column of precise money in one currency. */
  readonly precise: <C extends string>(
    currency: Currency<C>,
    bounds?: NumericBounds,
  ) => MoneyColumn<PreciseMoney<C>, Dialect>;
  /** Makes the mapping for several amounts that share the column `currency`. */
  readonly row: {
    <C extends string, const Shape extends RowShape>(
      currencies: Currency<C> | RoleSet<C>,
      shape: Shape,
      bounds?: NumericBounds,
    ): MoneyRow<AmountsIn<C, Shape>, Dialect>;
    <Code extends string, const Shape extends RowShape>(
      currencies: AcceptedCurrencies<Code>,
      shape: Shape,
      bounds?: NumericBounds,
    ): MoneyRow<ViewsIn<Code, Shape>, Dialect>;
  };
}

/**
 * Returns the mappings between money and columns for `'postgres'` or `'sqlite'`.
 *
 * @throws `INVALID_ARGUMENT` for any other dialect.
 * @example
 * columnsFor('postgres').rounded(EUR).to(RoundedEUR('19.99')); // '19.99'
 * columnsFor('sqlite').rounded(EUR).to(RoundedEUR('19.99')); // 1999
 */
export function columnsFor<Dialect extends SqlDialect>(dialect: Dialect): Columns<Dialect>;
export function columnsFor(dialect: SqlDialect): Record<keyof Columns<SqlDialect>, unknown> {
  checkDialect(dialect);
  return {
    rounded: (currency: AnyCurrency, bounds?: NumericBounds) =>
      moneyColumn('rounded', currency, dialect, bounds),
    precise: (currency: AnyCurrency, bounds?: NumericBounds) =>
      moneyColumn('precise', currency, dialect, bounds),
    row: (currencies: AcceptedCurrencies, shape: RowShape, bounds?: NumericBounds) =>
      moneyRow(currencies, shape, storageOf(dialect, bounds)),
  };
}
