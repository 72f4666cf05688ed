import { MARK, markOf, type Mark } from '../marks/mark.js';
import { invalidArgument } from '../errors/money-error.js';
import type { Currency } from '../money/currency/currency.js';
import { checkKind } from '../money/checks/guards.js';
import type { PreciseMoney, PreciseMoneyJson } from '../money/amounts/precise-money.js';
import type { NumericInput } from '../number/numeric.js';
import { Ratio } from '../number/ratio.js';
import type { RoundingMode } from '../number/rounding.js';
import { Value } from '../number/value.js';

/** The wire format of a `PackagePrice`. */
export type PackagePriceJson = { size: string; price: PreciseMoneyJson };

/** A price for each started package of units. Make one with `TieredPrice.package`. */
export class PackagePrice<in out C extends string> extends Value {
  /** The number of units in one package. */
  readonly size: Ratio;
  /** The price of one package. */
  readonly price: PreciseMoney<C>;

  private constructor(size: Ratio, price: PreciseMoney<C>) {
    super();
    this.size = size;
    this.price = price;
  }

  /** @internal */
  static of<C extends string>(size: NumericInput, price: PreciseMoney<C>): PackagePrice<C> {
    const units = Ratio.of(size);
    if (units.compare(0) <= 0) throw invalidArgument('package size', size, 'above 0');
    checkKind(price, 'precise', 'price a package at');
    return new PackagePrice(units, price);
  }

  /** Makes `instanceof` hold across copies of the package. */
  declare static [Symbol.hasInstance]: (value: unknown) => value is PackagePrice<string>;

  /** The currency of the price. */
  get currency(): Currency<C> {
    return this.price.currency;
  }

  /** The number of packages that the quantity starts. It is negative for a negative quantity. */
  packagesFor(quantity: NumericInput): bigint {
    const { quotient, remainder } = Ratio.of(quantity).divideWithRemainder(this.size);
    return quotient + BigInt(remainder.compare(0));
  }

  /** The price of all started packages. It is exact, and takes a mode only so that it can stand in for a `TieredPrice`. */
  priceFor(quantity: NumericInput, mode?: RoundingMode): PreciseMoney<C> {
    return this.price.multiply(this.packagesFor(quantity), mode);
  }

  /** Whether the size and the price are both the same. It never throws. */
  equals(other: PackagePrice<C>): boolean {
    return markOf(other) === 'packagePrice' && this.size.equals(other.size) && this.price.equals(other.price);
  }

  /** The price and the size: 'EUR 5.00 per package of 100'. */
  override toString(): string {
    return `${this.price.toString()} per package of ${this.size.toString()}`;
  }

  /** The wire format. */
  toJSON(): PackagePriceJson {
    return { size: this.size.toString(), price: this.price.toJSON() };
  }

  /** @internal */
  get [MARK](): Mark {
    return 'packagePrice';
  }

  /** @internal */
  override get [Symbol.toStringTag](): string {
    return 'PackagePrice';
  }
}
