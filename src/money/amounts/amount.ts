import { MARK, markOf, type MaybeMarked } from '../../marks/mark.js';
import { invalidArgument } from '../../errors/money-error.js';
import { show } from '../../errors/show.js';
import { exactUnits, product, reciprocal, roundedUnits, type Fraction } from '../../number/fraction.js';
import { multiply, type Integer } from '../../number/integer.js';
import { readAmount, type NumericInput } from '../../number/numeric.js';
import { Ratio } from '../../number/ratio.js';
import type { RoundingMode } from '../../number/rounding.js';
import { Value } from '../../number/value.js';
import type { MoneyBrand, MoneyKind, Runtime } from '../types/brands.js';
import type { Currency } from '../currency/currency.js';
import { modeOf } from '../definitions/currency-facts.js';
import { damagedCopy, isIntact } from '../checks/damage.js';
import { checkCurrency } from '../checks/guards.js';
import { currencyMismatch, kindMismatch } from '../checks/mismatch.js';
import type { RoundedMoney } from './rounded-money.js';
import type { AnyCurrency, AnyMoney, MoneyOf, ViewOf } from '../types/views.js';

/** What the three kinds of money do alike. It is not exported, so no signature can ask for "some kind". */
export abstract class Amount<Kind extends MoneyKind, in out C extends string> extends Value {
  /** For the compiler only. */
  declare readonly __money__: MoneyBrand<Kind>;
  /** The amount's currency. */
  declare readonly currency: Currency<C>;

  /** Which of the three kinds this is. */
  get kind(): Kind {
    return this[MARK];
  }

  /** @internal */
  abstract get [MARK](): Kind;
  /** @internal The amount in whole currency units. */
  abstract get fraction(): Fraction;
  /** The number as exact text. */
  abstract get amount(): string;

  /** The same size with the other sign. */
  abstract negate(): MoneyOf<C>[Kind];
  /** -1, 0 or 1 as this amount is less than, equal to or greater than the other. */
  abstract compare(other: MoneyOf<C>[Kind]): -1 | 0 | 1;
  /** @internal The same value in a currency with the same code and exponent, where it fits. */
  protected abstract moveTo<D extends string>(currency: Currency<D>): MoneyOf<D>[Kind] | undefined;

  /** The size without the sign. */
  abs(): MoneyOf<C>[Kind] {
    return this.isNegative() ? this.negate() : this.self;
  }

  /** The smaller of the two. */
  min(other: MoneyOf<C>[Kind]): MoneyOf<C>[Kind] {
    return this.compare(other) > 0 ? other : this.self;
  }

  /** The larger of the two. */
  max(other: MoneyOf<C>[Kind]): MoneyOf<C>[Kind] {
    return this.compare(other) < 0 ? other : this.self;
  }

  /** The nearest amount from `low` to `high`. A `low` above `high` is `INVALID_ARGUMENT`. */
  clamp(low: MoneyOf<C>[Kind], high: MoneyOf<C>[Kind]): MoneyOf<C>[Kind] {
    const nearest = (this.max(low) as Amount<MoneyKind, C>).min(high) as MoneyOf<C>[Kind];
    if ((low as Amount<MoneyKind, C>).greaterThan(high)) {
      throw invalidArgument('lower bound', low, `at most ${show(high)}`);
    }
    return nearest;
  }

  /** `this < other`. */
  lessThan(other: MoneyOf<C>[Kind]): boolean {
    return this.compare(other) < 0;
  }

  /** `this <= other`. */
  lessThanOrEqual(other: MoneyOf<C>[Kind]): boolean {
    return this.compare(other) <= 0;
  }

  /** `this > other`. */
  greaterThan(other: MoneyOf<C>[Kind]): boolean {
    return this.compare(other) > 0;
  }

  /** `this >= other`. */
  greaterThanOrEqual(other: MoneyOf<C>[Kind]): boolean {
    return this.compare(other) >= 0;
  }

  /** Whether both have the same kind, currency and value. It never throws. */
  equals(other: ViewOf[Kind]): boolean {
    return (
      markOf(other) === this.kind &&
      isIntact(this) &&
      isIntact(other) &&
      this.is(other.currency) &&
      this.compare(other as MoneyOf<C>[Kind]) === 0
    );
  }

  /** Whether the amount is zero. */
  isZero(): boolean {
    return this.fraction.top === 0;
  }

  /** Whether the amount is above zero. */
  isPositive(): boolean {
    return this.fraction.top > 0;
  }

