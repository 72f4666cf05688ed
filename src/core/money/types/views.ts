import type { Factor, Numeric } from '../../number/numeric.js';
import type { RoundingMode } from '../../number/rounding.js';
import type { Allocatable } from '../amounts/allocation.js';
import type { AmountFactories } from '../currency/amount-factories.js';
import type { MoneyBrand, MoneyKind, Runtime } from './brands.js';
import type { Currency } from '../currency/currency.js';
import type { CurrencyFacts } from '../definitions/currency-facts.js';
import type { ExactMoney, ExactMoneyJson } from '../amounts/exact-money.js';
import type { PreciseMoney, PreciseMoneyJson } from '../amounts/precise-money.js';
import type { RoundedMoney, RoundedMoneyJson } from '../amounts/rounded-money.js';
import type { MeaningFrom, MeaningOnto } from './meanings.js';

/** The types of money in one currency, by kind. `MoneyOf<'EUR'>['rounded']` is `RoundedMoney<'EUR'>`. */
export interface MoneyOf<in out C extends string> {
  precise: PreciseMoney<C>;
  rounded: RoundedMoney<C>;
  exact: ExactMoney<C>;
}

/**
 * The views of money, by kind. `ViewOf<'EUR'>['rounded']` is `AnyRoundedMoney<'EUR'>`.
 *
 * @hidden
 */
export interface ViewOf<out Code extends string = string> {
  precise: AnyPreciseMoney<Code>;
  rounded: AnyRoundedMoney<Code>;
  exact: AnyExactMoney<Code>;
}

/** A view of an amount of any kind. The parameter `Code` limits which currencies it may be in. */
export type AnyMoney<Code extends string = string> = ViewOf<Code>[MoneyKind];

/**
 * What `divide` takes, which is any `Factor`. To divide one amount by another, use `ratioTo`.
 *
 * @hidden
 */
export type Divisor = Factor | MoneyAsDivisor;

// No value has this type. It has more in common with an amount than a factor has, so the compiler prints its advice.
type MoneyAsDivisor = Record<keyof AnyMoney | '__to divide by an amount, use ratioTo()', never>;

/**
 * A view of a currency, for code that works with any currency. The parameter `Code` limits which ones it may be.
 * The amounts that it makes are views too, so they cannot be added or compared.
 */
export interface AnyCurrency<out Code extends string = string>
  extends
    CurrencyFacts<Code>,
    AmountFactories<AnyPreciseMoney<Code>, AnyRoundedMoney<Code>, AnyExactMoney<Code>> {
  /** For the compiler only. */
  readonly __currency__: (parameter: never) => string;
  /** Zero in this currency, as rounded money. */
  readonly zero: AnyRoundedMoney<Code>;
  /** Tells whether both are the same currency. Another context's copy of a currency is not the same. */
  equals(other: AnyCurrency): boolean;
  /** Returns the code. */
  toString(): string;
}

/** A view has none of these operations. They are declared so that the compiler can say what to do instead. */
type NotOnViews = Readonly<
  Record<
    'add' | 'subtract' | 'compare' | `${'less' | 'greater'}Than${'' | 'OrEqual'}`,
    (
      this: 'an amount whose currency is known or has a role: use inRole() on the set, and adopt() on the amount',
      other: never,
    ) => unknown
  >
>;

/** The operations that involve only one amount, and are therefore safe whatever its currency is. */
interface MoneyView<Kind extends MoneyKind, out Code extends string> extends NotOnViews {
  /** For the compiler only. */
  readonly __money__: MoneyBrand<Kind>;
  /** The kind of money: 'precise', 'rounded' or 'exact'. */
  readonly kind: Kind;
  /** The amount's currency. */
  readonly currency: AnyCurrency<Code>;
  /** The number as exact text, without the currency. To show money to people, use `formatMoney`. */
  readonly amount: string;
  /** Returns the amount with the opposite sign. */
  negate(): ViewOf<Code>[Kind];
  /** Returns the amount without its sign. */
  abs(): ViewOf<Code>[Kind];
  /** Tells whether the amount is zero. */
  isZero(): boolean;
  /** Tells whether the amount is above zero. */
  isPositive(): boolean;
  /** Tells whether the amount is below zero. */
  isNegative(): boolean;
  /** Tells whether both amounts have the same kind, currency and value. It never throws. */
  equals<Given>(other: unknown extends Given ? Given : ViewOf[Kind]): boolean;
  /**
   * Divides the amount, and returns the exact quotient.
   *
   * @throws `DIVISION_BY_ZERO` if the divisor is zero.
   * @throws `INVALID_AMOUNT` if the divisor is not a number.
   */
  divide(divisor: Divisor): AnyExactMoney<Code>;
  /** Divides the amount, and rounds the quotient to the currency's `precision` by the mode. */
  divide(divisor: Divisor, mode: RoundingMode): AnyPreciseMoney<Code>;
  /** Returns the same value as exact money, which is a fraction that is never rounded until you call `round()`. */
  exact(): AnyExactMoney<Code>;
  /**
   * Rounds once, to a multiple of the step. The step is an amount such as '0.05' or '1000'.
   *
   * @throws `INVALID_ARGUMENT` unless the step is a positive multiple of the currency's minor unit.
   * @example
   * PreciseCHF('1.23').roundTo('0.05'); // CHF 1.25
   */
  roundTo(step: Numeric, mode?: RoundingMode): AnyRoundedMoney<Code>;
  /** Rounds to an amount that can be paid in cash: a multiple of the currency's `cashStep`, if it has one. */
  roundToCash(mode?: RoundingMode): AnyRoundedMoney<Code>;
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
  as<Other extends string>(currency: AnyCurrency<Other>): ViewOf<Other>[Kind];
  /** Returns the code and the amount, such as 'EUR 1.99', for logs. To show money to people, use `formatMoney`. */
  toString(): string;
  /** This does not compile, and it throws. To show money to people, use `formatMoney`. */
  toLocaleString(
    this: 'formatted by formatMoney(), formatPercent() or formatNumber()',
    ...ignored: unknown[]
  ): never;
}

