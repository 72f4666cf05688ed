import type { AnyConversionRate } from '../../core/conversion/conversion-rate.js';
import { markOf } from '../../core/marks/mark.js';
import { isMoneyError, type AnyMoneyError, type MoneyErrorCode } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import type { AnyCurrency } from '../../core/money/types/views.js';

/** Fails a check unless the condition holds. It throws a plain `Error`, which every test framework reports. */
export function assert(condition: boolean, message: string, cause?: unknown): asserts condition {
  if (!condition) throw new Error(message, cause === undefined ? undefined : { cause });
}

/** Asserts a rate between exactly these currencies, with exactly this factor. */
export function assertRate(
  rate: AnyConversionRate,
  source: AnyCurrency,
  target: AnyCurrency,
  factor: string,
): void {
  assert(markOf(rate) === 'rate', `getRate must resolve to a ConversionRate, but it gave ${show(rate)}.`);
  assert(
    rate.source.equals(source) && rate.target.equals(target),
    `The rate ${show(rate)} must go from ${source.code} to ${target.code}, and use the same currencies that were passed to getRate, including their context.`,
  );
  assert(
    rate.factor.equals(factor),
    `The ${source.code} to ${target.code} rate must be exactly ${factor}, but it is ${rate.factor.toString()}.`,
  );
}

/**
 * Returns the reason that the call rejects with. The check fails if the call resolves, or if it throws instead of
 * returning a promise. `situation` is a sentence that describes the call, and it opens the message.
 */
export async function rejectionOf(call: () => Promise<unknown>, situation: string): Promise<unknown> {
  let answer: Promise<unknown>;
  try {
    answer = call();
  } catch (cause) {
    throw new Error(`${situation} It must return a rejected promise, but it threw.`, { cause });
  }
  const [outcome] = await Promise.allSettled([answer]);
  if (outcome.status === 'rejected') return outcome.reason;
  throw new Error(`${situation} It must reject, but it gave ${show(outcome.value)}.`);
}

/** Asserts that the call rejects with a `MoneyError` of this code, and returns that error. */
export async function assertRejects(
  call: () => Promise<unknown>,
  code: MoneyErrorCode,
  situation: string,
): Promise<AnyMoneyError> {
  const reason = await rejectionOf(call, situation);
  assert(
    isMoneyError(reason),
    `${situation} It must reject with a MoneyError whose code is ${code}, but it rejected with another kind of error.`,
    reason,
  );
  assert(
    reason.code === code,
    `${situation} It must reject with a MoneyError whose code is ${code}, but it rejected with ${reason.code}.`,
    reason,
  );
  return reason;
}
