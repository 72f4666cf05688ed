import { isMoneyError } from 'mintmark';

/** The MoneyError that the action throws. Any other outcome fails the test. */
export function refusal(action) {
  let result;
  try {
    result = action();
  } catch (error) {
    if (isMoneyError(error)) return error;
    throw error;
  }
  throw new Error(`Expected a MoneyError, and got ${String(result).slice(0, 100)}`);
}

/** The MoneyError that the promise rejects with. */
export async function rejection(promise) {
  const [outcome] = await Promise.allSettled([promise]);
  return refusal(() => {
    if (outcome.status === 'rejected') throw outcome.reason;
    return outcome.value;
  });
}
