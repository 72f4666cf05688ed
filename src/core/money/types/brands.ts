import type { Brand } from 'ts-brand';

/**
 * A currency that is known only at run time, named for the role it plays: `Runtime<'order'>`. Amounts of one
 * role can be combined, and their currencies are then checked at run time. The compiler never lets two roles mix, or a
 * role with a known currency. `Of` lists the currencies that it can turn out to be.
 */
export type Runtime<Role extends string, Of extends string = string> = Brand<Of, Role, '__role__'>;

/** One bounded context's own copy of a currency, whose amounts cannot be mixed with those of any other context. */
export type InContext<Code extends string, Context extends string> = Brand<Code, Context, '__context__'>;

/** The plain code behind a currency parameter: `'EUR'` for `InContext<'EUR', 'Sales'>`. */
export type CodeOf<C extends string> = C extends { __witness__: infer Base extends string }
  ? CodeOf<Base>
  : C extends { __meaning__: [unknown, infer Bare extends string] }
    ? CodeOf<Bare>
    : C;

/**
 * A currency parameter in a few words, such as `'EUR in Sales'`, `'the order currency'` or `'premium in EUR'`.
 * The compiler prints it when two currencies do not fit, where it would otherwise list every code that a role can have.
 */
export type CurrencyLabel<C extends string> = C extends {
  __meaning__: [infer Name extends string, infer Bare extends string];
}
  ? `${Name} in ${BareLabel<Bare>}`
  : BareLabel<C>;

type BareLabel<C extends string> = C extends {
  __role__: infer Role extends string;
  __witness__: infer Of;
}
  ? string extends Of
    ? `the ${Role} currency, with any code`
    : `the ${Role} currency`
  : C extends { __context__: infer Context extends string; __witness__: infer Code extends string }
    ? `${Code} in ${Context}`
    : C;

/** The three kinds of money. Precise money is for calculating, rounded money is for paying, and exact money is a fraction. */
export type MoneyKind = 'precise' | 'rounded' | 'exact';

/**
 * The brand of one kind of money, which keeps an object literal from passing for an amount. It is a function
 * type because types such as `DeepReadonly` leave functions alone, but take a branded string apart.
 */
export type MoneyBrand<Kind extends MoneyKind> = () => Brand<Kind, 'Money'>;
