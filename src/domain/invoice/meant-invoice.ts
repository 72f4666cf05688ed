import type { RoundedMoney } from '../../core/money/amounts/rounded-money.js';
import type { Currency } from '../../core/money/currency/currency.js';
import type { Meant, Tagged } from '../../core/money/types/meanings.js';
import type { TaxBasis } from '../tax/tax-included.js';
import type { Invoice } from './invoice.js';
import type { SalesTaxInvoice } from './sales-tax.js';
import type { InferFrom } from '../../core/money/types/infer-from.js';
import type { KnownKeys } from '../../core/money/types/known-keys.js';

/**
 * The parameter of a function that adds up an invoice. The compiler infers the meaning's `Tag` from the currency and the
 * unit prices. If there is none, the parameter is the plain invoice. Otherwise all amounts must fit `taxIncluded`.
 * `Keys` are the keys of the lines, of which none may be unknown.
 */
export type InvoiceParameter<
  Kind extends keyof Invoices<C>,
  C extends string,
  Tag,
  Included,
  Keys extends PropertyKey,
> = [Keys] extends [keyof LineOf<Kind>]
  ? InvoiceWith<Kind, C, Tag, Included>
  : {
      readonly [key: string]: unknown;
      readonly lines: readonly KnownKeys<Partial<Record<keyof LineOf<Kind>, unknown>>, Keys>[];
    };

type LineOf<Kind extends keyof Invoices<string>> = Invoices<string>[Kind]['lines'][number];

/** The invoice with the meaning of the `Tag`, if there is one. */
export type InvoiceWith<Kind extends keyof Invoices<C>, C extends string, Tag, Included> = InferFrom<
  Tag,
  {
    readonly currency: Currency<C> & Tagged<Tag>;
    readonly lines: readonly { readonly unitPrice: Tagged<Tag> }[];
    readonly taxIncluded?: Included;
  },
  unknown extends Tag
    ? Invoices<C>[Kind]
    : Tag extends [unknown, infer Bare extends string]
      ? MeantInvoice<Kind, Bare, TaxBasis<Included>>
      : never
>;

type Invoices<C extends string> = {
  vat: Invoice<C>;
  salesTax: SalesTaxInvoice<C>;
};

/** An invoice whose amounts have the meaning `Basis`, except that what was prepaid includes tax. */
type MeantInvoice<Kind extends keyof Invoices<C>, C extends string, Basis extends string> = {
  [Field in keyof Invoices<C>[Kind]]: Field extends 'currency'
    ? Currency<C> | Currency<Meant<Basis, C>>
    : Field extends 'prepaid'
      ? RoundedMoney<Meant<'gross', C>> | undefined
      : Invoices<Meant<Basis, C>>[Kind][Field & keyof Invoices<Meant<Basis, C>>[Kind]];
};
