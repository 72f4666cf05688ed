import { fieldsOf } from '../../core/errors/arguments.js';
import { checkKeys, type KnownKeys } from '../../core/errors/keys.js';
import { MoneyError } from '../../core/errors/money-error.js';
import { isMoney } from '../../core/money/checks/damage.js';
import type { InvoiceAdjustment, Invoice, InvoiceLine } from './invoice.js';
import type { SalesTaxInvoice, SalesTaxLine } from './sales-tax.js';

const ALLOWANCES = 'discount discounts rebate rebates';
const CHARGES = 'surcharge surcharges fees shipping freight';
const VAT_RATE = 'vat taxRate';

const INVOICE_KEYS: KnownKeys<Invoice<string>> = {
  currency: 'currencyCode',
  lines: 'items lineItems',
  allowances: ALLOWANCES,
  charges: CHARGES,
  taxIncluded:
    'pricesIncludeVat priceIncludesVat pricesIncludeTax included includesVat includeVat includesTax vatIncluded vatInclusive taxInclusive grossPrices',
  vatRounding: 'taxRounding',
  mode: 'rounding roundingMode',
  prepaid: 'paid amountPaid prepayment prepaidAmount',
  cashStep: 'cashRoundingStep roundTo',
};

const LINE_KEYS: KnownKeys<InvoiceLine<string>> = {
  unitPrice: 'price',
  quantity: 'qty count',
  baseQuantity: 'baseQty priceBaseQuantity per',
  vatRate: VAT_RATE,
  allowances: ALLOWANCES,
  charges: CHARGES,
};

const SALES_TAX_INVOICE_KEYS: KnownKeys<SalesTaxInvoice<string>> = {
  currency: INVOICE_KEYS.currency,
  lines: INVOICE_KEYS.lines,
  discounts: `allowance allowances ${ALLOWANCES}`,
  taxIncluded: INVOICE_KEYS.taxIncluded,
  taxRounding: 'vatRounding',
  mode: INVOICE_KEYS.mode,
  prepaid: INVOICE_KEYS.prepaid,
  cashStep: INVOICE_KEYS.cashStep,
};

const SALES_TAX_LINE_KEYS: KnownKeys<SalesTaxLine<string>> = {
  unitPrice: LINE_KEYS.unitPrice,
  quantity: LINE_KEYS.quantity,
  baseQuantity: LINE_KEYS.baseQuantity,
  taxes: 'tax taxRate taxRates vatRate',
  allowances: ALLOWANCES,
  charges: CHARGES,
};

const ADJUSTMENT_KEYS: KnownKeys<InvoiceAdjustment<string>> = { amount: 'value', vatRate: VAT_RATE };

/** Refuses an invoice with a misspelled key. */
export function checkInvoiceKeys(invoice: object): void {
  checkKeys(invoice, INVOICE_KEYS, 'invoice', couldBeValueOf);
}

/** Refuses a line with a misspelled key. */
export function checkLineKeys(line: object): void {
  checkKeys(line, LINE_KEYS, 'line', couldBeValueOf);
}

/** Refuses a sales tax invoice with a misspelled key, or with charges, which would otherwise go unbilled. */
export function checkSalesTaxInvoiceKeys(invoice: object): void {
  checkKeys(invoice, SALES_TAX_INVOICE_KEYS, 'invoice', couldBeValueOf);
  const fields = fieldsOf(invoice);
  const key = `charges ${CHARGES}`.split(' ').find((name) => holdsMoney(fields[name]));
  if (key === undefined) return;
  const message = `A sales tax invoice cannot have "${key}". Add each charge as a line, with the taxes that apply to it.`;
  throw new MoneyError('INVALID_ARGUMENT', message, { argument: 'invoice', value: key });
}

/** Refuses a line of a sales tax invoice with a misspelled key. */
export function checkSalesTaxLineKeys(line: object): void {
  checkKeys(line, SALES_TAX_LINE_KEYS, 'line', couldBeValueOf);
}

/** Refuses an allowance or a charge with a misspelled key. */
export function checkAdjustmentKeys(adjustment: object): void {
  checkKeys(adjustment, ADJUSTMENT_KEYS, 'allowance or charge');
}

/**
 * Returns whether a value could have been meant for this key. Database rows have columns such as `paid: true` and
 * `discount: '0.1'`. These hold no money, so they are not reported as misspellings of `prepaid` or `discounts`.
 */
function couldBeValueOf(key: string, value: unknown): boolean {
  return (
    !['allowances', 'charges', 'discounts', 'prepaid'].includes(key) ||
    (typeof value === 'object' && !(value instanceof Date))
  );
}

/** Returns whether the value is an amount, an object with an amount, or a list of those. */
function holdsMoney(value: unknown): boolean {
  return [value].flat().some((item) => isMoney(item) || isMoney(fieldsOf(item).amount));
}
