import { bigInt, integer, nat, oneof, tuple, type Arbitrary } from 'fast-check';
import { invalidArgument, MoneyError } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import { decimalsOf, listAccepted, type AcceptedCurrencies } from '../../core/money/checks/accepted.js';
import type { Currency } from '../../core/money/currency/currency.js';
import type { ExactMoney } from '../../core/money/amounts/exact-money.js';
import type { PreciseMoney } from '../../core/money/amounts/precise-money.js';
import type { RoleSet } from '../../core/money/currency/role-set.js';
import type { RoundedMoney } from '../../core/money/amounts/rounded-money.js';
import type {
  AnyCurrency,
  AnyExactMoney,
  AnyMoney,
  AnyPreciseMoney,
  AnyRoundedMoney,
} from '../../core/money/types/views.js';
import { roundedUnits } from '../../core/number/fraction.js';
import { Ratio } from '../../core/number/ratio.js';
import { readBounds, type MoneyBounds, type Range } from './bounds.js';

const MAX_DENOMINATOR = 1000;

/**
 * Returns a fast-check arbitrary of rounded money in this currency, or in any currency of this set. It mixes tiny,
 * everyday and huge amounts of both signs, and shrinks towards zero or the bound that is nearest to zero.
 *
 * @throws `INVALID_ARGUMENT` if no amount lies within the bounds, or if the set is empty.
 * @throws `KIND_MISMATCH` if a bound is money of another kind.
 * @throws `CURRENCY_MISMATCH` if a bound is money in another currency.
 * @example
 * fc.property(roundedMoneyArbitrary(EUR, { min: 0 }), (price) => !discounted(price).greaterThan(price));
 */
export function roundedMoneyArbitrary<C extends string>(
  currency: Currency<C> | RoleSet<C>,
  bounds?: MoneyBounds<RoundedMoney<NoInfer<C>>>,
): Arbitrary<RoundedMoney<C>>;
export function roundedMoneyArbitrary<Code extends string>(
  currencies: AcceptedCurrencies<Code>,
  bounds?: MoneyBounds<never>,
): Arbitrary<AnyRoundedMoney<Code>>;
export function roundedMoneyArbitrary(
  accepted: AcceptedCurrencies,
  bounds: MoneyBounds = {},
): Arbitrary<AnyMoney> {
  return inAnyOf(accepted, (currency) => scaledAmounts('rounded', currency, bounds));
}

/**
 * Returns an arbitrary like that of `roundedMoneyArbitrary`, but of precise money with all the decimals of the
 * currency's `precision`.
 *
 * @throws `INVALID_ARGUMENT` if no amount lies within the bounds, or if the set is empty.
 * @throws `KIND_MISMATCH` if a bound is money of another kind.
 * @throws `CURRENCY_MISMATCH` if a bound is money in another currency.
 */
export function preciseMoneyArbitrary<C extends string>(
  currency: Currency<C> | RoleSet<C>,
  bounds?: MoneyBounds<PreciseMoney<NoInfer<C>>>,
): Arbitrary<PreciseMoney<C>>;
export function preciseMoneyArbitrary<Code extends string>(
  currencies: AcceptedCurrencies<Code>,
  bounds?: MoneyBounds<never>,
): Arbitrary<AnyPreciseMoney<Code>>;
export function preciseMoneyArbitrary(
  accepted: AcceptedCurrencies,
  bounds: MoneyBounds = {},
): Arbitrary<AnyMoney> {
  return inAnyOf(accepted, (currency) => scaledAmounts('precise', currency, bounds));
}

/**
 * Returns an arbitrary like that of `roundedMoneyArbitrary`, but of exact money. It includes fractions that no decimal
 * can hold, such as a third of a cent, and shrinks towards whole minor units.
 *
 * @throws `INVALID_ARGUMENT` if `min` is above `max`, or if the set is empty.
 * @throws `KIND_MISMATCH` if a bound is money of another kind.
 * @throws `CURRENCY_MISMATCH` if a bound is money in another currency.
 */
export function exactMoneyArbitrary<C extends string>(
  currency: Currency<C> | RoleSet<C>,
  bounds?: MoneyBounds<ExactMoney<NoInfer<C>>>,
): Arbitrary<ExactMoney<C>>;
export function exactMoneyArbitrary<Code extends string>(
  currencies: AcceptedCurrencies<Code>,
  bounds?: MoneyBounds<never>,
): Arbitrary<AnyExactMoney<Code>>;
export function exactMoneyArbitrary(
  accepted: AcceptedCurrencies,
  bounds: MoneyBounds = {},
): Arbitrary<AnyMoney> {
  return inAnyOf(accepted, (currency) => exactAmounts(currency, readBounds(bounds, 'exact', currency)));
}

function inAnyOf(
  accepted: AcceptedCurrencies,
  amountsIn: (currency: AnyCurrency) => Arbitrary<AnyMoney>,
): Arbitrary<AnyMoney> {
  const currencies = listAccepted(accepted);
  if (currencies.length === 0) {
    const message = 'Cannot generate amounts, because the set has no currencies.';
    throw invalidArgument('number of currencies', 0, message);
  }
  return oneof({ withCrossShrink: true }, ...currencies.map(amountsIn));
}

function scaledAmounts(
  kind: 'precise' | 'rounded',
  currency: AnyCurrency,
  bounds: MoneyBounds,
): Arbitrary<AnyMoney> {
  const { min, max } = readBounds(bounds, kind, currency);
  const decimals = decimalsOf(kind, currency);
  const first = BigInt(roundedUnits(min, decimals, 'ceil'));
  const last = BigInt(roundedUnits(max, decimals, 'floor'));
  if (first > last) {
    const message = `No ${kind} amount in ${currency.code} lies between ${show(min)} and ${show(max)}. Widen the bounds.`;
    throw new MoneyError('INVALID_ARGUMENT', message, { argument: 'min', value: show(min) });
  }
  const scale = 10n ** BigInt(decimals);
  return unitCounts(first, last, scale).map((units) => currency[kind](Ratio.of(units, scale)));
}

/** Picks a minor unit, and then a point in the part of that unit which lies within the range. */
function exactAmounts(currency: AnyCurrency, { min, max }: Range): Arbitrary<AnyMoney> {
  const scale = 10n ** BigInt(currency.exponent);
  const unitOf = (amount: Ratio): bigint => BigInt(roundedUnits(amount, currency.exponent, 'floor'));
  return tuple(
    unitCounts(unitOf(min), unitOf(max), scale),
    nat(MAX_DENOMINATOR),
    integer({ min: 1, max: MAX_DENOMINATOR }),
  ).map(([units, numerator, denominator]) => {
    const start = Ratio.of(units, scale).max(min);
    const end = Ratio.of(units + 1n, scale).min(max);
    const share = Ratio.of(numerator % denominator, denominator);
    return currency.exact(start.add(end.subtract(start).multiply(share)));
  });
}

/**
 * Generates whole numbers from `first` to `last`, where `scale` of them make one currency unit. An even spread would
 * give almost only huge amounts, so three narrower ranges are mixed in. All four hold the number that is nearest to
 * zero, so a failure shrinks as far in one as in another.
 */
function unitCounts(first: bigint, last: bigint, scale: bigint): Arbitrary<bigint> {
  const clamp = (units: bigint): bigint => (units < first ? first : units > last ? last : units);
  const simplest = clamp(0n);
  const narrower = [10n, 100n * scale, 1_000_000n * scale].map((reach) =>
    bigInt({ min: clamp(simplest - reach), max: clamp(simplest + reach) }),
  );
  return oneof(...narrower, bigInt({ min: first, max: last }));
}
