import { Decimal } from 'decimal.js';
import { isMoney } from '../money/checks/guards.js';
import type { AnyMoney } from '../money/types/views.js';
import type { NumericInput } from '../number/numeric.js';
import { Ratio } from '../number/ratio.js';

/** A decimal.js of its own, with so many significant digits, which nobody's `Decimal.set` reaches. */
export function privateDecimal(precision: number): Decimal.Constructor {
  return Decimal.clone({ defaults: true, precision, toExpNeg: -9e15, toExpPos: 9e15 });
}

/** decimal.js's default of 20 digits would lose a wei. */
const Lent = /* @__PURE__ */ privateDecimal(100);

/**
 * An amount or a number as a decimal.js value with every digit, for roots and logarithms. Arithmetic on it keeps
 * 100 significant digits. A fraction that never ends, such as 1/3, is `INEXACT`.
 *
 * @majorUnits
 */
export function toDecimal(value: AnyMoney | NumericInput): Decimal {
  return new Lent(Ratio.of(isMoney(value) ? value.amount : value).toDecimalString());
}
