import type { RoundedMoneyJson } from 'mintmark';
import { nonNegative } from 'mintmark/domain';
import { parseMoney, parseNumber } from 'mintmark/format';
import { currencies } from './money.js';

/** A row of the older system's export, in its own words. */
export interface LegacyRecord {
  readonly docno: string;
  /** A calendar day, such as '2026-04-13'. */
  readonly posted: string;
  /** The type is 'INV' for an invoice and 'CRN' for a credit note. */
  readonly type: string;
  /** The currency's ISO 4217 number, such as '978'. Newer rows have its code instead. */
  readonly ccy: string;
  /** The amount is never negative, and has no more than the currency's official decimals. */
  readonly amount: string;
}

/** A sale in the form that the reporting context accepts. */
export interface Sale {
  readonly reference: string;
  readonly bookedOn: string;
  readonly net: RoundedMoneyJson;
}

/** Thrown for a record that is neither an invoice nor a credit note. */
export class InvalidRecord extends Error {
  override readonly name: string = 'InvalidRecord';
}

const SIGNS = new Map([
  ['INV', 1],
  ['CRN', -1],
]);

/**
 * Translates a record into a sale. Pass the file's `decimalSeparator` if you know it, because an amount such as
 * '1,234' can be ambiguous without it. Throws `InvalidRecord` for an unknown type, and a `MoneyError` for an unknown
 * currency or for an amount that is malformed, ambiguous or negative.
 */
export function toSale({ docno, posted, type, ccy, amount }: LegacyRecord, decimalSeparator?: string): Sale {
  const sign = SIGNS.get(type.toUpperCase());
  if (!sign) throw new InvalidRecord(`The type must be INV or CRN, not ${JSON.stringify(type)}.`);

  const currency = /^\p{Nd}/u.test(ccy)
    ? currencies.getByNumeric(parseNumber(ccy, 'auto').toString())
    : currencies.get(ccy);
  // The older system never writes extra decimals, so they mean that the record is damaged, and are refused.
  const size = nonNegative(parseMoney(amount, currency, 'auto', { decimalSeparator }));
  return { reference: docno, bookedOn: posted, net: size.times(sign).toJSON() };
}
