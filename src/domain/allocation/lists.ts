import type { MoneyKind } from '../../core/money/types/brands.js';
import type { Currency } from '../../core/money/currency/currency.js';
import type { MoneyOf } from '../../core/money/types/views.js';
import type { Meant } from '../../core/money/types/meanings.js';

/** A parameter that takes one amount, from which the compiler infers the currency and the kind of the others. */
export type InferredAmount<C extends string, Kind extends MoneyKind> = {
  readonly __money__: unknown;
  readonly kind: Kind;
  readonly currency: Currency<C>;
};

/** A parameter that takes an array, a tuple or a record of amounts, which all have one kind and currency. */
export type Amounts<Keys extends PropertyKey, C extends string, Kind extends MoneyKind> = {
  [Each in Kind]: readonly MoneyOf<C>[Each][] | Record<Keys, MoneyOf<C>[Each]>;
}[Kind];

/**
 * A record of amounts of this kind in the currency `C`, each with the meaning that `Shape` has under its key, if any.
 *
 * @hidden
 */
export type WithMeaningsOf<Shape, C extends string, Kind extends MoneyKind> = {
  -readonly [Key in keyof Shape]: MoneyOf<
    Shape[Key] extends {
      currency: { __currency__: (parameter: never) => { __meaning__: [infer Name extends string, unknown] } };
    }
      ? Meant<Name, C>
      : C
  >[Kind];
};
