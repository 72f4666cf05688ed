import { RoundedEUR as AnyonesEUR } from 'mintmark/currencies';
import { RoundingLedger } from 'mintmark/domain';
import { currencies, EUR, PreciseEUR, PreciseUSD, RoundedEUR } from './money.js';
import type { DraftOrder, Ledger, Order } from './order.js';

/** What the compiler refuses in this context. It is never called. */
export function forbidden(draft: DraftOrder, loaded: Order, ledger: Ledger): unknown[] {
  const invoiced = draft.invoice('2026-04-13', ledger);
  return [
    // @ts-expect-error an order is invoiced only once
    invoiced.invoice,
    // @ts-expect-error an invoiced order cannot be changed
    invoiced.add,
    // @ts-expect-error a loaded order may be invoiced already, so its status must be checked first
    typeof loaded.invoice,
    // @ts-expect-error a draft has nothing to publish
    draft.event,
    // @ts-expect-error an order need not be in EUR
    draft.invoice('2026-04-13', { entries: 0, rounding: RoundingLedger.of(EUR) }),
    // @ts-expect-error an order need not be in the currency of a payment
    draft.currency.precise(1).add(currencies.inRole('payment').get('EUR').precise(1)),
    // @ts-expect-error dollars cannot be added to euros
    PreciseEUR('1').add(PreciseUSD('1')),
    // @ts-expect-error a rounded amount does not go back into a precise one
    PreciseEUR('1').add(RoundedEUR('1')),
    // @ts-expect-error this euro comes from outside Sales
    RoundedEUR('1').add(AnyonesEUR('1')),
  ];
}
