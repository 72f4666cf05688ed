import { checkKeys } from '../../core/errors/arguments.js';
import { invalidArgument, MoneyError } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import { markOf } from '../../core/marks/mark.js';
import { isMoney } from '../../core/money/checks/damage.js';
import { checkMoneyIn } from '../../core/money/checks/guards.js';
import type { AnyCurrency, AnyMoney } from '../../core/money/types/views.js';
import type { Numeric } from '../../core/number/numeric.js';
import { Ratio } from '../../core/number/ratio.js';

/** The amounts that a schema of money accepts. Both bounds are inclusive. */
export interface AmountLimits<
  Sign extends 'nonNegative' | 'positive' | undefined = 'nonNegative' | 'positive' | undefined,
> {
  /** Refuses a negative amount, or with `'positive'` also zero. The schema's result is then typed `NonNegative`. */
  readonly sign?: Sign;
  /** The least amount: a number of whole currency units, an amount, or a table from a role set's `amounts`. */
  readonly min?: Numeric | AnyMoney | { in(currency: never): AnyMoney } | undefined;
  /** The greatest amount, in any of the forms of `min`. */
  readonly max?: Numeric | AnyMoney | { in(currency: never): AnyMoney } | undefined;
}

/**
 * Returns a function that refuses an amount outside the limits, with `INVALID_AMOUNT`. The limits themselves are checked
 * now, for each of the currencies.
 */
export function limitCheck(
  limits: AmountLimits,
  currencies: readonly AnyCurrency[],
): (money: AnyMoney) => void {
  checkKeys(limits, ['sign', 'min', 'max'], 'limits');
  const { sign } = limits;
  if (![undefined, 'nonNegative', 'positive'].includes(sign))
    throw invalidArgument('sign', sign, `The sign must be "nonNegative" or "positive", not ${show(sign)}.`);
  const ranges = new Map(currencies.map((currency) => [currency.code, rangeIn(currency, limits)]));

  return (money) => {
    const { min, max } = ranges.get(money.currency.code) ?? {};
    const refuse = (limit: string): never => {
      throw new MoneyError('INVALID_AMOUNT', `The amount must be ${limit}, not ${show(money)}.`, {
        value: show(money),
      });
    };
    if (sign === 'positive' && !money.isPositive()) refuse('above zero');
    if (sign && money.isNegative()) refuse('zero or more');
    if (min && compare(money, min) < 0) refuse(`at least ${show(min)}`);
    if (max && compare(money, max) > 0) refuse(`at most ${show(max)}`);
  };
}

function rangeIn(currency: AnyCurrency, limits: AmountLimits): Record<'min' | 'max', AnyMoney | undefined> {
  const [min, max] = [boundIn(currency, limits.min), boundIn(currency, limits.max)];
  if (!min || !max || compare(min, max) <= 0) return { min, max };
  throw invalidArgument(
    'min',
    min,
    `The min of a schema cannot be above its max, but ${show(min)} is more than ${show(max)}.`,
  );
}

function boundIn(currency: AnyCurrency, bound: AmountLimits['min']): AnyMoney | undefined {
  if (bound === undefined) return undefined;
  if (markOf(bound) === 'currencyTable')
    return boundIn(currency, (bound as { in(currency: AnyCurrency): AnyMoney }).in(currency));
  if (!isMoney(bound)) return currency.exact(bound as Numeric);
  checkMoneyIn(bound, currency, 'A limit that is money must be in the currency of the schema.');
  return bound;
}

function compare(money: AnyMoney, other: AnyMoney): number {
  return Ratio.of(money.amount).compare(other.amount);
}
