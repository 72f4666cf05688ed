import { checkKeys, type KnownKeys } from '../../errors/keys.js';
import type { InvoiceAdjustment, InvoiceInput, InvoiceLineInput } from './invoice.js';

const ALLOWANCES = 'discount discounts rebate rebates';
const CHARGES = 'surcharge surcharges fees shipping freight';
const VAT_RATE = 'vat taxRate';

const INVOICE_KEYS: KnownKeys<InvoiceInput<string>> = {
  currency: 'currencyCode',
  lines: 'items lineItems',
  allowances: ALLOWANCES,
  charges: CHARGES,
  pricesIncludeVat:
    'pricesIncludeTax includesVat includeVat includesTax vatIncluded taxIncluded vatInclusive taxInclusive grossPrices',
  vatRounding: 'taxRounding',
  mode: 'rounding roundingMode',
  prepaid: 'paid amountPaid prepayment prepaidAmount',
  cashStep: 'cashRoundingStep roundTo',
};

const LINE_KEYS: KnownKeys<InvoiceLineInput<string>> = {
  unitPrice: 'price',
  quantity: 'qty count',
  baseQuantity: 'baseQty priceBaseQuantity per',
  vatRate: VAT_RATE,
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

/** Refuses an allowance or a charge with a misspelled key. */
export function checkAdjustmentKeys(adjustment: object): void {
  checkKeys(adjustment, ADJUSTMENT_KEYS, 'allowance or charge');
}

/** Rows have columns such as `paid: true` and `discount: '0.1'`. They hold no money, so they are not near misses. */
function couldBeValueOf(key: string, value: unknown): boolean {
  return (
    !['allowances', 'charges', 'prepaid'].includes(key) ||
    (typeof value === 'object' && !(value instanceof Date))
  );
}
