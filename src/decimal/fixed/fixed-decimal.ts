import { checkKeys } from '../../core/errors/arguments.js';
import { MARK, type Mark } from '../../core/marks/mark.js';
import { invalidArgument } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import { product, reciprocal, roundedUnits, type Fraction } from '../../core/number/fraction.js';
import { negate, withinLimit } from '../../core/number/integer.js';
import { MAX_TEXT_LENGTH, resultTooLong } from '../../core/number/limits.js';
import {
  reducedDifference,
  reducedProduct,
  reducedQuotient,
  reducedSum,
} from '../../core/number/lowest-terms.js';
import {
  readFactor,
  readInteger,
  withAllDigits,
  type Factor,
  type Numeric,
} from '../../core/number/numeric.js';
import { Ratio, readReduced } from '../../core/number/ratio.js';
import { checkMode, type RoundingMode } from '../../core/number/rounding.js';
import { Value } from '../../core/number/value.js';
import { estimateBits, roundedPower } from './rounded-power.js';
import {
  ownStep,
  POLICIES,
  scaleResult,
  stepForDigits,
  stepOfScale,
  stepOfSize,
  type Scaled,
  type ScalingPolicy,
} from './step.js';

/**
 * The step of a `FixedDecimal`, and how it rounds. Give either `scale` or `step`, and then a `mode`. With neither, the
 * number keeps every digit.
 */
type FixedDecimalOptions = {
  /** The number of decimals. A negative scale rounds to tens, hundreds and so on. */
  readonly scale?: number | undefined;
  /** The step that the number is a multiple of, such as '0.05'. */
  readonly step?: Numeric | undefined;
  /** The rounding mode. A scale, a step and any policy but `'adjust'` need one. */
  readonly mode?: RoundingMode | undefined;
  /**
   * The rule that chooses the step of a result.
   *
   * - `'adjust'`, the default, keeps every digit of the result, or at least ten significant ones if they never end.
   * - `'sameAsFirst'` uses the step of the first operand.
   * - `'biggerScale'` uses the finer of the two steps.
   * - `'thisOrNothing'` uses the step of this number, even if it is the second operand. Two such numbers with different
   *   steps cannot be combined.
   */
  readonly policy?: ScalingPolicy | undefined;
};

/** Options that round nothing. */
type KeepsDigits = {
  readonly scale?: undefined;
  readonly step?: undefined;
  readonly policy?: 'adjust' | undefined;
};

/**
 * A decimal number that rounds only as you tell it to, for quantities, weights and tick sizes. You can pass it
 * to any function that takes a number. The result of an operation has the mode of the first operand, and the step that
 * the scaling policy chooses. An operand that is not a `FixedDecimal` is used exactly, without being rounded first.
 *
 * Every method that takes a number throws `INVALID_AMOUNT` if it cannot read that number. Every method throws
 * `LIMIT_EXCEEDED` if the text of its rounded result would be longer than 10,000 characters.
 *
 * @example
 * FixedDecimal.of('1.27', { step: '0.05', mode: 'halfExpand' }).toString(); // '1.25'
 */
export class FixedDecimal extends Value {
  /** The exact value. */
  readonly value: Ratio;
  /** @internal */
  private readonly scaled: Scaled;

  /** Rounds the exact value to the step. Only the rounded value has to fit into the limit on results. */
  private constructor(exact: Fraction, scaled: Scaled) {
    super();
    this.scaled = scaled;
    const { size } = scaled.step;
    const steps = withinLimit(roundedUnits(product(exact, reciprocal(size, 1)), 0, this.mode));
    this.value = Ratio.fromLowestTerms(reducedProduct(size, { top: steps, bottom: 1 }));
  }

  /**
   * Returns the value, rounded to the step that the options give.
   *
   * @throws `INVALID_AMOUNT` if the value or the step cannot be read as a number.
   * @throws `INVALID_ARGUMENT` if an option is not known or has an invalid value, if both `scale` and `step` are
   * given, or if the options round and name no mode.
   * @throws `LIMIT_EXCEEDED` if the value or the result is too long.
   * @example
   * FixedDecimal.of('1.274', { scale: 2, mode: 'trunc' }).toString(); // '1.27'
   */
  static of(
    value: Numeric,
    options?: FixedDecimalOptions & (KeepsDigits | { readonly mode: RoundingMode }),
  ): FixedDecimal;
  static of(value: Numeric, options: FixedDecimalOptions = {}): FixedDecimal {
    checkKeys(options, ['scale', 'step', 'mode', 'policy']);
    const { scale, step, mode, policy = 'adjust' } = options;
    if (scale !== undefined && step !== undefined) {
      const message = `The options give both a scale of ${show(scale)} and a step of ${show(step)}. Give only one of them.`;
      throw invalidArgument('scale', scale, message);
    }
    if (!POLICIES.includes(policy)) {
      const message = `The policy must be one of ${POLICIES.join(', ')}, not ${show(policy)}.`;
      throw invalidArgument('policy', policy, message);
    }
    const given =
      step !== undefined ? stepOfSize(step) : scale !== undefined ? stepOfScale(scale) : undefined;
    const isFree = !given && policy === 'adjust';
    if (mode !== undefined) checkMode(mode);
    else if (!isFree) {
      const message = `A FixedDecimal with a scale, a step or a policy must name its mode. Money rounds with mode: "halfExpand".`;
      throw invalidArgument('mode', mode, message);
    }
    const exact = readFactor(given ? withAllDigits(value) : value);
    return new FixedDecimal(exact, { step: given ?? ownStep(value), policy, mode, isFree });
  }

