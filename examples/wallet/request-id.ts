import { Refusal } from './refusal.js';

declare const checked: unique symbol;

/** What tells a retry of a request from a new one. The client chooses it. */
export type RequestId = string & { readonly [checked]: 'RequestId' };

/** The only way to make a `RequestId`. Throws `Refusal` if the text is blank. */
export function RequestId(text: string): RequestId {
  if (isRequestId(text)) return text;
  throw new Refusal('A request needs an id that is not blank.');
}

function isRequestId(text: string): text is RequestId {
  return text.trim() !== '';
}
