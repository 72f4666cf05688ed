import { invalidArgument } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import { countDecimals } from '../../core/number/fraction-text.js';
import type { Fraction } from '../../core/number/fraction.js';
import { MAX_EXPONENT } from '../../core/number/limits.js';
import type { Factor, Numeric } from '../../core/number/numeric.js';
import { Ratio, readReduced } from '../../core/number/ratio.js';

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

/** The most decimals that a number gets unless a scale or a step asks for more. */
const LONGEST_OWN_SCALE = 10;

/** Returns the step for a number of decimals. A scale of 2 gives 0.01, and a scale of -2 gives 100. */
export function stepOfScale(scale: number): Step {
  if (Number.isInteger(scale) && Math.abs(scale) <= MAX_EXPONENT)
    return { size: Ratio.of(`1e${-scale}`), scale: scale + 0 };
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

/** Returns the step of the last decimal of a value, up to the tenth. Zeros at the end of text count as decimals. */
export function ownStep(value: Factor): Step {
  const written = typeof value === 'string' ? /\.(\d+)$/.exec(value)?.[1]?.length : undefined;
  const needed = countDecimals(readReduced(value).bottom);
  return stepOfScale(Math.min(Math.max(needed, written ?? 0), LONGEST_OWN_SCALE));
}

/** The facts about an operand that decide the step of a result. */
export interface Scaled {
  readonly step: Step;
  readonly policy: ScalingPolicy;
}

/**
 * Returns the step and the policy of a result, which must be in lowest terms. The policy of the first operand decides,
 * unless that of the second is `thisOrNothing`.
 */
export function scaleResult(result: Fraction, first: Scaled, second: Scaled): Scaled {
  const [a, b] = [first.step, second.step];
  if (second.policy === 'thisOrNothing') {
    if (first.policy !== 'thisOrNothing' || a.size.equals(b.size)) return second;
    const message = `Cannot combine numbers with the steps ${show(a.size)} and ${show(b.size)}, because both have the policy thisOrNothing. Give them the same step, or give one of them another policy.`;
    throw invalidArgument('step', b.size, message);
  }
  if (first.policy === 'adjust') {
    const longest = Math.max(LONGEST_OWN_SCALE, a.scale, b.scale);
    return { ...first, step: stepOfScale(Math.min(countDecimals(result.bottom), longest)) };
  }
  const isSecondFiner = (b.scale - a.scale || a.size.compare(b.size)) > 0;
  return first.policy === 'biggerScale' && isSecondFiner ? { ...first, step: b } : first;
}
