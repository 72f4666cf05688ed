import { invalidArgument } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import { checkIsMoney } from '../../core/money/checks/guards.js';
import type { ExactMoney } from '../../core/money/amounts/exact-money.js';
import { PreciseMoney } from '../../core/money/amounts/precise-money.js';
import type { RoundedMoney } from '../../core/money/amounts/rounded-money.js';
import { modeOf } from '../../core/money/definitions/currency-facts.js';
import type { AnyMoney, AnyPreciseMoney, MoneyOf } from '../../core/money/types/views.js';
import type { MoneyKind } from '../../core/money/types/brands.js';
import { isBoundary, otherNeighbour } from '../../core/number/boundary.js';
import { product } from '../../core/number/fraction.js';
import { compare, powerOfTen, type Integer } from '../../core/number/integer.js';
import { limitExceeded } from '../../core/number/limits.js';
import { reducedSum } from '../../core/number/lowest-terms.js';
import type { Numeric } from '../../core/number/numeric.js';
import { fractionOf, type PercentFrom } from '../../core/number/percent.js';
import { Ratio, readReduced } from '../../core/number/ratio.js';
import type { RoundingMode } from '../../core/number/rounding.js';
import { roundedPower } from '../fixed/rounded-power.js';

/** The most digits that a result can have, counting its decimals. */
const MAX_DIGITS = 900;

/**
 * Returns `money × (1 + rate) ** periods`, for an amount of any kind. The number of periods may be a fraction, and a
 * negative number gives a present value. Unless you name a mode here, `round` then gives what rounding the exact value
 * once would.
 *
 * @throws `KIND_MISMATCH` if the amount is not money.
 * @throws `INVALID_AMOUNT` if the number of periods cannot be read as a number.
 * @throws `INVALID_ARGUMENT` if the rate is not a `Percent` of -100% or more, or if the mode is unknown.
 * @throws `DIVISION_BY_ZERO` if the rate is -100% and the number of periods is negative.
 * @throws `LIMIT_EXCEEDED` if the result would have more than 900 digits.
 * @example
 * compound(RoundedEUR('1000'), Percent.of(5), '2.5').round(); // EUR 1129.73
 */
export function compound<C extends string>(
  money: PreciseMoney<C> | RoundedMoney<C> | ExactMoney<C>,
  rate: PercentFrom,
  periods: Numeric,
  mode?: RoundingMode,
): PreciseMoney<C>;
export function compound<Code extends string>(
  money: AnyMoney<Code>,
  rate: PercentFrom,
  periods: Numeric,
  mode?: RoundingMode,
): AnyPreciseMoney<Code>;
export function compound(
  given: AnyMoney,
  rate: PercentFrom,
  periods: Numeric,
  mode?: RoundingMode,
): AnyPreciseMoney {
  checkIsMoney(given);
  const money = given as MoneyOf<string>[MoneyKind];
  const { currency } = money;
  const amount = money.exact().ratio;
  const base = reducedSum(fractionOf(rate), { top: 1, bottom: 1 });
  const exponent = readReduced(periods);
  if (base.top < 0) {
    const message = `The rate must be -100% or more, not ${show(rate)}, because an amount cannot lose more than 100% in a period.`;
    throw invalidArgument('rate', rate, message);
  }
  // A power of zero depends only on the sign of the exponent.
  if (base.top === 0)
    return PreciseMoney.forRounding(
      currency,
      amount.multiply(Ratio.of(0).pow(compare(exponent.top, 0))),
      mode,
    );
  if (money.isZero()) return currency.precise(0, mode);

  const factor = product(amount, { top: powerOfTen(currency.precision), bottom: 1 });
  const round = (rounding: RoundingMode): Integer => {
    const units = roundedPower({ factor, base, exponent }, rounding, MAX_DIGITS);
    if (units !== undefined) return units;
    const message = `Compounding ${show(money)} at a rate of ${show(rate)} over ${show(periods)} periods gives a result of more than ${MAX_DIGITS} digits.`;
    throw limitExceeded(MAX_DIGITS, message);
  };
  const near = round(modeOf(currency, mode));
  const isUnsafe = mode === undefined && isBoundary(near, currency.precision - currency.exponent);
  return PreciseMoney.fromUnits(currency, isUnsafe ? otherNeighbour(near, round) : near);
}
