import { checkKeys } from '../../core/errors/arguments.js';
import { inShapeOf, valuesOf, type AllocationParts } from '../../core/money/amounts/allocation.js';
import type { ExactMoney } from '../../core/money/amounts/exact-money.js';
import { RoundedMoney } from '../../core/money/amounts/rounded-money.js';
import { checkIsMoney, checkMoney } from '../../core/money/checks/guards.js';
import { modeOf } from '../../core/money/definitions/currency-facts.js';
import { wholeProportions } from '../../core/number/apportion.js';
import { add, powerOfTen } from '../../core/number/integer.js';
import { roundNearestToTotal } from './round-to-total.js';
import { multiplyDivide, type RoundingMode } from '../../core/number/rounding.js';
import type { Amounts, WithMeaningsOf } from './lists.js';
import type { InferFrom } from '../../core/money/types/infer-from.js';

/** A record of amounts that have one kind and one currency, and each a meaning of its own or none. */
type AmountsOfAnyMeaning<
  Shape,
  Keys extends PropertyKey,
  C extends string,
  Kind extends 'precise' | 'exact',
> = InferFrom<
  Kind,
  Record<
    Keys,
    { kind: Kind; currency: { __currency__: (parameter: never) => C | { __meaning__: [string, C] } } }
  >,
  { [Each in Kind]: WithMeaningsOf<Shape, C, Each> }[Kind]
>;

/**
 * Rounds precise or exact amounts of any sign so that they add up to their rounded total. Each is rounded up or down, and
 * to the nearer side as far as the total allows. One that needs no rounding stays as it is. The `mode` applies to the
 * total. Amounts that add up to zero therefore still do, as the lines of a journal entry must.
 *
 * @throws `KIND_MISMATCH` or `CURRENCY_MISMATCH` unless the amounts all have one kind and currency.
 * @throws `INVALID_ARGUMENT` if the amounts are not in an array or a plain object, or if an option is not valid.
 * @throws `LIMIT_EXCEEDED` if the amounts are fractions whose common denominator has more than 10,000 digits.
 * @example
 * roundTogether([EUR.exact('1/3'), EUR.exact('1/3'), EUR.exact('-2/3')]); // [EUR 0.34, EUR 0.33, EUR -0.67]
 * @rounds
 */
export function roundTogether<
  const Shape extends object,
  C extends string,
  Keys extends PropertyKey = keyof Shape,
>(
  amounts: Shape & Amounts<Keys, C, 'precise' | 'exact'>,
  options?: { readonly mode?: RoundingMode | undefined },
): AllocationParts<Shape, RoundedMoney<C>>;
/**
 * Rounds a record of amounts that have different meanings, such as the lines of a journal entry. Each keeps its own.
 *
 * @rounds
 */
export function roundTogether<
  Shape extends Record<keyof Shape, object>,
  C extends string,
  Kind extends 'precise' | 'exact',
  Keys extends PropertyKey = keyof Shape,
>(
  amounts: Shape & AmountsOfAnyMeaning<Shape, Keys, C, Kind>,
  options?: { readonly mode?: RoundingMode | undefined },
): WithMeaningsOf<Shape, C, 'rounded'>;
export function roundTogether(
  amounts: object,
  options: { readonly mode?: RoundingMode | undefined } = {},
): object {
  checkKeys(options, ['mode']);
  const list = valuesOf(amounts, 'amounts') as readonly ExactMoney<string>[];
  if (list.length === 0) return inShapeOf(amounts, []);
  const [first] = list;
  checkIsMoney(first);
  const { kind, currency } = first;
  const fractions = Array.from(list, (amount) => {
    checkMoney(amount, kind, currency, 'Amounts that are rounded together must have one kind and currency.');
    return amount.fraction;
  });

  const minorUnit = { top: 1, bottom: powerOfTen(currency.exponent) };
  const [bottom = 1, ...tops] = wholeProportions([minorUnit, ...fractions]);
  const total = multiplyDivide(tops.reduce(add, 0), 1, bottom, modeOf(currency, options.mode));
  return inShapeOf(
    amounts,
    roundNearestToTotal(tops, bottom, total).map((units) => RoundedMoney.fromUnits(currency, units)),
  );
}
