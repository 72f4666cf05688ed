import { TENDER } from './catalogue/tender.js';
import { invalidArgument } from '../core/errors/money-error.js';
import { show } from '../core/errors/show.js';
import { checkCurrency } from '../core/money/checks/guards.js';
import type { AnyCurrency } from '../core/money/types/views.js';
import { currencies, type CurrencyCode } from './generated.js';

/**
 * Returns the currencies that are legal tender in a country today. The country is an ISO 3166 code in any letter case.
 * Fund codes such as CHE are left out. The list is empty for an unknown country, or one with no currency.
 *
 * @throws `INVALID_ARGUMENT` if the country is not two letters.
 * @example
 * currenciesOf('PA').map(({ code }) => code); // ['PAB', 'USD']
 */
export function currenciesOf(country: string): AnyCurrency<CurrencyCode>[] {
  if (typeof country !== 'string' || !/^[a-z]{2}$/i.test(country)) {
    throw invalidArgument(
      'country',
      country,
      `The country must be a two-letter ISO 3166 code such as "CH", not ${show(country)}.`,
    );
  }
  return (TENDER[country.toUpperCase()] ?? []).map((code) => currencies.get(code));
}

/**
 * Returns the ISO 3166 codes of the countries where a currency is legal tender today, in alphabetical order.
 *
 * @throws `INVALID_ARGUMENT` if the argument is not a `Currency`.
 * @example
 * countriesOf(CHF); // ['CH', 'LI']
 */
export function countriesOf(currency: AnyCurrency): string[] {
  checkCurrency(currency);
  return Object.keys(TENDER).filter((country) => TENDER[country]?.includes(currency.code));
}
