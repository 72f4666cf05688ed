import { INSPECT, MARK, markOf, type Mark } from '../errors/mark.js';
import { MoneyError } from '../errors/money-error.js';
import { show } from '../errors/show.js';
import { exactUnits, roundedUnits } from '../number/fraction.js';
import { hasFloatNoise, invalidAmount, readAmount, readInteger, type Numeric } from '../number/numeric.js';
import type { RoundingMode } from '../number/rounding.js';
import type { CodeOf, InContext, Runtime } from './brands.js';
import { completeDefinition, modeOf, type CurrencyDefinition, type CurrencyFacts } from './currency-facts.js';
import type { OneLiteral } from './literals.js';
import { PreciseMoney } from './precise-money.js';
import { RoundedMoney } from './rounded-money.js';
import type { AnyCurrency } from './views.js';

/** A currency's facts, and the way to make its amounts. `C` is what the compiler knows of it. */
export interface Currency<in out C extends string> extends CurrencyFacts<CodeOf<C>> {
  /** For the compiler only: it keeps `C` invariant between two copies of these declarations. */
  readonly __currency__: (parameter: C) => C;
  /** Makes precise money, rounding digits past `precision`. */
  precise(amount: Numeric, mode?: RoundingMode): PreciseMoney<C>;
  /** Makes rounded money. Digits past `exponent` are `INEXACT`, unless they are zeros. */
  rounded(amount: Numeric): RoundedMoney<C>;
  /** Makes rounded money from a whole number of minor units: `199n` is EUR 1.99. */
  fromMinorUnits(units: bigint | number | string): RoundedMoney<C>;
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
  return Object.freeze(Object.assign(Object.create(methods) as AnyCurrency, fields) as AnyCurrency);
}

type Methods = Omit<Currency<string>, keyof CurrencyFacts | '__currency__' | 'asRuntime'> & {
  readonly [MARK]: Mark;
  asRuntime(): AnyCurrency;
  [INSPECT](): string;
};

const methods: Methods & ThisType<Currency<string>> = {
  [MARK]: 'currency',

  precise(amount: Numeric, mode?: RoundingMode): PreciseMoney<string> {
    return PreciseMoney.strike(this, roundedUnits(readAmount(amount), this.precision, modeOf(this, mode)));
  },

  rounded(amount: Numeric): RoundedMoney<string> {
    const units = exactUnits(readAmount(amount), this.exponent);
    if (units === undefined) throw tooManyDecimals(this, amount);
    if (hasFloatNoise(amount)) throw invalidAmount(amount, 'a float keeps only 15 digits, so pass text');
    return RoundedMoney.strike(this, units);
  },

  fromMinorUnits(units: bigint | number | string): RoundedMoney<string> {
    return RoundedMoney.strike(this, readInteger(units, 'minor units'));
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

function tooManyDecimals({ code, exponent }: CurrencyFacts, amount: Numeric): MoneyError {
  const value = show(amount);
  const message = `${code} has ${exponent} decimals and ${value} has more: make it precise money, then round it.`;
  return new MoneyError('INEXACT', message, { value });
}
