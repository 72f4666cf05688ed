export { allocateCapped, type AllocationCaps, type CappedAllocation } from './allocate-capped.js';
export { balanceOf, type Funds, type Overdraft } from './balance.js';
export { Fee, type AnyFee, type FeeInput, type FeeJson, type PercentFee } from './fee.js';
export type {
  Invoice,
  InvoiceAdjustment,
  InvoiceInput,
  InvoiceLine,
  InvoiceLineInput,
  InvoiceTotals,
  VatSubtotal,
} from './invoice/invoice.js';
export { invoiceTotals } from './invoice/invoice-totals.js';
export { MarketPrices } from './market-prices.js';
export { MoneyBag } from './money-bag.js';
export { nonNegative, type NonNegative } from './non-negative.js';
export { Price, type RoundedPrice } from './price.js';
export { RoundingLedger } from './rounding-ledger.js';
export { Tax, type TaxJson, type TaxOptions } from './tax.js';
export { applyTaxes, type ApplyTaxesOptions, type TaxAmount, type TaxedAmount } from './taxed-amount.js';
export { TieredPrice, type Tier } from './tiered-price.js';
export { VatRate, type VatBasis } from './vat-rate.js';
