import type { PreciseMoneyJson, RoundedMoneyJson } from 'mintmark';
import { RoundingLedger } from 'mintmark/domain';
import type { CurrencyCode, OrderCurrency } from './money.js';
import { orderFromRow, type OrderRow } from './order-row.js';

/** What Sales publishes. It is plain JSON, and only rounded money leaves. */
export interface OrderInvoiced {
  readonly type: 'OrderInvoiced';
  readonly orderId: string;
  readonly bookedOn: string;
  readonly net: RoundedMoneyJson;
  readonly vat: RoundedMoneyJson;
  readonly gross: RoundedMoneyJson;
}

/** Invoices orders, and keeps a rounding ledger for each currency. */
export class SalesDesk {
  readonly #ledgers = new Map<CurrencyCode, RoundingLedger<OrderCurrency>>();

  /** What rounding has held back, in each currency where it is not zero. */
  get heldBack(): PreciseMoneyJson[] {
    return [...this.#ledgers.values()].flatMap(({ balance }) => (balance.isZero() ? [] : balance.toJSON()));
  }

  /** Invoices a stored order on a calendar day. One that is refused changes nothing. */
  invoice(row: OrderRow, bookedOn: string): OrderInvoiced {
    const order = orderFromRow(row);
    const { code } = order.currency;
    const { totals, ledger } = order.invoice(this.#ledgers.get(code) ?? RoundingLedger.of(order.currency));
    this.#ledgers.set(code, ledger);

    const { net, vat, gross } = totals;
    return {
      type: 'OrderInvoiced',
      orderId: order.id,
      bookedOn,
      net: net.toJSON(),
      vat: vat.toJSON(),
      gross: gross.toJSON(),
    };
  }
}
