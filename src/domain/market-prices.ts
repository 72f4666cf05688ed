import { checkOptions, fieldsOf, hasKey } from '../errors/arguments.js';
import { markOf } from '../marks/mark.js';
import { invalidArgument } from '../errors/money-error.js';
import type { AnyCurrency, AnyRoundedMoney } from '../money/types/views.js';

/** An amount, a `TieredPrice`, or a `Price` that may be rounded. */
type Priced = { readonly currency: AnyCurrency } | { readonly gross: AnyRoundedMoney };

/**
 * One thing's price in each market. Prices are set per market and never converted, so each keeps its own type.
 *
 * @example
 * MarketPrices.of({ DE: RoundedEUR('9.99'), CH: RoundedCHF('11.50') }).in('CH'); // a RoundedCHF
 */
export class MarketPrices<Prices extends Record<keyof Prices, Priced>> {
  /** @internal */
  private readonly prices: Prices;

  private constructor(prices: Prices) {
    this.prices = prices;
  }

  /** These prices, by the names of their markets. */
  static of<Prices extends Record<keyof Prices, Priced>>(prices: Prices): MarketPrices<Prices> {
    checkOptions(prices, 'prices');
    for (const [market, price] of Object.entries(prices)) {
      const { currency, gross } = fieldsOf(price);
      if (markOf(currency) !== 'currency' && markOf(gross) !== 'rounded')
        throw invalidArgument(`price in ${market}`, price, 'money or a price');
    }
    return new MarketPrices(Object.freeze({ ...prices }));
  }

  /** The markets, in the order given. */
  get markets(): (keyof Prices & string)[] {
    return Object.keys(this.prices) as (keyof Prices & string)[];
  }

  /** Whether there is a price in a market that is named at run time. */
  has(market: string): market is keyof Prices & string {
    return hasKey(this.prices, market);
  }

  /** The price in a market, typed by that market's currency. */
  in<Market extends keyof Prices & string>(market: Market): Prices[Market] {
    if (hasKey(this.prices, market)) return this.prices[market];
    throw invalidArgument('market', market, `one of ${this.markets.join(', ')}`);
  }

  /** The prices by market. */
  toJSON(): Readonly<Prices> {
    return this.prices;
  }
}
