import type { ConversionRate } from '../../core/conversion/conversion-rate.js';
import { MARK, markOf, type Mark } from '../../core/marks/mark.js';
import { invalidArgument } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import type { Currency } from '../../core/money/currency/currency.js';
import type { ExactMoney, ExactMoneyJson } from '../../core/money/amounts/exact-money.js';
import { checkIsMoney } from '../../core/money/checks/guards.js';
import type { PreciseMoney } from '../../core/money/amounts/precise-money.js';
import type { RoundedMoney } from '../../core/money/amounts/rounded-money.js';
import type { Factor, Numeric } from '../../core/number/numeric.js';
import { Ratio } from '../../core/number/ratio.js';
import { Value } from '../../core/number/value.js';
import { checkQuantity, checkSameUnit, checkUnit, type Quantity } from './quantity.js';
import type { MeaningFrom, MeaningOnto, Tagged } from '../../core/money/types/meanings.js';
import type { InferFrom } from '../../core/money/types/infer-from.js';

/** A rate from `S` to `T`, from which a call infers the meanings that its two currencies have. */
type RateOfAnyMeaning<S extends string, T extends string, Source, Target> = InferFrom<
  Source | Target,
  { readonly source: Tagged<Source>; readonly target: Tagged<Target> },
  ConversionRate<S, T>
>;

/** The wire format of a `UnitPrice`. */
type UnitPriceJson = { price: ExactMoneyJson; unit: string; per: string };

/**
 * The price of a number of units, such as USD 3 per million tokens. It is exact, so it can be smaller than the
 * currency's `precision`, and nothing is rounded until you round a cost.
 *
 * @example
 * UnitPrice.of(RoundedUSD('3'), 'token', 1e6).costOf(Quantity.of(2500, 'token')); // USD 0.0075
 */
export class UnitPrice<in out C extends string, in out U extends string> extends Value {
  /** The cost of `per` units. */
  readonly price: ExactMoney<C>;
  /** The name of the unit. */
  readonly unit: U;
  /** The number of units that the price is for. */
  readonly per: Ratio;

  private constructor(price: ExactMoney<C>, unit: U, per: Ratio) {
    super();
    this.price = price;
    this.unit = unit;
    this.per = per;
  }

  /**
   * Makes the price of `per` units from money of any kind.
   *
   * @throws `KIND_MISMATCH` if the price is not money.
   * @throws `INVALID_ARGUMENT` if the unit is blank, or if `per` is zero or less.
   * @throws `INVALID_AMOUNT` if `per` cannot be read as a number.
   */
  static of<C extends string, U extends string>(
    price: RoundedMoney<C> | PreciseMoney<C> | ExactMoney<C>,
    unit: U,
    per: Numeric = 1,
  ): UnitPrice<C, U> {
    checkIsMoney(price);
    checkUnit(unit);
    const count = Ratio.of(per);
    if (count.compare(0) <= 0) {
      const message = `The number of units that a price is for must be greater than zero, not ${show(per)}.`;
      throw invalidArgument('number of units', per, message);
    }
    return new UnitPrice(price.exact(), unit, count);
  }

  /** Makes `instanceof` hold across copies of the package. */
  declare static [Symbol.hasInstance]: (value: unknown) => value is UnitPrice<string, string>;

  /** The currency of the price. */
  get currency(): Currency<C> {
    return this.price.currency;
  }

  /**
   * Returns the exact cost of the quantity.
   *
   * @throws `INVALID_ARGUMENT` if the argument is not a `Quantity` in the unit of this price.
   */
  costOf(quantity: Quantity<U>): ExactMoney<C> {
    checkQuantity(quantity, this.unit);
    return this.price.multiply(quantity.value.divide(this.per));
  }

  /**
   * Returns the price times a factor, such as '0.8' for a discount of 20%. It stays exact.
   *
   * @throws `INVALID_AMOUNT` if the factor cannot be read as a number.
   */
  multiply(factor: Factor): UnitPrice<C, U> {
    return new UnitPrice(this.price.multiply(factor), this.unit, this.per);
  }

  /**
   * Returns the exact price in the rate's target currency. It keeps its meaning.
   *
   * @throws `CURRENCY_MISMATCH` if the rate's source is not the currency of this price.
   * @throws `INVALID_ARGUMENT` if the argument is not a `ConversionRate`.
   */
  convert<T extends string, Own = unknown, Source = unknown, Target = unknown>(
    this: MeaningFrom<Own, unknown>,
    rate: RateOfAnyMeaning<MeaningOnto<C, Source, Own>, T, Source, Target>,
  ): UnitPrice<MeaningOnto<T, Own, Target>, U>;
  convert<T extends string>(rate: ConversionRate<C, T>): UnitPrice<T, U> {
    if (markOf(rate) !== 'rate') {
      const message = `A unit price is converted with a ConversionRate, not with ${show(rate)}.`;
      throw invalidArgument('rate', rate, message);
    }
    return new UnitPrice(rate.convert(this.price), this.unit, this.per);
  }

  /**
   * Returns -1, 0 or 1 when one unit costs less, the same or more than at the other price.
   *
   * @throws `CURRENCY_MISMATCH` if the other price is in another currency.
   * @throws `INVALID_ARGUMENT` if `other` is not a `UnitPrice` for the same unit.
   */
  compare(other: UnitPrice<C, U>): -1 | 0 | 1 {
    if (markOf(other) !== 'unitPrice') {
      const message = `A unit price can be compared only with another UnitPrice, not with ${show(other)}.`;
      throw invalidArgument('other price', other, message);
    }
    checkSameUnit(other.unit, this.unit);
    return this.price.divide(this.per).compare(other.price.divide(other.per));
  }

  /**
   * Returns whether every quantity costs the same at both prices, as with 5 per 1000 and 0.005 per 1. It never throws.
   */
  equals(other: UnitPrice<C, U>): boolean {
    return (
      markOf(other) === 'unitPrice' &&
      this.unit === other.unit &&
      this.currency.equals(other.currency) &&
      this.compare(other) === 0
    );
  }

  /** Returns the price and its unit as text, such as 'USD 0.25 per kWh' or 'USD 3 per 1000 token'. */
  override toString(): string {
    const count = this.per.equals(1) ? '' : `${this.per.toString()} `;
    return `${this.price.toString()} per ${count}${this.unit}`;
  }

  /** Returns the wire format, which is plain data for JSON. */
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
