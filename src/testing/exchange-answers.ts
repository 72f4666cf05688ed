import type { AnyConversionRate } from '../conversion/conversion-rate.js';
import { markOf } from '../marks/mark.js';
import { isMoneyError, type AnyMoneyError, type MoneyErrorCode } from '../errors/money-error.js';
import { show } from '../errors/show.js';
import type { AnyCurrency } from '../money/types/views.js';

/** Fails a check unless the condition holds. It throws a plain `Error`, which every test framework reports. */
export function demand(condition: boolean, message: string, cause?: unknown): asserts condition {
  if (!condition) throw new Error(message, cause === undefined ? undefined : { cause });
}

/** Demands a rate between exactly these currencies, with exactly this factor. */
export function demandRate(
  rate: AnyConversionRate,
  source: AnyCurrency,
  target: AnyCurrency,
  factor: string,
): void {
  demand(markOf(rate) === 'rate', `getRate must resolve to a ConversionRate, but it gave ${show(rate)}.`);
  demand(
    rate.source.equals(source) && rate.target.equals(target),
    `The rate ${show(rate)} must be in the ${source.code} and ${target.code} that were passed to getRate, including their context.`,
  );
  demand(
    rate.factor.equals(factor),
    `The ${source.code} to ${target.code} rate must be exactly ${factor}, but it is ${rate.factor.toString()}.`,
  );
}

/** The reason that the call rejects with. The check fails if the call resolves, or throws before it has a promise. */
export async function rejectionOf(call: () => Promise<unknown>, situation: string): Promise<unknown> {
  let answer: Promise<unknown>;
  try {
    answer = call();
  } catch (cause) {
    throw new Error(`For ${situation}, getRate must return a rejected promise, but it threw.`, { cause });
  }
  const [outcome] = await Promise.allSettled([answer]);
  if (outcome.status === 'rejected') return outcome.reason;
  throw new Error(`For ${situation}, getRate must reject, but it gave ${show(outcome.value)}.`);
}

/** Demands that the call rejects with a `MoneyError` of this code, and returns that error. */
export async function demandRefusal(
  call: () => Promise<unknown>,
  code: MoneyErrorCode,
  situation: string,
): Promise<AnyMoneyError> {
  const reason = await rejectionOf(call, situation);
  const actual = isMoneyError(reason) ? reason.code : 'another kind of error';
  demand(
    isMoneyError(reason) && reason.code === code,
    `For ${situation}, getRate must reject with a MoneyError whose code is ${code}, but it rejected with ${actual}.`,
    reason,
  );
  return reason;
}
