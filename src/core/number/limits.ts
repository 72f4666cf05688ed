import { MoneyError } from '../errors/money-error.js';

/** The longest number text that is read, and so the longest result that is made. */
export const MAX_TEXT_LENGTH = 10_000;
/** The largest exponent in number text, of either sign. */
export const MAX_EXPONENT = 1_000;
/** The most parts that a whole is divided into. */
export const MAX_PARTS = 10_000_000;
/** The most decimals that a currency can have. */
export const MAX_DECIMALS = 100;

/** The error for a result that could not be read back from its text. */
export function resultTooLong(): MoneyError {
  return limitExceeded(
    MAX_TEXT_LENGTH,
    `The result would be longer than the limit of ${MAX_TEXT_LENGTH} characters.`,
  );
}

/** The error for an input or a result that is past a size limit. The message names the value and the limit. */
export function limitExceeded(limit: number, message: string): MoneyError {
  return new MoneyError('LIMIT_EXCEEDED', message, { limit });
}
