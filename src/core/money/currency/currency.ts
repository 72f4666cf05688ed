import { INSPECT, MARK, markOf, type Mark } from '../../marks/mark.js';
import type { CodeOf, CurrencyLabel, InContext } from '../types/brands.js';
import { amountFactories, type AmountFactories } from './amount-factories.js';
import {
  completeDefinition,
  type CurrencyDefinition,
  type CurrencyFacts,
} from '../definitions/currency-facts.js';
import type { ExactMoney } from '../amounts/exact-money.js';
import type { Identity } from '../types/equality.js';
import type { OneLiteral } from '../types/literals.js';
import type { PreciseMoney } from '../amounts/precise-money.js';
import type { RoundedMoney } from '../amounts/rounded-money.js';
import type { AnyCurrency } from '../types/views.js';

/**
 * A currency, with its facts and the functions that make its amounts. The parameter `C` is what the compiler knows
 * about it: a code such as `'EUR'`, one bounded context's copy of a code, or a role.
 *
 * @example
 * EUR.rounded('19.99'); // EUR 19.99
 * EUR.fromMinorUnits(1999); // EUR 19.99
 */
export interface Currency<in out C extends string>
  extends CurrencyFacts<CodeOf<C>>, AmountFactories<PreciseMoney<C>, RoundedMoney<C>, ExactMoney<C>> {
  /** For the compiler only. It comes first, so that a message about two currencies is short. */
  readonly __label__: () => `${CurrencyLabel<C>}`;
  /** For the compiler only: it keeps `C` invariant between two copies of these declarations. */
  readonly __currency__: (parameter: C) => C;
  /** For the compiler only: it tells `equals` which amounts can be equal. */
  readonly __identity__: () => Identity<C>;
  /** Zero in this currency, as rounded money. */
  readonly zero: RoundedMoney<C>;
  /** Tells whether `code`, `context`, `exponent`, `precision`, `rounding` and `cashStep` are all the same. */
  equals(other: AnyCurrency): boolean;
  /** Returns the code. */
  toString(): string;
}

/**
 * Makes a currency, which is frozen. `mintmark generate` writes these calls for you.
 *
 * @throws `INVALID_CURRENCY` if a field of the definition breaks its rule.
 * @throws `LIMIT_EXCEEDED` if the exponent or the precision is above 100.
 * @example
 * const CHIP = defineCurrency({ code: 'CHIP', exponent: 0, name: 'Casino chip' });
 */
export function defineCurrency<Code extends string, Context extends string = never>(
  definition: CurrencyDefinition<OneLiteral<Code>, OneLiteral<Context>>,
): Currency<[Context] extends [never] ? Code : InContext<Code, Context>>;
export function defineCurrency(definition: CurrencyDefinition): AnyCurrency {
  return currencyOf(completeDefinition(definition));
}

/** Makes a currency from facts that have been checked. */
export function currencyOf(facts: CurrencyFacts): AnyCurrency {
  const currency = Object.assign(Object.create(prototype) as Currency<string>, facts);
  // The factories are not enumerable, so deep equality still compares two currencies by their facts.
  for (const [name, value] of Object.entries(amountFactories(currency)))
    Object.defineProperty(currency, name, { value });
  return Object.freeze(currency);
}

type Methods = Pick<
  Currency<string>,
  'equals' | 'toString' | 'precise' | 'rounded' | 'exact' | 'fromMajorUnits' | 'fromMinorUnits'
> & {
  readonly [MARK]: Mark;
  [INSPECT](): string;
};

const methods: Methods & ThisType<Currency<string>> = {
  [MARK]: 'currency',

  // A currency's own factories hide these. They serve a copy such as lodash makes, which has only the enumerable fields.
  get precise() {
    return amountFactories(this).precise;
  },
  get rounded() {
    return amountFactories(this).rounded;
  },
  get exact() {
    return amountFactories(this).exact;
  },
  get fromMajorUnits() {
    return amountFactories(this).fromMajorUnits;
  },
  get fromMinorUnits() {
    return amountFactories(this).fromMinorUnits;
  },

  equals(other: AnyCurrency): boolean {
    return (
      this === other ||
      (markOf(other) === 'currency' &&
        this.code === other.code &&
        this.context === other.context &&
        this.exponent === other.exponent &&
        this.precision === other.precision &&
        this.rounding === other.rounding &&
        this.cashStep === other.cashStep)
    );
  },

  toString(): string {
    return this.code;
  },

  [INSPECT](): string {
    return `Currency(${this.code}${this.context ? ` in ${this.context}` : ''})`;
  },
};

// An amount refers back to its currency. Code that walks through objects would never finish if it could find `zero`.
const prototype = /* @__PURE__ */ Object.defineProperty(methods, 'zero', {
  get(this: Currency<string>): RoundedMoney<string> {
    return this.rounded(0);
  },
});
