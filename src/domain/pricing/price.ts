import { MARK, type Mark } from '../../core/marks/mark.js';
import type { Currency } from '../../core/money/currency/currency.js';
import { precisePrice } from '../precise-form.js';
import type { PreciseMoney, PreciseMoneyJson } from '../../core/money/amounts/precise-money.js';
import type { RoundedMoney } from '../../core/money/amounts/rounded-money.js';
import type { Numeric } from '../../core/number/numeric.js';
import type { RoundingMode } from '../../core/number/rounding.js';
import { checkVatRate, sidesOf, vatOf, vatShare, type VatBasis, type VatRate } from '../tax/vat-rate.js';
import type { MeaningFrom, MeaningOnto } from '../../core/money/types/meanings.js';
import type { Gross, Net, TaxDue, WithTaxMeanings } from '../tax/tax-meanings.js';

/** A price that can be shown or charged. The net and the VAT add up to the gross exactly. */
export interface RoundedPrice<in out C extends string> {
  readonly vatRate: VatRate;
  readonly net: RoundedMoney<C>;
  readonly vat: RoundedMoney<C>;
  readonly gross: RoundedMoney<C>;
}

/** A `Price` that was made from a `Net` or a `Gross` amount. Each of its three amounts has the meaning of its field. */
export interface MeantPrice<in out C extends string> extends Pick<
  Price<C>,
  'basis' | 'vatRate' | 'currency' | 'toJSON'
> {
  /** The amount without VAT. */
  readonly net: PreciseMoney<Net<C>>;
  /** The VAT, which is the gross minus the net. */
  readonly vat: PreciseMoney<TaxDue<C>>;
  /** The amount with VAT. */
  readonly gross: PreciseMoney<Gross<C>>;
  /** Returns the price of a quantity, as `Price.times` does. */
  times(quantity: Numeric): MeantPrice<C>;
  /**
   * Rounds the amount that was set, and then the VAT on it, as `Price.round` does.
   *
   * @rounds
   */
  round(mode?: RoundingMode): WithTaxMeanings<RoundedPrice<C>>;
}

/** What a price is set as. A shelf price is rounded money. */
type PriceAmount<C extends string> = RoundedMoney<C> | PreciseMoney<C>;

/** The wire format of a `Price`. */
type PriceJson = {
  basis: VatBasis;
  vatRate: ReturnType<VatRate['toJSON']>;
  net: PreciseMoneyJson;
  vat: PreciseMoneyJson;
  gross: PreciseMoneyJson;
};

/**
 * An amount with its VAT. It remembers whether it was set as a net or as a gross amount. Every operation starts
 * from that amount, and derives the other two.
 *
 * @example
 * Price.fromGross(RoundedEUR('9.99'), VatRate.percent(Percent.of(19))).round().net; // EUR 8.39
 */
export class Price<in out C extends string> {
  /** The amount that was set. It is usually 'gross' for a shelf price, and 'net' for a price between businesses. */
  readonly basis: VatBasis;
  /** The rate that applies. */
  readonly vatRate: VatRate;
  /** The amount without VAT. */
  readonly net: PreciseMoney<C>;
  /** The VAT, which is the gross minus the net. */
  readonly vat: PreciseMoney<C>;
  /** The amount with VAT. */
  readonly gross: PreciseMoney<C>;

  private constructor(basis: VatBasis, given: PriceAmount<C>, vatRate: VatRate) {
    const amount = precisePrice(given);
    checkVatRate(vatRate);
    this.basis = basis;
    this.vatRate = vatRate;
    ({
      net: this.net,
      vat: this.vat,
      gross: this.gross,
    } = sidesOf(amount, amount.multiply(vatShare(vatRate, basis)), basis));
  }

  /**
   * Makes a price from a net amount, to which VAT is added. If the amount has a meaning, it must be `Net`.
   *
   * @throws `KIND_MISMATCH` if the amount is neither rounded nor precise money.
   * @throws `INVALID_ARGUMENT` if `vatRate` is not a `VatRate`.
   */
  static fromNet<C extends string, Tag = unknown>(
    net: MeaningFrom<Tag, PriceAmount<unknown extends Tag ? C : Net<MeaningOnto<C, unknown, Tag>>>>,
    vatRate: VatRate,
  ): unknown extends Tag ? Price<C> : MeantPrice<MeaningOnto<C, unknown, Tag>>;
  static fromNet<C extends string>(net: PriceAmount<C>, vatRate: VatRate): Price<C> {
    return new Price('net', net, vatRate);
  }

  /**
   * Makes a price from a gross amount, which already includes its VAT. If the amount has a meaning, it must be `Gross`.
   *
   * @throws `KIND_MISMATCH` if the amount is neither rounded nor precise money.
   * @throws `INVALID_ARGUMENT` if `vatRate` is not a `VatRate`.
   */
  static fromGross<C extends string, Tag = unknown>(
    gross: MeaningFrom<Tag, PriceAmount<unknown extends Tag ? C : Gross<MeaningOnto<C, unknown, Tag>>>>,
    vatRate: VatRate,
  ): unknown extends Tag ? Price<C> : MeantPrice<MeaningOnto<C, unknown, Tag>>;
  static fromGross<C extends string>(gross: PriceAmount<C>, vatRate: VatRate): Price<C> {
    return new Price('gross', gross, vatRate);
  }

  /** The currency of all three amounts. */
  get currency(): Currency<C> {
    return this.net.currency;
  }

  /**
   * Returns the price of a quantity, which may be a fraction or negative.
   *
   * @throws `INVALID_AMOUNT` if the quantity cannot be read as a number.
   */
  times(quantity: Numeric): Price<C> {
    const amount = this[this.basis];
    // One step from a whole number of minor units rounds correctly, but only if it starts from rounded money.
    const { rounded, remainder } = amount.roundWithRemainder();
    return new Price(this.basis, (remainder.isZero() ? rounded : amount).multiply(quantity), this.vatRate);
  }

  /**
   * Rounds the amount that was set, and then computes and rounds the VAT on it, as an invoice with this one line would.
   *
   * @throws `INVALID_ARGUMENT` if the rounding mode is unknown.
   * @rounds
   */
  round(mode?: RoundingMode): RoundedPrice<C> {
    const { basis, vatRate } = this;
    const amount = this[basis].exact().round(mode);
    return { vatRate, ...sidesOf(amount, vatOf(amount, vatRate, basis, mode), basis) };
  }

  /** Returns the wire format, which `priceSchema` reads. */
  toJSON(): PriceJson {
    const { basis, vatRate, net, vat, gross } = this;
    return { basis, vatRate: vatRate.toJSON(), net: net.toJSON(), vat: vat.toJSON(), gross: gross.toJSON() };
  }

  /** @internal */
  get [MARK](): Mark {
    return 'price';
  }
}
