import { checkIterable, checkKeys } from '../../core/errors/arguments.js';
import { MARK, markOf, type Mark } from '../../core/marks/mark.js';
import { invalidArgument, MoneyError } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import type { Currency } from '../../core/money/currency/currency.js';
import { checkIsMoney, checkMoneyIn } from '../../core/money/checks/guards.js';
import type { ExactMoney, ExactMoneyJson } from '../../core/money/amounts/exact-money.js';
import type { RoundedMoney } from '../../core/money/amounts/rounded-money.js';
import type { PreciseMoney, PreciseMoneyJson } from '../../core/money/amounts/precise-money.js';
import type { Numeric } from '../../core/number/numeric.js';
import { Ratio } from '../../core/number/ratio.js';
import type { RoundingMode } from '../../core/number/rounding.js';
import { Value } from '../../core/number/value.js';
import { preciseIfItFits } from '../precise-form.js';
import type { KnownKeys } from '../../core/money/types/known-keys.js';

/** One step of a price list. */
export interface Tier<in out C extends string> {
  /** The largest quantity in this tier. In the last tier, `null` or no value means that there is no limit. */
  readonly upTo?: Numeric | null | undefined;
  /** The price of one unit in this tier, as money of any kind. Exact money can be finer than the currency's `precision`. */
  readonly unitPrice: PreciseMoney<C> | RoundedMoney<C> | ExactMoney<C>;
  /** An amount that is charged once when this tier is used, on top of the price of its units. */
  readonly flatFee?: PreciseMoney<C> | RoundedMoney<C> | ExactMoney<C> | null | undefined;
}

/** The wire format of a `TieredPrice`. */
type TieredPriceJson = {
  kind: 'volume' | 'graduated';
  tiers: {
    upTo?: string;
    unitPrice: PreciseMoneyJson | ExactMoneyJson;
    flatFee?: PreciseMoneyJson | ExactMoneyJson;
  }[];
};

/** A tier with both of its bounds. */
interface Band<in out C extends string> {
  readonly above: Ratio;
  readonly upTo: Ratio | undefined;
  readonly unitPrice: PreciseMoney<C> | ExactMoney<C>;
  readonly flatFee: PreciseMoney<C> | ExactMoney<C> | undefined;
}

/**
 * A unit price that depends on the quantity. A quantity of zero costs nothing, and a negative quantity, as on a
 * credit note, mirrors the positive one.
 *
 * @example
 * const tiers = [{ upTo: 10, unitPrice: PreciseEUR('5') }, { unitPrice: PreciseEUR('4') }];
 * TieredPrice.graduated(tiers).priceFor(12); // EUR 58
 */
export class TieredPrice<in out C extends string> extends Value {
  /**
   * The pricing model. With 'volume', all units are charged at the price of one tier. With 'graduated', each unit is
   * charged at the price of the tier that it falls in.
   */
  readonly kind: 'volume' | 'graduated';
  /** The currency of every tier. */
  readonly currency: Currency<C>;
  /** @internal */
  private readonly bands: readonly Band<C>[];

  private constructor(kind: 'volume' | 'graduated', tiers: Iterable<Tier<C>>) {
    super();
    this.kind = kind;
    this.bands = bandsOf(tiers);
    const [first] = this.bands;
    if (!first) throw invalidArgument('number of tiers', 0, 'A tiered price needs at least one tier.');
    this.currency = first.unitPrice.currency;
  }

  /**
   * Makes a price that charges all units at the price of the tier that the quantity ends in, plus that tier's flat fee.
   *
   * @throws `INVALID_ARGUMENT` if there are no tiers, if a key is not known, or if the tiers do not go from small to
   * large.
   * @throws `INVALID_AMOUNT` if an `upTo` cannot be read as a number.
   * @throws `KIND_MISMATCH` if an amount is not money.
   * @throws `CURRENCY_MISMATCH` if the amounts are not all in one currency.
   * @example
   * const tiers = [{ upTo: 10, unitPrice: PreciseEUR('5') }, { unitPrice: PreciseEUR('4') }];
   * TieredPrice.volume(tiers).priceFor(12); // EUR 48
   */
  static volume<C extends string, Keys extends PropertyKey = never>(
    tiers: Iterable<KnownKeys<Tier<C>, Keys>>,
  ): TieredPrice<C> {
    return new TieredPrice('volume', tiers);
  }

  /**
   * Makes a price that charges each unit at the price of the tier that it falls in, plus the flat fee of every tier
   * that the quantity enters.
   *
   * @throws `INVALID_ARGUMENT` if there are no tiers, if a key is not known, or if the tiers do not go from small to
   * large.
   * @throws `INVALID_AMOUNT` if an `upTo` cannot be read as a number.
   * @throws `KIND_MISMATCH` if an amount is not money.
   * @throws `CURRENCY_MISMATCH` if the amounts are not all in one currency.
   */
  static graduated<C extends string, Keys extends PropertyKey = never>(
    tiers: Iterable<KnownKeys<Tier<C>, Keys>>,
  ): TieredPrice<C> {
    return new TieredPrice('graduated', tiers);
  }

  /**
   * Returns the tier that the quantity ends in.
   *
   * @throws `INVALID_ARGUMENT` if the quantity is beyond the last tier.
   * @throws `INVALID_AMOUNT` if the quantity cannot be read as a number.
   */
  tierAt(quantity: Numeric): Tier<C> {
    const { upTo, unitPrice, flatFee } = this.bandAt(quantity);
    return { upTo, unitPrice, flatFee };
  }

