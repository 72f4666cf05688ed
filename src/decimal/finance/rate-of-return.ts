import { checkKeys } from '../../core/errors/arguments.js';
import { invalidArgument, MoneyError } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import { limitExceeded } from '../../core/number/limits.js';
import { Percent, type PercentFrom } from '../../core/number/percent.js';
import { Ratio } from '../../core/number/ratio.js';
import { checkDecimals } from '../../core/number/rounding.js';
import { decimalsWith, digitsOf, growthAt, GUARD_DIGITS } from './digits.js';
import { discount, readFlows, type CashFlow, type NetFlow } from './flows.js';
import { estimateAll, estimateBetween } from './rate-estimate.js';
import type { KnownKeys } from '../../core/money/types/known-keys.js';

/** The most decimals of a result, and the most whole digits. */
const MAX_DIGITS = 50;

/** Where the rate lies. The bounds are factors of growth, and the lower one is zero if the caller gave none. */
interface Search {
  readonly low: Ratio;
  readonly high: Ratio | undefined;
  /** The sign of the flows' worth at a rate above the one that is sought. */
  readonly signAbove: number;
  /** An estimate of the decimal logarithm of the growth. */
  readonly logarithm: number;
}

/**
 * Returns the rate for one period at which the flows are worth zero together, rounded to so many `decimals` of a percent.
 * With `at` in years, this is the spreadsheet function XIRR, and the annual percentage rate of the EU.
 *
 * Flows that change sign more than once can have several such rates. The function then returns one only if it can tell
 * that there is no other. The option `between` gives a lower and an upper rate, and limits the search to that range.
 *
 * @throws `INVALID_ARGUMENT` if there is no such rate, if there may be several, or if an option is not valid.
 * @throws `KIND_MISMATCH` or `CURRENCY_MISMATCH` unless the amounts are money in one currency.
 * @throws `LIMIT_EXCEEDED` for more than 50 decimals, or for a rate of more than 50 whole digits.
 * @example
 * const flows = [{ amount: RoundedEUR('-1000'), at: 0 }, { amount: RoundedEUR('1200'), at: '546/365' }];
 * rateOfReturn(flows, { decimals: 2 }); // 12.96%
 */
export function rateOfReturn<C extends string, Keys extends PropertyKey = never>(
  flows: Iterable<KnownKeys<CashFlow<C>, Keys>>,
  options: {
    readonly decimals: number;
    readonly between?: readonly [low: PercentFrom, high: PercentFrom] | undefined;
  },
): Percent;
export function rateOfReturn(
  given: Iterable<CashFlow<string>>,
  options: { readonly decimals: number; readonly between?: unknown },
): Percent {
  const { flows } = readFlows(given);
  checkKeys(options, ['decimals', 'between']);
  const { decimals, between } = options;
  checkDecimals(decimals);
  if (decimals > MAX_DIGITS) throw tooLong();
  if (new Set(flows.map(({ amount }) => amount.isNegative())).size < 2)
    throw noRate(
      'The flows have no rate of return, because they need both a positive and a negative amount, at different times.',
    );

  const search = between === undefined ? searchEverywhere(flows) : searchBetween(flows, between, decimals);
  if (search.logarithm > MAX_DIGITS) throw tooLong();
  return Percent.fromFraction(roundRate(flows, search, decimals));
}

function searchEverywhere(flows: readonly NetFlow[]): Search {
  const estimates = estimateAll(flows);
  const [logarithm] = estimates ?? [];
  if (estimates?.length === 0)
    throw noRate('The flows have no rate of return, because they are not worth zero at any rate.');
  // At a very high rate, only the first flow counts.
  if (logarithm !== undefined && estimates?.length === 1)
    return { low: Ratio.of(0), high: undefined, signAbove: flows[0]?.amount.compare(0) ?? 0, logarithm };
  throw noRate(`${describeSeveral(estimates, '')} Say where to look with the option "between".`);
}

