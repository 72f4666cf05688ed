import type { ExactMoney } from '../core/money/amounts/exact-money.js';
import { PreciseMoney } from '../core/money/amounts/precise-money.js';
import { exactUnits } from '../core/number/fraction.js';

/** Returns the value as precise money if it fits, and otherwise unchanged. So each value is kept and stored in one form. */
export function preciseIfItFits<C extends string>(money: ExactMoney<C>): PreciseMoney<C> | ExactMoney<C> {
  const units = exactUnits(money.ratio, money.currency.precision);
  return units === undefined ? money : PreciseMoney.fromUnits(money.currency, units);
}
