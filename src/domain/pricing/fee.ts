import { checkKeys } from '../../core/errors/arguments.js';
import { MARK, markOf, type Mark } from '../../core/marks/mark.js';
import { invalidArgument, MoneyError } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import { modeOf } from '../../core/money/definitions/currency-facts.js';
import { checkIsMoney, checkKind, checkMoney, checkMoneyIn } from '../../core/money/checks/guards.js';
import type { RoundedMoney, RoundedMoneyJson } from '../../core/money/amounts/rounded-money.js';
import type { ExactMoney } from '../../core/money/amounts/exact-money.js';
import type { PreciseMoney } from '../../core/money/amounts/precise-money.js';
import type { AnyMoney, AnyRoundedMoney } from '../../core/money/types/views.js';
import { feeUnits, smallestGross } from './gross-up.js';
import { product } from '../../core/number/fraction.js';
import { powerOfTen } from '../../core/number/integer.js';
import { Percent, type PercentFrom } from '../../core/number/percent.js';
import { checkMode, type RoundingMode } from '../../core/number/rounding.js';
import { Value } from '../../core/number/value.js';
import { readRate, writeRate } from '../rate.js';
import type { AcceptedCurrencies } from '../../core/money/checks/accepted.js';
import { currencyTable, type CurrencyTable } from '../../core/money/currency/currency-table.js';
import type { RoleSet } from '../../core/money/currency/role-set.js';
import type { CodeOf } from '../../core/money/types/brands.js';

/** The parts of a fee. It needs a `percent`, a `fixed` amount or both. No part may be negative. */
type FeeInput<C extends string> = {
  /** The percentage of the charge. */
  readonly percent?: PercentFrom | undefined;
  /** The amount that is added to the percentage on every charge. */
  readonly fixed?: RoundedMoney<C> | undefined;
  /** The least that the whole fee can be. */
  readonly min?: RoundedMoney<C> | undefined;
  /** The most that the whole fee can be. */
  readonly max?: RoundedMoney<C> | undefined;
  /** How the fee is rounded. The default is the currency's own mode. */
  readonly mode?: RoundingMode | undefined;
};

/** What a fee is charged on, which is money of any kind. */
type Charge<C extends string> = RoundedMoney<C> | PreciseMoney<C> | ExactMoney<C>;

/** The currencies behind a role, each as the compiler knows it outside the role. */
type MembersOf<C extends string> = C extends { __witness__: infer Members extends string } ? Members : C;

/** The wire format of a `Fee`. */
type FeeJson = {
  percent: string;
  fixed?: RoundedMoneyJson;
  min?: RoundedMoneyJson;
  max?: RoundedMoneyJson;
  mode?: RoundingMode;
};

/** A fee in any currency. You can read, compare and store it, but you cannot apply it to an amount. */
export interface AnyFee extends Value, Pick<Fee<string>, 'percentage' | 'mode' | 'equals' | 'toJSON'> {
  /** The amount that is added to the percentage on every charge. */
  readonly fixed: AnyRoundedMoney | undefined;
  /** The least that the whole fee can be. */
  readonly min: AnyRoundedMoney | undefined;
  /** The most that the whole fee can be. */
  readonly max: AnyRoundedMoney | undefined;
}

/** A fee that is only a percentage. It applies to every currency, and can be passed as a `Fee` of any of them. */
export interface PercentFee extends AnyFee {
  /** A percentage alone has no fixed amount. */
  readonly fixed: undefined;
  /** A percentage alone has no minimum. */
  readonly min: undefined;
  /** A percentage alone has no maximum. */
  readonly max: undefined;
  /**
   * Returns the fee on a charge, rounded once. See {@link Fee.on}.
   *
   * @rounds
   */
  on<C extends string>(charge: Charge<C>): RoundedMoney<C>;
  /**
   * Returns the smallest charge that leaves at least `net` after the fee. See {@link Fee.grossUp}.
   *
   * @rounds
   */
  grossUp<C extends string>(net: RoundedMoney<C>): RoundedMoney<C>;
}

/**
 * The part of a charge that a processor or a marketplace keeps. It is a percentage plus a fixed amount, within optional
 * limits.
 *
 * @example
 * const fee = Fee.of({ percent: Percent.of('2.9'), fixed: RoundedUSD('0.30') });
 * fee.on(RoundedUSD('100')); // USD 3.20
 * fee.grossUp(RoundedUSD('100')); // USD 103.30
 */
export class Fee<in out C extends string> extends Value {
  /** The part of a charge that is kept, besides the fixed amount. */
  readonly percentage: Percent;
  /** The amount that is added to the percentage on every charge. */
  readonly fixed: RoundedMoney<C> | undefined;
  /** The least that the whole fee can be. */
  readonly min: RoundedMoney<C> | undefined;
  /** The most that the whole fee can be. */
  readonly max: RoundedMoney<C> | undefined;
  /** How the fee is rounded, or `undefined` for the currency's own mode. */
  readonly mode: RoundingMode | undefined;

