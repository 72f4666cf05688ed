import { checkIterable } from '../../errors/arguments.js';
import { MARK, type MaybeMarked } from '../../marks/mark.js';
import { add, type Integer } from '../../number/integer.js';
import { checkCurrency, checkMoney } from '../checks/guards.js';
import { hasWholeUnitsIn } from '../checks/operands.js';
import type { AnyCurrency, AnyMoney } from '../types/views.js';

/**
 * Adds up the units of amounts. It is quicker than repeated `add`, because it creates no amount for each running total.
 * The sentence `rule` opens the message for an amount that does not fit.
 */
export function sumUnits(
  currency: AnyCurrency,
  kind: 'precise' | 'rounded',
  amounts: Iterable<AnyMoney & { readonly units: Integer }>,
  rule: string = 'All amounts in a sum must have the same kind and currency.',
): Integer {
  checkCurrency(currency);
  checkIterable(amounts, 'amounts');
  let total: Integer = 0;
  for (const amount of amounts) {
    if ((amount as MaybeMarked)?.[MARK] !== kind || !hasWholeUnitsIn(amount, currency)) {
      checkMoney(amount, kind, currency, rule);
    }
    total = add(total, amount.units);
  }
  return total;
}
