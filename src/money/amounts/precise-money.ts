import { MARK } from '../../marks/mark.js';
import { reciprocal, scale, type Fraction } from '../../number/fraction.js';
import { add, multiply, powerOfTen, subtract, withinLimit, type Integer } from '../../number/integer.js';
import { readFactor, type NumericInput } from '../../number/numeric.js';
import { Ratio } from '../../number/ratio.js';
import { multiplyDivide, type RoundingMode } from '../../number/rounding.js';
import type { Currency } from '../currency/currency.js';
import { modeOf } from '../definitions/currency-facts.js';
import { ExactMoney } from './exact-money.js';
import { RoundedMoney } from './rounded-money.js';
import { ScaledAmount } from './scaled-amount.js';
import { sum } from './sum.js';
import type { AnyPreciseMoney } from '../types/views.js';

/** Precise money on the wire. Its own key keeps a round trip from changing an amount's kind. */
export type PreciseMoneyJson = {
  preciseAmount: string;
  currency: string;
};

/**
 * Money to calculate with. It holds the currency's `precision` decimals, and each operation rounds to them.
 * To pay, show or send it, `round()` it once.
 */
export class PreciseMoney<in out C extends string> extends ScaledAmount<'precise', C> {
  /** The amount's currency. */
  declare readonly currency: Currency<C>;
  /** @internal */
  declare readonly units: Integer;

  private constructor(currency: Currency<C>, units: Integer) {
    super();
    this.currency = currency;
    this.units = units;
  }

  /** @internal */
  static strike<C extends string>(currency: Currency<C>, units: Integer): PreciseMoney<C> {
    return new PreciseMoney(currency, withinLimit(units));
  }

  /** @internal `money × factor` in a currency, rounded once to its precision. */
  static product<C extends string>(
    currency: Currency<C>,
    money: { readonly units: Integer; readonly decimals: number },
    factor: Fraction,
    mode: RoundingMode | undefined,
  ): PreciseMoney<C> {
    const shift = currency.precision - money.decimals;
    return PreciseMoney.strike(currency, scale(money.units, factor, shift, modeOf(currency, mode)));
  }

  /** The total of the amounts, or zero when there are none. */
  // The array is named beside Iterable so that the compiler points at the one amount that does not fit.
  static sum<C extends string>(
    currency: Currency<C>,
    amounts: readonly PreciseMoney<NoInfer<C>>[] | Iterable<PreciseMoney<NoInfer<C>>>,
  ): PreciseMoney<C> {
    return sum(currency, amounts, () => currency.precise(0));
  }

  /** Makes `instanceof` narrow to a view, not to `PreciseMoney<any>`, and hold across copies of the package. */
  declare static [Symbol.hasInstance]: (value: unknown) => value is AnyPreciseMoney;

  /** The sum, which is exact. */
  add(other: PreciseMoney<C>): PreciseMoney<C> {
    this.check(other, 'add', 'to');
    return this.withUnits(add(this.units, other.units));
  }

  /** The difference, which is exact. */
  subtract(other: PreciseMoney<C>): PreciseMoney<C> {
    this.check(other, 'subtract', 'from');
    return this.withUnits(subtract(this.units, other.units));
  }

  /** The product, rounded to the currency's `precision`. Prorate with one `multiply(Ratio.of(6, 12))`. */
  multiply(factor: NumericInput, mode?: RoundingMode): PreciseMoney<C> {
    return PreciseMoney.product(this.currency, this, readFactor(factor), mode);
  }

  /** The quotient, rounded to the currency's `precision`, or `DIVISION_BY_ZERO`. For shares, use `split`. */
  divide(divisor: NumericInput, mode?: RoundingMode): PreciseMoney<C> {
    return PreciseMoney.product(this.currency, this, reciprocal(readFactor(divisor), this), mode);
  }

  /** Rounds to whole minor units. There is no way back. */
  round(mode?: RoundingMode): RoundedMoney<C> {
    const { currency } = this;
    return RoundedMoney.strike(
      currency,
      multiplyDivide(this.units, 1, this.minorUnit, modeOf(currency, mode)),
    );
  }

  /** Rounds, and keeps what the rounding took: `rounded` and `remainder` add up to this amount. */
  roundWithRemainder(mode?: RoundingMode): { rounded: RoundedMoney<C>; remainder: PreciseMoney<C> } {
    const rounded = this.round(mode);
    return {
      rounded,
      remainder: this.withUnits(subtract(this.units, multiply(rounded.units, this.minorUnit))),
    };
  }

  /** The same value as a fraction that never rounds until told. */
  exact(): ExactMoney<C> {
    return ExactMoney.strike(this.currency, Ratio.reduce(this.fraction));
  }

  /** The wire format: `{ preciseAmount: '1.98765432', currency: 'EUR' }`. */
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
  protected override withUnits(units: Integer): PreciseMoney<C> {
    return PreciseMoney.strike(this.currency, units);
  }

  /** @internal */
  protected override moveTo<D extends string>(currency: Currency<D>): PreciseMoney<D> | undefined {
    const shift = currency.precision - this.decimals;
    return shift < 0 ? undefined : PreciseMoney.strike(currency, multiply(this.units, powerOfTen(shift)));
  }

  /** @internal One minor unit, in this amount's units. */
  private get minorUnit(): Integer {
    return powerOfTen(this.currency.precision - this.currency.exponent);
  }
}
