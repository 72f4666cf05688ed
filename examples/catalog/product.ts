import { MarketPrices, nonNegative, type NonNegative } from 'mintmark/domain';
import { formatMoney } from 'mintmark/format';
import { RoundedCHF, RoundedEUR, RoundedJPY, RoundedUSD } from './money.js';

/** What a product costs in each market. Each price is in that market's currency, and is never negative. */
export interface ShelfPrices {
  readonly DE: NonNegative<RoundedEUR>;
  readonly CH: NonNegative<RoundedCHF>;
  readonly US: NonNegative<RoundedUSD>;
  readonly JP: NonNegative<RoundedJPY>;
}

/** A country in which the shop sells. */
export type Market = keyof ShelfPrices;

/** A product with its price in every market. */
export interface Product {
  readonly name: string;
  readonly prices: MarketPrices<ShelfPrices>;
}

const LOCALES: Record<Market, string> = { DE: 'de-DE', CH: 'de-CH', US: 'en-US', JP: 'ja-JP' };

/** A sample product. */
export const ESPRESSO: Product = {
  name: 'Espresso beans, 1 kg',
  prices: MarketPrices.of({
    DE: nonNegative(RoundedEUR('24.90')),
    CH: nonNegative(RoundedCHF('27.50')),
    US: nonNegative(RoundedUSD('29.00')),
    JP: nonNegative(RoundedJPY('4600')),
  }),
};

/** Returns the price as customers in that market write it. */
export function priceTag({ prices }: Product, market: Market): string {
  return formatMoney(prices.in(market), LOCALES[market], { trimZeros: true });
}
