import {
  RoundedMoney,
  type AnyConversionRate,
  type AnyRoundedMoney,
  type ForeignExchange,
  type RoundedMoneyJson,
} from 'mintmark';
import { currencies } from 'mintmark/currencies';
import { formatMoney } from 'mintmark/format';
import { roundedMoneySchema } from 'mintmark/schema';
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

/** Where bookings are kept for the auditor. `JSON.stringify` of one is enough to repeat it. */
export interface AuditLog {
  record(booking: Booking): void | Promise<void>;
}

const saleMoney = roundedMoneySchema(currencies.inRole('sale'));

/** The company's revenue, in EUR and nothing else. */
export class RevenueBook {
  readonly #exchange: ForeignExchange;
  readonly #auditLog: AuditLog;
  readonly #months = new Map<string, Money>();

  constructor(exchange: ForeignExchange, auditLog: AuditLog) {
    this.#exchange = exchange;
    this.#auditLog = auditLog;
  }

  /** All revenue booked so far. */
  get total(): Money {
    return RoundedMoney.sum(EUR, this.#months.values());
  }

  /** Converts a sale at the rate of its booking day, and rounds once. Without a rate or its record, nothing is booked. */
  async book({ reference, bookedOn, net }: Sale): Promise<void> {
    const original = saleMoney.parse(net);
    const rate = await this.#exchange.getRate(original.currency, EUR, { on: bookedOn });
    const revenue = rate.convert(original.exact()).round();
    await this.#auditLog.record({ reference, bookedOn, original, rate, revenue });

    const month = bookedOn.slice(0, 7);
    this.#months.set(month, revenue.add(this.#months.get(month) ?? Money(0)));
  }

  /** Each month's revenue in thousands, oldest first. */
  inThousands(locale: string): { month: string; revenue: string }[] {
    return [...this.#months]
      .sort(([a], [b]) => a.localeCompare(b))
      .map(([month, revenue]) => ({
        month,
        revenue: formatMoney(revenue, locale, { compact: 'thousands' }),
      }));
  }
}
