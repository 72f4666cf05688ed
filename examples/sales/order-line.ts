import { Percent, type Ratio } from 'mintmark';
import type { Net, TieredPrice, VatRate } from 'mintmark/domain';
import { InvalidOrder } from './invalid-order.js';
import type { Money, OrderCurrency } from './money.js';

/** A quantity of one product, at its bulk prices before VAT. */
export interface OrderLine {
  readonly quantity: Ratio;
  readonly price: TieredPrice<Net<OrderCurrency>>;
  readonly discount: Percent;
  readonly vatRate: VatRate;
}

/** What a line costs before VAT. It is not yet rounded to a minor unit. */
export function netOf({ quantity, price, discount }: OrderLine): Money<Net<OrderCurrency>> {
  // The price is multiplied only once, because for BTC every multiplication rounds to a minor unit.
  return price.unitPriceAt(quantity).multiply(quantity.multiply(discount.complement()));
}

/** Throws `InvalidOrder` if the quantity or its price is negative, or the discount is not between 0% and 100%. */
export function checkLine({ quantity, price, discount }: OrderLine): void {
  if (quantity.isNegative())
    throw new InvalidOrder(`A quantity must be zero or more, not ${quantity.toString()}.`);
  const unitPrice = price.unitPriceAt(quantity);
  if (unitPrice.isNegative())
    throw new InvalidOrder(`A price must be zero or more, not ${unitPrice.toString()}.`);
  if (discount.compare(Percent.of(0)) < 0 || discount.compare(Percent.of(100)) > 0) {
    throw new InvalidOrder(`A discount must be from 0% to 100%, not ${discount.toString()}.`);
  }
}
