import { Ratio, type Numeric, type RoundedMoneyJson } from 'mintmark';
import { currencies } from './money.js';

/** An order as a database or a file has it. */
export interface OrderRow {
  readonly id: string;
  readonly bookedOn: string;
  readonly currency: string;
  readonly quantity: Numeric;
  readonly unitPrice: Numeric;
  readonly discountPercent: Numeric;
}

/** What Sales publishes to other contexts. */
export interface OrderInvoiced {
  readonly orderId: string;
  readonly bookedOn: string;
  readonly net: RoundedMoneyJson;
}

/** Prices an order in its own currency, and rounds it once. */
export function invoice(row: OrderRow): OrderInvoiced {
  const unitPrice = currencies.get(row.currency, 'order').precise(row.unitPrice);
  const share = Ratio.of(1).subtract(Ratio.percent(row.discountPercent));
  const net = unitPrice.exact().multiply(row.quantity).multiply(share).round();
  return { orderId: row.id, bookedOn: row.bookedOn, net: net.toJSON() };
}
