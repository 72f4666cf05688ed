import { Ratio, type Numeric } from 'mintmark';
import { TieredPrice, VatRate } from 'mintmark/domain';
import { orderCurrencies, type OrderCurrency } from './money.js';
import { Order } from './order.js';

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
  const currency = orderCurrencies.get(row.currency);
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
