import { InvalidOrder } from './invalid-order.js';

declare const checked: unique symbol;

/** What tells one order from another. */
export type OrderId = string & { readonly [checked]: 'OrderId' };

/** The only way to make an `OrderId`. Throws `InvalidOrder` if the text is blank. */
export function OrderId(text: string): OrderId {
  if (isOrderId(text)) return text;
  throw new InvalidOrder('An order needs an id that is not blank.');
}

function isOrderId(text: string): text is OrderId {
  return text.trim() !== '';
}
