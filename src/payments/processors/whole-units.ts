import { MoneyError } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import type { AnyRoundedMoney } from '../../core/money/types/views.js';
import { writeDecimal } from '../../core/number/decimal-text.js';
import { exactUnits } from '../../core/number/fraction.js';
import { readAmount } from '../../core/number/numeric.js';

/**
 * Returns the amount as a count of the receiver's units, which have `digits` decimals. It never rounds. `receiver` is
 * the name to use in the error.
 */
export function wholeUnits(money: AnyRoundedMoney, digits: number, receiver: string): bigint {
  const units = exactUnits(readAmount(money.amount), digits);
  if (units !== undefined) return BigInt(units);
  const step = writeDecimal(1, digits);
  const message = `Cannot send ${show(money)}, because ${receiver} takes ${money.currency.code} only in steps of ${step}. Call roundTo("${step}") first.`;
  throw new MoneyError('INEXACT', message, { value: money.amount });
}
