import type { Decimal } from 'decimal.js';
import { invalidArgument } from '../errors/money-error.js';
import { checkKind, isRoundedMoney } from '../money/checks/guards.js';
import type { PreciseMoney } from '../money/amounts/precise-money.js';
import type { RoundedMoney } from '../money/amounts/rounded-money.js';
import type { AnyPreciseMoney, AnyRoundedMoney } from '../money/types/views.js';
import { limitExceeded } from '../number/limits.js';
import type { NumericInput } from '../number/numeric.js';
import { Ratio } from '../number/ratio.js';
import type { RoundingMode } from '../number/rounding.js';
import { privateDecimal } from './to-decimal.js';

const GUARD_DIGITS = 30;
/** decimal.js takes logarithms to about a thousand digits. */
const MAX_DIGITS = 900;

const Working = /* @__PURE__ */ privateDecimal(GUARD_DIGITS);

/**
 * `money × (1 + rate) ** periods`, rounded once to the currency's `precision`. Periods may be a fraction, or
 * negative for a present value. A rate below -100% is `INVALID_ARGUMENT`.
 *
 * @example
 * compound(RoundedEUR('1000'), Ratio.percent(5), '2.5').round(); // EUR 1129.73
 */
export function compound<C extends string>(
  money: PreciseMoney<C> | RoundedMoney<C>,
  rate: NumericInput,
  periods: NumericInput,
  mode?: RoundingMode,
): PreciseMoney<C>;
export function compound<Code extends string>(
  money: AnyPreciseMoney<Code> | AnyRoundedMoney<Code>,
  rate: NumericInput,
  periods: NumericInput,
  mode?: RoundingMode,
): AnyPreciseMoney<Code>;
export function compound(
  money: AnyPreciseMoney | AnyRoundedMoney,
  rate: NumericInput,
  periods: NumericInput,
  mode?: RoundingMode,
): AnyPreciseMoney {
  if (!isRoundedMoney(money)) checkKind(money, 'precise', 'compound');
  const [growth, power] = [Ratio.of(rate).add(1), Ratio.of(periods)];
  if (growth.compare(0) < 0) throw invalidArgument('rate', rate, '-1 or more');
  if (growth.equals(0) || money.isZero())
    return money.multiply(growth.equals(0) ? growth.pow(power.compare(0)) : 0, mode);

  const { precision } = money.currency;
  const evaluate = (digits: number): Decimal => {
    if (!(digits <= MAX_DIGITS)) throw limitExceeded('Compounding', MAX_DIGITS, 'digits');
    Working.set({ precision: digits });
    return decimalOf(growth).pow(decimalOf(power)).times(money.amount);
  };
  // A long rate or many periods need more digits, and so does a large result, which a first pass finds.
  const guard = GUARD_DIGITS + growth.toString().length + power.toString().length;
  const digits = guard + precision + Math.max(evaluate(guard).e + 1, 0);

  // Dropping the noisy last digits lets a result that is exact, such as 1.21 ** 0.5, round as one.
  const result = evaluate(digits + GUARD_DIGITS).toSignificantDigits(digits);
  const isDust = result.isZero() || result.e < -precision - 2;
  return money.currency.precise(
    isDust ? `${money.isNegative() ? '-' : ''}1e${-precision - 2}` : result.toFixed(),
    mode,
  );
}

function decimalOf({ numerator, denominator }: Ratio): Decimal {
  return new Working(`${numerator}`).div(`${denominator}`);
}