  /** Whether the amount is below zero. */
  isNegative(): boolean {
    return this.fraction.top < 0;
  }

  /** `this ÷ other` as an exact ratio, or `DIVISION_BY_ZERO`. */
  ratioTo(other: MoneyOf<C>[Kind]): Ratio {
    this.check(other, 'relate', 'to');
    return Ratio.reduce(product(this.fraction, reciprocal(other.fraction, this)));
  }

  /** Rounds once to a multiple of the step, a positive whole number of minor units: '0.05', '1000'. */
  roundTo(step: NumericInput, mode?: RoundingMode): RoundedMoney<C> {
    return this.roundToUnits(stepUnits(this.currency, step), mode);
  }

  /** Rounds to the currency's `cashStep`, or else to its minor unit. */
  roundToCash(mode?: RoundingMode): RoundedMoney<C> {
    const { cashStep } = this.currency;
    return cashStep ? this.roundTo(cashStep, mode) : this.roundToUnits(1, mode);
  }

  /** Whether the amount is in this currency, context included. A known currency narrows the type. */
  is<D extends Runtime<string>>(currency: Currency<D>): boolean;
  is<D extends string>(currency: Currency<D>): this is MoneyOf<D>[Kind];
  is(currency: AnyCurrency): boolean;
  is(currency: AnyCurrency): boolean {
    checkCurrency(currency);
    return this.currency.equals(currency);
  }

  /**
   * The same amount in another context's or role's copy of its currency. That needs the same code and
   * exponent, and for precise money at least as many decimals; else it is `CURRENCY_MISMATCH`.
   */
  as<D extends string>(currency: Currency<D>): MoneyOf<D>[Kind];
  as<Code extends string>(currency: AnyCurrency<Code>): ViewOf<Code>[Kind];
  as(currency: AnyCurrency): AnyMoney {
    checkCurrency(currency);
    const isNamesake = currency.code === this.currency.code && currency.exponent === this.currency.exponent;
    const moved = isNamesake && this.moveTo(currency as Currency<string>);
    if (!moved) throw currencyMismatch(this.currency, currency, `take ${show(this)} as ${currency.code}`);
    return moved;
  }

  /** This amount in a role, so that it combines with others of that role under a run-time check. */
  asRuntime<Role extends string>(role: Role): MoneyOf<Runtime<Role>>[Kind];
  asRuntime(): unknown {
    return this;
  }

  /** Code and amount: 'EUR 1.99'. */
  override toString(): string {
    const { amount } = this;
    return `${this.currency.code} ${amount}`;
  }

  /** @internal Repeats the compiler's checks, for JavaScript, `any` and run-time currencies. */
  protected check(other: AnyMoney, verb: string, preposition: string): void {
    const { currency } = this;
    const isSameKind = (other as MaybeMarked)?.[MARK] === this[MARK];
    if (isSameKind && other.currency === currency && isEveryday(other)) return;
    if (!isIntact(this)) throw damagedCopy(this.kind);
    if (isSameKind && isIntact(other) && currency.equals(other.currency)) return;
    const problem = `Cannot ${verb} ${show(other)} ${preposition} ${show(this)}.`;
    throw isSameKind && isIntact(other)
      ? currencyMismatch(other.currency, currency, problem)
      : kindMismatch(other, this.kind, problem);
  }

  /** @internal */
  protected roundToUnits(step: Integer, mode: RoundingMode | undefined): RoundedMoney<C> {
    const { currency, fraction } = this;
    const steps = product(fraction, { top: 1, bottom: step });
    return currency.fromMinorUnits(
      multiply(roundedUnits(steps, currency.exponent, modeOf(currency, mode)), step),
    );
  }

  /** @internal */
  private get self(): MoneyOf<C>[Kind] {
    return this as unknown as MoneyOf<C>[Kind];
  }
}

/** A step as a count of minor units, or of units with so many `decimals`. */
export function stepUnits(
  currency: AnyCurrency,
  step: NumericInput,
  decimals: number = currency.exponent,
): Integer {
  const units = exactUnits(readAmount(step), decimals) ?? 0;
  if (units > 0) return units;
  throw invalidArgument('step', step, `positive, with at most ${decimals} decimals for ${currency.code}`);
}

/** Whether the amount is a safe number of units, as nearly all are. That spares arithmetic the full test for damage. */
function isEveryday(money: object): boolean {
  return Number.isSafeInteger((money as { units?: unknown }).units);
}
