import { MoneyError } from '../../core/errors/money-error.js';
import { showText } from '../../core/errors/show.js';

/**
 * Creates the error for a file, a flag or a field of the config. The message is whole sentences, and ends with the fix.
 */
export function configError(field: string, value: unknown, message: string): MoneyError {
  return new MoneyError('INVALID_ARGUMENT', field ? `${field}: ${message}` : message, {
    argument: field,
    value: showText(value),
  });
}

/** Returns the path of a key inside a field. */
export function within(field: string, key: string): string {
  return field ? `${field}.${key}` : key;
}
