import { MARK } from '../../marks/mark.js';
import type { Fraction } from '../../number/fraction.js';
import { add, multiply, subtract, withinLimit, type Integer } from '../../number/integer.js';
import { readFactor, readInteger, type Factor } from '../../number/numeric.js';
import { Ratio } from '../../number/ratio.js';
import type { RoundingMode } from '../../number/rounding.js';
import type { Currency } from '../currency/currency.js';
import { ExactMoney } from './exact-money.js';
import { PreciseMoney } from './precise-money.js';
import { ScaledAmount } from './scaled-amount.js';
import { sumUnits } from './sum.js';
import type { AnyRoundedMoney } from '../types/views.js';

/** Rounded money as JSON. The amount is text, so that no digit is lost on the way. */
export type RoundedMoneyJson = {
  amount: string;
  currency: string;
};

/**
 * Money that can be paid, shown or sent. It is a whole number of minor units, such as cents. It never turns back
 * into precise money. To start a new calculation from it, use `multiply`, `divide`, `exact` or a rate's `convert`.
 *
 * @example
 * const net = RoundedEUR('19.99').times(3); // EUR 59.97
 * const gross = net.add(net.multiply('0.21').round()); // EUR 72.56
 */
export class RoundedMoney<in out C extends string> extends ScaledAmount<'rounded', C> {
  /** The amount's currency. */
  declare readonly currency: Currency<C>;
  /** For the compiler only. It prints this name when another kind of money stands where this one is needed. */
  declare readonly '__to combine with rounded money, call exact() on both': true;
  /** For the compiler only. It prints this name when other money stands where rounded money is needed. */
  declare readonly '__call round() first': true;
  /** @internal */
  declare readonly units: Integer;

  private constructor(currency: Currency<C>, units: Integer) {
    super();
    this.currency = currency;
    this.units = units;
  }

  /** @internal Makes an amount of so many of its smallest unit. */
  static fromUnits<C extends string>(currency: Currency<C>, units: Integer): RoundedMoney<C> {
    return new RoundedMoney(currency, withinLimit(units));
  }

  /**
   * Adds up the amounts. The currency comes first, so that the sum of an empty list is zero in that currency.
   *
   * @throws `CURRENCY_MISMATCH` or `KIND_MISMATCH` if an amount turns out to differ in currency or kind.
   */
  // The array is named beside Iterable so that the compiler points at the one amount that does not fit.
  static sum<C extends string>(
    currency: Currency<C>,
    amounts: readonly RoundedMoney<NoInfer<C>>[] | Iterable<RoundedMoney<NoInfer<C>>>,
  ): RoundedMoney<C> {
    return RoundedMoney.fromUnits(currency, sumUnits(currency, 'rounded', amounts));
  }

  /** Makes `instanceof` narrow to a view, not to `RoundedMoney<any>`, and hold across copies of the package. */
  declare static [Symbol.hasInstance]: (value: unknown) => value is AnyRoundedMoney;

  /** The number as text with all of the currency's decimals, such as '1.90'. To show it to people, use `formatMoney`. */
  override get amount(): string {
    return this.writeAmount();
  }

  /** The amount in minor units, such as cents. It is `199n` for EUR 1.99. */
  get minorUnits(): bigint {
    return BigInt(this.units);
  }

  /**
   * Adds another amount of the same kind and currency. The sum is exact.
   *
   * @throws `CURRENCY_MISMATCH` or `KIND_MISMATCH` if the other amount turns out to differ in currency or kind.
   */
  add(other: RoundedMoney<C>): RoundedMoney<C> {
    this.check(other, 'add');
    return this.withUnits(add(this.units, other.units));
  }

  /**
   * Subtracts another amount of the same kind and currency. The difference is exact.
   *
   * @throws `CURRENCY_MISMATCH` or `KIND_MISMATCH` if the other amount turns out to differ in currency or kind.
   */
  subtract(other: RoundedMoney<C>): RoundedMoney<C> {
    this.check(other, 'subtract');
    return this.withUnits(subtract(this.units, other.units));
  }

  /**
   * Multiplies by a whole number. That needs no rounding, so the result is still rounded money.
   *
   * @throws `INVALID_ARGUMENT` if the count is not a whole number.
   * @example
   * RoundedEUR('19.99').times(3); // EUR 59.97
   */
  times(count: number | bigint): RoundedMoney<C> {
    return this.withUnits(multiply(this.units, readInteger(count, 'count')));
  }

  /**
   * Multiplies the amount, which starts a new calculation, such as the VAT on a booked line. The product is precise
   * money. Unless you name a mode here, its `round` gives what rounding the exact product once would, in every mode.
   *
   * @throws `INVALID_AMOUNT` if the factor is not a number.
   * @example
   * RoundedEUR('19.99').multiply('0.21').round(); // EUR 4.20
   */
  multiply(factor: Factor, mode?: RoundingMode): PreciseMoney<C> {
    return PreciseMoney.firstStep(this.currency, this.units, this.decimals, readFactor(factor), mode);
  }

  /** Returns the same value as exact money, which is a fraction that is never rounded until you call `round()`. */
  exact(): ExactMoney<C> {
    return ExactMoney.fromRatio(this.currency, Ratio.reduce(this.fraction));
  }

  /** Returns plain data such as `{ amount: '1.99', currency: 'EUR' }`, which `roundedMoneySchema` reads back. */
  toJSON(): RoundedMoneyJson {
    return { amount: this.amount, currency: this.currency.code };
  }

  /** @internal */
  override get decimals(): number {
    return this.currency.exponent;
  }

  /** @internal */
  override get [MARK](): 'rounded' {
    return 'rounded';
  }

  /** @internal */
  override get [Symbol.toStringTag](): string {
    return 'RoundedMoney';
  }

  /** @internal */
  protected override exactTimes(factor: Fraction): ExactMoney<C> {
    return ExactMoney.fromRatio(this.currency, Ratio.product(this.fraction, factor));
  }

  /** @internal */
  protected override withUnits(units: Integer): RoundedMoney<C> {
    return RoundedMoney.fromUnits(this.currency, units);
  }

  /** @internal */
  protected override moveTo<D extends string>(currency: Currency<D>): RoundedMoney<D> {
    return RoundedMoney.fromUnits(currency, this.units);
  }
}
