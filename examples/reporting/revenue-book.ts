import type { AnyConversionRate, AnyRoundedMoney, ForeignExchange, RoundedMoneyJson } from 'mintmark';
import { currencies } from 'mintmark/currencies';
import { EUR, Money } from './money.js';

/** A sale as other contexts publish it: plain JSON, in the currency that it was made in. */
export interface Sale {
  readonly reference: string;
  readonly bookedOn: string;
  readonly net: RoundedMoneyJson;
}

/** A sale in the books, with the rate that took it there. */
export interface Booking {
  readonly reference: string;
  readonly bookedOn: string;
  readonly original: AnyRoundedMoney;
  readonly rate: AnyConversionRate;
  readonly revenue: Money;
}

/** The company's revenue, in EUR and nothing else. */
export class RevenueBook {
  readonly #exchange: ForeignExchange;
  #total = Money(0);

  constructor(exchange: ForeignExchange) {
    this.#exchange = exchange;
  }

  /** All revenue booked so far. */
  get total(): Money {
    return this.#total;
  }

  /** Converts a sale at the rate of its booking day, and rounds once. Without a rate, nothing is booked. */
  async book({ reference, bookedOn, net }: Sale): Promise<Booking> {
    const original = currencies.get(net.currency, 'sale').rounded(net.amount);
    const rate = await this.#exchange.getRate(original.currency, EUR, { on: bookedOn });
    const revenue = rate.convert(original.exact()).round();
    this.#total = this.#total.add(revenue);
    return { reference, bookedOn, original, rate, revenue };
  }
}
