import { checkIterable } from '../../errors/arguments.js';
import { checkCurrency } from '../checks/guards.js';
import type { AnyCurrency } from '../types/views.js';

/** Adds up the amounts, from the zero that `start` makes once the currency is checked. */
export function sum<M extends { add(other: M): M }>(
  currency: AnyCurrency,
  amounts: Iterable<M>,
  start: () => M,
): M {
  checkCurrency(currency);
  checkIterable(amounts, 'amounts');
  let total = start();
  for (const amount of amounts) total = total.add(amount);
  return total;
}
