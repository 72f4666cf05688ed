import { invalidArgument, type MoneyError } from '../../errors/money-error.js';
import { show } from '../../errors/show.js';
import { MARK } from '../../marks/mark.js';
import { scaleOffBoundary } from '../../number/boundary.js';
import type { Fraction } from '../../number/fraction.js';
import { add, multiply, powerOfTen, subtract, withinLimit, type Integer } from '../../number/integer.js';
import { readFactor, type Factor } from '../../number/numeric.js';
import { Ratio } from '../../number/ratio.js';
import { multiplyDivide, type RoundingMode } from '../../number/rounding.js';
import { dropDigitsQuickly, scale, scaleExactly, scaleQuickly } from '../../number/scale.js';
import type { Currency } from '../currency/currency.js';
import { modeOf } from '../definitions/currency-facts.js';
import { ExactMoney } from './exact-money.js';
import { RoundedMoney } from './rounded-money.js';
import { ScaledAmount } from './scaled-amount.js';
import { sumUnits } from './sum.js';
import type { AnyPreciseMoney } from '../types/views.js';

/** Precise money as JSON. The amount has a key of its own, so that it cannot be read back as rounded money. */
export type PreciseMoneyJson = {
  preciseAmount: string;
  currency: string;
};

/**
 * Money to calculate with. It holds the currency's `precision` decimals, and each operation rounds to them.
 * To pay, show or send it, call `round()` once, at the end.
 *
 * @example
 * const fuel = PreciseEUR('1.789').multiply('42.17'); // EUR 75.44213000
 * fuel.round(); // EUR 75.44
 */
export class PreciseMoney<in out C extends string> extends ScaledAmount<'precise', C> {
  /** The amount's currency. */
  declare readonly currency: Currency<C>;
  /** For the compiler only. It prints this name when another kind of money stands where this one is needed. */
  declare readonly '__to combine with precise money, call exact() on both, or give divide() a rounding mode': true;
  /** @internal */
  declare readonly units: Integer;

  private constructor(currency: Currency<C>, units: Integer) {
    super();
    this.currency = currency;
    this.units = units;
  }

  /** @internal Makes an amount of so many of its smallest unit. */
  static fromUnits<C extends string>(currency: Currency<C>, units: Integer): PreciseMoney<C> {
    return new PreciseMoney(currency, withinLimit(units));
  }

  /** @internal `units × factor` in a currency, rounded once to its precision. The units have so many `decimals`. */
  static product<C extends string>(
    currency: Currency<C>,
    units: Integer,
    decimals: number,
    factor: Fraction,
    mode: RoundingMode | undefined,
  ): PreciseMoney<C> {
    const shift = currency.precision - decimals;
    const rounding = modeOf(currency, mode);
    const quick = scaleQuickly(units, factor, shift, rounding);
    return new PreciseMoney(currency, quick ?? withinLimit(scale(units, factor, shift, rounding)));
  }

  /** @internal The same product as the first step of a calculation. Unless a mode is named, it keeps off the boundaries of `round`. */
  static firstStep<C extends string>(
    currency: Currency<C>,
    units: Integer,
    decimals: number,
    factor: Fraction,
    mode: RoundingMode | undefined,
  ): PreciseMoney<C> {
    if (mode !== undefined) return PreciseMoney.product(currency, units, decimals, factor, mode);
    const { precision, exponent, rounding } = currency;
    const shift = precision - decimals;
    return new PreciseMoney(
      currency,
      scaleExactly(units, factor, shift) ??
        scaleOffBoundary(units, factor, shift, rounding, precision - exponent),
    );
  }

  /** @internal Any value, rounded as a first step is. */
  static forRounding<C extends string>(
    currency: Currency<C>,
    value: Fraction,
    mode?: RoundingMode,
  ): PreciseMoney<C> {
    return PreciseMoney.firstStep(currency, 1, 0, value, mode);
  }

  /**
   * Adds up the amounts. The currency comes first, so that the sum of an empty list is zero in that currency.
   *
   * @throws `CURRENCY_MISMATCH` or `KIND_MISMATCH` if an amount turns out to differ in currency or kind.
   */
  // The array is named beside Iterable so that the compiler points at the one amount that does not fit.
  static sum<C extends string>(
    currency: Currency<C>,
    amounts: readonly PreciseMoney<NoInfer<C>>[] | Iterable<PreciseMoney<NoInfer<C>>>,
  ): PreciseMoney<C> {
    return PreciseMoney.fromUnits(currency, sumUnits(currency, 'precise', amounts));
  }

  /** Makes `instanceof` narrow to a view, not to `PreciseMoney<any>`, and hold across copies of the package. */
  declare static [Symbol.hasInstance]: (value: unknown) => value is AnyPreciseMoney;

  /**
   * The number as text, with all the decimals of the currency's `precision`, such as '1.99000000'.
   *
   * **This is not for display or payment.** Call `round()` first, and show the result with `formatMoney`.
   */
  override get amount(): string {
    return this.writeAmount();
  }

