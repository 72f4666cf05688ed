import { MoneyError } from '../../core/errors/money-error.js';
import { showText } from '../../core/errors/show.js';

/**
 * One cell of an ECB file, which says how much of a currency one euro bought on a day. If the cell holds a number, the
 * value is plain decimal text.
 */
export interface Quote {
  readonly date: string;
  readonly code: string;
  readonly value: string;
  readonly line: number;
}

/** What a cell holds on a day when its currency was not quoted. */
export const NO_RATE: RegExp = /^(?:#?n\/?a|nan|null|[-–—])?$/i;

/** Creates the error for a file that cannot be read, at a line counted from 1. The explanation is whole sentences. */
export function unreadable(line: number, value: string, explanation: string): MoneyError {
  return new MoneyError('INVALID_RATE', `Line ${line} of the ECB rates: ${explanation}`, {
    value: showText(value),
    line,
  });
}
