import type { ConversionRate, ForeignExchange } from 'mintmark';
import { nonNegative } from 'mintmark/domain';
import type { Amount } from './amount.js';
import type { Day } from './day.js';
import { pocketCurrencies, type PocketCurrency } from './money.js';
import { Refusal } from './refusal.js';
import type { RequestId } from './request-id.js';
import { SPREAD } from './tariff.js';

/** A rate from one pocket's currency to another's. */
export type PocketRate = ConversionRate<PocketCurrency, PocketCurrency>;

/** A request for a quote. The quote is booked under its id, so it can be accepted only once. */
export interface QuoteRequest {
  readonly id: RequestId;
  readonly on: Day;
  readonly sold: Amount;
}

/** What a quote is calculated from. The bid is the rate that the customer gets. */
export interface QuoteTerms extends QuoteRequest {
  readonly market: PocketRate;
  readonly bid: PocketRate;
}

/** An offer, valid for one day, to exchange one currency for another. Its amounts always follow from its terms. */
export class Quote {
  readonly terms: QuoteTerms;
  /** What the customer receives. It is rounded down, so that exchanging back and forth never makes money. */
  readonly bought: Amount;
  private readonly marketValue: Amount;

  /** Throws a `Refusal` if the bid is above the market rate, or if the customer would receive nothing. */
  constructor(terms: QuoteTerms) {
    const { sold, market, bid } = terms;
    if (bid.convert(sold.exact()).greaterThan(market.convert(sold.exact()))) {
      throw new Refusal(`The bid of ${bid.toString()} is above the market rate of ${market.toString()}.`);
    }
    this.terms = terms;
    this.bought = nonNegative(bid.convertAndRound(sold, 'floor'));
    this.marketValue = nonNegative(market.convertAndRound(sold));
    if (this.bought.isZero())
      throw new Refusal(`${sold.toString()} is too little to buy any ${bid.target.code}.`);
  }

  /** Quotes at the day's market rate less the spread. Also rejects if the exchange has no such rate. */
  static async request(
    { id, on, sold }: QuoteRequest,
    target: string,
    exchange: ForeignExchange,
  ): Promise<Quote> {
    const wanted = pocketCurrencies.get(target);
    if (wanted.code === sold.currency.code)
      throw new Refusal(`${wanted.code} cannot be exchanged for itself.`);
    const market = await exchange.getRate(sold.currency, wanted, { on });
    return new Quote({ id, on, sold, market, bid: market.multiply(SPREAD.complement()) });
  }

  /** What the company earns, in the currency that the customer buys. */
  get spread(): Amount {
    return nonNegative(this.marketValue.subtract(this.bought));
  }
}
