import { MARK, markOf, type MaybeMarked } from '../../marks/mark.js';
import { invalidArgument } from '../../errors/money-error.js';
import { show } from '../../errors/show.js';
import { exactUnits, product, reciprocal, roundedUnits, type Fraction } from '../../number/fraction.js';
import { multiply, type Integer } from '../../number/integer.js';
import { readAmount, readFactor, type Factor, type Numeric } from '../../number/numeric.js';
import { Ratio } from '../../number/ratio.js';
import type { RoundingMode } from '../../number/rounding.js';
import { Ordered } from '../../number/ordered.js';
import type { MoneyBrand, MoneyKind, Runtime } from '../types/brands.js';
import type { Currency } from '../currency/currency.js';
import { modeOf } from '../definitions/currency-facts.js';
import { isIntact } from '../checks/damage.js';
import { checkCurrency } from '../checks/guards.js';
import { currencyMismatch } from '../checks/mismatch.js';
import { checkOperands, hasWholeUnitsIn, type Operation } from '../checks/operands.js';
import type { ExactMoney } from './exact-money.js';
import type { PreciseMoney } from './precise-money.js';
import type { RoundedMoney } from './rounded-money.js';
import type { AnyCurrency, AnyMoney, Divisor, MoneyOf, ViewOf } from '../types/views.js';
import type { Comparable, Identified } from '../types/equality.js';
import type { MeaningFrom, MeaningOnto } from '../types/meanings.js';

/** What the three kinds of money have in common. It is not public, so that no function can ask for "some kind". */
export abstract class Amount<Kind extends MoneyKind, in out C extends string> extends Ordered<
  MoneyOf<C>[Kind]
