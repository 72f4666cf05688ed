import { checkKeys, type KnownKeys } from '../errors/keys.js';
import { MARK, type Mark } from '../marks/mark.js';
import { invalidArgument } from '../errors/money-error.js';
import type { Numeric, NumericInput } from '../number/numeric.js';
import { Ratio } from '../number/ratio.js';
import type { RoundingMode } from '../number/rounding.js';
import { Value } from '../number/value.js';
import {
  ownStep,
  POLICIES,
  scaleResult,
  stepOfScale,
  stepOfSize,
  type Scaled,
  type ScalingPolicy,
} from './step.js';

/** A number's step and how it rounds. Give `scale` or `step`; with neither it keeps its own decimals, up to 10. */
export interface FixedDecimalOptions {
  /** How many decimals it has. A negative scale counts in tens, hundreds and so on. */
  readonly scale?: number | undefined;
  /** What it is a multiple of, such as '0.05'. */
  readonly step?: Numeric | undefined;
  /** Default: 'halfEven'. */
  readonly mode?: RoundingMode | undefined;
  /**
   * The step of a result: the fewest decimals that lose least (`'adjust'`, the default), this number's
   * (`'sameAsFirst'`), or the finer of the two (`'biggerScale'`). With `'thisOrNothing'` this number's step wins
   * from either side, and two such numbers with different steps are refused.
   */
  readonly policy?: ScalingPolicy | undefined;
}

const OPTION_KEYS: KnownKeys<FixedDecimalOptions> = {
  scale: 'decimals decimalPlaces places digits dp precision',
  step: 'increment stepSize tick tickSize',
  mode: 'rounding roundingMode',
  policy: 'scalingPolicy',
};

/**
 * A number that is a multiple of its own step, and rounds by its own mode: for quantities, weights and tick
 * sizes. It is a `Numeric`. A result has the first operand's mode, and its step by the scaling policy.
 *
 * @example
 * FixedDecimal.of('1.27', { step: '0.05' }).toString(); // '1.25'
 */
export class FixedDecimal extends Value {
  /** The exact value. */
  readonly value: Ratio;
  /** How it rounds. */
  readonly mode: RoundingMode;
  /** @internal */
  private readonly scaled: Scaled;

  private constructor(value: Ratio, scaled: Scaled, mode: RoundingMode) {
    super();
    const { size } = scaled.step;
    this.value = size.multiply(value.divide(size).toFixed(0, mode));
    this.mode = mode;
    this.scaled = scaled;
  }

  /** The value, rounded to the step. */
  static of(value: NumericInput, options: FixedDecimalOptions = {}): FixedDecimal {
    checkKeys(options, OPTION_KEYS);
    const { scale, step, mode = 'halfEven', policy = 'adjust' } = options;
    if (scale !== undefined && step !== undefined)
      throw invalidArgument('scale', scale, 'left out beside a step');
    if (!POLICIES.includes(policy)) throw invalidArgument('policy', policy, `one of ${POLICIES.join(', ')}`);
    const chosen =
      step !== undefined ? stepOfSize(step) : scale !== undefined ? stepOfScale(scale) : ownStep(value);
    return new FixedDecimal(Ratio.of(value), { step: chosen, policy }, mode);
  }

  /** Makes `instanceof` hold across copies of the package. */
  declare static [Symbol.hasInstance]: (value: unknown) => value is FixedDecimal;

  /** What it is a multiple of. */
  get step(): Ratio {
    return this.scaled.step.size;
  }

  /** The decimals of its step: 2 for 0.05, and -2 for 100. */
  get scale(): number {
    return this.scaled.step.scale;
  }

  /** How the step of a result is chosen. */
  get policy(): ScalingPolicy {
    return this.scaled.policy;
  }

  /** The sum. A plain operand counts exactly. */
  add(other: NumericInput): FixedDecimal {
    return this.result(this.value.add(other), other);
  }

  /** The difference. */
  subtract(other: NumericInput): FixedDecimal {
    return this.result(this.value.subtract(other), other);
  }

  /** The product. */
  multiply(factor: NumericInput): FixedDecimal {
    return this.result(this.value.multiply(factor), factor);
  }

  /** The quotient, or `DIVISION_BY_ZERO`. */
  divide(divisor: NumericInput): FixedDecimal {
    return this.result(this.value.divide(divisor), divisor);
  }

  /** A whole power, rounded once to this number's own step. */
  pow(exponent: number | bigint): FixedDecimal {
    return new FixedDecimal(this.value.pow(exponent), this.scaled, this.mode);
  }

  /** The same size with the other sign. */
  negate(): FixedDecimal {
    return new FixedDecimal(this.value.negate(), this.scaled, this.mode);
  }

  /** The size without the sign. */
  abs(): FixedDecimal {
    return new FixedDecimal(this.value.abs(), this.scaled, this.mode);
  }

  /** -1, 0 or 1 as this number is less than, equal to or greater than the other. */
  compare(other: NumericInput): -1 | 0 | 1 {
    return this.value.compare(other);
  }

  /** Whether both are the same number, whatever their steps. */
  equals(other: NumericInput): boolean {
    return this.value.equals(other);
  }

  /** Decimal text with so many decimals, rounded by this number's mode. Default: those of its step. */
  toFixed(decimals: number = Math.max(this.scale, 0)): string {
    return this.value.toFixed(decimals, this.mode);
  }

  /** Decimal text with the decimals of its step. */
  override toString(): string {
    return this.toFixed();
  }

  /** The same text as `toString()`. Step, mode and policy are the program's, not data. */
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
  private result(value: Ratio, operand: NumericInput): FixedDecimal {
    const second: Scaled =
      operand instanceof FixedDecimal ? operand.scaled : { step: ownStep(operand), policy: 'adjust' };
    return new FixedDecimal(value, scaleResult(value, this.scaled, second), this.mode);
  }
}
