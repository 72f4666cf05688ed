import { checkKeys, fieldsOf, isCalledByMap } from '../../core/errors/arguments.js';
import { invalidArgument } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';

/** Reads the one option of a writer, which chooses between the keys `currencyCode` and `currency_code`. */
export function isSwitchedOn(name: string, options: unknown, third: unknown): boolean {
  if (options === undefined || isCalledByMap(options, third)) return false;
  checkKeys(options as Record<string, unknown>, [name]);
  const value = fieldsOf(options)[name];
  if (value === undefined || typeof value === 'boolean') return value === true;
  throw invalidArgument(name, value, `The option "${name}" must be true or false, not ${show(value)}.`);
}
