import { MARK, markOf, type Mark } from '../../core/marks/mark.js';
import { invalidArgument } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import type { Currency } from '../../core/money/currency/currency.js';
import type { PreciseMoney, PreciseMoneyJson } from '../../core/money/amounts/precise-money.js';
import type { RoundedMoney } from '../../core/money/amounts/rounded-money.js';
import type { Numeric } from '../../core/number/numeric.js';
import { Ratio } from '../../core/number/ratio.js';
import type { RoundingMode } from '../../core/number/rounding.js';
import { Value } from '../../core/number/value.js';
import { precisePrice } from '../precise-form.js';

/** The wire format of a `PackagePrice`. */
type PackagePriceJson = { size: string; price: PreciseMoneyJson };

/** A price for each started package of units. */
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

  /**
   * Makes a price that is charged in full for each started package of `size` units.
   *
   * @throws `INVALID_ARGUMENT` if the size is zero or less.
   * @throws `INVALID_AMOUNT` if the size cannot be read as a number.
   * @throws `KIND_MISMATCH` if the price is neither rounded nor precise money.
   * @example
   * PackagePrice.of(100, RoundedEUR('5')).priceFor(101); // EUR 10.00000000
   */
  static of<C extends string>(size: Numeric, price: RoundedMoney<C> | PreciseMoney<C>): PackagePrice<C> {
    const units = Ratio.of(size);
    if (units.compare(0) <= 0) {
      const message = `The size of a package must be greater than zero, not ${show(size)}.`;
      throw invalidArgument('package size', size, message);
    }
    return new PackagePrice(units, precisePrice(price));
  }

  /** Makes `instanceof` hold across copies of the package. */
  declare static [Symbol.hasInstance]: (value: unknown) => value is PackagePrice<string>;

  /** The currency of the price. */
  get currency(): Currency<C> {
    return this.price.currency;
  }

  /**
   * Returns the number of packages that are needed for the quantity. It is negative for a negative quantity.
   *
   * @throws `INVALID_AMOUNT` if the quantity cannot be read as a number.
   */
  packagesFor(quantity: Numeric): bigint {
    const { quotient, remainder } = Ratio.of(quantity).divideWithRemainder(this.size);
    return quotient + BigInt(remainder.compare(0));
  }

  /**
   * Returns the price of all started packages, which needs no rounding.
   *
   * @throws `INVALID_AMOUNT` if the quantity cannot be read as a number.
   */
  priceFor(quantity: Numeric): PreciseMoney<C>;
  /**
   * Returns the same price. The mode changes nothing, and lets one call serve a `PackagePrice` and a `TieredPrice`.
   *
   * @throws `INVALID_ARGUMENT` if the rounding mode is unknown.
   */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- A union is callable only where its overloads match.
  priceFor(quantity: Numeric, mode: RoundingMode): PreciseMoney<C>;
  priceFor(quantity: Numeric, mode?: RoundingMode): PreciseMoney<C> {
    return this.price.multiply(this.packagesFor(quantity), mode);
  }

  /** Returns whether the size and the price are both the same. It never throws. */
  equals(other: PackagePrice<C>): boolean {
    return markOf(other) === 'packagePrice' && this.size.equals(other.size) && this.price.equals(other.price);
  }

  /** Returns the price and the size as text, such as 'EUR 5.00 per package of 100'. */
  override toString(): string {
    return `${this.price.toString()} per package of ${this.size.toString()}`;
  }

  /** Returns the wire format, which is plain data for JSON. */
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
