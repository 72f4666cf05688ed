import { markOf } from '../core/marks/mark.js';
import type { ExactMoney } from '../core/money/amounts/exact-money.js';
import { PreciseMoney } from '../core/money/amounts/precise-money.js';
import type { RoundedMoney } from '../core/money/amounts/rounded-money.js';
import { checkKind } from '../core/money/checks/guards.js';
import { exactUnits } from '../core/number/fraction.js';

/** Returns the value as precise money if it fits, and otherwise unchanged. So each value is kept and stored in one form. */
export function preciseIfItFits<C extends string>(money: ExactMoney<C>): PreciseMoney<C> | ExactMoney<C> {
  const units = exactUnits(money.ratio, money.currency.precision);
  return units === undefined ? money : PreciseMoney.fromUnits(money.currency, units);
}

/** Returns a price that was set as rounded or precise money as precise money, and refuses anything else. */
export function precisePrice<C extends string>(price: RoundedMoney<C> | PreciseMoney<C>): PreciseMoney<C> {
  const kind = markOf(price) === 'rounded' ? 'rounded' : 'precise';
  checkKind(price, kind, 'A price must be rounded or precise money.');
  return price.kind === 'rounded' ? price.multiply(1) : price;
}
