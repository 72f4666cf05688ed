import type { RoundedMoneyJson } from 'mintmark';
import { nonNegative } from 'mintmark/domain';
import { parseMoney, parseNumber } from 'mintmark/format';
import { currencies } from './money.js';

/** A row of the older system's export, in its own words. */
export interface LegacyRecord {
  readonly docno: string;
  /** A calendar day, such as '2026-04-13'. */
  readonly posted: string;
  /** 'INV' for an invoice, 'CRN' for a credit note. */
  readonly type: string;
  /** An ISO 4217 number, or in newer rows a code. */
  readonly ccy: string;
  /** Never negative, and with no more than the currency's official decimals. */
  readonly amount: string;
}

/** A sale in the language that Reporting publishes for its input. */
export interface Sale {
  readonly reference: string;
  readonly bookedOn: string;
  readonly net: RoundedMoneyJson;
}

/** A record that the older system cannot have meant. */
export class InvalidRecord extends Error {
  override readonly name: string = 'InvalidRecord';
}

const SIGNS = new Map([
  ['INV', 1],
  ['CRN', -1],
]);

/** Translates a record. Give the file's `decimalSeparator` where it is known, or '1,234' is refused as ambiguous. */
export function toSale({ docno, posted, type, ccy, amount }: LegacyRecord, decimalSeparator?: string): Sale {
  const sign = SIGNS.get(type.toUpperCase());
  if (!sign) throw new InvalidRecord(`The type must be INV or CRN, not ${JSON.stringify(type)}.`);

  const currency = /^\p{Nd}/u.test(ccy)
    ? currencies.getByNumeric(parseNumber(ccy, 'auto').toString())
    : currencies.get(ccy);
  // Excess decimals are damage, not precision, so they are refused and not rounded.
  const size = nonNegative(parseMoney(amount, currency, 'auto', { decimalSeparator }));
  return { reference: docno, bookedOn: posted, net: size.times(sign).toJSON() };
}
