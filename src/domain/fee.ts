import { checkKeys, type KnownKeys } from '../errors/keys.js';
import { MARK, markOf, type Mark } from '../marks/mark.js';
import { invalidArgument, MoneyError } from '../errors/money-error.js';
import { show } from '../errors/show.js';
import { modeOf } from '../money/definitions/currency-facts.js';
import { checkKind, checkMoney } from '../money/checks/guards.js';
import type { RoundedMoney, RoundedMoneyJson } from '../money/amounts/rounded-money.js';
import type { AnyRoundedMoney } from '../money/types/views.js';
import { feeUnits, smallestGross } from '../number/gross-up.js';
import type { NumericInput } from '../number/numeric.js';
import { Ratio } from '../number/ratio.js';
import { checkMode, type RoundingMode } from '../number/rounding.js';
import { Value } from '../number/value.js';

/** What a fee is made of. It needs a `percent`, a `fixed` amount or both. Nothing may be negative. */
export interface FeeInput<C extends string> {
  /** The percentage of the charge: '2.9' for 2.9%. */
  readonly percent?: NumericInput | undefined;
  /** The amount that is added to the percentage on every charge. */
  readonly fixed?: RoundedMoney<C> | undefined;
  /** The least that the whole fee can be. */
  readonly min?: RoundedMoney<C> | undefined;
  /** The most that the whole fee can be. */
  readonly max?: RoundedMoney<C> | undefined;
  /** How the fee is rounded. The default is the currency's own mode. */
  readonly mode?: RoundingMode | undefined;
}

/** A fee on the wire. */
export type FeeJson = {
  percent: string;
  fixed?: RoundedMoneyJson;
  min?: RoundedMoneyJson;
  max?: RoundedMoneyJson;
  mode?: RoundingMode;
};

/** A fee in any currency. You can read, compare and store it, but you cannot apply it to an amount. */
export interface AnyFee extends Value, Pick<Fee<string>, 'rate' | 'mode' | 'equals' | 'toJSON'> {
  readonly fixed: AnyRoundedMoney | undefined;
  readonly min: AnyRoundedMoney | undefined;
  readonly max: AnyRoundedMoney | undefined;
}

/** A fee that is only a percentage. It applies to every currency, and can be passed as a `Fee` of any of them. */
export interface PercentFee extends AnyFee {
  readonly fixed: undefined;
  readonly min: undefined;
  readonly max: undefined;
  /**
   * The fee on a charge, rounded once. See {@link Fee.on}.
   *
   * @rounds
   */
  on<C extends string>(charge: RoundedMoney<C>): RoundedMoney<C>;
  /**
   * The smallest charge that leaves at least `net` after the fee. See {@link Fee.grossUp}.
   *
   * @rounds
   */
  grossUp<C extends string>(net: RoundedMoney<C>): RoundedMoney<C>;
}

const FEE_KEYS: KnownKeys<FeeInput<string>> = {
  percent: 'percentage pct rate',
  fixed: 'flat flatFee fixedFee fixedAmount',
  min: 'minimum minFee floor',
  max: 'maximum maxFee cap',
  mode: 'rounding roundingMode',
};

/**
 * What a processor or a marketplace keeps of a charge: a percentage plus a fixed amount, within optional limits.
 *
 * @example
 * const fee = Fee.of({ percent: '2.9', fixed: RoundedUSD('0.30') });
 * fee.on(RoundedUSD('100')); // USD 3.20
 * fee.grossUp(RoundedUSD('100')); // USD 103.30
 */
export class Fee<in out C extends string> extends Value {
  /** The share of the charge: 0.029 for 2.9%. */
  readonly rate: Ratio;
  /** The amount that is added to the percentage on every charge. */
  readonly fixed: RoundedMoney<C> | undefined;
  /** The least that the whole fee can be. */
  readonly min: RoundedMoney<C> | undefined;
  /** The most that the whole fee can be. */
  readonly max: RoundedMoney<C> | undefined;
  /** How the fee is rounded, or `undefined` for the currency's own mode. */
  readonly mode: RoundingMode | undefined;

  private constructor(rate: Ratio, { fixed, min, max, mode }: FeeInput<C>) {
    super();
    this.rate = rate;
    this.fixed = fixed;
    this.min = min;
    this.max = max;
    this.mode = mode;
  }

