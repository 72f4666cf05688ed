import { invalidArgument } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import { inShapeOf, valuesOf } from '../../core/money/amounts/allocation.js';
import type { RoundedMoney } from '../../core/money/amounts/rounded-money.js';
import { checkIsMoney, checkMoney } from '../../core/money/checks/guards.js';
import type { MoneyKind } from '../../core/money/types/brands.js';
import type { MoneyOf } from '../../core/money/types/views.js';
import type { CappedAllocation } from './allocate-capped.js';
import type { InferredAmount, WithMeaningsOf } from './lists.js';

/**
 * Pays each claim in full, in order, until the amount runs out. The parts and the leftover add up to the amount. The
 * claims are an array or a record. A record cannot have whole numbers as keys, because JavaScript reorders those.
 *
 * A negative amount, such as a reversed payment, mirrors the positive one. Its claims may also be all negative.
 *
 * @throws `INVALID_ARGUMENT` for such a key, or if a claim is negative while the amount or another claim is positive.
 * @throws `KIND_MISMATCH` or `CURRENCY_MISMATCH` if a claim differs from the amount in kind or currency.
 * @example
 * waterfall(RoundedEUR('100'), { fees: RoundedEUR('15'), interest: RoundedEUR('90') }).parts.interest; // EUR 85.00
 */
export function waterfall<C extends string, Kind extends MoneyKind, const Shape extends object>(
  amount: InferredAmount<C, Kind>,
  claims: Shape & (readonly MoneyOf<C>[Kind][] | Record<keyof Shape, MoneyOf<C>[Kind]>),
): CappedAllocation<Shape, MoneyOf<C>[Kind]>;
/** Pays claims that have different meanings, out of an amount that has none. Each part has the meaning of its claim. */
export function waterfall<
  C extends string,
  Kind extends MoneyKind,
  Shape extends Record<keyof Shape, object>,
>(
  amount: InferredAmount<C, Kind>,
  claims: Shape & NoInfer<WithMeaningsOf<Shape, C, Kind>>,
): { readonly parts: WithMeaningsOf<Shape, C, Kind>; readonly leftover: MoneyOf<C>[Kind] };
export function waterfall(amount: unknown, claims: object): { parts: object; leftover: unknown } {
  checkIsMoney(amount);
  // Every kind has the methods that are used here.
  const whole = amount as RoundedMoney<string>;
  const list = Array.from(valuesOf(claims, 'claims') as readonly (typeof whole)[]);
  checkKeepsOrder(claims);
  for (const claim of list)
    checkMoney(
      claim,
      whole.kind,
      whole.currency,
      'A claim must be money of the same kind and currency as what pays it.',
    );
  const negative = list.find((claim) => claim.isNegative());
  if (negative && [whole, ...list].some((each) => each.isPositive())) {
    const message = `The claim ${show(negative)} cannot be negative, because the amount or another claim is positive.`;
    throw invalidArgument('claim', negative, message);
  }

  const withSign = (size: typeof whole): typeof whole => (whole.isNegative() ? size.negate() : size);
  let rest = whole.abs();
  const parts = list.map((claim) => {
    const paid = claim.abs().min(rest);
    rest = rest.subtract(paid);
    return withSign(paid);
  });
  return { parts: inShapeOf(claims, parts), leftover: withSign(rest) };
}

function checkKeepsOrder(claims: object): void {
  const [first = '', second] = Array.isArray(claims) ? [] : Object.keys(claims);
  if (second === undefined || String(Number(first) >>> 0) !== first) return;
  const message = `The order of the claims is lost, because JavaScript moves a key such as ${show(first)} to the front. Pass them as an array.`;
  throw invalidArgument('claims', first, message);
}
