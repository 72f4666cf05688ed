export { attempt, type Attempt } from './errors/attempt.js';
export {
  isMoneyError,
  MoneyError,
  type AnyMoneyError,
  type MoneyErrorCode,
  type MoneyErrorDetails,
} from './errors/money-error.js';

export type { DecimalLike, Numeric, NumericInput } from './number/numeric.js';
export { Ratio } from './number/ratio.js';
export type { RoundingMode } from './number/rounding.js';

export type { AcceptedCurrencies, AnyCurrencySet } from './money/accepted.js';
export type { AllocationOptions, AllocationParts, AllocationWeights } from './money/allocation.js';
export type { CodeOf, InContext, MoneyKind, Runtime } from './money/brands.js';
export { defineCurrency, type Currency } from './money/currency.js';
export type { CurrencyDefinition } from './money/currency-facts.js';
export { CurrencySet, type CurrencyOf } from './money/currency-set.js';
export { ExactMoney, type ExactMoneyJson } from './money/exact-money.js';
export { isExactMoney, isPreciseMoney, isRoundedMoney } from './money/guards.js';
export type { PreciseConstructor, RoundedConstructor } from './money/literals.js';
export type { CurrencyCases } from './money/match.js';
export { PreciseMoney, type PreciseMoneyJson } from './money/precise-money.js';
export type { RoleSet } from './money/role-set.js';
export { RoundedMoney, type RoundedMoneyJson } from './money/rounded-money.js';
export type {
  AnyCurrency,
  AnyExactMoney,
  AnyMoney,
  AnyPreciseMoney,
  AnyRoundedMoney,
  MoneyOf,
  ViewOf,
} from './money/views.js';

export { ConversionRate, type AnyConversionRate, type ConvertedMoney } from './conversion/conversion-rate.js';
export type { ForeignExchange, RateQuery } from './conversion/foreign-exchange.js';
export type { RateOrigin, RateRecord } from './conversion/rate-record.js';
