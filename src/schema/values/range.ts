import { invalidArgument, MoneyError } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';

/** Refuses a `min` above the `max`, and returns a function that refuses a value outside them. `noun` names the value. */
export function rangeCheck<Value>(
  noun: string,
  min: Value | undefined,
  max: Value | undefined,
  compare: (a: Value, b: Value) => number,
): (value: Value) => void {
  if (min && max && compare(min, max) > 0) {
    const message = `The min of a schema cannot be above its max, but ${show(min)} is more than ${show(max)}.`;
    throw invalidArgument('min', min, message);
  }
  return (value) => {
    if (min && compare(value, min) < 0) throw outOfRange(noun, value, `at least ${show(min)}`);
    if (max && compare(value, max) > 0) throw outOfRange(noun, value, `at most ${show(max)}`);
  };
}

/** The error for a value that breaks a limit, such as 'above zero'. */
export function outOfRange(noun: string, value: unknown, limit: string): MoneyError {
  return new MoneyError('INVALID_AMOUNT', `The ${noun} must be ${limit}, not ${show(value)}.`, {
    value: show(value),
  });
}