  /**
   * Returns the unit price of the tier that the quantity ends in, as precise money.
   *
   * @throws `INEXACT` if that price has more decimals than the currency's `precision`. Read it from `tierAt` then.
   * @throws `INVALID_ARGUMENT` if the quantity is beyond the last tier.
   * @throws `INVALID_AMOUNT` if the quantity cannot be read as a number.
   */
  unitPriceAt(quantity: Numeric): PreciseMoney<C> {
    const { unitPrice } = this.bandAt(quantity);
    if (unitPrice.kind === 'precise') return unitPrice;
    const message = `The unit price ${show(unitPrice)} has more decimals than precise money holds. Read it from tierAt() instead.`;
    throw new MoneyError('INEXACT', message, { value: unitPrice.amount });
  }

  /**
   * Returns the exact cost of the whole quantity, including flat fees.
   *
   * @throws `INVALID_ARGUMENT` if the quantity is beyond the last tier.
   * @throws `INVALID_AMOUNT` if the quantity cannot be read as a number.
   */
  priceFor(quantity: Numeric): ExactMoney<C>;
  /** Returns the cost, rounded to the currency's `precision` by the mode. */
  priceFor(quantity: Numeric, mode: RoundingMode): PreciseMoney<C>;
  priceFor(quantity: Numeric, mode?: RoundingMode): ExactMoney<C> | PreciseMoney<C> {
    const last = this.bandAt(quantity);
    const signed = Ratio.of(quantity);
    const size = signed.abs();
    const total =
      this.kind === 'volume'
        ? costOf(size, last)
        : this.bands
            .filter(({ above }) => size.compare(above) > 0)
            .map((band) => costOf(unitsWithin(size, band), band))
            .reduce((sum, cost) => sum.add(cost), Ratio.of(0));
    const cost = total.multiply(signed.compare(0));
    return mode === undefined ? this.currency.exact(cost) : this.currency.precise(cost, mode);
  }

  /** Returns whether the kind, the currency and all tiers are the same. It never throws. */
  equals(other: TieredPrice<C>): boolean {
    return (
      markOf(other) === 'tieredPrice' &&
      this.currency.equals(other.currency) &&
      this.toString() === other.toString()
    );
  }

  /** Returns the kind and the tiers as text, such as 'volume: EUR 5.00 each up to 10, EUR 4.00 each plus EUR 2.00'. */
  override toString(): string {
    return `${this.kind}: ${this.bands.map(describe).join(', ')}`;
  }

  /** Returns the wire format, which is plain data for JSON. */
  toJSON(): TieredPriceJson {
    return {
      kind: this.kind,
      tiers: this.bands.map(({ upTo, unitPrice, flatFee }) => ({
        ...(upTo && { upTo: upTo.toString() }),
        unitPrice: unitPrice.toJSON(),
        ...(flatFee && { flatFee: flatFee.toJSON() }),
      })),
    };
  }

  /** @internal */
  get [MARK](): Mark {
    return 'tieredPrice';
  }

  /** @internal */
  override get [Symbol.toStringTag](): string {
    return 'TieredPrice';
  }

  /** @internal */
  private bandAt(quantity: Numeric): Band<C> {
    const size = Ratio.of(quantity).abs();
    const band = this.bands.find(({ upTo }) => !upTo || size.compare(upTo) <= 0);
    if (band) return band;
    const message = `The quantity ${show(quantity)} has no price, because the last tier ends at ${String(this.bands.at(-1)?.upTo)}. To price any quantity, leave upTo out of the last tier.`;
    throw invalidArgument('quantity', quantity, message);
  }
}

function unitsWithin<C extends string>(size: Ratio, { above, upTo }: Band<C>): Ratio {
  return (upTo && size.compare(upTo) > 0 ? upTo : size).subtract(above);
}

function costOf<C extends string>(units: Ratio, { unitPrice, flatFee }: Band<C>): Ratio {
  const cost = units.multiply(unitPrice.exact().ratio);
  return flatFee ? cost.add(flatFee.exact().ratio) : cost;
}

function describe<C extends string>({ upTo, unitPrice, flatFee }: Band<C>): string {
  const fee = flatFee ? ` plus ${flatFee.toString()}` : '';
  return `${unitPrice.toString()} each${fee}${upTo ? ` up to ${upTo.toString()}` : ''}`;
}

function bandsOf<C extends string>(tiers: Iterable<Tier<C>>): Band<C>[] {
  checkIterable(tiers, 'tiers');
  const bands: Band<C>[] = [];
  for (const tier of tiers) {
    checkKeys(tier, ['upTo', 'unitPrice', 'flatFee'], 'tier');
    checkIsMoney(tier.unitPrice);
    const previous = bands.at(-1);
    const { currency } = (previous ?? tier).unitPrice;
    const unitPrice = amountIn(currency, tier.unitPrice);
    const flatFee = tier.flatFee == null ? undefined : amountIn(currency, tier.flatFee);

    const above = previous ? previous.upTo : Ratio.of(0);
    if (!above) {
      const message = 'Every tier except the last needs an upTo, which is the largest quantity in that tier.';
      throw invalidArgument('upTo', above, message);
    }
    const upTo = tier.upTo == null ? undefined : Ratio.of(tier.upTo);
    if (upTo && upTo.compare(above) <= 0) {
      const message = `The upTo of a tier must be above ${above.toString()}, where the tier starts, but it is ${show(tier.upTo)}. List the tiers from the smallest quantity to the largest.`;
      throw invalidArgument('upTo', tier.upTo, message);
    }
    bands.push({ above, upTo, unitPrice, flatFee });
  }
  return bands;
}

function amountIn<C extends string>(
  currency: Currency<C>,
  money: Tier<C>['unitPrice'],
): Band<C>['unitPrice'] {
  checkMoneyIn(money, currency, 'The unit price and the flat fee of every tier must be in one currency.');
  return preciseIfItFits(money.exact());
}
