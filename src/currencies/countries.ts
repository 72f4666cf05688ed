import { TENDER } from '../catalogue/tender.js';
import { invalidArgument } from '../errors/money-error.js';
import { checkCurrency } from '../money/checks/guards.js';
import type { AnyCurrency } from '../money/types/views.js';
import { currencies, type CurrencyCode } from './generated.js';

/**
 * The legal tender of a country today, by its ISO 3166 code in any letter case. Funds such as CHE are left
 * out. The list is empty for a code that has none.
 */
export function currenciesOf(country: string): AnyCurrency<CurrencyCode>[] {
  if (typeof country !== 'string' || !/^[a-z]{2}$/i.test(country)) {
    throw invalidArgument('country', country, 'a two-letter ISO 3166 code such as "CH"');
  }
  return (TENDER[country.toUpperCase()] ?? []).map((code) => currencies.get(code));
}

/** The ISO 3166 codes of the countries where a currency is legal tender today, in alphabetical order. */
export function countriesOf(currency: AnyCurrency): string[] {
  checkCurrency(currency);
  return Object.keys(TENDER).filter((country) => TENDER[country]?.includes(currency.code));
}
