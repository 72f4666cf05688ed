import { nonNegative } from 'mintmark/domain';
import { RoundedEUR } from './money.js';
import { ESPRESSO, priceTag, type ShelfPrices } from './product.js';

/** What the compiler refuses in this context. It is never called. */
export function forbidden(prices: ShelfPrices): void {
  // @ts-expect-error The Swiss price must be in francs.
  prices = { ...prices, CH: nonNegative(RoundedEUR('27.50')) };
  // @ts-expect-error A price must be checked not to be negative.
  prices = { ...prices, DE: RoundedEUR('-1') };
  // @ts-expect-error Prices in two currencies cannot be compared.
  prices.DE.lessThan(prices.US);
  // @ts-expect-error The shop does not sell in France.
  priceTag(ESPRESSO, 'FR');
}
