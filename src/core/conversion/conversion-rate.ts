import { checkKeys } from '../errors/arguments.js';
import { MARK, markOf, type Mark, type MaybeMarked } from '../marks/mark.js';
import { invalidArgument, MoneyError } from '../errors/money-error.js';
import { show } from '../errors/show.js';
import { scale } from '../number/scale.js';
import type { Factor } from '../number/numeric.js';
import { Ratio } from '../number/ratio.js';
import type { RoundingMode } from '../number/rounding.js';
import { Value } from '../number/value.js';
import type { Currency } from '../money/currency/currency.js';
import { modeOf } from '../money/definitions/currency-facts.js';
import { ExactMoney, needlessMode } from '../money/amounts/exact-money.js';
import { checkCurrency, checkIsMoney, checkMoney } from '../money/checks/guards.js';
import { isMoney } from '../money/checks/damage.js';
import { currencyMismatch, kindMismatch } from '../money/checks/mismatch.js';
import { hasWholeUnitsIn } from '../money/checks/operands.js';
import { PreciseMoney } from '../money/amounts/precise-money.js';
import { RoundedMoney } from '../money/amounts/rounded-money.js';
import type { AnyCurrency, AnyMoney, MoneyOf } from '../money/types/views.js';
import type { MoneyKind } from '../money/types/brands.js';
import {
  checkRate,
  jointOrigin,
  originOf,
  rateRecord,
  type RateOrigin,
  type RateRecord,
} from './rate-record.js';
import { smallestSource } from './smallest-source.js';
import type { MeaningFrom, MeaningOnto, Tagged } from '../money/types/meanings.js';
import type { InferFrom } from '../money/types/infer-from.js';

/** A view of a rate, for code that works with any currencies. To convert with it, name its currencies with `as`. */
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
  /** Returns the exact rate in the opposite direction. */
  invert(): AnyConversionRate<Target, Source>;
  /**
   * Returns the same rate between another context's or role's copies of its currencies.
   *
   * @throws `CURRENCY_MISMATCH` if a code differs.
   */
  as<S extends string, T extends string>(source: Currency<S>, target: Currency<T>): ConversionRate<S, T>;
  /** Tells whether the currencies, the factor, the date and the provider are all the same. */
  equals(other: AnyConversionRate): boolean;
  /** Returns the rate as text, such as '1 EUR = 1.1684 USD (ECB, 2026-04-13)'. */
  toString(): string;
  /** Returns the rate as plain data, with its exact factor. */
  toJSON(): RateRecord;
}

/** What each kind of money converts to. Exact money stays exact, and any other kind becomes precise. */
// With overloads in its place, a wrong currency would be reported only as "No overload matches".
type ConvertedMoney<in out T extends string> = {
  precise: PreciseMoney<T>;
  rounded: PreciseMoney<T>;
  exact: ExactMoney<T>;
};

/** Lets a call infer the meanings that a rate's currencies have, as after `getRate(premium.currency, EUR)`. */
type MeaningsOfRate<Source, Target> = InferFrom<
  Source | Target,
  { readonly source: Tagged<Source>; readonly target: Tagged<Target> },
  unknown
>;

/**
 * An exchange rate. One unit of `source` is worth `factor` units of `target`. The factor is an exact fraction, so
 * inverting and chaining lose nothing. A converted amount keeps its own meaning, whatever those of the currencies are.
 *
 * @example
 * ConversionRate.of(USD, EUR, '0.92').convertAndRound(RoundedUSD('10.00')); // EUR 9.20
 */
