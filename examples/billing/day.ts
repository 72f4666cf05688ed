import { BillingError } from './billing-error.js';

declare const checked: unique symbol;

/** A day that is in the calendar, written like 2026-04-13. Days sort correctly as text. */
export type Day = string & { readonly [checked]: 'Day' };

/** The only way to make a `Day`. Throws `BillingError` for any other text, such as 2026-02-30. */
export function Day(text: string): Day {
  if (isDay(text)) return text;
  throw new BillingError(`A calendar day such as 2026-04-13 is needed, not ${JSON.stringify(text)}.`);
}

function isDay(text: string): text is Day {
  const time = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : NaN;
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(text);
}
