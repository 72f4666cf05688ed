import type { ConversionRate } from '../conversion/conversion-rate.js';
import { MARK, markOf, type Mark } from '../marks/mark.js';
import { invalidArgument } from '../errors/money-error.js';
import type { Currency } from '../money/currency/currency.js';
import type { ExactMoney, ExactMoneyJson } from '../money/amounts/exact-money.js';
import { checkIsMoney } from '../money/checks/guards.js';
import type { PreciseMoney } from '../money/amounts/precise-money.js';
import type { RoundedMoney } from '../money/amounts/rounded-money.js';
import type { NumericInput } from '../number/numeric.js';
import { Ratio } from '../number/ratio.js';
import { Value } from '../number/value.js';
import { checkQuantity, checkSameUnit, checkUnit, type Quantity } from './quantity.js';

/** The wire format of a `UnitPrice`. */
export type UnitPriceJson = { price: ExactMoneyJson; unit: string; per: string };

/**
 * The price of a number of units, such as USD 3 per million tokens. It is exact, so it can be smaller than the
 * currency's `precision`, and nothing is rounded until you round a cost.
 *
 * @example
 * UnitPrice.of(RoundedUSD('3'), 'token', 1e6).costOf(Quantity.of(2500, 'token')); // exactly USD 0.0075
 */
export class UnitPrice<in out C extends string, in out U extends string> extends Value {
  /** What `per` units cost. */
  readonly price: ExactMoney<C>;
  /** The name of the unit. */
  readonly unit: U;
  /** How many units the price is for. */
  readonly per: Ratio;

  private constructor(price: ExactMoney<C>, unit: U, per: Ratio) {
    super();
    this.price = price;
    this.unit = unit;
    this.per = per;
  }

  /**
   * Makes the price of `per` units from money of any kind. Throws `KIND_MISMATCH` if the price is not money, and
   * `INVALID_ARGUMENT` if the unit is blank or `per` is not above zero.
   */
  static of<C extends string, U extends string>(
    price: RoundedMoney<C> | PreciseMoney<C> | ExactMoney<C>,
    unit: U,
    per: NumericInput = 1,
  ): UnitPrice<C, U> {
    checkIsMoney(price);
    checkUnit(unit);
    const count = Ratio.of(per);
    if (count.compare(0) <= 0) throw invalidArgument('number of units', per, 'above 0');
    return new UnitPrice(price.exact(), unit, count);
  }

  /** Makes `instanceof` hold across copies of the package. */
  declare static [Symbol.hasInstance]: (value: unknown) => value is UnitPrice<string, string>;

  /** The currency of the price. */
  get currency(): Currency<C> {
    return this.price.currency;
  }

  /** The exact cost of the quantity. Throws `INVALID_ARGUMENT` if it is in another unit. */
  costOf(quantity: Quantity<U>): ExactMoney<C> {
    checkQuantity(quantity, this.unit);
    return this.price.multiply(quantity.value.divide(this.per));
  }

  /** The price times a factor, such as '0.8' for a discount of 20%. It stays exact. */
  multiply(factor: NumericInput): UnitPrice<C, U> {
    return new UnitPrice(this.price.multiply(factor), this.unit, this.per);
  }

  /** The exact price in the rate's target currency. Throws `CURRENCY_MISMATCH` for a rate from another currency. */
  convert<T extends string>(rate: ConversionRate<C, T>): UnitPrice<T, U> {
    if (markOf(rate) !== 'rate') throw invalidArgument('rate', rate, 'a ConversionRate');
    return new UnitPrice(rate.convert(this.price), this.unit, this.per);
  }

  /**
   * Returns -1, 0 or 1 when one unit costs less, the same or more than at the other price. Throws
   * `CURRENCY_MISMATCH` for another currency, and `INVALID_ARGUMENT` for another unit.
   */
  compare(other: UnitPrice<C, U>): -1 | 0 | 1 {
    if (markOf(other) !== 'unitPrice') throw invalidArgument('other price', other, 'a UnitPrice');
    checkSameUnit(other.unit, this.unit);
    return this.price.divide(this.per).compare(other.price.divide(other.per));
  }

  /** Whether every quantity costs the same at both prices, as with 5 per 1000 and 0.005 per 1. It never throws. */
  equals(other: UnitPrice<C, U>): boolean {
    return (
      markOf(other) === 'unitPrice' &&
      this.unit === other.unit &&
      this.currency.equals(other.currency) &&
      this.compare(other) === 0
    );
  }

  /** The price and what it is for: 'USD 0.25 per kWh' or 'USD 3 per 1000 token'. */
  override toString(): string {
    const count = this.per.equals(1) ? '' : `${this.per.toString()} `;
    return `${this.price.toString()} per ${count}${this.unit}`;
  }

  /** The wire format. */
  toJSON(): UnitPriceJson {
    return { price: this.price.toJSON(), unit: this.unit, per: this.per.toString() };
  }

  /** @internal */
  get [MARK](): Mark {
    return 'unitPrice';
  }

  /** @internal */
  override get [Symbol.toStringTag](): string {
    return 'UnitPrice';
  }
}
