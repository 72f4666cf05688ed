import { Percent } from 'mintmark';
import { Fee, nonNegative } from 'mintmark/domain';
import type { Amount } from './amount.js';
import { pocketCurrencies, RoundedEUR, RoundedJPY, RoundedUSD } from './money.js';

/** The share of the market rate that the company keeps when it exchanges money. */
export const SPREAD: Percent = Percent.of('0.5');

const WITHDRAWAL_FEES = Fee.table(pocketCurrencies, {
  EUR: Fee.of({ percent: Percent.of(1), min: RoundedEUR('0.50'), max: RoundedEUR('10.00') }),
  USD: Fee.of({ percent: Percent.of(1), fixed: RoundedUSD('0.30') }),
  JPY: Fee.of({ fixed: RoundedJPY('220') }),
});

/** Returns the fee that is charged on top of a withdrawal, in the same currency. */
export function withdrawalFee(amount: Amount): Amount {
  return nonNegative(WITHDRAWAL_FEES.in(amount.currency).on(amount));
}
