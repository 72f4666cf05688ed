import { PreciseMoney } from '../../core/money/amounts/precise-money.js';
import { RoundedMoney } from '../../core/money/amounts/rounded-money.js';
import { checkKind, isPreciseMoney } from '../../core/money/checks/guards.js';
import type { Integer } from '../../core/number/integer.js';

/** Money that is a whole number of some unit, and can therefore be divided into parts that add up. */
export type Divisible = RoundedMoney<string> | PreciseMoney<string>;

/** Refuses what is neither rounded nor precise money. */
export function checkDivisible(amount: unknown): asserts amount is Divisible {
  if (!isPreciseMoney(amount))
    checkKind(amount, 'rounded', 'Only rounded or precise money can be allocated.');
}

/** Returns so many units, in the kind and currency of the amount. */
export function withUnits({ kind, currency }: Divisible, units: Integer): Divisible {
  return kind === 'rounded'
    ? RoundedMoney.fromUnits(currency, units)
    : PreciseMoney.fromUnits(currency, units);
}
