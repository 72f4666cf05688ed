import { BillingError } from './billing-error.js';

declare const checked: unique symbol;

/** What tells a retry of a usage report or a refund from a new one. */
export type RequestId = string & { readonly [checked]: 'RequestId' };

/** The only way to make a `RequestId`. Throws `BillingError` if the text is blank. */
export function RequestId(text: string): RequestId {
  if (isRequestId(text)) return text;
  throw new BillingError('A request needs an id that is not blank.');
}

function isRequestId(text: string): text is RequestId {
  return text.trim() !== '';
}
