import { Decimal } from 'decimal.js';
import { isMoney } from '../../core/money/checks/damage.js';
import type { AnyMoney } from '../../core/money/types/views.js';
import type { Numeric } from '../../core/number/numeric.js';
import { Ratio } from '../../core/number/ratio.js';

/**
 * A private copy of decimal.js, which a program's calls to `Decimal.set` do not affect. It keeps 100 significant digits,
 * because the default of 20 is too few for a currency with 18 decimals.
 */
const PrivateDecimal = /* @__PURE__ */ Decimal.clone({
  defaults: true,
  precision: 100,
  toExpNeg: -9e15,
  toExpPos: 9e15,
});

/**
 * Returns an amount or a number as a decimal.js value with all of its digits, for roots and logarithms. Arithmetic on that
 * value keeps 100 significant digits.
 *
 * @throws `INEXACT` if the value is a fraction whose decimals never end, such as 1/3.
 * @throws `INVALID_AMOUNT` if the value is neither money nor a number.
 * @throws `LIMIT_EXCEEDED` if its text is longer than 10,000 characters.
 * @example
 * toDecimal(RoundedEUR('2.25')).sqrt().toString(); // '1.5'
 * @majorUnits
 */
export function toDecimal(value: AnyMoney | Numeric): Decimal {
  return new PrivateDecimal(Ratio.of(isMoney(value) ? value.amount : value).toDecimalString());
}
