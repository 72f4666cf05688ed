import { MARK, markOf, type Mark } from '../marks/mark.js';
import { invalidArgument } from '../errors/money-error.js';
import type { RoundedMoney } from '../money/amounts/rounded-money.js';
import type { NumericInput } from '../number/numeric.js';
import { Ratio } from '../number/ratio.js';
import type { RoundingMode } from '../number/rounding.js';
import { Value } from '../number/value.js';

/** A VAT rate on the wire. */
export type VatRateJson = { percent: string; category?: string };

/** A rate of VAT or sales tax. Zero-rated, exempt and reverse-charge are all 0%, and differ by `category`. */
export class VatRate extends Value {
  /** The share of the net: 0.21 for 21%. */
  readonly rate: Ratio;
  /** Such as EN 16931's 'S' for standard, 'E' for exempt or 'AE' for reverse charge. */
  readonly category: string | undefined;

  private constructor(rate: Ratio, category: string | undefined) {
    super();
    this.rate = rate;
    this.category = category;
  }

  /** So many percent, from zero. */
  static percent(percent: NumericInput, category?: string): VatRate {
    const rate = Ratio.percent(percent);
    if (rate.compare(0) < 0) throw invalidArgument('VAT rate', percent, 'zero or more');
    if (category !== undefined && (typeof category !== 'string' || category === ''))
      throw invalidArgument('category', category, 'text such as "S"');
    return new VatRate(rate, category);
  }

  /** Makes `instanceof` hold across copies of the package. */
  declare static [Symbol.hasInstance]: (value: unknown) => value is VatRate;

  /** Whether rate and category are both the same. It never throws. */
  equals(other: VatRate): boolean {
    return markOf(other) === 'vatRate' && this.rate.equals(other.rate) && this.category === other.category;
  }

  /** Percent and category: '21% (S)'. */
  override toString(): string {
    return `${this.toJSON().percent}%${this.category ? ` (${this.category})` : ''}`;
  }

  /** The arguments of `VatRate.percent`, as plain data. */
  toJSON(): VatRateJson {
    return { percent: this.rate.multiply(100).toString(), ...(this.category && { category: this.category }) };
  }

  /** @internal */
  get [MARK](): Mark {
    return 'vatRate';
  }

  /** @internal */
  override get [Symbol.toStringTag](): string {
    return 'VatRate';
  }
}

/** Which side of VAT an amount stands on. */
export type VatBasis = 'net' | 'gross';

/** Refuses what is not a `VatRate`, such as a bare number. */
export function checkVatRate(vatRate: unknown): void {
  if (markOf(vatRate) !== 'vatRate')
    throw invalidArgument('vatRate', vatRate, 'a VatRate, such as VatRate.percent(19)');
}

/** The part of a net or a gross amount that its VAT comes to. */
export function vatShare({ rate }: VatRate, basis: VatBasis): Ratio {
  return basis === 'net' ? rate : rate.divide(rate.add(1));
}

/** The VAT on a net amount or in a gross one, rounded once. */
export function vatOf<C extends string>(
  amount: RoundedMoney<C>,
  vatRate: VatRate,
  basis: VatBasis,
  mode: RoundingMode | undefined,
): RoundedMoney<C> {
  return amount.exact().multiply(vatShare(vatRate, basis)).round(mode);
}

/** Net, VAT and gross, with the side that was not given derived so that they add up. */
export function sidesOf<M extends { add(other: M): M; subtract(other: M): M }>(
  amount: M,
  vat: M,
  basis: VatBasis,
): { net: M; vat: M; gross: M } {
  return basis === 'net'
    ? { net: amount, vat, gross: amount.add(vat) }
    : { net: amount.subtract(vat), vat, gross: amount };
}
