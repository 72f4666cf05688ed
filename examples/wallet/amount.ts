import type { RoundedMoney } from 'mintmark';
import { nonNegative, type NonNegative } from 'mintmark/domain';
import { pocketCurrencies, type PocketCurrency } from './money.js';

/** Money in one pocket of a wallet. A wallet has one pocket for each currency. */
export type PocketMoney = RoundedMoney<PocketCurrency>;

/** Money that is moved. It is never negative, because the accounts give the direction. */
export type Amount = NonNegative<PocketMoney>;

/** Reads an amount from a request. Throws a `MoneyError` for a bad or negative number, or an unknown currency. */
export function amountOf(amount: string, currency: string): Amount {
  return nonNegative(pocketCurrencies.get(currency).rounded(amount));
}
