import { invalidArgument } from './money-error.js';
import { show, showText } from './show.js';

/** Refuses what cannot be iterated. `argument` names it in the message. */
export function checkIterable(values: Iterable<unknown>, argument: string): void {
  const iterate = (values as Partial<Iterable<unknown>> | null | undefined)?.[Symbol.iterator];
  if (typeof iterate === 'function' && typeof values !== 'string') return;
  const message = `The ${argument} must be given as an array or another iterable, not as ${show(values)}.`;
  throw invalidArgument(argument, values, message);
}

/** Refuses options that are not a plain object, because a day or a mode in their place would be ignored silently. */
export function checkOptions(options: object, argument: string = 'options'): void {
  if (Object.prototype.toString.call(options) === '[object Object]') return;
  const advice = options instanceof Map ? ' Convert it with Object.fromEntries().' : '';
  throw invalidArgument(
    argument,
    options,
    `The ${argument} must be given as a plain object, not as ${show(options)}.${advice}`,
  );
}

/**
 * Refuses what is not a plain object, and any key that is not listed, because ignoring it could change an amount. A key
 * that holds `undefined` passes. `argument` names the object in the message, and `errorOf` makes an error with another code.
 */
export function checkKeys<Shape extends object>(
  value: Shape,
  keys: readonly (keyof Shape)[],
  argument: string = 'options',
  errorOf: (key: string, message: string) => Error = (key, message) =>
    invalidArgument(argument, key, message),
): void {
  checkOptions(value, argument);
  // Unlike Object.keys(), this loop makes no array, which counts in a call as quick as formatMoney.
  for (const key in value) {
    if (keys.includes(key) || value[key] === undefined || !Object.hasOwn(value, key)) continue;
    throw errorOf(key, describeUnknownKey(key, keys, argument));
  }
}

/** The message for a key that is not among `keys`. */
export function describeUnknownKey(key: string, keys: readonly PropertyKey[], argument: string): string {
  return `The key ${showText(key)} in the ${argument} is not known. Drop it if it changes no amount, or use one of these keys: ${keys.join(', ')}.`;
}

/** Whether the object has this key of its own. A key that is not text or a number is never found. */
export function hasKey(object: object, key: unknown): boolean {
  return (typeof key === 'string' || typeof key === 'number') && Object.hasOwn(object, key);
}

/** The fields of an object that came from outside. Any other value has none. */
export function fieldsOf(value: unknown): Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};
}

/**
 * Whether a function's second and third arguments are the index and the array that `map` adds to each item.
 * They must then be ignored, and never read as a rounding mode or a divisor.
 */
export function isCalledByMap(second: unknown, third: unknown): second is number {
  return typeof second === 'number' && Array.isArray(third);
}
