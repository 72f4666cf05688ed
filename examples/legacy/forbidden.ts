import { currencies, RoundedEUR } from './money.js';
import type { Sale } from './translator.js';

/** What the compiler refuses in this context. It is never called. */
export function forbidden(sale: Sale): Sale {
  // @ts-expect-error A record's currency need not be the euro.
  RoundedEUR('1').add(currencies.getByNumeric(840).rounded('1'));
  // @ts-expect-error A sale holds only rounded money.
  return { ...sale, net: RoundedEUR('1').divide(3).toJSON() };
}