  /**
   * Makes a fee. One that is only a percentage applies to every currency.
   *
   * @throws `INVALID_ARGUMENT` if a part is negative, if `min` is above `max`, or if there is neither a `percent`
   * nor a `fixed` amount. `KIND_MISMATCH` or `CURRENCY_MISMATCH` unless all amounts are rounded money of one currency.
   */
  static of(input: {
    readonly percent: NumericInput;
    readonly fixed?: undefined;
    readonly min?: undefined;
    readonly max?: undefined;
    readonly mode?: RoundingMode | undefined;
  }): PercentFee;
  static of<C extends string>(input: FeeInput<C>): Fee<C>;
  static of<C extends string>(input: FeeInput<C>): AnyFee {
    checkKeys(input, FEE_KEYS, 'fee');
    const { percent = 0, fixed, min, max, mode } = input;
    if (input.percent === undefined && fixed === undefined) {
      const message = 'A fee needs a percent, a fixed amount or both.';
      throw new MoneyError('INVALID_ARGUMENT', message, { argument: 'percent', value: 'undefined' });
    }

    const rate = Ratio.percent(percent);
    if (rate.compare(0) < 0) throw invalidArgument('percent of a fee', percent, 'zero or more');
    checkAmounts({ fixed, min, max });
    if (mode !== undefined) checkMode(mode);
    return new Fee(rate, { fixed, min, max, mode });
  }

  /** Makes `instanceof` narrow to `AnyFee`, and hold across copies of the package. */
  declare static [Symbol.hasInstance]: (value: unknown) => value is AnyFee;

  /**
   * The fee on a charge: the percentage plus the fixed amount, rounded once and then held between `min` and `max`.
   * A refund mirrors its charge in every rounding mode, and a charge of zero has no fee.
   *
   * @throws `KIND_MISMATCH` or `CURRENCY_MISMATCH` unless the charge is rounded money in the fee's currency.
   * @rounds
   */
  on(charge: RoundedMoney<C>): RoundedMoney<C> {
    checkApplies(this, charge, 'charge a fee on');
    if (charge.isZero()) return charge;
    if (charge.isNegative()) return this.on(charge.negate()).negate();

    const { currency } = charge;
    const units = feeUnits(charge.units, this.rate, this.fixed?.units ?? 0, modeOf(currency, this.mode));
    return withinLimits(this, currency.fromMinorUnits(units));
  }

  /**
   * The smallest charge that leaves at least `net` after the fee. A negative amount mirrors the positive one.
   *
   * @throws `INVALID_ARGUMENT` if the fee is 100% or more and has no `max`, because no charge is then enough.
   * `KIND_MISMATCH` or `CURRENCY_MISMATCH` unless `net` is rounded money in the fee's currency.
   * @rounds
   */
  grossUp(net: RoundedMoney<C>): RoundedMoney<C> {
    checkApplies(this, net, 'gross up');
    if (net.isZero()) return net;
    if (net.isNegative()) return this.grossUp(net.negate()).negate();

    const { rate, fixed, max, mode } = this;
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

  /** Whether both fees have the same percentage, amounts and mode. It never throws. */
  equals(other: AnyFee): boolean {
    return (
      markOf(other) === 'fee' &&
      this.rate.equals(other.rate) &&
      this.mode === other.mode &&
      isSameAmount(this.fixed, other.fixed) &&
      isSameAmount(this.min, other.min) &&
      isSameAmount(this.max, other.max)
    );
  }

  /** The fee as a price list would state it: '2.9% + USD 0.30, at most USD 5.00'. */
  override toString(): string {
    const { fixed, min, max, mode } = this;
    const base = `${this.toJSON().percent}%${fixed ? ` + ${fixed.toString()}` : ''}`;
    const limits = [min && `at least ${min.toString()}`, max && `at most ${max.toString()}`];
    return [base, ...limits, mode && `rounded with ${mode}`].filter(Boolean).join(', ');
  }

  /** The wire format, which has no key for a part that is absent. */
  toJSON(): FeeJson {
    const { fixed, min, max, mode } = this;
    return {
      percent: this.rate.multiply(100).toString(),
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
  let first: RoundedMoney<C> | undefined;
  for (const [name, amount] of Object.entries(amounts)) {
    if (amount === undefined) continue;
    const verb = `set the ${name} amount of a fee to`;
    checkKind(amount, 'rounded', verb);
    first ??= amount;
    checkMoney(amount, 'rounded', first.currency, verb);
    if (amount.isNegative()) throw invalidArgument(`${name} amount of a fee`, amount, 'zero or more');
  }
  const { min, max } = amounts;
  if (min && max && min.greaterThan(max))
    throw invalidArgument('min amount of a fee', min, `at most its max of ${show(max)}`);
}

/** Refuses an amount that the fee cannot be applied to. `verb` completes "Cannot … USD 5.00". */
function checkApplies({ fixed, min, max }: AnyFee, amount: AnyRoundedMoney, verb: string): void {
  const own = fixed ?? min ?? max;
  if (own) checkMoney(amount, 'rounded', own.currency, verb);
  else checkKind(amount, 'rounded', verb);
}

function withinLimits<C extends string>({ min, max }: Fee<C>, fee: RoundedMoney<C>): RoundedMoney<C> {
  if (min?.greaterThan(fee)) return min;
  return max?.lessThan(fee) ? max : fee;
}

function isSameAmount(a: AnyRoundedMoney | undefined, b: AnyRoundedMoney | undefined): boolean {
  return a && b ? a.equals(b) : a === b;
}
