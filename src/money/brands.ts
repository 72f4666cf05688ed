import type { Brand } from 'ts-brand';

/**
 * A currency that is known only at run time, named for the role it plays: `Runtime<'order'>`. Amounts of one
 * role combine, with their currencies checked at run time. Two roles never mix, nor a role with a known
 * currency. `Of` is the currencies that it can turn out to be.
 */
export type Runtime<Role extends string, Of extends string = string> = Brand<Of, Role, '__role__'>;

/** One bounded context's own copy of a currency, which mixes with no other context's. */
export type InContext<Code extends string, Context extends string> = Brand<Code, Context, '__context__'>;

/** The plain code behind a currency parameter: `'EUR'` for `InContext<'EUR', 'Sales'>`. */
export type CodeOf<C extends string> = C extends { __witness__: infer Base extends string }
  ? CodeOf<Base>
  : C;

/** The three kinds of money. */
export type MoneyKind = 'precise' | 'rounded' | 'exact';

/** The brand of one kind of money. Only Mintmark can strike it, so no object literal passes for an amount. */
export type MoneyBrand<Kind extends MoneyKind> = Brand<Kind, 'Money'>;