  private constructor(percentage: Percent, { fixed, min, max, mode }: FeeInput<C>) {
    super();
    this.percentage = percentage;
    this.fixed = fixed;
    this.min = min;
    this.max = max;
    this.mode = mode;
  }

  /**
   * Makes a fee. A fee that is only a percentage applies to every currency.
   *
   * @throws `INVALID_ARGUMENT` if `percent` is not a `Percent`, if a part is negative, if `min` is above `max`, if
   * there is neither a `percent` nor a `fixed` amount, or if a key or the mode is not known.
   * @throws `KIND_MISMATCH` if an amount is not rounded money.
   * @throws `CURRENCY_MISMATCH` if the amounts are not all in one currency.
   */
  static of(input: {
    readonly percent: PercentFrom;
    readonly fixed?: undefined;
    readonly min?: undefined;
    readonly max?: undefined;
    readonly mode?: RoundingMode | undefined;
  }): PercentFee;
  static of<C extends string>(input: FeeInput<C>): Fee<C>;
  static of<C extends string>(input: FeeInput<C>): AnyFee {
    checkKeys(input, ['percent', 'fixed', 'min', 'max', 'mode'], 'fee');
    const { percent = Percent.of(0), fixed, min, max, mode } = input;
    if (input.percent === undefined && fixed === undefined) {
      const message = 'A fee needs a percent, a fixed amount or both.';
      throw new MoneyError('INVALID_ARGUMENT', message, { argument: 'percent', value: 'undefined' });
    }

    const percentage = readRate(percent, 'a fee');
    checkAmounts({ fixed, min, max });
    if (mode !== undefined) checkMode(mode);
    return new Fee(percentage, { fixed, min, max, mode });
  }

  /**
   * Makes a table with one fee for each currency of a role set. Its fees apply to amounts in that role, and with the
   * meaning of the set, if it has one.
   *
   * @throws `INVALID_ARGUMENT` if a currency has no fee, or if an entry is not a `Fee`.
   * @throws `UNKNOWN_CURRENCY` if a code is not in the set.
   * @throws `CURRENCY_MISMATCH` if the amounts of a fee are not in the currency that it is listed for.
   * @example
   * const orders = CurrencySet.of([EUR, JPY]).inRole('order');
   * const fees = Fee.table(orders, {
   *   EUR: Fee.of({ percent: Percent.of('1.5'), fixed: RoundedEUR('0.25') }),
   *   JPY: Fee.of({ percent: Percent.of('3.6') }),
   * });
   * const total = orders.get('EUR').rounded('100');
   * fees.in(total.currency).on(total); // EUR 1.75
   */
  static table<C extends string>(
    currencies: RoleSet<C>,
    fees: NoInfer<{ readonly [Known in MembersOf<C> as CodeOf<Known>]: Fee<Known> }>,
  ): CurrencyTable<C, Fee<C>>;
  static table(currencies: AcceptedCurrencies, fees: object): unknown {
    return currencyTable(currencies, fees, (fee: AnyFee, currency) => {
      if (markOf(fee) !== 'fee')
        throw invalidArgument('fee', fee, `The entry for ${currency.code} must be a Fee, not ${show(fee)}.`);
      const own = fee.fixed ?? fee.min ?? fee.max;
      if (own)
        checkMoney(
          own,
          'rounded',
          currency,
          'A fee in a table must be in the currency that it is listed for.',
        );
      return fee;
    });
  }

  /** Makes `instanceof` narrow to `AnyFee`, and hold across copies of the package. */
  declare static [Symbol.hasInstance]: (value: unknown) => value is AnyFee;

  /**
   * Returns the fee on a charge of any kind. This is the percentage plus the fixed amount, rounded once and then held between `min`
   * and `max`. The fee on a refund is the negative of the fee on its charge in every rounding mode, and a charge of
   * zero has no fee.
   *
   * @throws `KIND_MISMATCH` if the charge is not money.
   * @throws `CURRENCY_MISMATCH` if the charge is not in the currency of the fee.
   * @rounds
   */
  on(charge: Charge<C>): RoundedMoney<C> {
    checkApplies(this, charge);
    const { currency } = charge;
    if (charge.isZero()) return currency.zero;
    if (charge.isNegative()) return this.on(charge.negate()).negate();

    const rate = this.percentage.fraction;
    const [fixed, mode] = [this.fixed?.units ?? 0, modeOf(currency, this.mode)];
    const units =
      charge.kind === 'rounded'
        ? feeUnits(charge.units, rate, fixed, mode)
        : feeUnits(powerOfTen(currency.exponent), product(charge.fraction, rate), fixed, mode);
    return withinLimits(this, currency.fromMinorUnits(units));
  }

