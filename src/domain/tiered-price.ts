import { checkIterable } from '../errors/arguments.js';
import { checkKeys, type KnownKeys } from '../errors/keys.js';
import { invalidArgument } from '../errors/money-error.js';
import type { Currency } from '../money/currency.js';
import { checkKind, checkMoney } from '../money/guards.js';
import type { PreciseMoney } from '../money/precise-money.js';
import type { Numeric, NumericInput } from '../number/numeric.js';
import { Ratio } from '../number/ratio.js';
import type { RoundingMode } from '../number/rounding.js';

/** One step of a price list. */
export interface Tier<in out C extends string> {
  /** The largest quantity in this tier. Leave it out of the last, unless there is a most that can be ordered. */
  readonly upTo?: Numeric | undefined;
  /** The price of one unit in this tier. */
  readonly unitPrice: PreciseMoney<C>;
}

const TIER_KEYS: KnownKeys<Tier<string>> = {
  upTo: 'to until max maxQuantity limit upperBound',
  unitPrice: 'price unitAmount',
};

/** A tier with both of its bounds. */
interface Band<in out C extends string> {
  readonly above: Ratio;
  readonly upTo: Ratio | undefined;
  readonly unitPrice: PreciseMoney<C>;
}

/** A unit price that depends on the quantity. A negative quantity, as on a credit note, mirrors the positive. */
export class TieredPrice<in out C extends string> {
  /** Whether a tier's price holds for all units, or for those within it. */
  readonly kind: 'volume' | 'graduated';
  /** The currency of every tier. */
  readonly currency: Currency<C>;
  /** @internal */
  private readonly bands: readonly Band<C>[];

  private constructor(kind: 'volume' | 'graduated', tiers: Iterable<Tier<C>>) {
    this.kind = kind;
    this.bands = bandsOf(tiers);
    const [first] = this.bands;
    if (!first) throw invalidArgument('number of tiers', 0, 'at least 1');
    this.currency = first.unitPrice.currency;
  }

  /** All units cost the price of the tier that the quantity reaches. Tiers go from small to large. */
  static volume<C extends string>(tiers: Iterable<Tier<C>>): TieredPrice<C> {
    return new TieredPrice('volume', tiers);
  }

  /** Each unit costs the price of its own tier, as with income tax. Tiers go from small to large. */
  static graduated<C extends string>(tiers: Iterable<Tier<C>>): TieredPrice<C> {
    return new TieredPrice('graduated', tiers);
  }

  /** The unit price of the tier that the quantity reaches. Past the last tier it is `INVALID_ARGUMENT`. */
  unitPriceAt(quantity: NumericInput): PreciseMoney<C> {
    const size = Ratio.of(quantity).abs();
    const band = this.bands.find(({ upTo }) => !upTo || size.compare(upTo) <= 0);
    if (band) return band.unitPrice;
    throw invalidArgument('quantity', quantity, `at most ${String(this.bands.at(-1)?.upTo)}`);
  }

  /** What the whole quantity costs, rounded once to the currency's `precision`. */
  priceFor(quantity: NumericInput, mode?: RoundingMode): PreciseMoney<C> {
    const unitPrice = this.unitPriceAt(quantity);
    if (this.kind === 'volume') return unitPrice.multiply(quantity, mode);

    const signed = Ratio.of(quantity);
    const size = signed.abs();
    const total = this.bands
      .filter(({ above }) => size.compare(above) > 0)
      .map((band) =>
        (band.upTo && size.compare(band.upTo) > 0 ? band.upTo : size)
          .subtract(band.above)
          .multiply(band.unitPrice.amount),
      )
      .reduce((sum, cost) => sum.add(cost), Ratio.of(0));
    return this.currency.precise(total.multiply(signed.compare(0)), mode);
  }
}

function bandsOf<C extends string>(tiers: Iterable<Tier<C>>): Band<C>[] {
  checkIterable(tiers, 'tiers');
  const bands: Band<C>[] = [];
  for (const tier of tiers) {
    checkKeys(tier, TIER_KEYS, 'tier');
    const { unitPrice } = tier;
    const previous = bands.at(-1);
    if (previous) checkMoney(unitPrice, 'precise', previous.unitPrice.currency, 'make a tier of');
    else checkKind(unitPrice, 'precise', 'make a tier of');

    const above = previous ? previous.upTo : Ratio.of(0);
    if (!above) throw invalidArgument('upTo', above, 'given in every tier but the last');
    const upTo = tier.upTo === undefined ? undefined : Ratio.of(tier.upTo);
    if (upTo && upTo.compare(above) <= 0)
      throw invalidArgument('upTo', tier.upTo, `above ${above.toString()}`);
    bands.push({ above, upTo, unitPrice });
  }
  return bands;
}
