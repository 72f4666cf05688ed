import type { Currency } from '../../core/money/currency/currency.js';
import type { ExactMoney } from '../../core/money/amounts/exact-money.js';
import type { PreciseMoney } from '../../core/money/amounts/precise-money.js';
import type { RoundedMoney } from '../../core/money/amounts/rounded-money.js';
import type { Numeric } from '../../core/number/numeric.js';
import type { RoundingMode } from '../../core/number/rounding.js';
import type { VatRate } from '../tax/vat-rate.js';

/**
 * One line of an invoice. Its amount is quantity × unit price ÷ base quantity, plus its charges, minus its allowances.
 */
export interface InvoiceLine<in out C extends string> {
  /** The price may be of any kind, such as a stored list price or a price for each token. */
  readonly unitPrice: PreciseMoney<C> | RoundedMoney<C> | ExactMoney<C>;
  /** The number of units. It may be a fraction or negative. */
  readonly quantity: Numeric;
  /** The number of units that the price is for. The default is 1. */
  readonly baseQuantity?: Numeric | undefined;
  readonly vatRate: VatRate;
  readonly allowances?: readonly RoundedMoney<C>[] | undefined;
  readonly charges?: readonly RoundedMoney<C>[] | undefined;
}

/** An allowance or a charge on the whole invoice, such as a voucher or freight. */
export interface InvoiceAdjustment<in out C extends string> {
  readonly amount: RoundedMoney<C>;
  /** The VAT rate of the amount. If it is left out, the amount is spread over the rates of the lines. */
  readonly vatRate?: VatRate | undefined;
}

/** The invoice that `invoiceTotals` adds up. Its `currency` decides which currency all of its amounts must have. */
export interface Invoice<in out C extends string> {
  readonly currency: Currency<C>;
  readonly lines: readonly InvoiceLine<NoInfer<C>>[];
  readonly allowances?: readonly InvoiceAdjustment<NoInfer<C>>[] | undefined;
  readonly charges?: readonly InvoiceAdjustment<NoInfer<C>>[] | undefined;
  /**
   * Whether the lines, allowances and charges already include VAT. If they do, the VAT is rounded and the net is what
   * remains. The default is false.
   */
  readonly taxIncluded?: boolean | undefined;
  /** Whether VAT is rounded once for each rate, as EN 16931 requires, or on each line. The default is 'perRate'. */
  readonly vatRounding?: 'perRate' | 'perLine' | undefined;
  /** The rounding mode for every figure of the invoice. The default is the currency's mode. */
  readonly mode?: RoundingMode | undefined;
  /** The amount that has already been paid. It is subtracted from the amount due. */
  readonly prepaid?: RoundedMoney<NoInfer<C>> | undefined;
  /** The step that the amount due is rounded to, such as '0.05'. */
  readonly cashStep?: Numeric | undefined;
}

/** The net amount that is taxed at one rate and category, and the VAT on it. */
type VatSubtotal<in out C extends string> = {
  readonly vatRate: VatRate;
  readonly net: RoundedMoney<C>;
  readonly vat: RoundedMoney<C>;
};

/**
 * An invoice's figures. Each total is the exact sum of the rounded figures that it is made of. If prices include VAT, the
 * lines, allowances and charges are gross, and otherwise they are net.
 */
export interface InvoiceTotals<in out C extends string> {
  /** The amount of each line, in the order given. */
  readonly lines: RoundedMoney<C>[];
  /** The allowances on the whole invoice, in the order given. */
  readonly allowances: SplitAdjustment<C>[];
  /** The charges on the whole invoice, in the order given. */
  readonly charges: SplitAdjustment<C>[];
  /** The sum of the lines, which is BT-106 in EN 16931. */
  readonly lineTotal: RoundedMoney<C>;
  /** The sum of the allowances on the whole invoice, which is BT-107. */
  readonly allowanceTotal: RoundedMoney<C>;
  /** The sum of the charges on the whole invoice, which is BT-108. */
  readonly chargeTotal: RoundedMoney<C>;
  /** One subtotal for each rate and category, sorted by rate and then by category. */
  readonly vatBreakdown: VatSubtotal<C>[];
  readonly net: RoundedMoney<C>;
  readonly vat: RoundedMoney<C>;
  readonly gross: RoundedMoney<C>;
  /** The amount that rounding to `cashStep` added. No VAT is charged on it. */
  readonly cashRounding: RoundedMoney<C>;
  /** The amount to pay, which is `gross` minus `prepaid` plus `cashRounding`. */
  readonly due: RoundedMoney<C>;
}

/** The part of an allowance or a charge that falls on one rate and category. */
type VatShare<in out C extends string> = {
  readonly vatRate: VatRate;
  readonly amount: RoundedMoney<C>;
};

/** An allowance or a charge on the whole invoice, and how it was split over the rates. */
type SplitAdjustment<in out C extends string> = {
  readonly amount: RoundedMoney<C>;
  /** The shares add up to `amount`. They are sorted like `vatBreakdown`, and a rate that got nothing is left out. */
  readonly shares: VatShare<C>[];
};
