export { attempt, type Attempt } from './errors/attempt.js';
export {
  isMoneyError,
  MoneyError,
  type AnyMoneyError,
  type MoneyErrorCode,
  type MoneyErrorDetails,
} from './errors/money-error.js';

export type { DecimalLike, Numeric } from './number/numeric.js';
export { Ratio } from './number/ratio.js';
export type { RoundingMode } from './number/rounding.js';

export type { AcceptedCurrencies } from './money/accepted.js';
export type { AllocationOptions } from './money/allocation.js';
export type { CodeOf, InContext, Runtime } from './money/brands.js';
export { defineCurrency, type Currency } from './money/currency.js';
export type { CurrencyDefinition } from './money/currency-facts.js';
export { CurrencySet } from './money/currency-set.js';
export { ExactMoney, type ExactMoneyJson } from './money/exact-money.js';
export { isExactMoney, isPreciseMoney, isRoundedMoney } from './money/guards.js';
export type { PreciseConstructor, RoundedConstructor } from './money/literals.js';
export { PreciseMoney, type PreciseMoneyJson } from './money/precise-money.js';
export { RoundedMoney, type RoundedMoneyJson } from './money/rounded-money.js';
export type { AnyCurrency, AnyExactMoney, AnyPreciseMoney, AnyRoundedMoney } from './money/views.js';

export { ConversionRate, type AnyConversionRate } from './conversion/conversion-rate.js';
export type { ForeignExchange, RateQuery } from './conversion/foreign-exchange.js';
export type { RateOrigin, RateRecord } from './conversion/rate-record.js';
