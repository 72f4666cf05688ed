import { MARK, markOf, type Mark } from '../../core/marks/mark.js';
import { invalidArgument } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import type { RoundedMoney } from '../../core/money/amounts/rounded-money.js';
import type { Percent, PercentFrom } from '../../core/number/percent.js';
import type { Ratio } from '../../core/number/ratio.js';
import type { RoundingMode } from '../../core/number/rounding.js';
import { Value } from '../../core/number/value.js';
import { readRate, writeRate } from '../rate.js';

/** The wire format of a `VatRate`. */
type VatRateJson = { percent: string; category?: string };

/** A rate of VAT or sales tax. Zero-rated, exempt and reverse-charge are all 0%, and differ by `category`. */
export class VatRate extends Value {
  /** The rate, as a percentage of the net. */
  readonly percentage: Percent;
  /** The VAT category, if there is one. EN 16931 uses 'S' for standard, 'E' for exempt and 'AE' for reverse charge. */
  readonly category: string | undefined;

  private constructor(percentage: Percent, category: string | undefined) {
    super();
    this.percentage = percentage;
    this.category = category;
  }

  /**
   * Makes a VAT rate from a percentage and an optional category.
   *
   * @throws `INVALID_ARGUMENT` if the percentage is negative or not a `Percent`, or if the category is empty or is not text.
   * @example
   * VatRate.percent(Percent.of(21), 'S'); // 21% (S)
   */
  static percent(percent: PercentFrom, category?: string): VatRate {
    const percentage = readRate(percent, 'a VAT rate');
    if (category !== undefined && (typeof category !== 'string' || category === '')) {
      const message = `A VAT category must be text such as "S", not ${show(category)}. Leave it out if the rate has no category.`;
      throw invalidArgument('category', category, message);
    }
    return new VatRate(percentage, category);
  }

  /** Makes `instanceof` hold across copies of the package. */
  declare static [Symbol.hasInstance]: (value: unknown) => value is VatRate;

  /** Returns whether rate and category are both the same. It never throws. */
  equals(other: VatRate): boolean {
    return (
      markOf(other) === 'vatRate' &&
      this.percentage.equals(other.percentage) &&
      this.category === other.category
    );
  }

  /** Returns the percentage and the category as text, such as '21% (S)'. */
  override toString(): string {
    return `${this.percentage.toString()}${this.category ? ` (${this.category})` : ''}`;
  }

  /** Returns the arguments of `VatRate.percent`, as plain data. */
  toJSON(): VatRateJson {
    return { percent: writeRate(this.percentage), ...(this.category && { category: this.category }) };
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
    const message = `The vatRate must be a VatRate, not ${show(vatRate)}. Make one with a call such as VatRate.percent(Percent.of(19)).`;
    throw invalidArgument('vatRate', vatRate, message);
  }
}

/** Returns the part of a net or a gross amount that its VAT comes to. */
export function vatShare({ percentage: { fraction } }: VatRate, basis: VatBasis): Ratio {
  return basis === 'net' ? fraction : fraction.divide(fraction.add(1));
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
