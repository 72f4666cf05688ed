import { MARK } from '../../marks/mark.js';
import { reciprocal } from '../../number/fraction.js';
import { add, multiply, subtract, withinLimit, type Integer } from '../../number/integer.js';
import { readFactor, readInteger, type NumericInput } from '../../number/numeric.js';
import { Ratio } from '../../number/ratio.js';
import type { RoundingMode } from '../../number/rounding.js';
import type { Currency } from '../currency/currency.js';
import { ExactMoney } from './exact-money.js';
import { PreciseMoney } from './precise-money.js';
import { ScaledAmount } from './scaled-amount.js';
import { sum } from './sum.js';
import type { AnyRoundedMoney } from '../types/views.js';

/** Rounded money on the wire. */
export type RoundedMoneyJson = {
  amount: string;
  currency: string;
};

/**
 * Money that can be paid, shown or sent: a whole number of minor units. It never turns back into precise
 * money, and enters a new calculation only through `multiply`, `divide`, `exact` or a rate's `convert`.
 */
export class RoundedMoney<in out C extends string> extends ScaledAmount<'rounded', C> {
  /** The amount's currency. */
  declare readonly currency: Currency<C>;
  /** For the compiler only. It prints this name when other money stands where rounded money is needed. */
  declare readonly '__call round() first': true;
  /** @internal */
  declare readonly units: Integer;

  private constructor(currency: Currency<C>, units: Integer) {
    super();
    this.currency = currency;
    this.units = units;
  }

  /** @internal */
  static strike<C extends string>(currency: Currency<C>, units: Integer): RoundedMoney<C> {
    return new RoundedMoney(currency, withinLimit(units));
  }

  /** The total of the amounts, or zero when there are none. */
  // The array is named beside Iterable so that the compiler points at the one amount that does not fit.
  static sum<C extends string>(
    currency: Currency<C>,
    amounts: readonly RoundedMoney<NoInfer<C>>[] | Iterable<RoundedMoney<NoInfer<C>>>,
  ): RoundedMoney<C> {
    return sum(currency, amounts, () => currency.rounded(0));
  }

  /** Makes `instanceof` narrow to a view, not to `RoundedMoney<any>`, and hold across copies of the package. */
  declare static [Symbol.hasInstance]: (value: unknown) => value is AnyRoundedMoney;

  /** The amount in minor units: `199n` for EUR 1.99. */
  get minorUnits(): bigint {
    return BigInt(this.units);
  }

  /** The sum, which is exact. */
  add(other: RoundedMoney<C>): RoundedMoney<C> {
    this.check(other, 'add', 'to');
    return this.withUnits(add(this.units, other.units));
  }

  /** The difference, which is exact. */
  subtract(other: RoundedMoney<C>): RoundedMoney<C> {
    this.check(other, 'subtract', 'from');
    return this.withUnits(subtract(this.units, other.units));
  }

  /** A whole multiple, which needs no rounding. Any other count is `INVALID_ARGUMENT`. */
  times(count: number | bigint): RoundedMoney<C> {
    return this.withUnits(multiply(this.units, readInteger(count, 'count')));
  }

  /** Starts a new calculation, such as VAT on a booked line. The product is precise money. */
  multiply(factor: NumericInput, mode?: RoundingMode): PreciseMoney<C> {
    return PreciseMoney.product(this.currency, this, readFactor(factor), mode);
  }

  /** Starts a new calculation; the quotient is precise money. For shares that add up, use `split`. */
  divide(divisor: NumericInput, mode?: RoundingMode): PreciseMoney<C> {
    return PreciseMoney.product(this.currency, this, reciprocal(readFactor(divisor), this), mode);
  }

  /** The same value as a fraction that never rounds until told. */
  exact(): ExactMoney<C> {
    return ExactMoney.strike(this.currency, Ratio.reduce(this.fraction));
  }

  /** The wire format: `{ amount: '1.99', currency: 'EUR' }`. */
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
  protected override withUnits(units: Integer): RoundedMoney<C> {
    return RoundedMoney.strike(this.currency, units);
  }

  /** @internal */
  protected override moveTo<D extends string>(currency: Currency<D>): RoundedMoney<D> {
    return RoundedMoney.strike(currency, this.units);
  }
}
