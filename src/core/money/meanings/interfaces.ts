import type { PercentFrom } from '../../number/percent.js';
import type { Ratio } from '../../number/ratio.js';
import type { ExactMoney } from '../amounts/exact-money.js';
import type { Currency } from '../currency/currency.js';
import type { RoleSet } from '../currency/role-set.js';
import type { MoneyKind } from '../types/brands.js';
import type { MeaningFrom, MeaningOnto, Meant } from '../types/meanings.js';
import type { MoneyOf } from '../types/views.js';
import type { InferFrom } from '../types/infer-from.js';

/** An amount from which the compiler infers its `Kind`, and its currency `C` without any meaning. */
type Inferred<C, Kind> = {
  readonly kind: Kind;
  readonly currency: { readonly __currency__: (parameter: never) => C | { __meaning__: [string, C] } };
};

/** A parameter that takes an amount without a meaning. */
type BareAmount<C extends string, Kind extends MoneyKind> = InferFrom<
  Kind,
  Inferred<C, Kind>,
  MoneyOf<C>[Kind]
>;

/** A parameter that takes an amount with this meaning. */
type MeantAmount<Name extends string, C extends string, Kind extends MoneyKind> = InferFrom<
  Kind,
  Inferred<C, Kind>,
  MoneyOf<Meant<Name, C>>[Kind]
>;

/** A parameter that takes one amount for each name, and no other key. `Site` is what else the compiler infers from. */
type MeantAmounts<
  Names extends string,
  C extends string,
  Kind extends MoneyKind,
  Keys extends PropertyKey,
  Site = unknown,
> = InferFrom<
  Kind,
  Record<Keys, unknown> & Site,
  {
    readonly [Key in Names | NoInfer<Keys>]: Key extends Names
      ? MoneyOf<Meant<Key, C>>[Kind]
      : 'This key is not a part.';
  }
>;

/**
 * What some amounts are, such as premiums. The function `meaning` makes one. Call it to give an amount this meaning.
 * Its functions work on their own too, as in `amounts.map(Premium)`.
 */
export interface Meaning<in out Name extends string> {
  /**
   * Gives this meaning to an amount that has none, and returns the same object.
   *
   * @throws `KIND_MISMATCH` if the value is not money.
   */
  <C extends string, Kind extends MoneyKind>(money: BareAmount<C, Kind>): MoneyOf<Meant<Name, C>>[Kind];
  /** The name of the meaning. */
  readonly label: Name;
  /**
   * Takes this meaning away from an amount, and returns the same object. It is the only way to drop or change a meaning.
   *
   * @throws `KIND_MISMATCH` if the value is not money.
   */
  readonly unwrap: <C extends string, Kind extends MoneyKind>(
    money: MeantAmount<Name, C, Kind>,
  ) => MoneyOf<C>[Kind];
  /**
   * Returns the same currency or role set, typed so that its amounts have this meaning. Pass it to a schema, a parser
   * or a column, or to a function such as `RoundedMoney.sum`.
   *
   * @throws `INVALID_ARGUMENT` if the value is neither a currency nor a set.
   * @example
   * roundedMoneySchema(Premium.in(EUR)).parse(json);
   */
  readonly in: {
    <C extends string, Tag = unknown>(
      currencies: MeaningFrom<Tag, RoleSet<MeaningOnto<C, unknown, Tag>>>,
    ): RoleSet<Meant<Name, C>>;
    <C extends string, Tag = unknown>(
      currency: MeaningFrom<Tag, Currency<MeaningOnto<C, unknown, Tag>>>,
    ): Currency<Meant<Name, C>>;
  };
}

/** A meaning whose amounts are a share of those of another, as a levy is of a premium. */
export interface ShareMeaning<in out Name extends string, in out Base extends string> extends Meaning<Name> {
  /**
   * Multiplies an amount that has the base meaning, and returns exact money with this meaning.
   *
   * @throws `KIND_MISMATCH` if the base is not money.
   * @throws `INVALID_ARGUMENT` if the share is neither a `Percent` nor a `Ratio`.
   * @example
   * Levy.shareOf(premium, Percent.of(12)).round();
   */
  readonly shareOf: <C extends string, Kind extends MoneyKind>(
    base: MeantAmount<Base, C, Kind>,
    share: PercentFrom | Ratio,
  ) => ExactMoney<Meant<Name, C>>;
}

/** A meaning whose amounts are the total of some parts, each of which has a meaning of its own. */
export interface SumMeaning<
  in out Name extends string,
  in out Parts extends readonly string[],
> extends Meaning<Name> {
  /**
   * Adds up the parts. Give each of them once, under the name of its meaning, and all in one kind and currency.
   *
   * @throws `INVALID_ARGUMENT` if a part is missing, or if there is a key that is not a part.
   * @throws `KIND_MISMATCH` or `CURRENCY_MISMATCH` if the parts turn out to differ in kind or currency.
   * @example
   * Payable.sum({ premium, levy });
   */
  readonly sum: <C extends string, Kind extends MoneyKind, Keys extends PropertyKey = never>(
    parts: MeantAmounts<Parts[number], C, Kind, Keys, Record<Parts[0], Inferred<C, Kind>>>,
  ) => MoneyOf<Meant<Name, C>>[Kind];
  /**
   * Subtracts all parts but one from a total, and returns what is left as that one part.
   *
   * @throws `INVALID_ARGUMENT` if `part` is not a part of this sum, if another part is missing, or if there is a key
   * that is not one of the other parts.
   * @throws `KIND_MISMATCH` or `CURRENCY_MISMATCH` if the amounts turn out to differ in kind or currency.
   * @example
   * Payable.remainder(Premium, payable, { levy });
   */
  readonly remainder: <
    Part extends Parts[number],
    C extends string,
    Kind extends MoneyKind,
    Keys extends PropertyKey = never,
  >(
    part: { readonly label: Part },
    total: MeantAmount<Name, C, Kind>,
    others: MeantAmounts<Exclude<Parts[number], Part>, C, Kind, Keys>,
  ) => MoneyOf<Meant<Part, C>>[Kind];
}
