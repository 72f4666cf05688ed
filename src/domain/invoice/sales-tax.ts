import type { Currency } from '../../core/money/currency/currency.js';
import type { RoundedMoney } from '../../core/money/amounts/rounded-money.js';
import type { Tax } from '../tax/tax.js';
import type { TaxedAmount } from '../tax/taxed-amount.js';
import type { Invoice, InvoiceLine } from './invoice.js';

/**
 * One line of a sales tax invoice. Its amount is quantity × unit price ÷ base quantity, plus its charges, minus its
 * allowances.
 */
export interface SalesTaxLine<in out C extends string> extends Omit<InvoiceLine<C>, 'vatRate'> {
  /** The taxes on this line, in the order in which they apply. An exempt line has an empty list. */
  readonly taxes: readonly Tax[];
}

/** The invoice that `salesTaxTotals` adds up. Its `currency` decides which currency all of its amounts must have. */
export interface SalesTaxInvoice<in out C extends string> extends Pick<
  Invoice<C>,
  'mode' | 'prepaid' | 'cashStep'
> {
  readonly currency: Currency<C>;
  readonly lines: readonly SalesTaxLine<NoInfer<C>>[];
  /** Discounts on the whole invoice. They are spread over the lines before any tax is computed. */
  readonly discounts?: readonly RoundedMoney<NoInfer<C>>[] | undefined;
  /** Whether the lines and the discounts already include their taxes. The default is false. */
  readonly taxIncluded?: boolean | undefined;
  /** Whether each tax is rounded once for the invoice, or on each line. The default is 'perTax'. */
  readonly taxRounding?: 'perTax' | 'perLine' | undefined;
}

/** One line's figures. Its `net`, `taxes` and `gross` are those after the invoice's discounts. */
type SalesTaxLineTotals<C extends string> = TaxedAmount<C> & {
  /** The line before the invoice's discounts. It is gross where prices include tax, and otherwise net. */
  readonly amount: RoundedMoney<C>;
  /** The line's share of each of the invoice's discounts, in their order. */
  readonly discounts: RoundedMoney<C>[];
};

/** One tax, over all the lines that it applies to. */
type TaxSubtotal<in out C extends string> = {
  readonly tax: Tax;
  /** The net of those lines. For a compound tax, it also holds the taxes that come before it. */
  readonly taxable: RoundedMoney<C>;
  readonly amount: RoundedMoney<C>;
};

/** An invoice's figures. Each total is the exact sum of the lines' figures. */
export interface SalesTaxTotals<in out C extends string> {
  /** The lines, in the order given. */
  readonly lines: SalesTaxLineTotals<C>[];
  /** The sum of the lines before the invoice's discounts. */
  readonly lineTotal: RoundedMoney<C>;
  readonly discountTotal: RoundedMoney<C>;
  /** One subtotal for each tax, sorted by name and then by rate. */
  readonly taxBreakdown: TaxSubtotal<C>[];
  readonly net: RoundedMoney<C>;
  readonly tax: RoundedMoney<C>;
  readonly gross: RoundedMoney<C>;
  /** The amount that rounding to `cashStep` added. No tax is charged on it. */
  readonly cashRounding: RoundedMoney<C>;
  /** The amount to pay, which is `gross` minus `prepaid` plus `cashRounding`. */
  readonly due: RoundedMoney<C>;
}
