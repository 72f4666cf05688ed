import { invalidArgument } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import { countDecimals } from '../../core/number/fraction-text.js';
import type { Fraction } from '../../core/number/fraction.js';
import { powerOfTen } from '../../core/number/integer.js';
import { MAX_EXPONENT, MAX_TEXT_LENGTH, resultTooLong } from '../../core/number/limits.js';
import { DIGITS_PER_BIT, log2 } from '../../core/number/magnitude.js';
import type { Factor, Numeric } from '../../core/number/numeric.js';
import { Ratio, readReduced } from '../../core/number/ratio.js';
import type { RoundingMode } from '../../core/number/rounding.js';

/** The step of a number, which is always a whole multiple of it. */
export interface Step {
  readonly size: Ratio;
  /** The number of decimals of the size. It is 2 for 0.05, and -2 for 100. */
  readonly scale: number;
}

/** The rule that chooses the step of a result from the steps of its two operands. */
export type ScalingPolicy = 'adjust' | 'sameAsFirst' | 'biggerScale' | 'thisOrNothing';

/** Every scaling policy. */
export const POLICIES: readonly ScalingPolicy[] = ['adjust', 'sameAsFirst', 'biggerScale', 'thisOrNothing'];

/** A result whose digits never end keeps at least this many decimals, and this many significant digits. */
const KEPT_DIGITS = 10;

/** Returns the step for a number of decimals. A scale of 2 gives 0.01, and a scale of -2 gives 100. */
export function stepOfScale(scale: number): Step {
  if (Number.isInteger(scale) && Math.abs(scale) <= MAX_EXPONENT) return powerOfTenStep(scale + 0);
  const message = `The scale must be a whole number from -${MAX_EXPONENT} to ${MAX_EXPONENT}, not ${show(scale)}.`;
  throw invalidArgument('scale', scale, message);
}

/** Returns the step that has this size, such as 0.05. */
export function stepOfSize(given: Numeric): Step {
  const size = Ratio.of(given);
  const text = size.toString();
  if (size.compare(0) <= 0 || text.includes('/')) {
    throw invalidArgument(
      'step',
      given,
      `The step must be a positive decimal, such as "0.05", not ${show(given)}.`,
    );
  }
  return { size, scale: countDecimals(size.bottom) || text.replace(/(?<!0)0+$/, '').length - text.length };
}

/** Returns the step of the last decimal of a value. Zeros at the end of text count as decimals. */
export function ownStep(value: Factor): Step {
  const written = typeof value === 'string' ? /\.(\d+)$/.exec(value)?.[1]?.length : undefined;
  return powerOfTenStep(Math.max(decimalsToKeep(readReduced(value), 0), written ?? 0));
}

/** Returns the step that keeps enough digits of a number with this binary logarithm, and at least `scale` decimals. */
export function stepForDigits(bits: number, scale: number): Step {
  return powerOfTenStep(Math.max(KEPT_DIGITS - 1 - Math.floor(bits * DIGITS_PER_BIT), KEPT_DIGITS, scale));
}

/** Returns all the decimals of a fraction in lowest terms. If they never end, it returns enough, and at least `scale`. */
function decimalsToKeep({ top, bottom }: Fraction, scale: number): number {
  const decimals = countDecimals(bottom);
  return decimals < Infinity ? decimals : stepForDigits(log2(top) - log2(bottom), scale).scale;
}

function powerOfTenStep(scale: number): Step {
  if (scale > MAX_TEXT_LENGTH) throw resultTooLong();
  const [top, bottom] = [powerOfTen(Math.max(-scale, 0)), powerOfTen(Math.max(scale, 0))];
  return { size: Ratio.fromLowestTerms({ top, bottom }), scale };
}

/** The facts about an operand that decide how a result is rounded. */
export interface Scaled {
  readonly step: Step;
  readonly policy: ScalingPolicy;
  /** The mode, if one was named. */
  readonly mode: RoundingMode | undefined;
  /** Whether the step only follows from the digits of the value, and so is nothing to round to. */
  readonly isFree: boolean;
}

/**
 * Returns how a result is rounded. It must be in lowest terms. The policy of the first operand decides, unless that of
 * the second is `thisOrNothing`.
 */
export function scaleResult(result: Fraction, first: Scaled, second: Scaled): Scaled {
  const [a, b] = [first.step, second.step];
  if (second.policy === 'thisOrNothing') {
    if (first.policy !== 'thisOrNothing' || a.size.equals(b.size))
      return { ...second, mode: first.mode ?? second.mode };
    const message = `Cannot combine numbers with the steps ${show(a.size)} and ${show(b.size)}, because both have the policy thisOrNothing. Give them the same step, or give one of them another policy.`;
    throw invalidArgument('step', b.size, message);
  }
  if (first.policy === 'adjust')
    return {
      ...first,
      step: powerOfTenStep(decimalsToKeep(result, Math.max(a.scale, b.scale))),
      isFree: true,
    };
  const isSecondFiner = (b.scale - a.scale || a.size.compare(b.size)) > 0;
  return first.policy === 'biggerScale' && isSecondFiner ? { ...first, step: b } : first;
}
