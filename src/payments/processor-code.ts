import { MoneyError } from '../errors/money-error.js';
import { acceptCode, checkCurrencyOrSet, type AcceptedCurrencies } from '../money/checks/accepted.js';
import { isSubunitCode } from '../money/definitions/currency-code.js';
import type { AnyCurrency } from '../money/types/views.js';

/** The code to send to a processor, in upper case. */
export function codeToSend(currency: AnyCurrency, processor: string): string {
  checkNotSubunit(currency, processor);
  return currency.code.toUpperCase();
}

/** The accepted currency with the code that a processor sent. */
export function receivedCurrency(
  code: unknown,
  accepted: AcceptedCurrencies,
  processor: string,
): AnyCurrency {
  checkCurrencyOrSet(accepted);
  const currency = acceptCode(accepted, code);
  checkNotSubunit(currency, processor);
  return currency;
}

/** Refuses a code such as GBp. A processor ignores letter case, so it would charge pounds for pence. */
export function checkNotSubunit({ code }: AnyCurrency, processor: string): void {
  if (!isSubunitCode(code)) return;
  const message = `${code} is a subunit, which ${processor} would take for ${code.toUpperCase()}. Convert the amount first.`;
  throw new MoneyError('UNKNOWN_CURRENCY', message, { code });
}
