export { attempt, type Attempt } from './errors/attempt.js';
export {
  isMoneyError,
  MoneyError,
  type AnyMoneyError,
  type MoneyErrorCode,
  type MoneyErrorDetails,
} from './errors/money-error.js';

export type { Factor, Numeric } from './number/numeric.js';
export { Percent, type PercentFrom } from './number/percent.js';
export { Ratio } from './number/ratio.js';
export type { RoundingMode } from './number/rounding.js';

export type { AcceptedCurrencies } from './money/checks/accepted.js';
export type { AllocationOptions, AllocationParts, AllocationWeights } from './money/amounts/allocation.js';
export type { CodeOf, InContext, MoneyKind, Runtime } from './money/types/brands.js';
export { defineCurrency, type Currency } from './money/currency/currency.js';
export type { CurrencyDefinition } from './money/definitions/currency-facts.js';
export { CurrencySet, type CurrencyOf } from './money/currency/currency-set.js';
export type { CurrencyTable } from './money/currency/currency-table.js';
export { ExactMoney, type ExactMoneyJson } from './money/amounts/exact-money.js';
export { isExactMoney, isPreciseMoney, isRoundedMoney } from './money/checks/guards.js';
export type { PreciseConstructor, RoundedConstructor, WithUnit, WithUnits } from './money/types/literals.js';
export type { Meaning, ShareMeaning, SumMeaning } from './money/meanings/interfaces.js';
export { meaning } from './money/meanings/meaning.js';
export type { Comparable, Identified } from './money/types/equality.js';
export type { KnownKeys } from './money/types/known-keys.js';
export type { InferFrom } from './money/types/infer-from.js';
export type { MeaningFrom, MeaningOnto, Meant, Tagged } from './money/types/meanings.js';
export { PreciseMoney, type PreciseMoneyJson } from './money/amounts/precise-money.js';
export type { RoleSet } from './money/currency/role-set.js';
export { RoundedMoney, type RoundedMoneyJson } from './money/amounts/rounded-money.js';
export type {
  AnyCurrency,
  AnyExactMoney,
  AnyMoney,
  AnyPreciseMoney,
  AnyRoundedMoney,
  Divisor,
  MoneyOf,
  ViewOf,
} from './money/types/views.js';

export { ConversionRate, type AnyConversionRate } from './conversion/conversion-rate.js';
export type { ForeignExchange, RateQuery } from './conversion/foreign-exchange.js';
export type { RateOrigin, RateRecord } from './conversion/rate-record.js';
