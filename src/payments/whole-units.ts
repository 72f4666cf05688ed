import { MoneyError } from '../errors/money-error.js';
import { show } from '../errors/show.js';
import type { AnyRoundedMoney } from '../money/types/views.js';
import { exactUnits } from '../number/fraction.js';
import { readAmount } from '../number/numeric.js';

/** The amount in a receiver's unit, which has so many decimals. It never rounds. */
export function wholeUnits(money: AnyRoundedMoney, digits: number, receiver: string): bigint {
  const units = exactUnits(readAmount(money.amount), digits);
  if (units !== undefined) return BigInt(units);
  const message = `Cannot send ${show(money)}: ${receiver} takes ${digits} decimals, so roundTo() that step first.`;
  throw new MoneyError('INEXACT', message, { value: money.amount });
}
