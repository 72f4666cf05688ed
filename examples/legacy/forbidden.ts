import { currencies, RoundedEUR } from './money.js';
import type { Sale } from './translator.js';

/** What the compiler refuses in this context. It is never called. */
export function forbidden(sale: Sale): Sale {
  // @ts-expect-error the older system knows only official decimals
  RoundedEUR('12.345');
  // @ts-expect-error a row's currency need not be EUR
  RoundedEUR('1').add(currencies.getByNumeric(840).rounded('1'));
  // @ts-expect-error only rounded money goes to Reporting
  return { ...sale, net: RoundedEUR('1').divide(3).toJSON() };
}
