import { INSPECT, MARK, markOf, type Mark } from '../../marks/mark.js';
import type { CodeOf, CurrencyLabel, InContext, Runtime } from '../types/brands.js';
import { amountFactories, type AmountFactories } from './amount-factories.js';
import {
  completeDefinition,
  type CurrencyDefinition,
  type CurrencyFacts,
} from '../definitions/currency-facts.js';
import type { ExactMoney } from '../amounts/exact-money.js';
import type { OneLiteral } from '../types/literals.js';
import type { PreciseMoney } from '../amounts/precise-money.js';
import type { RoundedMoney } from '../amounts/rounded-money.js';
import type { AnyCurrency } from '../types/views.js';

/** A currency's facts, and the functions that make its amounts. `C` is what the compiler knows of it. */
export interface Currency<in out C extends string>
  extends CurrencyFacts<CodeOf<C>>, AmountFactories<PreciseMoney<C>, RoundedMoney<C>, ExactMoney<C>> {
  /** For the compiler only. It comes first, so that a message about two currencies is short. */
  readonly __label__: () => CurrencyLabel<C>;
  /** For the compiler only: it keeps `C` invariant between two copies of these declarations. */
  readonly __currency__: (parameter: C) => C;
  /** Whether `code`, `context`, `exponent`, `precision`, `rounding` and `cashStep` are all the same. */
  equals(other: AnyCurrency): boolean;
  /** This currency in a role, so that its amounts combine with others under a run-time check. */
  asRuntime<Role extends string>(role: Role): Currency<Runtime<Role>>;
  /** The code. */
  toString(): string;
}

/**
 * Makes a frozen currency, or throws `INVALID_CURRENCY`. `mintmark generate` writes these calls for you.
 *
 * @example
 * const CHIP = defineCurrency({ code: 'CHIP', exponent: 0, name: 'Casino chip' });
 */
export function defineCurrency<Code extends string, Context extends string = never>(
  definition: CurrencyDefinition<OneLiteral<Code>, OneLiteral<Context>>,
): Currency<[Context] extends [never] ? Code : InContext<Code, Context>>;
export function defineCurrency(definition: CurrencyDefinition): AnyCurrency {
  return currencyOf(completeDefinition(definition));
}

/** The currency of a definition that is known to be sound, and to have its `precision` and `rounding`. */
export function currencyOf(facts: CurrencyDefinition): AnyCurrency {
  const {
    code,
    exponent,
    name = code,
    symbol = code,
    numeric,
    precision,
    rounding,
    cashStep,
    withdrawn = false,
    context,
  } = facts;
  const fields = { code, exponent, name, symbol, numeric, precision, rounding, cashStep, withdrawn, context };
  const currency = Object.assign(Object.create(methods) as Currency<string>, fields);
  // The factories are not enumerable, so deep equality still compares two currencies by their facts.
  for (const [name, value] of Object.entries(amountFactories(currency)))
    Object.defineProperty(currency, name, { value });
  return Object.freeze(currency);
}

type Methods = Pick<
  Currency<string>,
  'equals' | 'toString' | 'precise' | 'rounded' | 'exact' | 'fromMinorUnits'
> & {
  readonly [MARK]: Mark;
  asRuntime(): AnyCurrency;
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

  asRuntime(): AnyCurrency {
    return this;
  },

  toString(): string {
    return this.code;
  },

  [INSPECT](): string {
    return `Currency(${this.code}${this.context ? ` in ${this.context}` : ''})`;
  },
};
