import { checkKeys } from '../errors/keys.js';
import { MARK, markOf, type Mark } from '../errors/mark.js';
import { invalidArgument } from '../errors/money-error.js';
import { show } from '../errors/show.js';
import type { NumericInput } from '../number/numeric.js';
import { Ratio } from '../number/ratio.js';
import type { RoundingMode } from '../number/rounding.js';
import { Value } from '../number/value.js';
import type { Currency } from '../money/currency.js';
import { ExactMoney } from '../money/exact-money.js';
import { checkCurrency, currencyMismatch, isMoney, kindMismatch } from '../money/guards.js';
import { PreciseMoney } from '../money/precise-money.js';
import type { RoundedMoney } from '../money/rounded-money.js';
import type { AnyCurrency, MoneyOf } from '../money/views.js';
import type { MoneyKind } from '../money/brands.js';
import {
  checkRate,
  jointOrigin,
  ORIGIN_KEYS,
  rateRecord,
  type RateOrigin,
  type RateRecord,
} from './rate-record.js';

/** A rate between any currencies, or some. To convert with it, name its currencies with `as`. */
export interface AnyConversionRate<out Source extends string = string, out Target extends string = string> {
  /** The currency that is converted. */
  readonly source: AnyCurrency<Source>;
  /** The currency that it is converted to. */
  readonly target: AnyCurrency<Target>;
  /** How much of the target one unit of the source is worth. */
  readonly factor: Ratio;
  /** The calendar day that the rate is for. */
  readonly date: string | undefined;
  /** Who published the rate. */
  readonly provider: string | undefined;
  /** The exact rate the other way. */
  invert(): AnyConversionRate<Target, Source>;
  /** The same rate between other copies of its currencies, or `CURRENCY_MISMATCH`. */
  as<S extends string, T extends string>(source: Currency<S>, target: Currency<T>): ConversionRate<S, T>;
  /** Whether currencies, factor, date and provider are all the same. */
  equals(other: AnyConversionRate): boolean;
  /** The rate in words. */
  toString(): string;
  /** The rate as plain data. */
  toJSON(): RateRecord;
}

/** What each kind of money converts to. Exact money stays exact, and any other kind becomes precise. */
// With overloads in its place, a wrong currency would be reported only as "No overload matches".
export interface ConvertedMoney<in out T extends string> {
  precise: PreciseMoney<T>;
  rounded: PreciseMoney<T>;
  exact: ExactMoney<T>;
}

/**
 * What one currency is worth in another: 1 `source` is `factor` of `target`. The factor is a fraction, so
 * inverting and chaining lose nothing.
 *
 * @example
 * ConversionRate.of(USD, EUR, '0.92').convert(RoundedUSD('10.00')).round(); // EUR 9.20
 */
export class ConversionRate<in out S extends string, in out T extends string> extends Value {
  /** The currency that is converted. */
  readonly source: Currency<S>;
  /** The currency that it is converted to. */
  readonly target: Currency<T>;
  /** How much of the target one unit of the source is worth. Always positive. */
  readonly factor: Ratio;
  /** The calendar day that the rate is for. */
  readonly date: string | undefined;
  /** Who published the rate. */
  readonly provider: string | undefined;

  // class-transformer makes a copy by calling the constructor with no arguments, which must not throw.
  private constructor(source: Currency<S>, target: Currency<T>, factor: Ratio, origin: RateOrigin = {}) {
    super();
    this.source = source;
    this.target = target;
    this.factor = factor;
    this.date = origin.date;
    this.provider = origin.provider;
  }

  /**
   * Makes a rate. The origin gives its date and its provider, and may be another rate.
   *
   * @throws `INVALID_RATE` if the factor is not positive, or is not 1 from a code to itself.
   */
  static of<S extends string, T extends string>(
    source: Currency<S>,
    target: Currency<T>,
    factor: NumericInput,
    origin: RateOrigin = {},
  ): ConversionRate<S, T> {
    checkCurrency(source);
    checkCurrency(target);
    if (markOf(origin) !== 'rate') checkKeys(origin, ORIGIN_KEYS);
    return new ConversionRate(
      source,
      target,
      Ratio.reduce(checkRate(source.code, target.code, factor, origin)),
      origin,
    );
  }

