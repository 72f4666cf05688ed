import type { Booking, Journal, Receipt, Sale } from './journal.js';
import { Money } from './money.js';

/** A journal for tests and first steps. */
export class InMemoryJournal implements Journal {
  readonly #sales = new Map<string, Sale>();
  readonly #bookings = new Map<string, Booking>();

  receive(sale: Sale): Promise<Receipt> {
    const isRepeat = this.#sales.has(sale.eventId);
    const first = this.#sales.get(sale.eventId) ?? sale;
    this.#sales.set(sale.eventId, first);
    return Promise.resolve({ first, isRepeat, isBooked: this.#bookings.has(sale.eventId) });
  }

  book(booking: Booking): Promise<boolean> {
    const isNew = !this.#bookings.has(booking.eventId);
    if (isNew) this.#bookings.set(booking.eventId, booking);
    return Promise.resolve(isNew);
  }

  awaitingRate(): Promise<Sale[]> {
    return Promise.resolve([...this.#sales.values()].filter(({ eventId }) => !this.#bookings.has(eventId)));
  }

  revenueByMonth(): Promise<Map<string, Money>> {
    const months = new Map<string, Money>();
    for (const { bookedOn, revenue } of this.#bookings.values()) {
      const month = bookedOn.slice(0, 7);
      months.set(month, revenue.add(months.get(month) ?? Money(0)));
    }
    return Promise.resolve(months);
  }
}
