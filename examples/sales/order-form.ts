import { Percent, Ratio, type Numeric } from 'mintmark';
import { Net, TieredPrice, VatRate } from 'mintmark/domain';
import { orderCurrencies } from './money.js';
import { OrderId } from './order-id.js';
import { DraftOrder } from './order.js';

/** An order as a request or a file describes it. Its prices do not include VAT. */
export interface OrderForm {
  readonly id: string;
  readonly currency: string;
  readonly lines: readonly {
    readonly quantity: Numeric;
    readonly tiers: readonly { readonly upTo?: Numeric; readonly unitPrice: Numeric }[];
    readonly discountPercent: Percent | string | number;
    readonly vatPercent: Percent | string | number;
  }[];
}

/** Makes a new draft. Throws `UNKNOWN_CURRENCY` if Sales does not sell in the form's currency. */
export function draftOf(form: OrderForm): DraftOrder {
  const currency = orderCurrencies.get(form.currency);
  const lines = form.lines.map(({ quantity, tiers, discountPercent, vatPercent }) => ({
    quantity: Ratio.of(quantity),
    price: TieredPrice.volume(
      tiers.map(({ upTo, unitPrice }) => ({ upTo, unitPrice: Net(currency.precise(unitPrice)) })),
    ),
    discount: Percent.of(discountPercent),
    vatRate: VatRate.percent(Percent.of(vatPercent)),
  }));
  return new DraftOrder({ id: OrderId(form.id), currency, lines, version: 0 });
}
