import { isMoneyError, RoundedMoney, type ForeignExchange } from 'mintmark';
import { currencies } from 'mintmark/currencies';
import { formatMoney } from 'mintmark/format';
import { roundedMoneySchema } from 'mintmark/schema';
import { Day } from './day.js';
import { InvalidSale } from './invalid-sale.js';
import type { Booking, Journal, Sale } from './journal.js';
import { EUR, type Money } from './money.js';

/** What became of a sale. Only a sale that this call booked has a booking. */
export type Outcome =
  | { readonly status: 'booked'; readonly booking: Booking }
  | { readonly status: 'awaiting a rate'; readonly reason: string; readonly isRepeat: boolean }
  | { readonly status: 'already booked' };

const saleMoney = roundedMoneySchema(currencies.inRole('sale'));

/** The company's revenue, in EUR and nothing else. */
export class RevenueBook {
  readonly #exchange: ForeignExchange;
  readonly #journal: Journal;

  constructor(exchange: ForeignExchange, journal: Journal) {
    this.#exchange = exchange;
    this.#journal = journal;
  }

  /**
   * Books a sale once, however often it arrives. Throws `InvalidSale` if a field is missing or malformed, or if
   * its event came before with other figures. If the exchange is down, this throws, and the sale awaits a rate.
   */
  async book(sale: Sale): Promise<Outcome> {
    const { eventId, reference } = sale;
    const bookedOn = Day(sale.bookedOn);
    const original = saleMoney.parse(sale.net);
    checkSale(sale);
    const { first, isRepeat, isBooked } = await this.#journal.receive(sale);
    if (first.bookedOn !== bookedOn || !saleMoney.parse(first.net).equals(original)) {
      throw new InvalidSale(
        `${reference} was already received as ${first.net.currency} ${first.net.amount} on ${first.bookedOn}.`,
      );
    }
    if (isBooked) return { status: 'already booked' };

    try {
      const rate = await this.#exchange.getRate(original.currency, EUR, { on: bookedOn });
      const revenue = rate.convert(original).round();
      const booking = { eventId, reference, bookedOn, original, rate, revenue };
      // Another delivery may have been booked while this one waited for the rate, so the journal decides.
      return (await this.#journal.book(booking))
        ? { status: 'booked', booking }
        : { status: 'already booked' };
    } catch (error) {
      if (!isMoneyError(error) || error.code !== 'RATE_NOT_FOUND') throw error;
      return { status: 'awaiting a rate', reason: error.message, isRepeat };
    }
  }

  /** Books the waiting sales whose rates have arrived, each at the rate of its own day, and returns the bookings. */
  async bookAwaiting(): Promise<Booking[]> {
    const bookings: Booking[] = [];
    for (const sale of await this.#journal.awaitingRate()) {
      const outcome = await this.book(sale);
      if (outcome.status === 'booked') bookings.push(outcome.booking);
    }
    return bookings;
  }

  /** All revenue booked so far. It leaves out the sales that are awaiting a rate. */
  async total(): Promise<Money> {
    return RoundedMoney.sum(EUR, (await this.#journal.revenueByMonth()).values());
  }

  /** Each month's revenue in thousands, oldest first. */
  async inThousands(locale: string): Promise<{ month: string; revenue: string }[]> {
    return [...(await this.#journal.revenueByMonth())]
      .sort(([a], [b]) => a.localeCompare(b))
      .map(([month, revenue]) => ({
        month,
        revenue: formatMoney(revenue, locale, { compact: 'thousands' }),
      }));
  }
}

/** A message from outside may lack what its type promises. Sales without an ID would all pass for one event. */
function checkSale(sale: Sale): void {
  for (const key of ['eventId', 'reference'] as const) {
    const value: unknown = sale[key];
    if (typeof value !== 'string' || value.trim() === '') {
      throw new InvalidSale(`A sale needs text as its ${key}, not ${JSON.stringify(value)}.`);
    }
  }
}
