import type { NumericInput } from '../../number/numeric.js';
import type { RoundingMode } from '../../number/rounding.js';
import type { Allocatable } from '../amounts/allocation.js';
import type { AmountFactories } from '../currency/amount-factories.js';
import type { MoneyBrand, MoneyKind, Runtime } from './brands.js';
import type { Currency } from '../currency/currency.js';
import type { CurrencyFacts } from '../definitions/currency-facts.js';
import type { ExactMoney, ExactMoneyJson } from '../amounts/exact-money.js';
import type { PreciseMoney, PreciseMoneyJson } from '../amounts/precise-money.js';
import type { RoundedMoney, RoundedMoneyJson } from '../amounts/rounded-money.js';

/** The types of money in one currency, by kind. `MoneyOf<'EUR'>['rounded']` is `RoundedMoney<'EUR'>`. */
export interface MoneyOf<in out C extends string> {
  precise: PreciseMoney<C>;
  rounded: RoundedMoney<C>;
  exact: ExactMoney<C>;
}

/** The views of money, by kind. `ViewOf<'EUR'>['rounded']` is `AnyRoundedMoney<'EUR'>`. */
export interface ViewOf<out Code extends string = string> {
  precise: AnyPreciseMoney<Code>;
  rounded: AnyRoundedMoney<Code>;
  exact: AnyExactMoney<Code>;
}

/** An amount of any kind, in any currency or in one of some. */
export type AnyMoney<Code extends string = string> = ViewOf<Code>[MoneyKind];

/** Any currency, or one of some. The amounts that it makes are views too. */
export interface AnyCurrency<out Code extends string = string>
  extends
    CurrencyFacts<Code>,
    AmountFactories<AnyPreciseMoney<Code>, AnyRoundedMoney<Code>, AnyExactMoney<Code>> {
  /** For the compiler only. */
  readonly __currency__: (parameter: never) => string;
  /** Whether both are the same currency, context included. */
  equals(other: AnyCurrency): boolean;
  /** This currency in a role, so that its amounts combine under a run-time check. */
  asRuntime<Role extends string>(role: Role): Currency<Runtime<Role>>;
  /** The code. */
  toString(): string;
}

/** What needs only one amount, and so is safe whatever its currency. */
interface MoneyView<Kind extends MoneyKind, out Code extends string> {
  /** For the compiler only. */
  readonly __money__: MoneyBrand<Kind>;
  /** Which of the three kinds this is. */
  readonly kind: Kind;
  /** The amount's currency. */
  readonly currency: AnyCurrency<Code>;
  /** The number as exact text. */
  readonly amount: string;
  /** The same size with the other sign. */
  negate(): ViewOf<Code>[Kind];
  /** The size without the sign. */
  abs(): ViewOf<Code>[Kind];
  /** Whether the amount is zero. */
  isZero(): boolean;
  /** Whether the amount is above zero. */
  isPositive(): boolean;
  /** Whether the amount is below zero. */
  isNegative(): boolean;
  /** Whether both have the same currency and value. It never throws. */
  equals(other: ViewOf[Kind]): boolean;
  /** The same value as a fraction that never rounds until told. */
  exact(): AnyExactMoney<Code>;
  /** Rounds to a multiple of the step, which is a positive whole number of minor units. */
  roundTo(step: NumericInput, mode?: RoundingMode): AnyRoundedMoney<Code>;
  /** Rounds to the currency's `cashStep`, or else to its minor unit. */
  roundToCash(mode?: RoundingMode): AnyRoundedMoney<Code>;
  /** Whether the amount is in this currency, context included. A known currency narrows the type. */
  is<D extends Runtime<string>>(currency: Currency<D>): boolean;
  is<D extends string>(currency: Currency<D>): this is MoneyOf<D>[Kind];
  is(currency: AnyCurrency): boolean;
  /** The same amount in another context's or role's copy of its currency, or `CURRENCY_MISMATCH`. */
  as<D extends string>(currency: Currency<D>): MoneyOf<D>[Kind];
  as<Other extends string>(currency: AnyCurrency<Other>): ViewOf<Other>[Kind];
  /** This amount in a role, so that it combines with others under a run-time check. */
  asRuntime<Role extends string>(role: Role): MoneyOf<Runtime<Role>>[Kind];
  /** Code and amount: 'EUR 1.99'. */
  toString(): string;
}

interface ScaledView<Kind extends 'precise' | 'rounded', out Code extends string>
  extends MoneyView<Kind, Code>, Allocatable<ViewOf<Code>[Kind]> {
  /** The product, rounded to the currency's `precision`. */
  multiply(factor: NumericInput, mode?: RoundingMode): AnyPreciseMoney<Code>;
  /** The quotient, rounded to the currency's `precision`. */
  divide(divisor: NumericInput, mode?: RoundingMode): AnyPreciseMoney<Code>;
}

interface UnroundedView<Kind extends 'precise' | 'exact', out Code extends string> {
  /** Rounds to whole minor units. There is no way back. */
  round(mode?: RoundingMode): AnyRoundedMoney<Code>;
  /** Rounds, and keeps what the rounding took: the two add up to this amount. */
  roundWithRemainder(mode?: RoundingMode): { rounded: AnyRoundedMoney<Code>; remainder: ViewOf<Code>[Kind] };
}

/** Rounded money in any currency, or in one of some. To add or compare two, narrow with `is` or `as`. */
export interface AnyRoundedMoney<out Code extends string = string> extends ScaledView<'rounded', Code> {
  /** For the compiler only. It prints this name when other money stands where rounded money is needed. */
  readonly '__call round() first': true;
  /** The amount in minor units: `199n` for EUR 1.99. */
  readonly minorUnits: bigint;
  /** A whole multiple, which needs no rounding. */
  times(count: number | bigint): AnyRoundedMoney<Code>;
  /** The wire format. */
  toJSON(): RoundedMoneyJson;
}

/** Precise money in any currency, or in one of some. To add or compare two, narrow with `is` or `as`. */
export interface AnyPreciseMoney<out Code extends string = string>
  extends ScaledView<'precise', Code>, UnroundedView<'precise', Code> {
  /** The wire format. */
  toJSON(): PreciseMoneyJson;
}

/** Exact money in any currency, or in one of some. To add or compare two, narrow with `is` or `as`. */
export interface AnyExactMoney<out Code extends string = string>
  extends MoneyView<'exact', Code>, UnroundedView<'exact', Code> {
  /** The exact product. */
  multiply(factor: NumericInput): AnyExactMoney<Code>;
  /** The exact quotient. */
  divide(divisor: NumericInput): AnyExactMoney<Code>;
  /** The wire format. */
  toJSON(): ExactMoneyJson;
}
