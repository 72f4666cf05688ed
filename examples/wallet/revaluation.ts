import type { ConversionRate } from 'mintmark';
import { nonNegative } from 'mintmark/domain';
import type { Journal, Transfer } from './journal.js';
import { EUR, pocketCurrencies, type PocketCurrency } from './money.js';
import { Refusal } from './refusal.js';

/** A rate from the last day of a month into euros, the currency in which the company reports. */
export type ClosingRate = ConversionRate<PocketCurrency, EUR>;

/**
 * Books what the company has gained or lost because rates moved after it exchanged money for its customer.
 * Afterwards the position is worth zero at these rates. Throws a `Refusal` if a rate is missing.
 */
export function revalue(journal: Journal, rates: readonly ClosingRate[]): Transfer {
  let value = EUR.rounded(0).exact();
  for (const balance of journal.balance('position')) {
    const rate = rates.find(({ source }) => source.code === balance.currency.code);
    if (!rate) throw new Refusal(`The month cannot be closed without a rate for ${balance.currency.code}.`);
    value = value.add(rate.convert(balance.exact()));
  }
  // The sum is rounded once. A half cent goes to the even side, so that it is not booked back a month later.
  const loss = pocketCurrencies.adopt(value.round('halfEven'));
  const amount = nonNegative(loss.abs());
  return loss.isNegative()
    ? { debit: 'position', credit: 'revaluation', amount }
    : { debit: 'revaluation', credit: 'position', amount };
}
