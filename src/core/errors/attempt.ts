import { invalidArgument, isMoneyError, type AnyMoneyError } from './money-error.js';
import { show } from './show.js';

/** The outcome of {@link attempt}: either the action's `value`, or the `error` that it threw. */
export type Attempt<T> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly error: AnyMoneyError };

/**
 * Runs the action, and returns a `MoneyError` as a result instead of throwing it. Any other error is still thrown.
 * If the action returns a promise, the result is a promise of the outcome.
 *
 * @throws `INVALID_ARGUMENT` if the action is not a function.
 * @example
 * const result = attempt(() => EUR.rounded('1.999'));
 * result.ok ? result.value : result.error.code; // 'INEXACT'
 */
export function attempt(action: () => never): Attempt<never>;
export function attempt<T>(action: () => Promise<T>): Promise<Attempt<T>>;
export function attempt<T>(action: () => T): Attempt<T>;
export function attempt(action: () => unknown): Attempt<unknown> | Promise<Attempt<unknown>> {
  if (typeof action !== 'function')
    throw invalidArgument('action', action, `attempt() takes a function to run, not ${show(action)}.`);
  try {
    const value = action();
    return isThenable(value) ? Promise.resolve(value).then(success, failure) : success(value);
  } catch (error) {
    return failure(error);
  }
}

// `instanceof Promise` would fail under Jest, where Node's own promises come from another realm.
function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';
}

function success<T>(value: T): Attempt<T> {
  return { ok: true, value };
}

function failure(error: unknown): Attempt<never> {
  if (isMoneyError(error)) return { ok: false, error };
  throw error;
}