  /** Makes `instanceof` hold across copies of the package. */
  declare static [Symbol.hasInstance]: (value: unknown) => value is FixedDecimal;

  /** The step that this number is a multiple of. */
  get step(): Ratio {
    return this.scaled.step.size;
  }

  /** The number of decimals of the step. It is 2 for 0.05, and -2 for 100. */
  get scale(): number {
    return this.scaled.step.scale;
  }

  /** The rounding mode. If none was named, it is that of money, which is 'halfExpand'. */
  get mode(): RoundingMode {
    return this.scaled.mode ?? 'halfExpand';
  }

  /** The rule that chooses the step of a result. */
  get policy(): ScalingPolicy {
    return this.scaled.policy;
  }

  /**
   * Returns the sum, rounded to the step that the policy chooses.
   *
   * @throws `INVALID_ARGUMENT` if both numbers have the policy `thisOrNothing` and their steps differ.
   */
  add(other: Numeric): FixedDecimal {
    return this.result(reducedSum(this.value, readReduced(other)), other);
  }

  /**
   * Returns the difference, rounded to the step that the policy chooses.
   *
   * @throws `INVALID_ARGUMENT` if both numbers have the policy `thisOrNothing` and their steps differ.
   */
  subtract(other: Numeric): FixedDecimal {
    return this.result(reducedDifference(this.value, readReduced(other)), other);
  }

  /**
   * Returns the product, rounded to the step that the policy chooses.
   *
   * @throws `INVALID_ARGUMENT` if both numbers have the policy `thisOrNothing` and their steps differ.
   */
  multiply(factor: Factor): FixedDecimal {
    return this.result(reducedProduct(this.value, readReduced(factor)), factor);
  }

  /**
   * Returns the quotient, rounded to the step that the policy chooses.
   *
   * @throws `DIVISION_BY_ZERO` if the divisor is zero.
   * @throws `INVALID_ARGUMENT` if both numbers have the policy `thisOrNothing` and their steps differ.
   */
  divide(divisor: Factor): FixedDecimal {
    return this.result(reducedQuotient(this.value, readReduced(divisor), this.value), divisor);
  }

  /**
   * Returns this number to a whole power, rounded once. A number that was given a step keeps it. Any other keeps at
   * least ten decimals and ten significant digits. The exact power may have any number of digits.
   *
   * @throws `INVALID_ARGUMENT` if the exponent is not a whole number.
   * @throws `DIVISION_BY_ZERO` if this number is zero and the exponent is negative.
   * @throws `LIMIT_EXCEEDED` if the rounded result is too long.
   * @example
   * FixedDecimal.of('1.000137').pow(1825).toString(); // '1.2840355282'
   */
  pow(exponent: number | bigint): FixedDecimal {
    const count = readInteger(exponent, 'exponent');
    const { value, scaled, mode } = this;
    if (value.top === 0) return new FixedDecimal(value.pow(count), scaled);

    const power = { factor: { top: 1, bottom: 1 }, base: value.abs(), exponent: { top: count, bottom: 1 } };
    const { size } = scaled.isFree ? stepForDigits(estimateBits(power), this.scale) : scaled.step;
    const isNegative = value.top < 0 && BigInt(count) % 2n !== 0n;
    const factor = { top: isNegative ? negate(size.bottom) : size.bottom, bottom: size.top };
    // Two characters of the text are kept free for a sign and a point.
    const steps = roundedPower({ ...power, factor }, mode, MAX_TEXT_LENGTH - 2);
    if (steps === undefined) throw resultTooLong();
    const result = Ratio.fromLowestTerms(reducedProduct(size, { top: steps, bottom: 1 }));
    return new FixedDecimal(result, scaled.isFree ? { ...scaled, step: ownStep(result) } : scaled);
  }

  /** Returns this number with the opposite sign. */
  negate(): FixedDecimal {
    return new FixedDecimal(this.value.negate(), this.scaled);
  }

  /** Returns the absolute value. */
  abs(): FixedDecimal {
    return new FixedDecimal(this.value.abs(), this.scaled);
  }

  /** Returns -1 if this number is less than the other, 0 if they are equal, and 1 if it is greater. */
  compare(other: Numeric): -1 | 0 | 1 {
    return this.value.compare(other);
  }

  /** Returns whether both are the same number, whatever their steps. */
  equals(other: Numeric): boolean {
    return this.value.equals(other);
  }

  /**
   * Returns decimal text with this many decimals, rounded by the mode of this number. The default is the decimals of the step.
   *
   * @throws `INVALID_ARGUMENT` if `decimals` is negative or not whole.
   */
  toFixed(decimals: number = Math.max(this.scale, 0)): string {
    return this.value.toFixed(decimals, this.mode);
  }

  /** Returns decimal text with as many decimals as the step has. */
  override toString(): string {
    return this.toFixed();
  }

  /** Returns the same text as `toString()`. The step, mode and policy are settings of the program, and are not written. */
  toJSON(): string {
    return this.toFixed();
  }

  /** @internal */
  get [MARK](): Mark {
    return 'fixedDecimal';
  }

  /** @internal */
  override get [Symbol.toStringTag](): string {
    return 'FixedDecimal';
  }

  /** @internal */
  private result(value: Fraction, operand: Factor): FixedDecimal {
    const second: Scaled =
      operand instanceof FixedDecimal
        ? operand.scaled
        : { step: ownStep(operand), policy: 'adjust', mode: undefined, isFree: true };
    return new FixedDecimal(value, scaleResult(value, this.scaled, second));
  }
}
