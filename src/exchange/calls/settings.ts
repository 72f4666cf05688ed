import { invalidArgument } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';

/** A function that returns the milliseconds since 1970, as `Date.now` does. */
export type Clock = () => number;

/** Checks the option `now`, and returns the system's clock if it was left out. */
export function readClock(now: Clock = () => Date.now()): Clock {
  if (typeof now === 'function') return now;
  throw invalidArgument(
    'clock',
    now,
    `The option now must be a function such as Date.now, not ${show(now)}.`,
  );
}

/** Returns the value of the option `name`, after checking that it is a whole number from `least` to `most`. */
export function readCount(name: string, value: unknown, least: number, most: number = Infinity): number {
  if (typeof value === 'number' && Math.floor(value) === value && value >= least && value <= most)
    return value;
  const message =
    most < Infinity
      ? `The option ${name} must be a whole number from ${least} to ${most}, not ${show(value)}.`
      : `The option ${name} must be a whole number of ${least} or more, not ${show(value)}.`;
  throw invalidArgument(name, value, message);
}
