import type { ConversionRate, Currency } from 'mintmark';
import { NonNegative } from 'mintmark/domain';
import type { Journal, Transfer } from './journal.js';
import { currencies, pocketCurrencies, type PocketCurrency, type RuntimeCurrency } from './money.js';
import { Refusal } from './refusal.js';

/** The currency in which the company reports. It must be one of the pockets' currencies. */
export const REPORTING: Currency<ReportingCurrency> = currencies.inRole('reporting').get('EUR');
type ReportingCurrency = RuntimeCurrency<'reporting'>;

/** A rate from the last day of a month into the reporting currency. */
export type ClosingRate = ConversionRate<PocketCurrency, ReportingCurrency>;

/**
 * Books what the company has gained or lost because rates moved after it exchanged money for its customer.
 * Afterwards the position is worth zero at these rates. Throws a `Refusal` if a rate is missing.
 */
export function revalue(journal: Journal, rates: readonly ClosingRate[]): Transfer {
  let value = REPORTING.zero.exact();
  for (const balance of journal.balance('position')) {
    const rate = rates.find(({ source }) => source.code === balance.currency.code);
    if (!rate) throw new Refusal(`The month cannot be closed without a rate for ${balance.currency.code}.`);
    value = value.add(rate.convert(balance.exact()));
  }
  // The sum is rounded once. Half a minor unit goes to the even side, so that it is not booked back a month later.
  const loss = pocketCurrencies.adopt(value.round('halfEven'));
  const amount = NonNegative.abs(loss);
  return loss.isNegative()
    ? { debit: 'position', credit: 'revaluation', amount }
    : { debit: 'revaluation', credit: 'position', amount };
}