  /**
   * Adds another amount of the same kind and currency. The sum is exact.
   *
   * @throws `CURRENCY_MISMATCH` or `KIND_MISMATCH` if the other amount turns out to differ in currency or kind.
   */
  add(other: PreciseMoney<C>): PreciseMoney<C> {
    this.check(other, 'add');
    return this.withUnits(add(this.units, other.units));
  }

  /**
   * Subtracts another amount of the same kind and currency. The difference is exact.
   *
   * @throws `CURRENCY_MISMATCH` or `KIND_MISMATCH` if the other amount turns out to differ in currency or kind.
   */
  subtract(other: PreciseMoney<C>): PreciseMoney<C> {
    this.check(other, 'subtract');
    return this.withUnits(subtract(this.units, other.units));
  }

  /**
   * Multiplies the amount, and rounds the product to the currency's `precision`.
   *
   * @throws `INVALID_AMOUNT` if the factor is not a number.
   * @example
   * PreciseEUR('100').multiply(Ratio.of(7, 12)); // EUR 58.33333333
   */
  multiply(factor: Factor, mode?: RoundingMode): PreciseMoney<C> {
    // A whole factor, such as a quantity, needs no fraction and no rounding.
    if (typeof factor === 'number' && Number.isSafeInteger(factor) && mode === undefined)
      return this.withUnits(multiply(this.units, factor));
    return PreciseMoney.product(this.currency, this.units, this.decimals, readFactor(factor), mode);
  }

  /**
   * Rounds to whole minor units, with the currency's own mode unless you name one. Rounded money never turns back
   * into precise money, so round once, at the end of a calculation.
   *
   * @throws `INVALID_ARGUMENT` if the mode is not a rounding mode. If the currency's `precision` equals its `exponent`,
   * there is nothing left to round, and any mode but the currency's own is refused.
   * @example
   * PreciseEUR('2.345').round(); // EUR 2.35
   * PreciseEUR('2.345').round('halfEven'); // EUR 2.34
   */
  round(mode?: RoundingMode): RoundedMoney<C> {
    const { currency, units } = this;
    const digits = currency.precision - currency.exponent;
    const rounding = modeOf(currency, mode);
    if (digits === 0 && rounding !== currency.rounding) throw alreadyRounded(this, rounding);
    return RoundedMoney.fromUnits(
      currency,
      dropDigitsQuickly(units, digits, rounding) ?? multiplyDivide(units, 1, powerOfTen(digits), rounding),
    );
  }

  /** Rounds, and also returns what the rounding took away. `rounded` and `remainder` add up to this amount. */
  roundWithRemainder(mode?: RoundingMode): { rounded: RoundedMoney<C>; remainder: PreciseMoney<C> } {
    const rounded = this.round(mode);
    return { rounded, remainder: this.subtract(rounded.multiply(1)) };
  }

  /**
   * Rounds to at most so many decimals, but stays precise money. Use it for an hourly rate or a unit price that is agreed
   * to more decimals than can be paid.
   *
   * @throws `INVALID_ARGUMENT` if `decimals` is negative or not whole, or if the mode is not a rounding mode.
   * @example
   * PreciseEUR('17.30802515').limitDecimals(4); // EUR 17.30800000
   */
  limitDecimals(decimals: number, mode?: RoundingMode): PreciseMoney<C> {
    return this.exact().limitDecimals(decimals, mode);
  }

  /** Returns the same value as exact money, which is a fraction that is never rounded until you call `round()`. */
  exact(): ExactMoney<C> {
    return ExactMoney.fromRatio(this.currency, Ratio.reduce(this.fraction));
  }

  /** Returns plain data such as `{ preciseAmount: '1.98765432', currency: 'EUR' }`, which `preciseMoneySchema` reads. */
  toJSON(): PreciseMoneyJson {
    return { preciseAmount: this.amount, currency: this.currency.code };
  }

  /** @internal */
  override get decimals(): number {
    return this.currency.precision;
  }

  /** @internal */
  override get [MARK](): 'precise' {
    return 'precise';
  }

  /** @internal */
  override get [Symbol.toStringTag](): string {
    return 'PreciseMoney';
  }

  /** @internal */
  protected override roundToUnits(step: Integer, mode: RoundingMode | undefined): RoundedMoney<C> {
    return step === 1 ? this.round(mode) : super.roundToUnits(step, mode);
  }

  /** @internal */
  protected override exactTimes(factor: Fraction): ExactMoney<C> {
    return ExactMoney.fromRatio(this.currency, Ratio.product(this.fraction, factor));
  }

  /** @internal */
  protected override withUnits(units: Integer): PreciseMoney<C> {
    return PreciseMoney.fromUnits(this.currency, units);
  }

  /** @internal */
  protected override moveTo<D extends string>(currency: Currency<D>): PreciseMoney<D> | undefined {
    const shift = currency.precision - this.decimals;
    return shift < 0 ? undefined : PreciseMoney.fromUnits(currency, multiply(this.units, powerOfTen(shift)));
  }
}

function alreadyRounded(money: AnyPreciseMoney, mode: RoundingMode): MoneyError {
  const message = `${show(money)} is already rounded, because its precision equals its exponent. Give the mode "${mode}" to the step before, such as multiply(), instead.`;
  return invalidArgument('rounding mode', mode, message);
}
