// What the generated catalogue imports in the place of `mintmark`. The generator has checked its definitions, so a
// program that uses only shipped currencies does not bundle the checks.
import { currencyOf, type Currency } from '../core/money/currency/currency.js';
import type { CurrencyDefinition, CurrencyFacts } from '../core/money/definitions/currency-facts.js';

export { CurrencySet } from '../core/money/currency/currency-set.js';
export type {
  Currency,
  PreciseConstructor,
  PreciseMoney,
  RoundedConstructor,
  RoundedMoney,
  Runtime,
} from '../core/index.js';

/** Makes a currency from a definition that the generator wrote. */
export function defineCurrency<Code extends string>(
  definition: CurrencyDefinition<Code> & Pick<CurrencyFacts, 'name' | 'precision' | 'rounding'>,
): Currency<Code> {
  const {
    code,
    exponent,
    name,
    symbol = code,
    numeric,
    precision,
    rounding,
    cashStep,
    withdrawn = false,
    context,
  } = definition;
  return currencyOf({
    code,
    exponent,
    name,
    symbol,
    numeric,
    precision,
    rounding,
    cashStep,
    withdrawn,
    context,
  }) as Currency<Code>;
}
