import { Ratio } from 'mintmark';
import type { TieredPrice, VatRate } from 'mintmark/domain';
import type { Money, OrderCurrency } from './money.js';

/** A quantity of one product, at its bulk prices. */
export interface OrderLine {
  readonly quantity: Ratio;
  readonly price: TieredPrice<OrderCurrency>;
  /** The share that is taken off, from 0 to 1. */
  readonly discount: Ratio;
  readonly vatRate: VatRate;
}

/** What a line costs before VAT. It is not yet rounded to a minor unit. */
export function netOf({ quantity, price, discount }: OrderLine): Money<OrderCurrency> {
  // The price is multiplied only once, because for BTC every multiplication rounds to a minor unit.
  return price.unitPriceAt(quantity).multiply(quantity.multiply(Ratio.of(1).subtract(discount)));
}
