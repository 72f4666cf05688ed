import { checkKeys } from '../../core/errors/arguments.js';
import { invalidArgument } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import { PreciseMoney } from '../../core/money/amounts/precise-money.js';
import { checkIsMoney, checkMoneyIn } from '../../core/money/checks/guards.js';
import type { MoneyKind } from '../../core/money/types/brands.js';
import type { AnyPreciseMoney, MoneyOf } from '../../core/money/types/views.js';
import { readAmount, type Numeric } from '../../core/number/numeric.js';
import type { PercentFrom } from '../../core/number/percent.js';
import { Ratio } from '../../core/number/ratio.js';
import { calculate, digitsOf, growthAt } from './digits.js';

/** A loan that is paid off in equal payments, or a savings plan. */
type Annuity<in out C extends string> = {
  /** What is lent at the start. It is zero for a savings plan. */
  readonly principal: MoneyOf<C>[MoneyKind];
  /** The interest for one period. For monthly payments, divide a yearly rate by 12. */
  readonly rate: PercentFrom;
  /** The number of payments. */
  readonly periods: Numeric;
  /** What is left owing after the last payment. For a savings plan it is the goal, negated. The default is zero. */
  readonly balloon?: MoneyOf<NoInfer<C>>[MoneyKind] | undefined;
  /** Whether each payment is made at the start of its period, as with rent. The default is false. */
  readonly inAdvance?: boolean | undefined;
};

/**
 * Returns the equal payment for each period of a loan or a savings plan. It is the spreadsheet function PMT, except that
 * a positive principal gives a positive payment.
 *
 * @throws `INVALID_ARGUMENT` if the rate is not a `Percent` above -100%, if the number of periods is not positive, or if a key is not known.
 * @throws `KIND_MISMATCH` or `CURRENCY_MISMATCH` unless the principal and the balloon are money in one currency.
 * @throws `LIMIT_EXCEEDED` if the calculation would need more than 900 digits.
 * @example
 * const rate = Percent.of(6).divide(12);
 * annuityPayment({ principal: RoundedEUR('200000'), rate, periods: 240 }).round(); // EUR 1432.86
 */
export function annuityPayment<C extends string>(annuity: Annuity<C>): PreciseMoney<C>;
export function annuityPayment(annuity: Annuity<string>): AnyPreciseMoney {
  const { principal, balloon, periods, inAdvance } = readAnnuity(annuity);
  const { currency } = annuity.principal;
  const growth = growthAt(annuity.rate);
  const rate = growth.subtract(1);
  if (rate.isZero()) return PreciseMoney.forRounding(currency, principal.subtract(balloon).divide(periods));

  // A small rate or a short term makes the discount nearly 1, and subtracting it from 1 then cancels so many digits.
  const cancelled = Math.abs(digitsOf(rate)) + Math.abs(digitsOf(periods));
  const size = Math.max(digitsOf(principal), digitsOf(balloon), 0);
  const [first, last] = rate.isNegative() ? [balloon, principal] : [principal, balloon];
  return calculate(currency, size + 2 * cancelled, (decimal) => {
    // The formula is written with whichever power is below 1, so that a long term cannot overflow.
    const power = decimal(growth).pow(decimal(rate.isNegative() ? periods : periods.negate()));
    return decimal(first)
      .minus(power.times(decimal(last)))
      .times(decimal(inAdvance ? rate.divide(growth) : rate))
      .div(power.negated().plus(1));
  });
}

function readAnnuity(
  annuity: Annuity<string>,
): Record<'principal' | 'balloon' | 'periods', Ratio> & { inAdvance: boolean } {
  checkKeys(annuity, ['principal', 'rate', 'periods', 'balloon', 'inAdvance'], 'annuity');
  checkIsMoney(annuity.principal);
  const { principal, balloon = principal.currency.zero, inAdvance = false } = annuity;
  checkMoneyIn(balloon, principal.currency, 'The balloon must be in the currency of the principal.');
  if (typeof inAdvance !== 'boolean')
    throw invalidArgument(
      'inAdvance',
      inAdvance,
      `The option "inAdvance" must be true or false, not ${show(inAdvance)}.`,
    );
  const periods = Ratio.reduce(readAmount(annuity.periods));
  if (!periods.greaterThan(0))
    throw invalidArgument(
      'periods',
      periods,
      `The number of periods must be above zero, not ${show(annuity.periods)}.`,
    );
  return { principal: Ratio.of(principal.amount), balloon: Ratio.of(balloon.amount), periods, inAdvance };
}
