// The core, as the generated catalogue imports it.
import { currencyOf, type defineCurrency as checked } from '../money/currency/currency.js';

export { CurrencySet } from '../money/currency/currency-set.js';
export type {
  Currency,
  PreciseConstructor,
  PreciseMoney,
  RoundedConstructor,
  RoundedMoney,
  Runtime,
} from '../index.js';

/** The generator has checked the catalogue's facts. Doing so again would cost every bundle, and every start. */
export const defineCurrency = currencyOf as unknown as typeof checked;
