import { Percent } from 'mintmark';
import { RoundedEUR as AnyonesEUR } from 'mintmark/currencies';
import { TaxDue } from 'mintmark/domain';
import { Day } from './day.js';
import { currencies, PreciseEUR, PreciseUSD, RoundedEUR } from './money.js';
import type { OrderLine } from './order-line.js';
import type { DraftOrder, InvoicedOrder, Order } from './order.js';

/** What the compiler refuses in this context. It is never called. */
export function forbidden(
  draft: DraftOrder,
  invoiced: InvoicedOrder,
  loaded: Order,
  line: OrderLine,
): unknown[] {
  const closed = draft.close(Day('2026-04-13'));
  const { net, vat } = invoiced.issued;
  return [
    // @ts-expect-error an order is invoiced only once
    invoiced.invoice,
    // @ts-expect-error a closed order cannot be changed
    closed.add,
    // @ts-expect-error a loaded order may be invoiced already, so its status must be checked first
    typeof loaded.invoice,
    // @ts-expect-error a draft has nothing to publish
    draft.event,
    // @ts-expect-error text may not be a day, so it must pass through `Day`
    draft.close('2026-02-30'),
    // @ts-expect-error a bare 5 could be a percentage or a fraction
    draft.add({ ...line, discount: 5 }),
    // @ts-expect-error a net amount and its VAT make a gross amount, which takes `Gross.sum`
    net.add(vat),
    // @ts-expect-error VAT is not charged on VAT
    TaxDue.shareOf(vat, Percent.of(19)),
    // @ts-expect-error a line is charged before VAT, so its amount cannot be a tax
    closed.invoice([{ net: vat, vatRate: line.vatRate }]),
    // @ts-expect-error an order need not be in the currency of a payment
    draft.content.currency.zero.add(currencies.inRole('payment').get('EUR').zero),
    // @ts-expect-error dollars cannot be added to euros
    PreciseEUR('1').add(PreciseUSD('1')),
    // @ts-expect-error a rounded amount does not go back into a precise one
    PreciseEUR('1').add(RoundedEUR('1')),
    // @ts-expect-error this euro comes from outside Sales
    RoundedEUR('1').add(AnyonesEUR('1')),
  ];
}
