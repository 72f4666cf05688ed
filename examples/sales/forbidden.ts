import { RoundedEUR as AnyonesEUR } from 'mintmark/currencies';
import { RoundingLedger } from 'mintmark/domain';
import { currencies, EUR, PreciseEUR, PreciseUSD, RoundedEUR } from './money.js';
import { orderFromRow, type OrderRow } from './order-row.js';

/** What the compiler refuses in this context. It is never called. */
export function forbidden(row: OrderRow): void {
  // @ts-expect-error another currency
  PreciseEUR('1').add(PreciseUSD('1'));
  // @ts-expect-error a rounded amount does not go back into a precise one
  PreciseEUR('1').add(RoundedEUR('1'));
  // @ts-expect-error a euro from outside Sales
  RoundedEUR('1').add(AnyonesEUR('1'));

  const order = orderFromRow(row);
  // @ts-expect-error a stored order need not be in EUR
  order.invoice(RoundingLedger.of(EUR));
  // @ts-expect-error nor in the currency of a payment
  order.currency.precise(1).add(currencies.inRole('payment').get('EUR').precise(1));
}
