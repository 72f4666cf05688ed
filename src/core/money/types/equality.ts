import type { CurrencyLabel, MoneyKind } from './brands.js';
import type { InferFrom } from './infer-from.js';
import type { MoneyOf, ViewOf } from './views.js';

/**
 * The currency, context and meaning of an amount, as text such as `'EUR in Sales|net'`. The role is left out, because amounts
 * in two roles can be equal. The text lies in an object, so that in generic code the compiler infers it from the constraint of `C`.
 *
 * @hidden
 */
export type Identity<C extends string, Meaning extends string = ''> = C extends {
  __meaning__: [infer Name extends string, infer Bare extends string];
}
  ? Identity<Bare, Name>
  : C extends { __role__: string; __witness__: infer Of extends string }
    ? Identity<Of, Meaning>
    : { readonly text: `${CurrencyLabel<C>}|${Meaning}` };

type Pattern<Text> = { readonly currency: { readonly __identity__: () => { readonly text: Text } } };

/**
 * An amount from which the compiler infers the text of its `Identity`.
 *
 * @hidden
 */
export type Identified<Text> = InferFrom<Text, Pattern<Text>, unknown>;

/**
 * What `equals` takes: any amount of the same kind that can be equal, or a value that is `unknown`.
 *
 * @hidden
 */
export type Comparable<Kind extends MoneyKind, C extends string, Given, Own, Other, OtherKind> = InferFrom<
  Other,
  Given | Pattern<Other> | { readonly kind: OtherKind },
  unknown extends Given
    ? unknown
    : [Given] extends [MoneyOf<C>[Kind]]
      ? ViewOf[Kind]
      : Kind extends OtherKind
        ? true extends Verdict<Own, Other>
          ? ViewOf[Kind]
          : Verdict<Own, Other>
        : `${Kind} money, which no other kind equals: call exact() on both`
>;

/** It is `true` if the two can be equal, and otherwise a message, which the compiler prints as the type of the parameter. */
type Verdict<Own, Other> = Own extends `${infer Currency}|${infer Meaning}`
  ? Other extends `${infer OtherCurrency}|${infer OtherMeaning}`
    ? [Currency & OtherCurrency] extends [never]
      ? `an amount in ${Currency}, since one in ${OtherCurrency} never equals it: convert it, or call as() for another context`
      : '' extends Meaning | OtherMeaning
        ? true
        : Meaning extends OtherMeaning
          ? true
          : `an amount that means ${Meaning}, and not ${OtherMeaning}: to compare them, call unwrap() on both`
    : true
  : true;