interface ScaledView<Kind extends 'precise' | 'rounded', out Code extends string>
  extends MoneyView<Kind, Code>, Allocatable<ViewOf<Code>[Kind]> {
  /**
   * Multiplies the amount. The product is precise money, rounded to the currency's `precision`.
   *
   * @throws `INVALID_AMOUNT` if the factor is not a number.
   */
  multiply(factor: Factor, mode?: RoundingMode): AnyPreciseMoney<Code>;
}

interface UnroundedView<Kind extends 'precise' | 'exact', out Code extends string> {
  /**
   * Rounds to whole minor units, with the currency's own mode unless you name one. Rounded money never turns back
   * into precise money, so round once, at the end of a calculation.
   *
   * @throws `INVALID_ARGUMENT` if the mode is not a rounding mode.
   * @example
   * PreciseEUR('2.345').round(); // EUR 2.35
   * PreciseEUR('2.345').round('halfEven'); // EUR 2.34
   */
  round(mode?: RoundingMode): AnyRoundedMoney<Code>;
  /** Rounds, and also returns what the rounding took away. `rounded` and `remainder` add up to this amount. */
  roundWithRemainder(mode?: RoundingMode): { rounded: AnyRoundedMoney<Code>; remainder: ViewOf<Code>[Kind] };
  /**
   * Rounds once, to precise money with at most so many decimals. Use it for an hourly rate or a unit price that is agreed
   * to more decimals than can be paid.
   *
   * @throws `INVALID_ARGUMENT` if `decimals` is negative or not whole, or if the mode is not a rounding mode.
   */
  limitDecimals(decimals: number, mode?: RoundingMode): AnyPreciseMoney<Code>;
}

/**
 * A view of rounded money, for code that works with any currency. The parameter `Code` limits which ones it may be in.
 * A view supports operations on a single amount. To add or compare two, first narrow them with `is` or `as`.
 */
export interface AnyRoundedMoney<out Code extends string = string> extends ScaledView<'rounded', Code> {
  /** For the compiler only. It prints this name when other money stands where rounded money is needed. */
  readonly '__call round() first': true;
  /** The amount in minor units, such as cents. It is `199n` for EUR 1.99. */
  readonly minorUnits: bigint;
  /**
   * Multiplies by a whole number. That needs no rounding, so the result is still rounded money.
   *
   * @throws `INVALID_ARGUMENT` if the count is not a whole number.
   */
  times(count: number | bigint): AnyRoundedMoney<Code>;
  /** Returns the amount and the currency's code as plain data. A schema from `mintmark/schema` reads them back. */
  toJSON(): RoundedMoneyJson;
}

/**
 * A view of precise money, for code that works with any currency. The parameter `Code` limits which ones it may be in.
 * A view supports operations on a single amount. To add or compare two, first narrow them with `is` or `as`.
 */
export interface AnyPreciseMoney<out Code extends string = string>
  extends ScaledView<'precise', Code>, UnroundedView<'precise', Code> {
  /**
   * The number as text, with all the decimals of the currency's `precision`, such as '1.99000000'.
   *
   * **This is not for display or payment.** Call `round()` first, and show the result with `formatMoney`.
   */
  readonly amount: string;
  /** Returns the amount and the currency's code as plain data. A schema from `mintmark/schema` reads them back. */
  toJSON(): PreciseMoneyJson;
}

/**
 * A view of exact money, for code that works with any currency. The parameter `Code` limits which ones it may be in.
 * A view supports operations on a single amount. To add or compare two, first narrow them with `is` or `as`.
 */
export interface AnyExactMoney<out Code extends string = string>
  extends MoneyView<'exact', Code>, UnroundedView<'exact', Code> {
  /**
   * Multiplies the amount, without rounding.
   *
   * @throws `INVALID_AMOUNT` if the factor is not a number.
   */
  multiply(factor: Factor): AnyExactMoney<Code>;
  /** Returns the amount and the currency's code as plain data. A schema from `mintmark/schema` reads them back. */
  toJSON(): ExactMoneyJson;
}
