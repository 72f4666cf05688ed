import { LedgerError } from './ledger-error.js';

declare const checked: unique symbol;

/** What tells one entry from another, such as the number of an invoice or a payment. */
export type EntryId = string & { readonly [checked]: 'EntryId' };

/** The only way to make an `EntryId`. Throws `LedgerError` if the text is blank. */
export function EntryId(text: string): EntryId {
  if (isEntryId(text)) return text;
  throw new LedgerError('An entry needs an id that is not blank.');
}

function isEntryId(text: string): text is EntryId {
  return text.trim() !== '';
}
