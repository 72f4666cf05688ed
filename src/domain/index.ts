export { allocateCapped, type AllocationCaps, type CappedAllocation } from './allocation/allocate-capped.js';
export { allocateSigned } from './allocation/allocate-signed.js';
export { allocateTable } from './allocation/allocate-table.js';
export { roundTogether } from './allocation/round-together.js';
export { waterfall } from './allocation/waterfall.js';
export { balanceOf, type Funds, type Overdraft } from './balance.js';
export { Brackets, type Bracket, type BracketsJson } from './brackets.js';
export type { DayCountConvention } from './day-count.js';
export { Fee, type AnyFee, type FeeInput, type FeeJson, type PercentFee } from './fee.js';
export type {
  Invoice,
  InvoiceAdjustment,
  InvoiceLine,
  InvoiceTotals,
  SplitAdjustment,
  VatShare,
  VatSubtotal,
} from './invoice/invoice.js';
export { invoiceTotals } from './invoice/invoice-totals.js';
export type {
  SalesTaxInvoice,
  SalesTaxLine,
  SalesTaxLineTotals,
  SalesTaxTotals,
  TaxSubtotal,
} from './invoice/sales-tax.js';
export { salesTaxTotals } from './invoice/sales-tax-totals.js';
export { MarketPrices } from './market-prices.js';
export { MoneyBag } from './money-bag.js';
export { nonNegative, NonNegative } from './non-negative.js';
export { PackagePrice, type PackagePriceJson } from './package-price.js';
export { Period, type PeriodJson } from './period.js';
export { Price, type MeantPrice, type PriceJson, type RoundedPrice, type RoundedPriceJson } from './price.js';
export { Quantity, type QuantityJson } from './quantity.js';
export { RoundingLedger } from './rounding-ledger.js';
export { Tax, type TaxJson, type TaxOptions } from './tax.js';
export { Gross, Net, TaxDue, type WithTaxMeanings } from './tax-meanings.js';
export { applyTaxes, type ApplyTaxesOptions, type TaxAmount, type TaxedAmount } from './taxed-amount.js';
export { TieredPrice, type Tier, type TieredPriceJson } from './tiered-price.js';
export { UnitPrice, type UnitPriceJson } from './unit-price.js';
export { VatRate, type VatBasis, type VatRateJson } from './vat-rate.js';
export type { WithMeaningsOf } from './allocation/lists.js';
