import { invalidArgument, isMoneyError, type AnyMoneyError } from './money-error.js';

/** The outcome of {@link attempt}. */
export type Attempt<T> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly error: AnyMoneyError };

/**
 * Runs the action and returns a `MoneyError` as a result instead of throwing it. Any other error passes
 * through. An action that returns a promise gives a promise of the outcome.
 */
export function attempt(action: () => never): Attempt<never>;
export function attempt<T>(action: () => Promise<T>): Promise<Attempt<T>>;
export function attempt<T>(action: () => T): Attempt<T>;
export function attempt(action: () => unknown): Attempt<unknown> | Promise<Attempt<unknown>> {
  if (typeof action !== 'function') throw invalidArgument('action', action, 'a function');
  try {
    const value = action();
    return isThenable(value) ? Promise.resolve(value).then(success, failure) : success(value);
  } catch (error) {
    return failure(error);
  }
}

// Not `instanceof Promise`: under Jest, Node's own promises come from another realm.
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
