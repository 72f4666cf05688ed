import { checkIterable } from '../../errors/arguments.js';
import { invalidArgument, type MoneyError } from '../../errors/money-error.js';
import { MARK } from '../../marks/mark.js';
import { roundedUnits, type Fraction } from '../../number/fraction.js';
import { multiply, powerOfTen } from '../../number/integer.js';
import { readFactor, type Factor } from '../../number/numeric.js';
import { Ratio } from '../../number/ratio.js';
import { checkDecimals, type RoundingMode } from '../../number/rounding.js';
import { scaleQuickly } from '../../number/scale.js';
import { Amount } from './amount.js';
import type { Currency } from '../currency/currency.js';
import { damagedCopy, isIntact } from '../checks/damage.js';
import { modeOf } from '../definitions/currency-facts.js';
import { PreciseMoney } from './precise-money.js';
import { RoundedMoney } from './rounded-money.js';
import { checkCurrency } from '../checks/guards.js';
import type { AnyExactMoney } from '../types/views.js';

/** The JSON form of exact money. The amount is a decimal if its digits end, and otherwise a fraction such as '13/3'. */
export type ExactMoneyJson = {
  exactAmount: string;
  currency: string;
};

/**
 * An amount of money held as a fraction, whose arithmetic never rounds. A chain of it is rounded only once, at the
 * end. `divide` returns exact money, and so does `exact()` on any amount.
 *
 * @example
 * RoundedEUR('19.99').divide(30).multiply(15).round(); // EUR 10.00
 */
export class ExactMoney<in out C extends string> extends Amount<'exact', C> {
  /** The amount's currency. */
  declare readonly currency: Currency<C>;
  /** For the compiler only. It prints this name when another kind of money stands where this one is needed. */
  declare readonly '__to combine with exact money, call exact() on both, or give divide() a rounding mode': true;
  /** @internal */
  declare readonly ratio: Ratio;

  private constructor(currency: Currency<C>, ratio: Ratio) {
    super();
    this.currency = currency;
    this.ratio = ratio;
  }

  /** @internal Makes an amount of a ratio that has been checked. */
  static fromRatio<C extends string>(currency: Currency<C>, ratio: Ratio): ExactMoney<C> {
    return new ExactMoney(currency, ratio);
  }

  /**
   * Returns the total of the amounts, or zero if there are none.
   *
   * @throws `INVALID_ARGUMENT` if `currency` is not a currency, or `amounts` is not a list.
   * @throws `KIND_MISMATCH` if an amount is not exact money.
   * @throws `CURRENCY_MISMATCH` if an amount is in another currency.
   * @throws `LIMIT_EXCEEDED` if the text of the running total would be longer than 10,000 characters.
   * @example
   * ExactMoney.sum(EUR, [EUR.exact('1/3'), EUR.exact('1/6')]); // EUR 0.5
   */
  // The array is named beside Iterable so that the compiler points at the one amount that does not fit.
  static sum<C extends string>(
    currency: Currency<C>,
    amounts: readonly ExactMoney<NoInfer<C>>[] | Iterable<ExactMoney<NoInfer<C>>>,
  ): ExactMoney<C> {
    checkCurrency(currency);
    checkIterable(amounts, 'amounts');
    let total = currency.exact(0);
    for (const amount of amounts) total = total.add(amount);
    return total;
  }

  /** Makes `instanceof` narrow to a view, not to `ExactMoney<any>`, and hold across copies of the package. */
  declare static [Symbol.hasInstance]: (value: unknown) => value is AnyExactMoney;

  /** The number as text. It is a decimal such as '1.99' if its digits end, and otherwise a fraction such as '13/3'. */
  override get amount(): string {
    if (!isIntact(this)) throw damagedCopy(this.kind);
    return this.ratio.toString();
  }

  /**
   * Returns the exact sum.
   *
   * @throws `KIND_MISMATCH` if the other amount is not exact money.
   * @throws `CURRENCY_MISMATCH` if the currencies differ.
   * @throws `LIMIT_EXCEEDED` if the text of the result would be longer than 10,000 characters.
   */
  add(other: ExactMoney<C>): ExactMoney<C> {
    this.check(other, 'add');
    return new ExactMoney(this.currency, this.ratio.add(other.ratio));
  }

  /**
   * Returns the exact difference.
   *
   * @throws `KIND_MISMATCH` if the other amount is not exact money.
   * @throws `CURRENCY_MISMATCH` if the currencies differ.
   * @throws `LIMIT_EXCEEDED` if the text of the result would be longer than 10,000 characters.
   */
  subtract(other: ExactMoney<C>): ExactMoney<C> {
    this.check(other, 'subtract');
    return new ExactMoney(this.currency, this.ratio.subtract(other.ratio));
  }

