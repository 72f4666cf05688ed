import { MARK } from '../../marks/mark.js';
import { product, reciprocal } from '../../number/fraction.js';
import { readFactor, type NumericInput } from '../../number/numeric.js';
import { Ratio } from '../../number/ratio.js';
import type { RoundingMode } from '../../number/rounding.js';
import { Amount } from './amount.js';
import type { Currency } from '../currency/currency.js';
import { damagedCopy, isIntact } from '../checks/damage.js';
import type { RoundedMoney } from './rounded-money.js';
import { sum } from './sum.js';
import type { AnyExactMoney } from '../types/views.js';

/** Exact money on the wire: a decimal where it ends, else a fraction such as '13/3'. */
export type ExactMoneyJson = {
  exactAmount: string;
  currency: string;
};

/**
 * Money as a fraction, which never rounds until told: for where the rule is one rounding and no more.
 * `money.exact()` makes it.
 *
 * @example
 * RoundedEUR('0.01').exact().multiply('1.4999999').round(); // 0.01, where 8 decimals would lead to 0.02
 */
export class ExactMoney<in out C extends string> extends Amount<'exact', C> {
  /** The amount's currency. */
  declare readonly currency: Currency<C>;
  /** @internal */
  declare readonly ratio: Ratio;

  private constructor(currency: Currency<C>, ratio: Ratio) {
    super();
    this.currency = currency;
    this.ratio = ratio;
  }

  /** @internal */
  static strike<C extends string>(currency: Currency<C>, ratio: Ratio): ExactMoney<C> {
    return new ExactMoney(currency, ratio);
  }

  /** The total of the amounts, or zero when there are none. */
  // The array is named beside Iterable so that the compiler points at the one amount that does not fit.
  static sum<C extends string>(
    currency: Currency<C>,
    amounts: readonly ExactMoney<NoInfer<C>>[] | Iterable<ExactMoney<NoInfer<C>>>,
  ): ExactMoney<C> {
    return sum(currency, amounts, () => currency.exact(0));
  }

  /** Makes `instanceof` narrow to a view, not to `ExactMoney<any>`, and hold across copies of the package. */
  declare static [Symbol.hasInstance]: (value: unknown) => value is AnyExactMoney;

  /** The decimal where it ends, else a fraction: '1.99', '13/3'. */
  override get amount(): string {
    if (!isIntact(this)) throw damagedCopy(this.kind);
    return this.ratio.toString();
  }

  /** The exact sum. */
  add(other: ExactMoney<C>): ExactMoney<C> {
    this.check(other, 'add', 'to');
    return new ExactMoney(this.currency, this.ratio.add(other.ratio));
  }

  /** The exact difference. */
  subtract(other: ExactMoney<C>): ExactMoney<C> {
    this.check(other, 'subtract', 'from');
    return new ExactMoney(this.currency, this.ratio.subtract(other.ratio));
  }

  /** The exact product. */
  multiply(factor: NumericInput): ExactMoney<C> {
    return new ExactMoney(this.currency, this.ratio.multiply(factor));
  }

  /** The exact quotient, or `DIVISION_BY_ZERO`. */
  divide(divisor: NumericInput): ExactMoney<C> {
    return new ExactMoney(
      this.currency,
      Ratio.reduce(product(this.ratio, reciprocal(readFactor(divisor), this))),
    );
  }

  /** The same size with the other sign. */
  override negate(): ExactMoney<C> {
    return this.multiply(-1);
  }

  /** -1, 0 or 1 as this amount is less than, equal to or greater than the other. */
  override compare(other: ExactMoney<C>): -1 | 0 | 1 {
    this.check(other, 'compare', 'with');
    return this.ratio.compare(other.ratio);
  }

  /** Rounds to whole minor units. There is no way back. */
  round(mode?: RoundingMode): RoundedMoney<C> {
    return this.roundToUnits(1, mode);
  }

  /** Rounds, and keeps what the rounding took: `rounded` and `remainder` add up to this amount. */
  roundWithRemainder(mode?: RoundingMode): { rounded: RoundedMoney<C>; remainder: ExactMoney<C> } {
    const rounded = this.round(mode);
    return { rounded, remainder: this.subtract(rounded.exact()) };
  }

  /** This amount itself, so that `exact()` can be called on money of any kind. */
  exact(): ExactMoney<C> {
    return this;
  }

  /** The wire format: `{ exactAmount: '13/3', currency: 'SEK' }`. */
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
  protected override moveTo<D extends string>(currency: Currency<D>): ExactMoney<D> {
    return new ExactMoney(currency, this.ratio);
  }
}
