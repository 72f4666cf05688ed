import { invalidArgument, MoneyError } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import type { ExactMoney } from '../../core/money/amounts/exact-money.js';
import { checkCurrency, checkIsMoney } from '../../core/money/checks/guards.js';
import type { Currency } from '../../core/money/currency/currency.js';
import type { AnyCurrency, AnyExactMoney, AnyMoney } from '../../core/money/types/views.js';
import { exactUnits, roundedUnits } from '../../core/number/fraction.js';
import { powerOfTen } from '../../core/number/integer.js';
import { MAX_EXPONENT } from '../../core/number/limits.js';
import { readFactor, readInteger, type Numeric } from '../../core/number/numeric.js';
import { Ratio } from '../../core/number/ratio.js';
import { checkMode, type RoundingMode } from '../../core/number/rounding.js';

/**
 * Returns exact money from a whole number of units that have `scale` decimals, whatever the currency's own decimals are.
 *
 * @throws `INVALID_AMOUNT` if the units cannot be read as a number.
 * @throws `INVALID_ARGUMENT` if the units are not whole, or if the scale is not a whole number from 0 to 1,000.
 * @example
 * fromScaled(123456789n, 8, EUR); // EUR 1.23456789
 */
export function fromScaled<C extends string>(
  units: Numeric,
  scale: number,
  currency: Currency<C>,
): ExactMoney<C>;
export function fromScaled<Code extends string>(
  units: Numeric,
  scale: number,
  currency: AnyCurrency<Code>,
): AnyExactMoney<Code>;
export function fromScaled(units: Numeric, scale: number, currency: AnyCurrency): AnyExactMoney {
  checkCurrency(currency);
  return currency.exact(Ratio.of(readInteger(units, 'units'), powerOfTen(checkScale(scale))));
}

/**
 * Returns an amount of any kind as a whole number of units that have `scale` decimals. It rounds only if it is given a mode.
 *
 * @throws `KIND_MISMATCH` if the amount is not money.
 * @throws `INEXACT` if there is no mode, and a digit would be lost.
 * @throws `INVALID_ARGUMENT` if the scale is not a whole number from 0 to 1,000, or if the mode is unknown.
 * @example
 * toScaled(PreciseEUR('1.23456'), 4, 'halfEven'); // 12346
 */
export function toScaled(money: AnyMoney, scale: number, mode?: RoundingMode): bigint {
  checkIsMoney(money);
  checkScale(scale);
  const amount = readFactor(money.amount);
  const units = mode === undefined ? exactUnits(amount, scale) : roundedUnits(amount, scale, checkMode(mode));
  if (units !== undefined) return BigInt(units);
  const value = show(money);
  throw new MoneyError(
    'INEXACT',
    `The amount ${value} has more than ${scale} decimals. Give a rounding mode, or a larger scale.`,
    { value },
  );
}

/** Returns a number of decimals, after checking it. */
export function checkScale(scale: number): number {
  if (Number.isInteger(scale) && scale >= 0 && scale <= MAX_EXPONENT) return scale;
  throw invalidArgument(
    'scale',
    scale,
    `The scale must be a whole number from 0 to ${MAX_EXPONENT}, not ${show(scale)}.`,
  );
}