  /**
   * Returns the exact product.
   *
   * @throws `INVALID_AMOUNT` if the factor cannot be read as a number.
   * @throws `LIMIT_EXCEEDED` if the text of the result would be longer than 10,000 characters.
   */
  multiply(factor: Factor): ExactMoney<C>;
  multiply(factor: Factor, mode?: unknown): ExactMoney<C> {
    if (mode !== undefined) throw needlessMode(mode);
    return this.exactTimes(readFactor(factor));
  }

  /** Returns this amount with the opposite sign. */
  override negate(): ExactMoney<C> {
    return new ExactMoney(this.currency, this.ratio.negate());
  }

  /**
   * Returns -1 if this amount is less than the other, 0 if they are equal, and 1 if it is greater.
   *
   * @throws `KIND_MISMATCH` if the other amount is not exact money.
   * @throws `CURRENCY_MISMATCH` if the currencies differ.
   */
  override compare(other: ExactMoney<C>): -1 | 0 | 1 {
    this.check(other, 'compare');
    return this.ratio.compare(other.ratio);
  }

  /**
   * Rounds to whole minor units, by the mode of the currency unless another is given. The part that is rounded off is lost.
   *
   * @throws `INVALID_ARGUMENT` if the mode is unknown.
   */
  round(mode?: RoundingMode): RoundedMoney<C> {
    const { currency, ratio } = this;
    const { exponent } = currency;
    const rounding = modeOf(currency, mode);
    return RoundedMoney.fromUnits(
      currency,
      scaleQuickly(1, ratio, exponent, rounding) ?? roundedUnits(ratio, exponent, rounding),
    );
  }

  /**
   * Rounds to whole minor units, and also returns the part that was rounded off. The two add up to this amount.
   *
   * @throws `INVALID_ARGUMENT` if the mode is unknown.
   * @example
   * EUR.exact('1/3').roundWithRemainder(); // { rounded: EUR 0.33, remainder: EUR 1/300 }
   */
  roundWithRemainder(mode?: RoundingMode): { rounded: RoundedMoney<C>; remainder: ExactMoney<C> } {
    const rounded = this.round(mode);
    return { rounded, remainder: this.subtract(rounded.exact()) };
  }

  /**
   * Rounds once, to precise money with at most so many decimals. Use it for an hourly rate or a unit price that is agreed
   * to more decimals than can be paid.
   *
   * @throws `INVALID_ARGUMENT` if `decimals` is negative or not whole, or if the mode is not a rounding mode.
   * @example
   * RoundedEUR('3000').divide('173.33').limitDecimals(4); // EUR 17.30800000
   */
  limitDecimals(decimals: number, mode?: RoundingMode): PreciseMoney<C> {
    checkDecimals(decimals);
    const { currency } = this;
    const kept = Math.min(decimals, currency.precision);
    const units = roundedUnits(this.ratio, kept, modeOf(currency, mode));
    return PreciseMoney.fromUnits(currency, multiply(units, powerOfTen(currency.precision - kept)));
  }

  /** Returns this amount itself, so that `exact()` can be called on money of any kind. */
  // eslint-disable-next-line @typescript-eslint/prefer-return-this-type -- All three kinds share this signature.
  exact(): ExactMoney<C> {
    return this;
  }

  /** Returns the JSON form, such as `{ exactAmount: '13/3', currency: 'SEK' }`. */
  toJSON(): ExactMoneyJson {
    return { exactAmount: this.amount, currency: this.currency.code };
  }

  /** @internal */
  override get fraction(): Ratio {
    return this.ratio;
  }

  /** @internal */
  override get [MARK](): 'exact' {
    return 'exact';
  }

  /** @internal */
  override get [Symbol.toStringTag](): string {
    return 'ExactMoney';
  }

  /** @internal */
  protected override exactTimes(factor: Fraction): ExactMoney<C> {
    return new ExactMoney(this.currency, Ratio.product(this.ratio, factor));
  }

  /** @internal */
  protected override moveTo<D extends string>(currency: Currency<D>): ExactMoney<D> {
    return new ExactMoney(currency, this.ratio);
  }
}

/** The error for a rounding mode that is given to a step of exact money, where it would be ignored. */
export function needlessMode(mode: unknown): MoneyError {
  return invalidArgument(
    'rounding mode',
    mode,
    'Exact money is not rounded by this step. Give the mode to round() instead.',
  );
}
