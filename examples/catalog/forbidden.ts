import { nonNegative } from 'mintmark/domain';
import { RoundedEUR, RoundedJPY } from './money.js';
import { ESPRESSO, priceTag, type ShelfPrices } from './product.js';

/** What the compiler refuses in this context. It is never called. */
export function forbidden(prices: ShelfPrices): void {
  // @ts-expect-error the Swiss price is in francs
  prices = { ...prices, CH: nonNegative(RoundedEUR('27.50')) };
  // @ts-expect-error a price must be checked not to be negative
  prices = { ...prices, DE: RoundedEUR('-1') };
  // @ts-expect-error prices of two markets do not compare
  prices.DE.lessThan(prices.US);
  // @ts-expect-error yen have no decimals
  RoundedJPY('4600.50');
  // @ts-expect-error the shop does not sell there
  priceTag(ESPRESSO, 'FR');
}
