import { XMLParser } from 'fast-xml-parser';

/** One row of ISO 4217's list one (current) or list three (withdrawn). */
export interface IsoRow {
  readonly code: string;
  readonly name: string;
  readonly numeric: string | undefined;
  readonly digits: number | undefined;
  /** The last year or month of the withdrawal; empty for a current currency. */
  readonly withdrawal: string;
}

/** CLDR's digits and cash rounding for one currency. */
export interface CldrFraction {
  readonly _digits: string;
  readonly _cashDigits?: string;
  readonly _cashRounding?: string;
}

/** The parts of CLDR's `supplemental/currencyData.json` that the catalogue uses. */
export interface CldrCurrencyData {
  readonly fractions: Readonly<Record<string, CldrFraction | undefined>>;
  readonly region: Readonly<Record<string, readonly Record<string, { _to?: string; _tender?: string }>[]>>;
}

/** English symbols by code, from CLDR's `main/en/currencies.json`. */
export type CldrSymbols = Readonly<Record<string, { readonly symbol?: string } | undefined>>;

type XmlRow = Partial<Record<'Ccy' | 'CcyNm' | 'CcyNbr' | 'CcyMnrUnts' | 'WthdrwlDt', string>>;

interface IsoDocument {
  ISO_4217?: { CcyTbl?: { CcyNtry: XmlRow[] }; HstrcCcyTbl?: { HstrcCcyNtry: XmlRow[] } };
}

/** Reads either ISO list. Rows with no code, such as Antarctica's, are left out. */
export function readIsoList(xml: string): IsoRow[] {
  const { ISO_4217: list } = new XMLParser({ parseTagValue: false }).parse(xml) as IsoDocument;
  const rows = list?.CcyTbl?.CcyNtry ?? list?.HstrcCcyTbl?.HstrcCcyNtry;
  if (!rows) throw new Error('This is not an ISO 4217 list in XML.');

  return rows.flatMap(
    ({
      Ccy: code,
      CcyNm: name = '',
      CcyNbr: numeric,
      CcyMnrUnts: digits = '',
      WthdrwlDt: withdrawal = '',
    }) =>
      code === undefined
        ? []
        : {
            code,
            name: name.replace(/\s+/g, ' ').trim(),
            numeric: numeric === '' ? undefined : numeric,
            digits: /^\d+$/.test(digits) ? Number(digits) : undefined,
            withdrawal: withdrawal.split(' to ').at(-1) ?? '',
          },
  );
}

/** Reads CLDR's `supplemental/currencyData.json`. */
export function readCldrCurrencyData(json: string): CldrCurrencyData {
  return (JSON.parse(json) as { supplemental: { currencyData: CldrCurrencyData } }).supplemental.currencyData;
}

/** Reads CLDR's `main/en/currencies.json`. */
export function readCldrSymbols(json: string): CldrSymbols {
  return (JSON.parse(json) as { main: { en: { numbers: { currencies: CldrSymbols } } } }).main.en.numbers
    .currencies;
}
