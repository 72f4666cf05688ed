import { MARK, markOf, type Mark } from '../marks/mark.js';
import { escapeControls, show } from './show.js';

/** Each error code, with the `details` that come with it. */
export interface MoneyErrorDetails {
  /** An amount or a rate is not in the currency that the operation needs. */
  CURRENCY_MISMATCH: { readonly expected: string; readonly actual: string };
  /** A value is the wrong kind of money (precise, rounded or exact), or is not money at all. */
  KIND_MISMATCH: { readonly expected: string; readonly actual: string };
  /** A set has no currency with this code or number. */
  UNKNOWN_CURRENCY: { readonly code: string };
  /** A currency's definition breaks a rule. */
  INVALID_CURRENCY: { readonly field: string; readonly value: string };
  /** A value is not a number that can be read. */
  INVALID_AMOUNT: { readonly value: string };
  /** A text could mean more than one amount. `readings` lists what it could mean. */
  AMBIGUOUS_AMOUNT: { readonly value: string; readonly readings: readonly string[] };
  /** A value does not fit without rounding, and no rounding was asked for. */
  INEXACT: { readonly value: string };
  /** A divisor is zero. */
  DIVISION_BY_ZERO: { readonly dividend: string };
  /** An argument has a value that the function does not accept. */
  INVALID_ARGUMENT: { readonly argument: string; readonly value: string };
  /** An input or a result is past a size limit. */
  LIMIT_EXCEEDED: { readonly limit: number };
  /** A rate, or a file of rates, is malformed. `line` counts from 1. */
  INVALID_RATE: { readonly value: string; readonly line?: number };
  /** The exchange answered, but it has no such rate. */
  RATE_NOT_FOUND: { readonly source: string; readonly target: string; readonly on?: string | undefined };
  /** The exchange could not answer, and the error's `cause` says why. `status` is an HTTP status. */
  RATE_SOURCE_FAILED: { readonly provider: string; readonly status?: number | undefined };
}

/** The stable name of what went wrong. Branch on the code, because messages may be reworded. */
export type MoneyErrorCode = keyof MoneyErrorDetails;

/** A `MoneyError` whose `details` narrow when you test its `code`. */
export type AnyMoneyError = { [Code in MoneyErrorCode]: MoneyError<Code> }[MoneyErrorCode];

/**
 * The only class of error that Mintmark throws. Its message names the values involved and says what to do.
 *
 * @example
 * try {
 *   EUR.rounded(text);
 * } catch (error) {
 *   if (isMoneyError(error) && error.code === 'INEXACT') console.log(error.details.value);
 * }
 */
export class MoneyError<Code extends MoneyErrorCode = MoneyErrorCode> extends Error {
  /** The name is always 'MoneyError'. */
  override readonly name: string = 'MoneyError';
  /** What went wrong. */
  declare readonly code: Code;
  /** The values involved, as plain data that is safe to log or send. */
  declare readonly details: MoneyErrorDetails[Code];

  constructor(code: Code, message: string, details: MoneyErrorDetails[Code], options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
    this.details = details;
  }

  /** Makes `instanceof MoneyError` hold across copies of the package. */
  static override [Symbol.hasInstance](value: unknown): value is AnyMoneyError {
    return this === MoneyError ? isMoneyError(value) : super[Symbol.hasInstance](value);
  }

  /** @internal */
  get [MARK](): Mark {
    return 'error';
  }
}

/** Tells whether the value is a `MoneyError`, even if another copy of the package threw it. */
export function isMoneyError(value: unknown): value is AnyMoneyError {
  return markOf(value) === 'error';
}

/** The error for an argument that a function does not take. The message is whole sentences that name the value. */
export function invalidArgument(argument: string, value: unknown, message: string): MoneyError {
  return new MoneyError('INVALID_ARGUMENT', escapeControls(message), { argument, value: show(value) });
}