export class ConversionRate<in out S extends string, in out T extends string> extends Value {
  /** The currency that is converted. */
  readonly source: Currency<S>;
  /** The currency that it is converted to. */
  readonly target: Currency<T>;
  /** How much of the target one unit of the source is worth. It is always positive. */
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
    factor: Factor,
    origin: RateOrigin = {},
  ): ConversionRate<S, T> {
    checkCurrency(source);
    checkCurrency(target);
    if (markOf(origin) === 'rate') return ConversionRate.of(source, target, factor, originOf(origin));
    checkKeys(origin, ['date', 'provider'], 'origin');
    return new ConversionRate(
      source,
      target,
      Ratio.reduce(checkRate(source.code, target.code, factor, origin)),
      origin,
    );
  }

  /**
   * Returns the exact rate that two amounts imply, such as the two sides of a bank transfer.
   *
   * @throws `INVALID_RATE` if an amount is zero, if their signs differ, or if they are different amounts of one currency.
   * @throws `KIND_MISMATCH` if a value is not money.
   * @example
   * ConversionRate.between(RoundedEUR('100'), RoundedUSD('116.84')); // 1 EUR = 1.1684 USD
   */
  static between<S extends string, T extends string, Source = unknown, Target = unknown>(
    paid: MeaningFrom<Source, MoneyOf<S>[MoneyKind]>,
    received: MeaningFrom<Target, MoneyOf<T>[MoneyKind]>,
    origin?: RateOrigin,
  ): ConversionRate<MeaningOnto<S, unknown, Source>, MeaningOnto<T, unknown, Target>>;
  static between(paid: MoneyOf<string>[MoneyKind], received: typeof paid, origin?: RateOrigin): unknown {
    checkIsMoney(paid);
    checkIsMoney(received);
    if (paid.isZero() || received.isZero() || paid.isNegative() !== received.isNegative()) {
      const message = `${show(paid)} and ${show(received)} imply no rate. Both amounts must be positive, or both negative.`;
      throw new MoneyError('INVALID_RATE', message, { value: show(received) });
    }
    return ConversionRate.of(
      paid.currency,
      received.currency,
      Ratio.of(received.amount, paid.amount),
      origin,
    );
  }

  /** Makes `instanceof` narrow to a view, and hold across copies of the package. */
  declare static [Symbol.hasInstance]: (value: unknown) => value is AnyConversionRate;

  /**
   * Converts an amount of the source currency. Exact money stays exact, and the other kinds become precise money.
   * For a rounded amount, `round` then gives what rounding the exact value once would, unless you name a mode here.
   *
   * @throws `CURRENCY_MISMATCH` if the amount is not in the source currency.
   */
  convert<
    Money extends MoneyOf<MeaningOnto<S, Own, Source>>[MoneyKind],
    Own = unknown,
    Source = unknown,
    Target = unknown,
  >(
    this: MeaningsOfRate<Source, Target>,
    money: MeaningFrom<Own, Money>,
    mode?: Money['kind'] extends 'exact' ? never : RoundingMode,
  ): ConvertedMoney<MeaningOnto<T, Own, Target>>[Money['kind']];
  convert(money: MoneyOf<S>[MoneyKind], mode?: RoundingMode): PreciseMoney<T> | ExactMoney<T> {
    checkConvertible(this, money);
    const { target, factor } = this;
    if (money[MARK] === 'rounded')
      return PreciseMoney.firstStep(target, money.units, money.decimals, factor, mode);
    if (money[MARK] === 'precise')
      return PreciseMoney.product(target, money.units, money.decimals, factor, mode);
    if (mode !== undefined) throw needlessMode(mode);
    return ExactMoney.fromRatio(target, money.ratio.multiply(factor));
  }

  /**
   * Converts an amount of any kind to whole minor units of the target currency, rounding only once. The default mode is
   * the target currency's.
   *
   * @throws `CURRENCY_MISMATCH` if the amount is not in the source currency.
   * @example
   * ConversionRate.of(EUR, USD, '1.1684').convertAndRound(RoundedEUR('19.99'), 'floor'); // USD 23.35
   * @rounds
   */
  convertAndRound<Own = unknown, Source = unknown, Target = unknown>(
    this: MeaningsOfRate<Source, Target>,
    money: MeaningFrom<Own, MoneyOf<MeaningOnto<S, Own, Source>>[MoneyKind]>,
    mode?: RoundingMode,
  ): RoundedMoney<MeaningOnto<T, Own, Target>>;
  convertAndRound(money: MoneyOf<S>[MoneyKind], mode?: RoundingMode): unknown {
    checkConvertible(this, money);
    const { target, factor } = this;
    if (money.kind === 'exact') return ExactMoney.fromRatio(target, money.ratio.multiply(factor)).round(mode);
    const shift = target.exponent - money.decimals;
    return RoundedMoney.fromUnits(target, scale(money.units, factor, shift, modeOf(target, mode)));
  }

  /**
   * Returns the smallest amount that `convertAndRound`, with the same mode, turns into at least `target`. For a target
   * of zero the result is negative if a small negative amount rounds to zero. With `'floor'`, none does.
   *
   * @throws `KIND_MISMATCH` or `CURRENCY_MISMATCH` unless `target` is rounded money in the target currency.
   * @example
   * ConversionRate.of(EUR, USD, '1.1684').sourceFor(RoundedUSD('100.00'), 'floor'); // EUR 85.59
   */
  sourceFor<Own = unknown, Source = unknown, Target = unknown>(
    this: MeaningsOfRate<Source, Target>,
    target: MeaningFrom<Own, RoundedMoney<MeaningOnto<T, Own, Target>>>,
    mode?: RoundingMode,
  ): RoundedMoney<MeaningOnto<S, Own, Source>>;
  sourceFor(target: RoundedMoney<T>, mode?: RoundingMode): unknown {
    checkMoney(
      target,
      'rounded',
      this.target,
      "The amount to be received must be rounded money in the rate's target currency.",
    );
    const shift = this.target.exponent - this.source.exponent;
    const units = smallestSource(target.units, this.factor, shift, modeOf(this.target, mode));
    return RoundedMoney.fromUnits(this.source, units);
  }

  /**
   * Multiplies the rate by a factor, such as a spread. The result is exact, and keeps the date and the provider.
   *
   * @throws `INVALID_RATE` if the factor is not positive, or would change the rate from a currency to itself.
   * @example
   * ConversionRate.of(EUR, USD, '1.2').multiply('0.995'); // 1 EUR = 1.194 USD
   */
  multiply(factor: Factor): ConversionRate<S, T> {
    const multiplier = Ratio.of(factor);
    if (multiplier.top <= 0) {
      const value = show(factor);
      const message = `Cannot multiply ${show(this)} by ${value}, because a rate must stay positive.`;
      throw new MoneyError('INVALID_RATE', message, { value });
    }
    return ConversionRate.of(this.source, this.target, this.factor.multiply(multiplier), this);
  }

  /** Returns the exact rate in the opposite direction. */
  invert(): ConversionRate<T, S> {
    return new ConversionRate(this.target, this.source, this.factor.invert(), this);
  }

  /**
   * Returns the exact cross rate: first this rate, then the next. It has the older of the two dates, and names both
   * providers.
   *
   * @throws `CURRENCY_MISMATCH` if the next rate does not start from this rate's target.
   */
  chain<U extends string>(next: ConversionRate<T, U>): ConversionRate<S, U> {
    if (markOf(next) !== 'rate') {
      throw invalidArgument(
        'next rate',
        next,
        `A rate can only be chained to a ConversionRate, not to ${show(next)}.`,
      );
    }
    if (!this.target.equals(next.source)) {
      const advice = `The second rate must start from ${this.target.code}.`;
      throw currencyMismatch(
        next.source,
        this.target,
        `Cannot chain ${show(this)} to ${show(next)}.`,
        advice,
      );
    }
    return ConversionRate.of(
      this.source,
      next.target,
      this.factor.multiply(next.factor),
      jointOrigin(this, next),
    );
  }

  /**
   * Returns the same rate between another context's or role's copies of its currencies.
   *
   * @throws `CURRENCY_MISMATCH` if a code differs.
   */
  as<S2 extends string, T2 extends string>(
    source: Currency<S2>,
    target: Currency<T2>,
  ): ConversionRate<S2, T2> {
    const checkCode = (own: AnyCurrency, other: AnyCurrency): void => {
      checkCurrency(other);
      if (own.code === other.code) return;
      const problem = `Cannot move the rate ${show(this)} from ${own.code} to ${other.code}.`;
      throw currencyMismatch(own, other, problem, 'The codes must stay the same.');
    };
    checkCode(this.source, source);
    checkCode(this.target, target);
    return new ConversionRate(source, target, this.factor, this);
  }

  /** Tells whether the currencies, the factor, the date and the provider are all the same. It never throws. */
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

  /** Returns the rate as text, such as '1 EUR = 1.1684 USD (ECB, 2026-04-13)'. */
  override toString(): string {
    const origin = [this.provider, this.date].filter(Boolean).join(', ');
    return `1 ${this.source.code} = ${this.factor.toString()} ${this.target.code}${origin && ` (${origin})`}`;
  }

  /** Returns the rate as plain data, with its exact factor. */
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

/** Refuses what is not money in the rate's source currency. */
function checkConvertible(rate: AnyConversionRate, money: AnyMoney): void {
  const passesQuickTest = (money as MaybeMarked)?.[MARK] !== undefined && hasWholeUnitsIn(money, rate.source);
  if (!passesQuickTest) checkConvertibleInFull(rate, money);
}

function checkConvertibleInFull(rate: AnyConversionRate, money: unknown): void {
  if (!isMoney(money)) throw kindMismatch(money, 'rounded', 'A rate converts only money.');
  if (rate.source.equals(money.currency)) return;
  const problem = `Cannot convert ${show(money)} at the rate ${show(rate)}.`;
  throw currencyMismatch(money.currency, rate.source, problem, `Use a rate from ${money.currency.code}.`);
}
