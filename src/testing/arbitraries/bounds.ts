import { checkKeys } from '../../core/errors/arguments.js';
import { invalidArgument } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import { checkMoney } from '../../core/money/checks/guards.js';
import { isMoney } from '../../core/money/checks/damage.js';
import type { AnyCurrency, AnyMoney } from '../../core/money/types/views.js';
import { checkNotPercent, type Numeric } from '../../core/number/numeric.js';
import { Ratio } from '../../core/number/ratio.js';

/**
 * The range of generated amounts. A bound is money, or a number of whole currency units such as '0.01'.
 *
 * @hidden
 */
export interface MoneyBounds<Money extends AnyMoney = AnyMoney> {
  /** The least amount that may be generated. By default amounts go down to -10^21. */
  readonly min?: Numeric | Money | undefined;
  /** The greatest amount that may be generated. By default amounts go up to 10^21. */
  readonly max?: Numeric | Money | undefined;
}

/** The lower and the upper bound in whole currency units. Both are inclusive. */
export interface Range {
  readonly min: Ratio;
  readonly max: Ratio;
}

/**
 * The distance to a bound that is not given. It is beyond both 2^53 and 2^64, which exposes code that passes amounts
 * through a float or a 64-bit integer.
 */
const DEFAULT_REACH = 10n ** 21n;

/**
 * Returns the range that the bounds give in this currency. An open side reaches far beyond zero and the other bound.
 */
export function readBounds(bounds: MoneyBounds, kind: AnyMoney['kind'], currency: AnyCurrency): Range {
  checkKeys(bounds, ['min', 'max'], 'bounds');
  const [low, high] = [bounds.min, bounds.max].map((bound) => {
    checkNotPercent(bound);
    if (!isMoney(bound)) return bound === undefined ? undefined : Ratio.of(bound);
    checkMoney(
      bound,
      kind,
      currency,
      'A bound that is money must have the same kind and currency as the generated amounts.',
    );
    return Ratio.of(bound.amount);
  });
  const min =
    low ??
    Ratio.of(high ?? 0)
      .min(0)
      .subtract(DEFAULT_REACH);
  const max = high ?? min.max(0).add(DEFAULT_REACH);
  if (min.greaterThan(max)) {
    const message = `The min bound cannot be above the max bound, but ${show(bounds.min)} is more than ${show(bounds.max)}.`;
    throw invalidArgument('min', bounds.min, message);
  }
  return { min, max };
}
