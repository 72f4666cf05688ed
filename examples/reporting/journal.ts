import type { AnyConversionRate, AnyRoundedMoney, RoundedMoneyJson } from 'mintmark';
import type { Day } from './day.js';
import type { Money } from './money.js';

/** A sale as other contexts publish it: plain JSON, in the currency that it was made in. */
export interface Sale {
  /** It is the same on every delivery of one event, and differs between events. */
  readonly eventId: string;
  readonly reference: string;
  readonly bookedOn: string;
  readonly net: RoundedMoneyJson;
}

/** A sale in the books, with the rate that took it there. Its JSON is enough for an auditor to repeat it. */
export interface Booking {
  readonly eventId: string;
  readonly reference: string;
  readonly bookedOn: Day;
  readonly original: AnyRoundedMoney;
  readonly rate: AnyConversionRate;
  readonly revenue: Money;
}

/** What the journal knows of an event that has just arrived. */
export interface Receipt {
  /** The sale as the event's first delivery described it. */
  readonly first: Sale;
  readonly isRepeat: boolean;
  readonly isBooked: boolean;
}

/** Where sales are kept. A sale is either awaiting a rate or booked. `receive` and `book` must each be atomic. */
export interface Journal {
  /** Keeps a sale as awaiting a rate, unless its event is known. */
  receive(sale: Sale): Promise<Receipt>;
  /** Books a sale that is awaiting a rate. Returns false, and changes nothing, if it is booked already. */
  book(booking: Booking): Promise<boolean>;
  awaitingRate(): Promise<readonly Sale[]>;
  /** The revenue of each month, by keys such as '2026-04'. */
  revenueByMonth(): Promise<ReadonlyMap<string, Money>>;
}
