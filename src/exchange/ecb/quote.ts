import { MoneyError } from '../../errors/money-error.js';
import { show } from '../../errors/show.js';

/** One cell of an ECB file: what a euro bought on a day. The value is plain decimal text, if it is a number. */
export interface Quote {
  readonly date: string;
  readonly code: string;
  readonly value: string;
  readonly line: number;
}

/** What a cell holds on a day when its currency was not quoted. */
export const NO_RATE: RegExp = /^(?:#?n\/?a|nan|null|[-–—])?$/i;

/** The error for a file that cannot be read, at a line counted from 1. The explanation is whole sentences. */
export function unreadable(line: number, value: string, explanation: string): MoneyError {
  return new MoneyError('INVALID_RATE', `Line ${line} of the ECB rates: ${explanation}`, {
    value: show(value),
    line,
  });
}