  /** Makes `instanceof` narrow to a view, and hold across copies of the package. */
  declare static [Symbol.hasInstance]: (value: unknown) => value is AnyConversionRate;

  /** Converts an amount of the source currency. Exact money stays exact; any other becomes precise. */
  convert<Money extends PreciseMoney<S> | RoundedMoney<S> | ExactMoney<S>>(
    money: Money,
    mode?: Money['kind'] extends 'exact' ? never : RoundingMode,
  ): ConvertedMoney<T>[Money['kind']];
  convert(money: MoneyOf<S>[MoneyKind], mode?: RoundingMode): PreciseMoney<T> | ExactMoney<T> {
    if (!isMoney(money)) throw kindMismatch(money, 'rounded', `convert ${show(money)}`);
    if (!this.source.equals(money.currency)) {
      throw currencyMismatch(
        money.currency,
        this.source,
        `convert ${show(money)} at ${show(this)}`,
        'use its own rate',
      );
    }
    return money.kind === 'exact'
      ? ExactMoney.strike(this.target, money.ratio.multiply(this.factor))
      : PreciseMoney.product(this.target, money, this.factor, mode);
  }

  /** The exact rate the other way. */
  invert(): ConversionRate<T, S> {
    return new ConversionRate(this.target, this.source, this.factor.invert(), this);
  }

  /** The exact rate through this one's target. It has the older of the two dates, and names both providers. */
  chain<U extends string>(next: ConversionRate<T, U>): ConversionRate<S, U> {
    if (markOf(next) !== 'rate') throw invalidArgument('next rate', next, 'a ConversionRate');
    if (!this.target.equals(next.source)) {
      const advice = `the next rate must start from ${this.target.code}`;
      throw currencyMismatch(next.source, this.target, `chain ${show(this)} to ${show(next)}`, advice);
    }
    return ConversionRate.of(
      this.source,
      next.target,
      this.factor.multiply(next.factor),
      jointOrigin(this, next),
    );
  }

  /** The same rate between another context's or role's copies of its currencies, or `CURRENCY_MISMATCH`. */
  as<S2 extends string, T2 extends string>(
    source: Currency<S2>,
    target: Currency<T2>,
  ): ConversionRate<S2, T2> {
    const checkCode = (own: AnyCurrency, other: AnyCurrency): void => {
      checkCurrency(other);
      if (own.code === other.code) return;
      throw currencyMismatch(
        own,
        other,
        `take ${show(this)} as a rate of ${other.code}`,
        'the codes must match',
      );
    };
    checkCode(this.source, source);
    checkCode(this.target, target);
    return new ConversionRate(source, target, this.factor, this);
  }

  /** Whether currencies, factor, date and provider are all the same. It never throws. */
  equals(other: AnyConversionRate): boolean {
    return (
      markOf(other) === 'rate' &&
      this.source.equals(other.source) &&
      this.target.equals(other.target) &&
      this.factor.equals(other.factor) &&
      this.date === other.date &&
      this.provider === other.provider
    );
  }

  /** The rate in words: '1 EUR = 1.1684 USD (ECB, 2026-04-13)'. */
  override toString(): string {
    const origin = [this.provider, this.date].filter(Boolean).join(', ');
    return `1 ${this.source.code} = ${this.factor.toString()} ${this.target.code}${origin && ` (${origin})`}`;
  }

  /** The rate as plain data, with its factor exact. */
  toJSON(): RateRecord {
    return rateRecord(this.source.code, this.target.code, this.factor.toString(), this);
  }

  /** @internal */
  get [MARK](): Mark {
    return 'rate';
  }

  /** @internal */
  override get [Symbol.toStringTag](): string {
    return 'ConversionRate';
  }
}
