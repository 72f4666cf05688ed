import { invalidArgument } from '../errors/money-error.js';

/** A clock: milliseconds since 1970, as `Date.now` gives. */
export type Clock = () => number;

/** The clock that was asked for, or else the system's. */
export function readClock(now: Clock = () => Date.now()): Clock {
  if (typeof now === 'function') return now;
  throw invalidArgument('clock', now, 'a function such as Date.now');
}

/** The setting of that name, which must be a whole number from `least` to `most`. */
export function readCount(name: string, value: unknown, least: number, most: number = Infinity): number {
  if (typeof value === 'number' && Math.floor(value) === value && value >= least && value <= most)
    return value;
  throw invalidArgument(name, value, `a whole number from ${least}${most < Infinity ? ` to ${most}` : ''}`);
}
