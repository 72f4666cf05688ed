import { MoneyError } from '../../core/errors/money-error.js';
import { showText } from '../../core/errors/show.js';
import type { AnyCurrency } from '../../core/money/types/views.js';
import { MAX_TEXT_LENGTH, limitExceeded } from '../../core/number/limits.js';

/** Refuses what is not text, or is too long to be an amount. */
export function checkText(text: string): void {
  if (typeof text !== 'string') throw unreadable(text, 'It is not text.');
  if (text.length > MAX_TEXT_LENGTH) {
    const message = `The text ${showText(text)} is too long to be a number. The limit is ${MAX_TEXT_LENGTH} characters.`;
    throw limitExceeded(MAX_TEXT_LENGTH, message);
  }
}

/** Returns the error for text that is not an amount. `reason` is a whole sentence. */
export function unreadable(text: unknown, reason: string): MoneyError {
  const value = showText(text);
  return new MoneyError('INVALID_AMOUNT', `Cannot read ${value} as a number. ${reason}`, { value });
}

/** Returns the error for text that has several readings. `advice` is a whole sentence. */
export function ambiguous(text: string, readings: readonly string[], advice: string): MoneyError {
  const value = showText(text);
  const problem =
    readings.join().length > 80
      ? `The text ${value} could be any of ${readings.length} amounts.`
      : `The text ${value} could be ${readings.join(' or ')}.`;
  return new MoneyError('AMBIGUOUS_AMOUNT', `${problem} ${advice}`, { value, readings });
}

/** Returns the error for text whose labels name a currency that is not accepted. */
export function wrongCurrency(text: string, accepted: readonly AnyCurrency[], actual: string): MoneyError {
  const { length } = accepted;
  const expected = length > 4 ? `one of the ${length} accepted currencies` : accepted.join(' or ');
  return new MoneyError(
    'CURRENCY_MISMATCH',
    `The amount ${showText(text)} must be in ${expected}, but its symbol or code names another currency or a subunit, such as pence.`,
    { expected, actual },
  );
}
