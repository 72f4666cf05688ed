import { invalidArgument } from '../errors/money-error.js';
import { show } from '../errors/show.js';
import { MAX_EXPONENT } from '../number/limits.js';
import type { NumericInput } from '../number/numeric.js';
import { Ratio } from '../number/ratio.js';

/** What a number is a multiple of. */
export interface Step {
  readonly size: Ratio;
  /** The decimals of the size: 2 for 0.05, and -2 for 100. */
  readonly scale: number;
}

/** Which step the result of two numbers has. */
export type ScalingPolicy = 'adjust' | 'sameAsFirst' | 'biggerScale' | 'thisOrNothing';

/** Every scaling policy. */
export const POLICIES: readonly ScalingPolicy[] = ['adjust', 'sameAsFirst', 'biggerScale', 'thisOrNothing'];

/** The most decimals that a number takes when nobody asked for more. */
const LONGEST_OWN_SCALE = 10;

/** The step of a last decimal, or with a negative scale of tens or hundreds. */
export function stepOfScale(scale: number): Step {
  if (Number.isInteger(scale) && Math.abs(scale) <= MAX_EXPONENT)
    return { size: Ratio.of(`1e${-scale}`), scale: scale + 0 };
  throw invalidArgument('scale', scale, `a whole number from -${MAX_EXPONENT} to ${MAX_EXPONENT}`);
}

/** The step of a size such as 0.05. */
export function stepOfSize(given: NumericInput): Step {
  const size = Ratio.of(given);
  const text = size.toString();
  if (size.compare(0) <= 0 || text.includes('/')) throw invalidArgument('step', given, 'a positive decimal');
  return { size, scale: decimalsOf(size) || text.replace(/(?<!0)0+$/, '').length - text.length };
}

/** A value's own step: that of its last decimal, as text writes it, and at most the tenth. */
export function ownStep(value: NumericInput): Step {
  const written = typeof value === 'string' ? /\.(\d+)$/.exec(value)?.[1]?.length : undefined;
  return stepOfScale(Math.min(Math.max(decimalsOf(Ratio.of(value)), written ?? 0), LONGEST_OWN_SCALE));
}

/** An operand, as far as it bears on a result's step. */
export interface Scaled {
  readonly step: Step;
  readonly policy: ScalingPolicy;
}

/** The step and policy of a result. The first operand's policy decides, unless the second is `thisOrNothing`. */
export function scaleResult(result: Ratio, first: Scaled, second: Scaled): Scaled {
  const [a, b] = [first.step, second.step];
  if (second.policy === 'thisOrNothing') {
    if (first.policy !== 'thisOrNothing' || a.size.equals(b.size)) return second;
    throw invalidArgument('step', b.size, `${show(a.size)}, as both numbers are thisOrNothing`);
  }
  if (first.policy === 'adjust') {
    return {
      ...first,
      step: stepOfScale(Math.min(decimalsOf(result), Math.max(LONGEST_OWN_SCALE, a.scale, b.scale))),
    };
  }
  const isSecondFiner = (b.scale - a.scale || a.size.compare(b.size)) > 0;
  return first.policy === 'biggerScale' && isSecondFiner ? { ...first, step: b } : first;
}

function decimalsOf(value: Ratio): number {
  const text = value.toString();
  return text.includes('/') ? Infinity : (text.split('.')[1]?.length ?? 0);
}
