import { Decimal } from 'decimal.js';
import { invalidArgument } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import { PreciseMoney } from '../../core/money/amounts/precise-money.js';
import type { Currency } from '../../core/money/currency/currency.js';
import { isBoundary } from '../../core/number/boundary.js';
import type { Fraction } from '../../core/number/fraction.js';
import { limitExceeded } from '../../core/number/limits.js';
import { DIGITS_PER_BIT, log2 } from '../../core/number/magnitude.js';
import { readAmount } from '../../core/number/numeric.js';
import { fractionOf, type Percent } from '../../core/number/percent.js';
import type { Ratio } from '../../core/number/ratio.js';

/** The digits that a calculation keeps beyond those of its result, to absorb the rounding of its steps. */
export const GUARD_DIGITS = 30;

/** The logarithms of decimal.js stop at about a thousand digits. */
const MAX_DIGITS = 900;

/** Private copies of decimal.js, which a program's calls to `Decimal.set` do not affect. */
const byPrecision: (typeof Decimal | undefined)[] = [];

/** A function that turns a fraction into a decimal.js value, whose arithmetic keeps a chosen number of digits. */
export type ToDecimal = (fraction: Fraction) => Decimal;

/** Returns a converter to decimals that keep so many significant digits and the guard digits. */
export function decimalsWith(digits: number): ToDecimal {
  const precision = Math.max(Math.ceil(digits), 0) + GUARD_DIGITS;
  if (!(precision <= MAX_DIGITS))
    throw limitExceeded(
      MAX_DIGITS,
      `This calculation would need more than the limit of ${MAX_DIGITS} digits.`,
    );
  const Private = (byPrecision[precision] ??= Decimal.clone({ defaults: true, precision }));
  return ({ top, bottom }) => Private.div(top, bottom);
}

/** Estimates the decimal logarithm of the value without its sign, which is about its number of whole digits. */
export function digitsOf({ top, bottom }: Fraction): number {
  return (log2(top) - log2(bottom)) * DIGITS_PER_BIT;
}

/**
 * Calculates an amount that has up to `wholeDigits` digits before its point, counting those that cancel out. Its `round`
 * gives what rounding the exact value once would.
 */
export function calculate<C extends string>(
  currency: Currency<C>,
  wholeDigits: number,
  formula: (decimal: ToDecimal) => Decimal,
): PreciseMoney<C> {
  const withDecimals = (decimals: number): PreciseMoney<C> => {
    // Dropping half of the guard digits restores a result that is really exact.
    const text = formula(decimalsWith(wholeDigits + decimals)).toFixed(decimals + GUARD_DIGITS / 2);
    return PreciseMoney.forRounding(currency, readAmount(text));
  };
  const first = withDecimals(currency.precision);
  if (!isBoundary(first.units, currency.precision - currency.exponent)) return first;
  // What seems to lie on a boundary may lie just beside it, as the payment of a very long loan lies above its interest.
  return withDecimals(Math.max(Math.floor(MAX_DIGITS - GUARD_DIGITS - wholeDigits), currency.precision));
}

/** Returns the factor by which an amount grows in one period, and refuses a rate that leaves nothing of it. */
export function growthAt(rate: Percent): Ratio {
  const growth = fractionOf(rate).add(1);
  if (growth.greaterThan(0)) return growth;
  throw invalidArgument('rate', rate, `The rate must be above -100%, not ${show(rate)}.`);
}
