import type { Brand } from 'ts-brand';
import type { InferFrom } from './infer-from.js';

/**
 * The currency parameter of amounts that have a meaning, such as a premium or a net price. Arithmetic keeps the
 * meaning as it keeps the currency, and amounts with different meanings do not mix. It exists only for the compiler.
 *
 * @example
 * type Premium<C extends string> = Meant<'premium', C>;
 * type EuroPremium = RoundedMoney<Premium<'EUR'>>;
 */
export type Meant<Name extends string, C extends string> = C & Brand<unknown, [Name, C], '__meaning__'>;

// The signatures that move an amount to another currency parameter must find out what it means. A conditional type
// on the parameter cannot, because it stays unresolved in generic code. So they let the compiler infer a type
// parameter, by convention a `Tag`. It becomes `[Name, C]` for `Meant<Name, C>`, and stays `unknown` otherwise.

/**
 * A parameter of type `Expected`, from whose argument the compiler infers the
 * `Tag` of a meaning. The argument is an amount, a currency or a role set.
 *
 * @hidden
 */
export type MeaningFrom<
  Tag,
  Expected = Tag extends [infer Name, unknown] ? Tagged<[Name, unknown]> : unknown,
> = InferFrom<Tag, Tagged<Tag>, Expected>;

/**
 * An amount, a currency or a role set whose meaning has this `Tag`, as a pattern for `InferFrom`.
 *
 * @hidden
 */
export type Tagged<Tag> =
  | { readonly currency: { readonly __currency__: Returning<Tag> } }
  | { readonly __currency__: Returning<Tag> }
  | { readonly __role__: Returning<Tag> };

type Returning<Tag> = (parameter: never) => { readonly __meaning__: Tag };

/**
 * The currency parameter `C`, with the meaning of the tag `Kept` in the place of
 * its own, whose tag is `Dropped`.
 *
 * @hidden
 */
export type MeaningOnto<C extends string, Kept, Dropped = unknown> = unknown extends Kept
  ? Unwrapped<C, Dropped>
  : Kept extends [infer Name extends string, unknown]
    ? Meant<Name, Unwrapped<C, Dropped>>
    : never;

type Unwrapped<C extends string, Tag> = unknown extends Tag
  ? C
  : Tag extends [unknown, infer Bare extends string]
    ? Bare
    : never;
