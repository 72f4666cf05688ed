// Floats are enough to find roughly where the rates of return lie, and how many there are. They work on the decimal
// logarithm of the growth in one period, which keeps a loss of nearly 100% as far from any limit as a huge gain.
import { digitsOf } from './digits.js';
import type { NetFlow } from './flows.js';

/** The search covers growth from 10^-FURTHEST to 10^FURTHEST. */
const FURTHEST = 1e12;
/** A sum that is this small beside its terms may have the wrong sign. */
const NOISE = 1e-9;
/** Finding every rate takes a search for each change of sign, so it is tried only for flows with few of them. */
const MAX_SIGN_CHANGES = 40;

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
  return changes <= MAX_SIGN_CHANGES ? rootsOf(terms) : undefined;
}

/** Estimates the logarithm of a growth between two logarithms. `signAbove` is the sign of the flows' worth at the higher. */
export function estimateBetween(
  flows: readonly NetFlow[],
  signAbove: number,
  low: number,
  high: number,
): number {
  return bisect(flows.map(termOf), signAbove, low, high);
}

/**
 * Finds every root. Between two roots lies a turning point (Rolle's theorem), and the turning points are the roots of
 * the slope. Measured from the time of a change of sign, the slope is a sum of the same form with one change fewer.
 */
function rootsOf(terms: readonly Term[]): number[] | undefined {
  const [first] = terms;
  const pivot = terms.find(({ sign }) => sign !== first?.sign)?.time;
  if (pivot === undefined) return [];
  const turns = rootsOf(
    terms
      .filter(({ time }) => time !== pivot)
      .map(({ sign, size, time }) => ({
        sign: sign * Math.sign(pivot - time),
        size: size + Math.log10(Math.abs(pivot - time)),
        time,
      })),
  );
  if (!turns) return undefined;

  const points = [-FURTHEST, ...turns, FURTHEST];
  const signs = points.map((point) => clearSigns(discounted(terms, point)).at(-1) ?? 0);
  if (signs.includes(0)) return undefined;
  return signs.flatMap((sign, index) =>
    sign === -(signs[index - 1] ?? 0) ? bisect(terms, sign, points[index - 1] ?? 0, points[index] ?? 0) : [],
  );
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
