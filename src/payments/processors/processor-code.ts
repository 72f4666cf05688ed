import { MoneyError } from '../../core/errors/money-error.js';
import { acceptCode, checkCurrencyOrSet, type AcceptedCurrencies } from '../../core/money/checks/accepted.js';
import { isSubunitCode } from '../../core/money/definitions/currency-code.js';
import type { AnyCurrency } from '../../core/money/types/views.js';

/** Returns the code to send to a processor, in upper case. */
export function codeToSend(currency: AnyCurrency, processorName: string): string {
  checkNotSubunit(currency, processorName);
  return currency.code.toUpperCase();
}

/** Returns the accepted currency with the code that a processor sent. */
export function receivedCurrency(
  code: unknown,
  accepted: AcceptedCurrencies,
  processorName: string,
): AnyCurrency {
  checkCurrencyOrSet(accepted);
  const currency = acceptCode(accepted, code);
  checkNotSubunit(currency, processorName);
  return currency;
}

/** Refuses a code such as GBp. A processor ignores letter case, so it would charge pounds for pence. */
export function checkNotSubunit({ code }: AnyCurrency, processorName: string): void {
  if (!isSubunitCode(code)) return;
  const message = `${code} cannot be used with ${processorName}, which ignores letter case and would mistake this subunit for ${code.toUpperCase()}. Use an amount in the main currency instead.`;
  throw new MoneyError('UNKNOWN_CURRENCY', message, { code });
}
