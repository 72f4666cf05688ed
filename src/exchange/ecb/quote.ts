import { MoneyError } from '../../errors/money-error.js';
import { show } from '../../errors/show.js';

/** One cell of an ECB file: what a euro bought on a day. The value is plain decimal text, if it is a number. */
export interface Quote {
  readonly date: string;
  readonly code: string;
  readonly value: string;
  readonly line: number;
}

/** The error for a file that cannot be read, at a line counted from 1. */
export function unreadable(line: number, value: string, cause: string): MoneyError {
  return new MoneyError('INVALID_RATE', `Line ${line} of the ECB rates: ${cause}.`, {
    value: show(value),
    line,
  });
}