  /**
   * Returns the smallest charge that leaves at least `net` after the fee. A negative amount gives the same result as
   * the positive one, with a minus sign.
   *
   * @throws `INVALID_ARGUMENT` if the fee is 100% or more and has no `max`, because no charge is then enough.
   * @throws `KIND_MISMATCH` if `net` is not rounded money.
   * @throws `CURRENCY_MISMATCH` if `net` is not in the currency of the fee.
   * @rounds
   */
  grossUp(net: RoundedMoney<C>): RoundedMoney<C> {
    checkKind(net, 'rounded', 'The amount to gross up must be rounded money.');
    checkApplies(this, net);
    if (net.isZero()) return net;
    if (net.isNegative()) return this.grossUp(net.negate()).negate();

    const { fixed, max, mode } = this;
    const rate = this.percentage.fraction;
    if (rate.compare(1) >= 0) {
      if (max) return net.add(max);
      const message = `Cannot gross up ${show(net)}, because a fee of ${show(this)} leaves nothing of any charge. The fee must be below 100% or have a max.`;
      throw new MoneyError('INVALID_ARGUMENT', message, { argument: 'fee', value: show(this) });
    }

    const { currency } = net;
    const units = smallestGross(net.units, rate, fixed?.units ?? 0, modeOf(currency, mode));
    // No charge below net + min can be enough, and net + max always is.
    return net.add(withinLimits(this, currency.fromMinorUnits(units).subtract(net)));
  }

  /** Returns whether both fees have the same percentage, amounts and mode. It never throws. */
  equals(other: AnyFee): boolean {
    return (
      markOf(other) === 'fee' &&
      this.percentage.equals(other.percentage) &&
      this.mode === other.mode &&
      isSameAmount(this.fixed, other.fixed) &&
      isSameAmount(this.min, other.min) &&
      isSameAmount(this.max, other.max)
    );
  }

  /** Returns the fee as a price list would state it, such as '2.9% + USD 0.30, at most USD 5.00'. */
  override toString(): string {
    const { fixed, min, max, mode } = this;
    const base = `${this.percentage.toString()}${fixed ? ` + ${fixed.toString()}` : ''}`;
    const limits = [min && `at least ${min.toString()}`, max && `at most ${max.toString()}`];
    return [base, ...limits, mode && `rounded with ${mode}`].filter(Boolean).join(', ');
  }

  /** Returns the wire format, which has no key for a part that is absent. */
  toJSON(): FeeJson {
    const { fixed, min, max, mode } = this;
    return {
      percent: writeRate(this.percentage),
      ...(fixed && { fixed: fixed.toJSON() }),
      ...(min && { min: min.toJSON() }),
      ...(max && { max: max.toJSON() }),
      ...(mode && { mode }),
    };
  }

  /** @internal */
  get [MARK](): Mark {
    return 'fee';
  }

  /** @internal */
  override get [Symbol.toStringTag](): string {
    return 'Fee';
  }
}

/** Refuses amounts that are negative or of different currencies, and limits that are the wrong way round. */
function checkAmounts<C extends string>(amounts: Pick<Fee<C>, 'fixed' | 'min' | 'max'>): void {
  const rule = 'The fixed, min and max amounts of a fee must be rounded money in one currency.';
  let first: RoundedMoney<C> | undefined;
  for (const [name, amount] of Object.entries(amounts)) {
    if (amount === undefined) continue;
    checkKind(amount, 'rounded', rule);
    first ??= amount;
    checkMoney(amount, 'rounded', first.currency, rule);
    if (amount.isNegative()) {
      const message = `The ${name} amount of a fee must be zero or more, not ${show(amount)}.`;
      throw invalidArgument(`${name} amount of a fee`, amount, message);
    }
  }
  const { min, max } = amounts;
  if (min && max && min.greaterThan(max)) {
    const message = `The min of a fee cannot be above its max, but ${show(min)} is more than ${show(max)}.`;
    throw invalidArgument('min amount of a fee', min, message);
  }
}

/** Refuses an amount that the fee cannot be applied to. */
function checkApplies({ fixed, min, max }: AnyFee, amount: AnyMoney): void {
  const own = fixed ?? min ?? max;
  if (own) checkMoneyIn(amount, own.currency, 'This fee applies only to money in its own currency.');
  else checkIsMoney(amount);
}

function withinLimits<C extends string>({ min, max }: Fee<C>, fee: RoundedMoney<C>): RoundedMoney<C> {
  if (min?.greaterThan(fee)) return min;
  return max?.lessThan(fee) ? max : fee;
}

function isSameAmount(a: AnyRoundedMoney | undefined, b: AnyRoundedMoney | undefined): boolean {
  return a && b ? a.equals(b) : a === b;
}
