import { Decimal } from 'decimal.js';
import type { AnyCurrency, AnyPreciseMoney } from '../../core/money/types/views.js';
import { invalidArgument } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import type { Fraction } from '../../core/number/fraction.js';
import { limitExceeded } from '../../core/number/limits.js';
import { DIGITS_PER_BIT, log2 } from '../../core/number/magnitude.js';
import type { Factor } from '../../core/number/numeric.js';
import { Ratio } from '../../core/number/ratio.js';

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

/** Returns the value as precise money. Dropping half of the guard digits first restores a result that is really exact. */
export function toPrecise(value: Decimal, currency: AnyCurrency): AnyPreciseMoney {
  return currency.precise(value.toFixed(currency.precision + GUARD_DIGITS / 2));
}

/** Returns the factor by which an amount grows in one period, and refuses a rate that leaves nothing of it. */
export function growthAt(rate: Factor): Ratio {
  const growth = Ratio.of(rate).add(1);
  if (growth.greaterThan(0)) return growth;
  throw invalidArgument('rate', rate, `The rate must be above -100%, which is -1, but it is ${show(rate)}.`);
}