> {
  /** For the compiler only. */
  declare readonly __money__: MoneyBrand<Kind>;
  /** The amount's currency. */
  declare readonly currency: Currency<C>;

  /** The kind of money: 'precise', 'rounded' or 'exact'. */
  get kind(): Kind {
    return this[MARK];
  }

  /** @internal */
  abstract get [MARK](): Kind;
  /** @internal The amount in whole currency units. */
  abstract get fraction(): Fraction;
  /** The number as exact text, without the currency. To show money to people, use `formatMoney`. */
  abstract get amount(): string;

  /** Returns the amount with the opposite sign. */
  abstract negate(): MoneyOf<C>[Kind];
  /**
   * Returns -1 if this amount is less than the other, 0 if they are equal, and 1 if it is greater.
   *
   * @throws `CURRENCY_MISMATCH` or `KIND_MISMATCH` if the other amount turns out to differ in currency or kind.
   * @example
   * prices.sort((a, b) => a.compare(b));
   */
  abstract override compare(other: MoneyOf<C>[Kind]): -1 | 0 | 1;
  /** @internal The exact product. */
  protected abstract exactTimes(factor: Fraction): ExactMoney<C>;
  /** @internal The same value in a currency with the same code and exponent, where it fits. */
  protected abstract moveTo<D extends string>(currency: Currency<D>): MoneyOf<D>[Kind] | undefined;

  /** Returns the amount without its sign. */
  abs(): MoneyOf<C>[Kind] {
    return this.isNegative() ? this.negate() : this.self;
  }

  /**
   * Tells whether both amounts have the same kind, currency and value. It never throws. It does not compile for an amount
   * of another kind, currency or meaning.
   */
  equals<Given, Own extends string = string, Other extends string = string, OtherKind = MoneyKind>(
    this: Identified<Own>,
    other: Comparable<Kind, C, Given, Own, Other, OtherKind>,
  ): boolean;
  equals(other: AnyMoney): boolean {
    return (
      markOf(other) === this.kind &&
      isIntact(this) &&
      isIntact(other) &&
      this.is(other.currency) &&
      this.compare(other as MoneyOf<C>[Kind]) === 0
    );
  }

  /** Tells whether the amount is zero. */
  isZero(): boolean {
    return this.fraction.top === 0;
  }

  /** Tells whether the amount is above zero. */
  isPositive(): boolean {
    return this.fraction.top > 0;
  }

  /** Tells whether the amount is below zero. */
  isNegative(): boolean {
    return this.fraction.top < 0;
  }

  /**
   * Divides the amount, and returns the exact quotient. For shares that add up to the amount, use `split` instead.
   *
   * @throws `DIVISION_BY_ZERO` if the divisor is zero.
   * @throws `INVALID_AMOUNT` if the divisor is not a number.
   * @example
   * RoundedEUR('13').divide(3); // EUR 13/3
   */
  divide(divisor: Divisor): ExactMoney<C>;
  /**
   * Divides the amount, and rounds the quotient to the currency's `precision` by the mode.
   *
   * @example
   * RoundedEUR('13').divide(3, 'ceil'); // EUR 4.33333334
   */
  divide(divisor: Divisor, mode: RoundingMode): PreciseMoney<C>;
  divide(divisor: Divisor, mode?: RoundingMode): ExactMoney<C> | PreciseMoney<C> {
    const quotient = this.exactTimes(reciprocal(readFactor(divisor as Factor), this));
    return mode === undefined ? quotient : quotient.limitDecimals(this.currency.precision, mode);
  }

  /**
   * Divides this amount by another, and returns the exact ratio.
   *
   * @throws `DIVISION_BY_ZERO` if the other amount is zero.
   * @throws `CURRENCY_MISMATCH` or `KIND_MISMATCH` if the other amount turns out to differ in currency or kind.
   * @example
   * RoundedEUR('25').ratioTo(RoundedEUR('200')); // 0.125
   */
  ratioTo(other: MoneyOf<C>[Kind]): Ratio {
    this.check(other, 'ratioTo');
    return Ratio.reduce(product(this.fraction, reciprocal(other.fraction, this)));
  }

  /**
   * Rounds once, to a multiple of the step. The step is an amount such as '0.05' or '1000'.
   *
   * @throws `INVALID_ARGUMENT` unless the step is a positive multiple of the currency's minor unit.
   * @example
   * PreciseCHF('1.23').roundTo('0.05'); // CHF 1.25
   */
  roundTo(step: Numeric, mode?: RoundingMode): RoundedMoney<C> {
    return this.roundToUnits(stepUnits(this.currency, step), mode);
  }

  /** Rounds to an amount that can be paid in cash: a multiple of the currency's `cashStep`, if it has one. */
  roundToCash(mode?: RoundingMode): RoundedMoney<C> {
    const { cashStep } = this.currency;
    return cashStep ? this.roundTo(cashStep, mode) : this.roundToUnits(1, mode);
  }

  /**
   * Tells whether the amount is in this currency, and not in another context's copy of it. If the compiler knows the
   * currency, the test narrows the amount's type. It never changes the amount's meaning.
   */
  is<D extends Runtime<string>>(currency: Currency<D>): boolean;
  is<D extends string, Own = unknown, Other = unknown>(
    this: MeaningFrom<Own>,
    currency: MeaningFrom<Other, Currency<D>>,
  ): this is MoneyOf<MeaningOnto<D, Own, Other>>[Kind];
  is(currency: AnyCurrency): boolean;
  is(currency: AnyCurrency): boolean {
    checkCurrency(currency);
    return this.currency.equals(currency);
  }

  /**
   * Returns the same amount in another context's or role's copy of its currency. Nothing is converted or rounded.
   * The amount keeps its own meaning, and never takes that of the currency.
   *
   * @throws `CURRENCY_MISMATCH` if the code or the exponent differs, or if the copy has too few decimals for a
   * precise amount.
   */
  as<D extends string, Own = unknown, Other = unknown>(
    this: MeaningFrom<Own>,
    currency: MeaningFrom<Other, Currency<D>>,
  ): MoneyOf<MeaningOnto<D, Own, Other>>[Kind];
  as<Code extends string>(currency: AnyCurrency<Code>): ViewOf<Code>[Kind];
  as(currency: AnyCurrency): AnyMoney {
    checkCurrency(currency);
    const isNamesake = currency.code === this.currency.code && currency.exponent === this.currency.exponent;
    const moved = isNamesake && this.moveTo(currency as Currency<string>);
    if (!moved)
      throw currencyMismatch(
        this.currency,
        currency,
        `Cannot move ${show(this)} to the currency ${currency.code}.`,
      );
    return moved;
  }

  /** Returns the code and the amount, such as 'EUR 1.99', for logs. To show money to people, use `formatMoney`. */
  override toString(): string {
    const { amount } = this;
    return `${this.currency.code} ${amount}`;
  }

  /** @internal Repeats the compiler's checks, for JavaScript, `any` and currencies that are known only at run time. */
  protected check(other: AnyMoney, operation: Operation): void {
    if ((other as MaybeMarked)?.[MARK] === this[MARK] && hasWholeUnitsIn(other, this.currency)) return;
    checkOperands(this.self, other, operation);
  }

  /** @internal */
  protected roundToUnits(step: Integer, mode: RoundingMode | undefined): RoundedMoney<C> {
    const { currency, fraction } = this;
    const steps = product(fraction, { top: 1, bottom: step });
    return currency.fromMinorUnits(
      multiply(roundedUnits(steps, currency.exponent, modeOf(currency, mode)), step),
    );
  }
}

/** A step as a count of minor units, or of units with so many `decimals`. */
export function stepUnits(
  currency: AnyCurrency,
  step: Numeric,
  decimals: number = currency.exponent,
): Integer {
  const units = exactUnits(readAmount(step), decimals) ?? 0;
  if (units > 0) return units;
  const message = `A step in ${currency.code} must be positive and have at most ${decimals} decimals, but it is ${show(step)}.`;
  throw invalidArgument('step', step, message);
}
