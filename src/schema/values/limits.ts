import { checkKeys } from '../../core/errors/arguments.js';
import { invalidArgument } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import { markOf } from '../../core/marks/mark.js';
import { listAccepted, type AcceptedCurrencies } from '../../core/money/checks/accepted.js';
import { isMoney } from '../../core/money/checks/damage.js';
import { checkMoneyIn } from '../../core/money/checks/guards.js';
import type { InferFrom } from '../../core/money/types/infer-from.js';
import type { AnyCurrency, AnyMoney } from '../../core/money/types/views.js';
import type { Numeric } from '../../core/number/numeric.js';
import { Ratio } from '../../core/number/ratio.js';
import { outOfRange, rangeCheck } from './range.js';

/** The amounts that a schema of money accepts. Both bounds are inclusive. `Codes` is known if the schema is for a set. */
export interface AmountLimits<
  Sign extends 'nonNegative' | 'positive' | undefined = 'nonNegative' | 'positive' | undefined,
  Codes = unknown,
> {
  /** Refuses a negative amount, or with `'positive'` also zero. The schema's result is then typed `NonNegative`. */
  readonly sign?: Sign;
  /**
   * The least amount. For one currency it is an amount, or major units as text or a literal. For a set it is a table from a role
   * set's `amounts`, because 100 yen are not 100 euros.
   */
  readonly min?: Limit<Codes> | undefined;
  /** The greatest amount, in the same form as `min`. */
  readonly max?: Limit<Codes> | undefined;
}

type Limit<Codes> = unknown extends Codes ? Numeric | AnyMoney | TableFrom : TableFrom;

/** A table of amounts. The compiler prints the remedy when it is given something else. */
type TableFrom<Remedy = 'roleSet.amounts(), with one limit for each currency'> = {
  readonly __remedy__?: Remedy;
  in(currency: never): AnyMoney;
};

/**
 * A parameter that takes `Accepted`. If the argument is a set of currencies, the compiler infers its `Codes`.
 *
 * @hidden
 */
export type CodesFrom<Codes, Accepted> = InferFrom<Codes, { readonly codes: Codes }, Accepted>;

/**
 * Returns a function that refuses an amount outside the limits, with `INVALID_AMOUNT`. The limits themselves are checked
 * now, for each of the currencies.
 */
export function limitCheck(limits: AmountLimits, accepted: AcceptedCurrencies): (money: AnyMoney) => void {
  checkKeys(limits, ['sign', 'min', 'max'], 'limits');
  const { sign } = limits;
  if (![undefined, 'nonNegative', 'positive'].includes(sign))
    throw invalidArgument('sign', sign, `The sign must be "nonNegative" or "positive", not ${show(sign)}.`);
  for (const name of ['min', 'max'] as const) {
    const limit = limits[name];
    if (limit === undefined || markOf(limit) === 'currencyTable' || markOf(accepted) === 'currency') continue;
    const message = `A schema for a set of currencies needs a ${name} for each of them, not ${show(limit)}. Pass a table from the amounts() of a role set, or use the option "sign".`;
    throw invalidArgument(name, limit, message);
  }
  const ranges = new Map(
    listAccepted(accepted).map((currency) => [
      currency.code,
      rangeCheck('amount', boundIn(currency, limits.min), boundIn(currency, limits.max), compare),
    ]),
  );

  return (money) => {
    if (sign === 'positive' && !money.isPositive()) throw outOfRange('amount', money, 'above zero');
    if (sign && money.isNegative()) throw outOfRange('amount', money, 'zero or more');
    ranges.get(money.currency.code)?.(money);
  };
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
