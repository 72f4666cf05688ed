import { MARK, markOf, type Mark } from '../marks/mark.js';
import { escapeControls, show } from './show.js';

/** Each error code, with the `details` that come with it. */
export interface MoneyErrorDetails {
  /** Two currencies met where one was needed. */
  CURRENCY_MISMATCH: { readonly expected: string; readonly actual: string };
  /** One kind of money, or no money at all, stood where another kind was needed. */
  KIND_MISMATCH: { readonly expected: string; readonly actual: string };
  /** A set has no currency with this code or number. */
  UNKNOWN_CURRENCY: { readonly code: string };
  /** A currency's definition breaks a rule. */
  INVALID_CURRENCY: { readonly field: string; readonly value: string };
  /** A value is not a number that can be read. */
  INVALID_AMOUNT: { readonly value: string };
  /** Text has more than one reading. */
  AMBIGUOUS_AMOUNT: { readonly value: string; readonly readings: readonly string[] };
  /** A value does not fit without rounding, and no rounding was asked for. */
  INEXACT: { readonly value: string };
  /** A divisor is zero. */
  DIVISION_BY_ZERO: { readonly dividend: string };
  /** An argument is outside what the function takes. */
  INVALID_ARGUMENT: { readonly argument: string; readonly value: string };
  /** An input or a result is past a size limit. */
  LIMIT_EXCEEDED: { readonly limit: number };
  /** A rate, or a file of rates, is malformed. `line` counts from 1. */
  INVALID_RATE: { readonly value: string; readonly line?: number };
  /** The exchange works, and has no such rate. */
  RATE_NOT_FOUND: { readonly source: string; readonly target: string; readonly on?: string | undefined };
  /** The exchange could not answer; the error's `cause` says why. `status` is an HTTP status. */
  RATE_SOURCE_FAILED: { readonly provider: string; readonly status?: number | undefined };
}

/** The stable name of what went wrong. Branch on it, never on a message. */
export type MoneyErrorCode = keyof MoneyErrorDetails;

/** A `MoneyError` whose `details` narrow when you test its `code`. */
export type AnyMoneyError = { [Code in MoneyErrorCode]: MoneyError<Code> }[MoneyErrorCode];

/** All that Mintmark throws. The message names the values and the way out. */
export class MoneyError<Code extends MoneyErrorCode = MoneyErrorCode> extends Error {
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

/** Whether the value is a `MoneyError`, from any copy of the package. */
export function isMoneyError(value: unknown): value is AnyMoneyError {
  return markOf(value) === 'error';
}

/** The error for an argument that is not what it `mustBe`. */
export function invalidArgument(argument: string, value: unknown, mustBe: string): MoneyError {
  const shown = show(value);
  return new MoneyError(
    'INVALID_ARGUMENT',
    escapeControls(`The ${argument} must be ${mustBe}, not ${shown}.`),
    {
      argument,
      value: shown,
    },
  );
}

/** The error for an argument that a function does not take. The message is whole sentences that name the value. */
export function badArgument(argument: string, value: unknown, message: string): MoneyError {
  return new MoneyError('INVALID_ARGUMENT', escapeControls(message), { argument, value: show(value) });
}
