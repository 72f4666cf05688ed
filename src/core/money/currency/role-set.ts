import type { CodeOf, CurrencyLabel } from '../types/brands.js';
import type { Currency } from './currency.js';
import type { CurrencySet } from './currency-set.js';
import type { AnyMoney, AnyRoundedMoney, MoneyOf } from '../types/views.js';
import type { MeaningFrom, MeaningOnto } from '../types/meanings.js';
import type { WithUnits } from '../types/literals.js';
import type { Numeric } from '../../number/numeric.js';
import type { RoundedMoney } from '../amounts/rounded-money.js';
import type { CurrencyTable } from './currency-table.js';

/** The currencies behind a role: `'EUR' | 'USD'` for `Runtime<'order', 'EUR' | 'USD'>`. */
type WithoutRole<C extends string> = C extends { __witness__: infer Of extends string } ? Of : C;

/**
 * A set of currencies in one role, such as "the currency of an order". It turns codes from storage into
 * currencies whose amounts can be added and compared. `CurrencySet.inRole` makes it. Every schema, parser and
 * row of columns that takes a set also takes a role set, and then returns amounts in that role.
 *
 * @example
 * const orders = currencies.inRole('order');
 * const net = orders.get(row.currency).rounded(row.net);
 * net.add(roundedMoneySchema(orders).parse(json));
 */
export interface RoleSet<in out C extends string> extends Iterable<Currency<C>> {
  /** For the compiler only. It comes first, so that a message about two roles is short. */
  readonly __label__: () => `${CurrencyLabel<C>}`;
  /** For the compiler only: it keeps `C` invariant, and lets a call infer it. */
  readonly __role__: (parameter: C) => C;
  /** The codes, in the set's order. */
  readonly codes: readonly CodeOf<C>[];
  /** Tells whether the set has a currency with this code. */
  readonly has: (code: string) => boolean;
  /** Returns the currency with this code, or `undefined` if the set has none. */
  readonly find: (code: string) => Currency<C> | undefined;
  /**
   * Returns the currency with this code.
   *
   * @throws `UNKNOWN_CURRENCY` if the set has none.
   */
  readonly get: (code: string) => Currency<C>;
  /**
   * Returns the currency with this ISO 4217 number. If the number was reused, the current currency wins.
   *
   * @throws `UNKNOWN_CURRENCY` if the set has none.
   */
  readonly getByNumeric: (numeric: number | string) => Currency<C>;
  /**
   * Returns the same amount in this role, and of the same kind. It may come from another role or another context.
   * Nothing is converted or rounded. The amount keeps its own meaning, and never takes that of the set.
   *
   * @throws `UNKNOWN_CURRENCY` if the amount's code is not in the set.
   * @throws `CURRENCY_MISMATCH` if the set's copy of the currency has another exponent, or too few decimals
   * for a precise amount.
   */
  readonly adopt: <Money extends AnyMoney, Own = unknown, Other = unknown>(
    this: MeaningFrom<Other, unknown>,
    money: Money & MeaningFrom<Own>,
  ) => MoneyOf<MeaningOnto<C, Own, Other>>[Money['kind']];
  /**
   * Makes a table with one rounded amount for each currency, such as a fee or a limit. One number cannot serve for
   * all of them, because 12 yen are not 12 euros. An entry is what `rounded` takes, or an amount in its currency.
   * The amounts have the meaning of this set, if it has one.
   *
   * @throws `INEXACT` if an amount has more decimals than its currency.
   * @throws `INVALID_AMOUNT` if an entry is neither a number nor money.
   * @throws `KIND_MISMATCH` or `CURRENCY_MISMATCH` if an amount is not rounded money in its currency.
   * @throws `INVALID_ARGUMENT` if a currency has no amount.
   * @throws `UNKNOWN_CURRENCY` if a code is not in the set.
   * @example
   * const orders = CurrencySet.of([EUR, JPY]).inRole('order');
   * orders.amounts({ EUR: '12', JPY: '1500' }).in(orders.get('JPY')); // JPY 1500
   */
  readonly amounts: <const Given>(
    amounts: WithUnits<Given, { readonly [Code in CodeOf<C>]: Numeric | AnyRoundedMoney<Code> }>,
  ) => CurrencyTable<C, RoundedMoney<C>>;
  /** Calls the case for the amount's currency, as `CurrencySet.match` does. */
  readonly match: CurrencySet<WithoutRole<C>>['match'];
  /** Returns the codes, separated by commas. */
  toString(): string;
}
