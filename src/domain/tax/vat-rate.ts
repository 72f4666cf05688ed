import { MARK, markOf, type Mark } from '../../core/marks/mark.js';
import { invalidArgument } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import type { RoundedMoney } from '../../core/money/amounts/rounded-money.js';
import type { Factor } from '../../core/number/numeric.js';
import { Percent } from '../../core/number/percent.js';
import { type Ratio, readPercentage } from '../../core/number/ratio.js';
import type { RoundingMode } from '../../core/number/rounding.js';
import { Value } from '../../core/number/value.js';

/** The wire format of a `VatRate`. */
type VatRateJson = { percent: string; category?: string };

/** A rate of VAT or sales tax. Zero-rated, exempt and reverse-charge are all 0%, and differ by `category`. */
export class VatRate extends Value {
  /** The rate as a fraction of the net, which is 0.21 for 21%. */
  readonly rate: Ratio;
  /** The VAT category, if there is one. EN 16931 uses 'S' for standard, 'E' for exempt and 'AE' for reverse charge. */
  readonly category: string | undefined;

  private constructor(rate: Ratio, category: string | undefined) {
    super();
    this.rate = rate;
    this.category = category;
  }

  /**
   * Makes a VAT rate from a percentage and an optional category.
   *
   * @throws `INVALID_ARGUMENT` if the percentage is negative, or if the category is empty or is not text.
   * @throws `INVALID_AMOUNT` if the percentage cannot be read as a number.
   * @example
   * VatRate.percent(21, 'S'); // 21% (S)
   */
  static percent(percent: Factor, category?: string): VatRate {
    const rate = readPercentage(percent);
    if (rate.isNegative()) {
      const message = `The percentage of a VAT rate must be zero or more, not ${show(percent)}.`;
      throw invalidArgument('VAT rate', percent, message);
    }
    if (category !== undefined && (typeof category !== 'string' || category === '')) {
      const message = `A VAT category must be text such as "S", not ${show(category)}. Leave it out if the rate has no category.`;
      throw invalidArgument('category', category, message);
    }
    return new VatRate(rate, category);
  }

  /** Makes `instanceof` hold across copies of the package. */
  declare static [Symbol.hasInstance]: (value: unknown) => value is VatRate;

  /** The rate as a `Percent`, which means the same wherever you pass it. */
  get percentage(): Percent {
    return Percent.fromFraction(this.rate);
  }

  /** Returns whether rate and category are both the same. It never throws. */
  equals(other: VatRate): boolean {
    return markOf(other) === 'vatRate' && this.rate.equals(other.rate) && this.category === other.category;
  }

  /** Returns the percentage and the category as text, such as '21% (S)'. */
  override toString(): string {
    return `${this.toJSON().percent}%${this.category ? ` (${this.category})` : ''}`;
  }

  /** Returns the arguments of `VatRate.percent`, as plain data. */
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

/** Whether an amount excludes VAT ('net') or includes it ('gross'). */
export type VatBasis = 'net' | 'gross';

/** Refuses what is not a `VatRate`, such as a bare number. */
export function checkVatRate(vatRate: unknown): void {
  if (markOf(vatRate) !== 'vatRate') {
    const message = `The vatRate must be a VatRate, not ${show(vatRate)}. Make one with a call such as VatRate.percent(19).`;
    throw invalidArgument('vatRate', vatRate, message);
  }
}

/** Returns the part of a net or a gross amount that its VAT comes to. */
export function vatShare({ rate }: VatRate, basis: VatBasis): Ratio {
  return basis === 'net' ? rate : rate.divide(rate.add(1));
}

/** Returns the VAT on a net amount or in a gross one, rounded once. */
export function vatOf<C extends string>(
  amount: RoundedMoney<C>,
  vatRate: VatRate,
  basis: VatBasis,
  mode: RoundingMode | undefined,
): RoundedMoney<C> {
  return amount.exact().multiply(vatShare(vatRate, basis)).round(mode);
}

/**
 * Returns the net, the VAT and the gross. Whichever of net and gross was not given is derived, so that the three add
 * up.
 */
export function sidesOf<M extends { add(other: M): M; subtract(other: M): M }>(
  amount: M,
  vat: M,
  basis: VatBasis,
): { net: M; vat: M; gross: M } {
  return basis === 'net'
    ? { net: amount, vat, gross: amount.add(vat) }
    : { net: amount.subtract(vat), vat, gross: amount };
}
