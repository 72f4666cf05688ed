import type { Currency, RoundedMoney, RoundedMoneyJson } from 'mintmark';
import { Gross, invoiceTotals, type Net, type TaxDue, type VatRate } from 'mintmark/domain';
import type { Day } from './day.js';
import { InvalidOrder } from './invalid-order.js';
import type { OrderCurrency } from './money.js';
import type { OrderId } from './order-id.js';
import { checkLine, type OrderLine } from './order-line.js';

/** An order at any stage of its life. Check `status` to learn what you can do with it. */
export type Order = DraftOrder | ClosedOrder | InvoicedOrder;

/** What one line is charged before VAT, in whole minor units. */
export interface ChargedLine {
  readonly net: RoundedMoney<Net<OrderCurrency>>;
  readonly vatRate: VatRate;
}

/** What an order was charged. */
export interface Invoice {
  readonly net: RoundedMoney<Net<OrderCurrency>>;
  readonly vat: RoundedMoney<TaxDue<OrderCurrency>>;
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

/** What an order has at every stage. */
export interface OrderContent {
  readonly id: OrderId;
  readonly currency: Currency<OrderCurrency>;
  readonly lines: readonly OrderLine[];
  /** How many times the order had been saved when it was loaded. */
  readonly version: number;
}

/** What a customer means to buy, all in one currency. Its methods return a new order. */
export class DraftOrder {
  readonly status = 'draft';
  readonly content: OrderContent;

  /** Throws `InvalidOrder` if a line is in another currency, or has a figure that is out of range. */
  constructor(content: OrderContent) {
    const { id, currency, lines } = content;
    for (const line of lines) {
      checkLine(line);
      const { code } = line.price.currency;
      if (code !== currency.code) {
        throw new InvalidOrder(`Order ${id} is in ${currency.code}, so it cannot have a line in ${code}.`);
      }
    }
    this.content = { ...content, lines: [...lines] };
  }

  /** Adds a line. Throws as the constructor does. */
  add(line: OrderLine): DraftOrder {
    return new DraftOrder({ ...this.content, lines: [...this.content.lines, line] });
  }

  /** Fixes the lines and the day of the invoice. Throws `InvalidOrder` if there are no lines. */
  close(day: Day): ClosedOrder {
    const { id, lines } = this.content;
    if (lines.length === 0) throw new InvalidOrder(`Order ${id} has no lines to invoice.`);
    return new ClosedOrder(this.content, day);
  }
}

/** An order whose lines can no longer change, so that the rounding ledger can settle them. */
export class ClosedOrder {
  readonly status = 'closed';
  readonly content: OrderContent;
  readonly day: Day;

  /** Only `DraftOrder.close` and repositories should call this. */
  constructor(content: OrderContent, day: Day) {
    this.content = content;
    this.day = day;
  }

  /** Adds VAT to the lines as the rounding ledger settled them. */
  invoice(charged: readonly ChargedLine[]): InvoicedOrder {
    const lines = charged.map(({ net, vatRate }) => ({ unitPrice: net, quantity: 1, vatRate }));
    const { net, vat } = invoiceTotals({ currency: this.content.currency, lines });
    return new InvoicedOrder(this.content, this.day, { net, vat });
  }
}

/** An order that has been charged. It has no method that changes it or invoices it again. */
export class InvoicedOrder {
  readonly status = 'invoiced';
  readonly content: OrderContent;
  readonly day: Day;
  readonly issued: Invoice;

  /** Only `ClosedOrder.invoice` and repositories should call this. */
  constructor(content: OrderContent, day: Day, issued: Invoice) {
    this.content = content;
    this.day = day;
    this.issued = issued;
  }

  /** The event of its invoicing. A stored order yields it too, so a lost message can be sent again. */
  get event(): OrderInvoiced {
    const { net, vat } = this.issued;
    return {
      type: 'OrderInvoiced',
      eventId: `order-invoiced/${this.content.id}`,
      orderId: this.content.id,
      bookedOn: this.day,
      net: net.toJSON(),
      vat: vat.toJSON(),
      gross: Gross.sum({ net, tax: vat }).toJSON(),
    };
  }
}
