import { checkOptions, fieldsOf, hasKey } from '../../core/errors/arguments.js';
import { markOf } from '../../core/marks/mark.js';
import { invalidArgument } from '../../core/errors/money-error.js';
import { show, showText } from '../../core/errors/show.js';
import type { AnyCurrency, AnyRoundedMoney } from '../../core/money/types/views.js';

/** An amount, a `TieredPrice`, or a `Price` that may be rounded. */
type Priced = { readonly currency: AnyCurrency } | { readonly gross: AnyRoundedMoney };

/**
 * The price of one product in each market. Prices are set for each market and never converted, so each keeps its own
 * type.
 *
 * @example
 * MarketPrices.of({ DE: RoundedEUR('9.99'), CH: RoundedCHF('11.50') }).in('CH'); // CHF 11.50
 */
export class MarketPrices<Prices extends Record<keyof Prices, Priced>> {
  /** @internal */
  private readonly prices: Prices;

  private constructor(prices: Prices) {
    this.prices = prices;
  }

  /**
   * Makes a price list from an object whose keys are the names of the markets.
   *
   * @throws `INVALID_ARGUMENT` if `prices` is not a plain object, or if a value is neither money nor a price.
   */
  static of<Prices extends Record<keyof Prices, Priced>>(prices: Prices): MarketPrices<Prices> {
    checkOptions(prices, 'prices');
    for (const [market, price] of Object.entries(prices)) {
      const { currency, gross } = fieldsOf(price);
      if (markOf(currency) !== 'currency' && markOf(gross) !== 'rounded') {
        const message = `The price for the market ${showText(market)} must be money or a price such as a Price or a TieredPrice, not ${show(price)}.`;
        throw invalidArgument(`price in ${market}`, price, message);
      }
    }
    return new MarketPrices(Object.freeze({ ...prices }));
  }

  /** The markets, in the order given. */
  get markets(): (keyof Prices & string)[] {
    return Object.keys(this.prices) as (keyof Prices & string)[];
  }

  /** Returns whether there is a price in a market that is named at run time. */
  has(market: string): market is keyof Prices & string {
    return hasKey(this.prices, market);
  }

  /**
   * Returns the price in a market, typed by that market's currency.
   *
   * @throws `INVALID_ARGUMENT` if there is no price for the market.
   */
  in<Market extends keyof Prices & string>(market: Market): Prices[Market] {
    if (hasKey(this.prices, market)) return this.prices[market];
    const advice =
      this.markets.length > 0
        ? `Use one of ${this.markets.map(showText).join(', ')}.`
        : 'No market has a price.';
    const message = `There is no price for the market ${showText(market)}. ${advice}`;
    throw invalidArgument('market', market, message);
  }

  /** Returns the prices by market. */
  toJSON(): Readonly<Prices> {
    return this.prices;
  }
}