function searchBetween(flows: readonly NetFlow[], between: unknown, decimals: number): Search {
  const [low, high] =
    Array.isArray(between) && between.length === 2 ? (between as Percent[]).map(growthAt) : [];
  if (!low || !high?.greaterThan(low))
    throw invalidArgument(
      'between',
      between,
      'The option "between" must be a list of two rates, with the lower one first.',
    );
  const range = ` between ${[low, high].map((growth) => show(Percent.fromFraction(growth.subtract(1)))).join(' and ')}`;
  const estimates = estimateBetween(flows, digitsOf(low), digitsOf(high));
  if (!estimates || estimates.length > 1)
    throw noRate(
      `${describeSeveral(estimates, range)} Narrow the option "between" until it holds only the rate that you mean.`,
    );

  const [signBelow, signAbove] = [signAt(flows, low, decimals), signAt(flows, high, decimals)];
  if (signBelow === 0 || signAbove === 0) {
    const found = signBelow === 0 ? low : high;
    return { low: found, high: found, signAbove, logarithm: digitsOf(found) };
  }
  if (signBelow === signAbove) throw noRate(`The flows have no rate of return${range}. Give another range.`);
  return { low, high, signAbove, logarithm: estimates[0] ?? digitsOf(low) };
}

function describeSeveral(logarithms: readonly number[] | undefined, range: string): string {
  if (!logarithms)
    return `The flows change sign more than once, and may have several rates of return${range}.`;
  const rates = logarithms.map((logarithm) => `${Number(((10 ** logarithm - 1) * 100).toFixed(4))}%`);
  return `The flows have several rates of return${range}, which are about ${rates.join(', ')}.`;
}

/** Finds the rounded rate by testing the halfway points between rounded rates, starting at the estimate. */
function roundRate(
  flows: readonly NetFlow[],
  { low, high, signAbove, logarithm }: Search,
  decimals: number,
): Ratio {
  const scale = 10n ** BigInt(decimals + 2);
  const roundsPast = (units: bigint): boolean => {
    const halfway = Ratio.of(2n * units + 1n, 2n * scale).add(1);
    const isOutside = halfway.lessThan(low) || (high !== undefined && halfway.greaterThan(high));
    if (isOutside) return halfway.lessThan(low);
    const sign = signAt(flows, halfway, decimals);
    // A rate that lies exactly halfway is rounded away from zero.
    return sign === 0 ? units >= 0n : sign !== signAbove;
  };

  const estimate = BigInt(Math.round((10 ** logarithm - 1) * Number(scale)));
  let [below, above] = [estimate - 1n, estimate];
  for (let step = 1n; !roundsPast(below); step *= 16n) [below, above] = [below - step, below];
  for (let step = 1n; roundsPast(above); step *= 16n) [below, above] = [above, above + step];
  while (above - below > 1n) {
    const middle = (below + above) / 2n;
    if (roundsPast(middle)) below = middle;
    else above = middle;
  }
  return Ratio.of(above, scale);
}

/** Returns the sign of what the flows are worth together. It is zero if only rounding errors are left of their sum. */
function signAt(flows: readonly NetFlow[], growth: Ratio, decimals: number): number {
  const digits = decimals + Math.ceil(Math.max(digitsOf(growth), 0)) + GUARD_DIGITS / 3;
  const values = discount(flows, growth, flows[0]?.at ?? growth, decimalsWith(digits));
  const sum = values.reduce((total, value) => total.plus(value));
  const largest = values.reduce((most, { e }) => Math.max(most, e), -Infinity);
  return sum.isZero() || sum.e < largest - digits - GUARD_DIGITS / 2 ? 0 : sum.s;
}

function noRate(message: string): MoneyError {
  return new MoneyError('INVALID_ARGUMENT', message, { argument: 'flows', value: 'an array' });
}

function tooLong(): MoneyError {
  return limitExceeded(
    MAX_DIGITS,
    `A rate of return can have at most ${MAX_DIGITS} decimals, and as many whole digits.`,
  );
}
