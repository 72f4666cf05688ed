import { MoneyError } from '../../errors/money-error.js';
import { show } from '../../errors/show.js';
import type { AnyCurrency } from '../../money/types/views.js';
import { limitExceeded, MAX_TEXT_LENGTH } from '../../number/limits.js';

/** Refuses what is not text, or is too long to be an amount. */
export function checkText(text: string): void {
  if (typeof text !== 'string') throw unreadable(text, 'It is not text.');
  if (text.length > MAX_TEXT_LENGTH) throw limitExceeded(show(text), MAX_TEXT_LENGTH, 'characters');
}

/** The error for text that is not an amount. `reason` is a whole sentence. */
export function unreadable(text: unknown, reason: string): MoneyError {
  const value = show(text);
  return new MoneyError('INVALID_AMOUNT', `Cannot read ${value} as a number. ${reason}`, { value });
}

/** The error for text that has several readings. `advice` is a whole sentence. */
export function ambiguous(text: string, readings: readonly string[], advice: string): MoneyError {
  const value = show(text);
  const choice = readings.join().length > 80 ? `any of ${readings.length} amounts` : readings.join(' or ');
  return new MoneyError('AMBIGUOUS_AMOUNT', `The text ${value} could be ${choice}. ${advice}`, {
    value,
    readings,
  });
}

/** The error for text whose labels name a currency that is not accepted. */
export function wrongCurrency(text: string, accepted: readonly AnyCurrency[], actual: string): MoneyError {
  const { length } = accepted;
  const expected = length > 4 ? `one of the ${length} accepted currencies` : accepted.join(' or ');
  return new MoneyError(
    'CURRENCY_MISMATCH',
    `The amount ${show(text)} must be in ${expected}, but its symbol or code names another currency or a subunit, such as pence.`,
    { expected, actual },
  );
}
