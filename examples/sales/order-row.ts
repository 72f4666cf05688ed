import { Ratio, type Numeric } from 'mintmark';
import { TieredPrice, VatRate } from 'mintmark/domain';
import { currencies, type RuntimeCurrency } from './money.js';
import { Order } from './order.js';

/** The currency of an order that was loaded: one of Sales' ten, and which one only the row knows. */
export type OrderCurrency = RuntimeCurrency<'order'>;

/** An order as a database or a file has it. */
export interface OrderRow {
  readonly id: string;
  readonly currency: string;
  readonly lines: readonly {
    readonly quantity: Numeric;
    readonly tiers: readonly { readonly upTo?: Numeric; readonly unitPrice: Numeric }[];
    readonly discountPercent: Numeric;
    readonly vatPercent: Numeric;
  }[];
}

/** The aggregate of a row. A currency that Sales does not sell in is `UNKNOWN_CURRENCY`. */
export function orderFromRow(row: OrderRow): Order<OrderCurrency> {
  const currency = currencies.get(row.currency, 'order');
  const order = new Order(row.id, currency);
  for (const { quantity, tiers, discountPercent, vatPercent } of row.lines) {
    order.add({
      quantity: Ratio.of(quantity),
      price: TieredPrice.volume(
        tiers.map(({ upTo, unitPrice }) => ({ upTo, unitPrice: currency.precise(unitPrice) })),
      ),
      discount: Ratio.percent(discountPercent),
      vatRate: VatRate.percent(vatPercent),
    });
  }
  return order;
}
