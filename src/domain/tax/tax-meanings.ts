import type { RoundedMoney } from '../../core/money/amounts/rounded-money.js';
import type { Meaning, ShareMeaning, SumMeaning } from '../../core/money/meanings/interfaces.js';
import { meaning } from '../../core/money/meanings/meaning.js';
import type { Meant } from '../../core/money/types/meanings.js';
import type { Tax } from './tax.js';
import type { VatBasis, VatRate } from './vat-rate.js';

/** The meaning of an amount before tax. The tax and invoice blocks understand it. */
export const Net: Meaning<'net'> = /* @__PURE__ */ meaning('net');
/** The currency parameter of an amount before tax, as in `RoundedMoney<Net<'EUR'>>`. */
export type Net<C extends string> = Meant<'net', C>;

/** The meaning of an amount of tax. Its name is 'tax', and it is a share of `Net`. */
export const TaxDue: ShareMeaning<'tax', 'net'> = /* @__PURE__ */ meaning('tax', { shareOf: Net });
/** The currency parameter of an amount of tax, as in `RoundedMoney<TaxDue<'EUR'>>`. */
export type TaxDue<C extends string> = Meant<'tax', C>;

/** The meaning of an amount that includes tax. It is the sum of `Net` and `TaxDue`. */
export const Gross: SumMeaning<'gross', ['net', 'tax']> = /* @__PURE__ */ meaning('gross', {
  sumOf: [Net, TaxDue],
});
/** The currency parameter of an amount that includes tax, as in `RoundedMoney<Gross<'EUR'>>`. */
export type Gross<C extends string> = Meant<'gross', C>;

/**
 * What a tax or invoice block returns when it is given `Net` or `Gross` amounts. It is the block's usual result, in
 * which each amount has the meaning of its field. Lines, allowances, charges and discounts have the meaning `Basis`,
 * which is that of the amounts that were given.
 *
 * @example
 * type Totals = WithTaxMeanings<InvoiceTotals<'EUR'>>;
 * type Receipt = WithTaxMeanings<SalesTaxTotals<'CAD'>, 'gross'>;
 */
export type WithTaxMeanings<Result, Basis extends VatBasis = 'net'> = Labelled<Result, Basis>;

type Labelled<Value, Name extends string> = Value extends Tax | VatRate
  ? Value
  : Value extends RoundedMoney<infer C>
    ? RoundedMoney<Meant<Name, C>>
    : Value extends (infer Item)[]
      ? Labelled<Item, Name>[]
      : {
          [Field in keyof Value]: Labelled<
            Value[Field],
            Field extends keyof FieldMeanings ? FieldMeanings[Field] : Name
          >;
        };

/** The fields whose amounts have one meaning, whether the prices were given with or without tax. */
type FieldMeanings = Record<'net' | 'taxable', 'net'> &
  Record<'vat' | 'tax' | 'taxes' | 'taxBreakdown', 'tax'> &
  Record<'gross' | 'cashRounding' | 'due', 'gross'>;
