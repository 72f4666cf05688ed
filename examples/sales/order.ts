import { attempt, type Currency, type RoundedMoney, type RoundedMoneyJson } from 'mintmark';
import { invoiceTotals, Period, type RoundingLedger } from 'mintmark/domain';
import type { OrderCurrency } from './money.js';
import { netOf, type OrderLine } from './order-line.js';

/** An order at either stage of its life. Check `status` to learn what you can do with it. */
export type Order = DraftOrder | InvoicedOrder;

/** The rounding ledger of one currency, and the number of invoices that it has settled. */
export interface Ledger {
  readonly entries: number;
  readonly rounding: RoundingLedger<OrderCurrency>;
}

/** What an order was charged, and the ledger as that left it. */
export interface Invoice {
  readonly day: string;
  readonly net: RoundedMoney<OrderCurrency>;
  readonly vat: RoundedMoney<OrderCurrency>;
  readonly ledger: Ledger;
}

/** The event that Sales publishes. It is plain JSON, and holds only rounded money. */
export interface OrderInvoiced {
  readonly type: 'OrderInvoiced';
  /** It is the same on every delivery, so that a receiver can recognise a repeat. */
  readonly eventId: string;
  readonly orderId: string;
  readonly bookedOn: string;
  readonly net: RoundedMoneyJson;
  readonly vat: RoundedMoneyJson;
  readonly gross: RoundedMoneyJson;
}

/** A request that breaks a rule of Sales. */
export class InvalidOrder extends Error {
  override readonly name: string = 'InvalidOrder';
}

/** What a customer means to buy, all in one currency. Its methods return a new order. */
export class DraftOrder {
  readonly status = 'draft';
  readonly id: string;
  readonly currency: Currency<OrderCurrency>;
  readonly lines: readonly OrderLine[];
  /** How many times the order had been saved when it was loaded. */
  readonly version: number;

  /** Throws `InvalidOrder` if the id is blank, or a discount is not between 0% and 100%. */
  constructor(id: string, currency: Currency<OrderCurrency>, lines: readonly OrderLine[] = [], version = 0) {
    if (id.trim() === '') throw new InvalidOrder('An order needs an id.');
    for (const line of lines) {
      const { discount } = line;
      if (discount.compare(0) < 0 || discount.compare(1) > 0) {
        throw new InvalidOrder(
          `A discount must be from 0% to 100%, not ${discount.multiply(100).toString()}%.`,
        );
      }
      const { code } = netOf(line).currency;
      if (code !== currency.code) {
        throw new InvalidOrder(`Order ${id} is in ${currency.code}, so it cannot have a line in ${code}.`);
      }
    }
    this.id = id;
    this.currency = currency;
    this.lines = [...lines];
    this.version = version;
  }

  /** Adds a line. Throws `InvalidOrder` if it is in another currency, or its discount is out of range. */
  add(line: OrderLine): DraftOrder {
    return new DraftOrder(this.id, this.currency, [...this.lines, line], this.version);
  }

  /**
   * Settles each line with the ledger, which adds or takes off a minor unit whenever the fractions have
   * built up to one. Throws `InvalidOrder` if there are no lines, or the day is not in the calendar.
   */
  invoice(day: string, ledger: Ledger): InvoicedOrder {
    if (this.lines.length === 0) throw new InvalidOrder(`Order ${this.id} has no lines to invoice.`);
    if (!attempt(() => Period.of(day, day)).ok) {
      throw new InvalidOrder(
        `An invoice needs a calendar day such as 2026-04-13, not ${JSON.stringify(day)}.`,
      );
    }
    let { rounding } = ledger;
    const lines = this.lines.map((line) => {
      const settled = rounding.settle(netOf(line));
      rounding = settled.ledger;
      return { unitPrice: settled.payment, quantity: 1, vatRate: line.vatRate };
    });
    const { net, vat } = invoiceTotals({ currency: this.currency, lines });
    return new InvoicedOrder(this, { day, net, vat, ledger: { entries: ledger.entries + 1, rounding } });
  }
}

/** An order that has been charged. It has no method that changes it or invoices it again. */
export class InvoicedOrder {
  readonly status = 'invoiced';
  readonly id: string;
  readonly currency: Currency<OrderCurrency>;
  readonly lines: readonly OrderLine[];
  readonly version: number;
  readonly issued: Invoice;

  /** Only `DraftOrder.invoice` and repositories should call this. */
  constructor({ id, currency, lines, version }: DraftOrder, issued: Invoice) {
    this.id = id;
    this.currency = currency;
    this.lines = lines;
    this.version = version;
    this.issued = issued;
  }

  /** The event of its invoicing. A stored order yields it too, so a lost message can be sent again. */
  get event(): OrderInvoiced {
    const { day, net, vat } = this.issued;
    return {
      type: 'OrderInvoiced',
      eventId: `order-invoiced/${this.id}`,
      orderId: this.id,
      bookedOn: day,
      net: net.toJSON(),
      vat: vat.toJSON(),
      gross: net.add(vat).toJSON(),
    };
  }
}
