import { MARK, type Mark } from '../marks/mark.js';
import type { Currency } from '../money/currency/currency.js';
import { checkKind } from '../money/checks/guards.js';
import type { PreciseMoney, PreciseMoneyJson } from '../money/amounts/precise-money.js';
import type { RoundedMoney, RoundedMoneyJson } from '../money/amounts/rounded-money.js';
import type { NumericInput } from '../number/numeric.js';
import type { RoundingMode } from '../number/rounding.js';
import {
  checkVatRate,
  sidesOf,
  vatOf,
  vatShare,
  type VatBasis,
  type VatRate,
  type VatRateJson,
} from './vat-rate.js';

/** A price that can be shown or charged. Net plus VAT is gross, to the minor unit. */
export interface RoundedPrice<in out C extends string> {
  readonly vatRate: VatRate;
  readonly net: RoundedMoney<C>;
  readonly vat: RoundedMoney<C>;
  readonly gross: RoundedMoney<C>;
}

/** A `Price` on the wire. */
export type PriceJson = {
  basis: VatBasis;
  vatRate: VatRateJson;
  net: PreciseMoneyJson;
  vat: PreciseMoneyJson;
  gross: PreciseMoneyJson;
};

/** A `RoundedPrice` on the wire. */
export type RoundedPriceJson = {
  vatRate: VatRateJson;
  net: RoundedMoneyJson;
  vat: RoundedMoneyJson;
  gross: RoundedMoneyJson;
};

/** A precise amount with its VAT. It remembers which side was set, and keeps that one through all it does. */
export class Price<in out C extends string> {
  /** The side that was set: 'gross' for a shelf price, 'net' between businesses. */
  readonly basis: VatBasis;
  /** The rate that applies. */
  readonly vatRate: VatRate;
  /** The amount without VAT. */
  readonly net: PreciseMoney<C>;
  /** Gross less net. */
  readonly vat: PreciseMoney<C>;
  /** The amount with VAT. */
  readonly gross: PreciseMoney<C>;

  private constructor(basis: VatBasis, amount: PreciseMoney<C>, vatRate: VatRate) {
    checkKind(amount, 'precise', 'make a price of');
    checkVatRate(vatRate);
    this.basis = basis;
    this.vatRate = vatRate;
    ({
      net: this.net,
      vat: this.vat,
      gross: this.gross,
    } = sidesOf(amount, amount.multiply(vatShare(vatRate, basis)), basis));
  }

  /** A price to which VAT is added. */
  static fromNet<C extends string>(net: PreciseMoney<C>, vatRate: VatRate): Price<C> {
    return new Price('net', net, vatRate);
  }

  /** A price that includes its VAT. */
  static fromGross<C extends string>(gross: PreciseMoney<C>, vatRate: VatRate): Price<C> {
    return new Price('gross', gross, vatRate);
  }

  /** The currency of all three amounts. */
  get currency(): Currency<C> {
    return this.net.currency;
  }

  /** The price of a quantity, which may be a fraction or negative. */
  times(quantity: NumericInput): Price<C> {
    return new Price(this.basis, this[this.basis].multiply(quantity), this.vatRate);
  }

  /**
   * Rounds the side that was set, then the VAT on that, as an invoice with this one line would.
   *
   * @rounds
   */
  round(mode?: RoundingMode): RoundedPrice<C> {
    const { basis, vatRate } = this;
    const amount = this[basis].round(mode);
    return { vatRate, ...sidesOf(amount, vatOf(amount, vatRate, basis, mode), basis) };
  }

  /** The wire format, which `priceSchema` reads. */
  toJSON(): PriceJson {
    const { basis, vatRate, net, vat, gross } = this;
    return { basis, vatRate: vatRate.toJSON(), net: net.toJSON(), vat: vat.toJSON(), gross: gross.toJSON() };
  }

  /** @internal */
  get [MARK](): Mark {
    return 'price';
  }
}
