import { Fee, nonNegative } from 'mintmark/domain';
import type { Amount } from './amount.js';
import { pocketCurrencies, RoundedEUR, RoundedJPY, RoundedUSD } from './money.js';

/** The customer gets this share of the market rate, which leaves the company a spread of 0.5%. */
export const CUSTOMER_SHARE = '0.995';

const WITHDRAWAL_FEES = {
  EUR: Fee.of({ percent: '1', min: RoundedEUR('0.50'), max: RoundedEUR('10.00') }),
  USD: Fee.of({ percent: '1', fixed: RoundedUSD('0.30') }),
  JPY: Fee.of({ fixed: RoundedJPY('220') }),
};

/** Returns the fee that is charged on top of a withdrawal, in the same currency. */
export function withdrawalFee(amount: Amount): Amount {
  const fee = pocketCurrencies.match(amount, {
    EUR: (euros) => pocketCurrencies.adopt(WITHDRAWAL_FEES.EUR.on(euros)),
    USD: (dollars) => pocketCurrencies.adopt(WITHDRAWAL_FEES.USD.on(dollars)),
    JPY: (yen) => pocketCurrencies.adopt(WITHDRAWAL_FEES.JPY.on(yen)),
  });
  return nonNegative(fee);
}
