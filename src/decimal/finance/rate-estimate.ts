// Floats are enough to find roughly where the rates of return lie, and how many there are. They work on the decimal
// logarithm of the growth in one period, which keeps a loss of nearly 100% as far from any limit as a huge gain.
import { digitsOf } from './digits.js';
import type { NetFlow } from './flows.js';

/** The search covers growth from 10^-FURTHEST to 10^FURTHEST. */
const FURTHEST = 1e12;
/** A sum that is this small beside its terms may have the wrong sign. */
const NOISE = 1e-9;
/** Finding every rate can take a search for each change of sign, so it is given up after this many. */
const MAX_SEARCHES = 40;
/** Estimates of one logarithm differ by less than this. */
const TOLERANCE = 1e-12;

/** A flow as floats. `size` is the logarithm of its amount. */
interface Term {
  readonly sign: number;
  readonly size: number;
  readonly time: number;
}

/** Estimates the logarithm of every growth at which the flows are worth zero, or returns `undefined` if it cannot tell. */
export function estimateAll(flows: readonly NetFlow[]): number[] | undefined {
  const terms = flows.map(termOf);
  const changes = terms.filter(({ sign }, index) => sign === -(terms[index - 1]?.sign ?? 0)).length;
  if (changes % 2 === 1) {
    // An account that is never overdrawn at some rate has no other rate, however many deposits and withdrawals it has.
    const root = bisect(terms, terms[0]?.sign ?? 0, -FURTHEST, FURTHEST);
    // The balances are summed from the end where the discounted flows are smaller, so that those are not lost.
    const values = root > 0 ? discounted(terms, root).reverse() : discounted(terms, root);
    if (changes === 1 || neverChangesSign(values.slice(0, -1))) return [root];
  }
  return changes <= MAX_SEARCHES ? rootsOf(terms, -FURTHEST, FURTHEST, MAX_SEARCHES) : undefined;
}

/** Does what `estimateAll` does, between two logarithms. The narrower the range is, the more often it can tell. */
export function estimateBetween(flows: readonly NetFlow[], low: number, high: number): number[] | undefined {
  const isInRange = (root: number): boolean => root > low - TOLERANCE && root < high + TOLERANCE;
  return estimateAll(flows)?.filter(isInRange) ?? rootsOf(flows.map(termOf), low, high, MAX_SEARCHES);
}

/**
 * Finds every root in a range. Between two roots lies a turning point (Rolle's theorem), and the turning points are the
 * roots of the slope. Measured from the time of a change of sign, the slope is a sum of the same form with one change fewer.
 */
function rootsOf(terms: readonly Term[], low: number, high: number, searches: number): number[] | undefined {
  const [first] = terms;
  const pivot = terms.find(({ sign }) => sign !== first?.sign)?.time;
  if (pivot === undefined || staysOffZero(terms, low, high)) return [];
  const slope = terms
    .filter(({ time }) => time !== pivot)
    .map(({ sign, size, time }) => ({
      sign: sign * Math.sign(pivot - time),
      size: size + Math.log10(Math.abs(pivot - time)),
      time,
    }));
  const turns = searches > 0 ? rootsOf(slope, low, high, searches - 1) : undefined;
  if (!turns) return undefined;

  const points = [low, ...turns, high];
  const signs = points.map((point) => clearSigns(discounted(terms, point)).at(-1) ?? 0);
  if (signs.slice(1, -1).includes(0)) return undefined;
  return points.flatMap((point, index) => {
    const sign = signs[index] ?? 0;
    if (sign === 0) return point;
    return sign === -(signs[index - 1] ?? 0) ? bisect(terms, sign, points[index - 1] ?? 0, point) : [];
  });
}

/** Whether the sum surely has no root in the range. Each term lies between its values at the two ends. */
function staysOffZero(terms: readonly Term[], low: number, high: number): boolean {
  // Any origin gives the same roots. The bounds are tightest when the largest term does not move.
  const weights = discounted(terms, (low + high) / 2).map(Math.abs);
  const origin = terms[weights.indexOf(1)] ?? { size: 0, time: 0 };
  let [least, most, total] = [0, 0, 0];
  for (const { sign, size, time } of terms) {
    const ends = [low, high].map((end) => sign * 10 ** (size - origin.size - (time - origin.time) * end));
    least += Math.min(...ends);
    most += Math.max(...ends);
    total += Math.max(...ends.map(Math.abs));
  }
  return least > total * NOISE || most < -total * NOISE;
}

function bisect(terms: readonly Term[], signAbove: number, low: number, high: number): number {
  // So many steps shrink the widest interval to less than a float can tell.
  for (let step = 0; step < 100; step++) {
    const middle = (low + high) / 2;
    if (discounted(terms, middle).reduce((sum, value) => sum + value) * signAbove > 0) high = middle;
    else low = middle;
  }
  return low;
}

/** Discounts each term. The results are scaled so that the largest is 1, and none overflows. */
function discounted(terms: readonly Term[], logarithm: number): number[] {
  const largest = terms.reduce((most, { size, time }) => Math.max(most, size - time * logarithm), -Infinity);
  return terms.map(
    ({ sign, size, time }) => sign * Math.exp((size - time * logarithm - largest) * Math.LN10),
  );
}

function neverChangesSign(values: readonly number[]): boolean {
  return clearSigns(values).every((sign, _, [first]) => sign !== 0 && sign === first);
}

/** Returns the sign of each running sum, or 0 where the sum is too small to trust. */
function clearSigns(values: readonly number[]): number[] {
  let [sum, size] = [0, 0];
  return values.map((value) => {
    sum += value;
    size += Math.abs(value);
    return Math.abs(sum) > size * NOISE ? Math.sign(sum) : 0;
  });
}

function termOf({ amount, time }: NetFlow): Term {
  return { sign: amount.compare(0), size: digitsOf(amount), time };
}
