import { checkIterable } from '../../core/errors/arguments.js';
import { invalidArgument } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import type { Fraction } from '../../core/number/fraction.js';
import { MAX_TEXT_LENGTH, limitExceeded } from '../../core/number/limits.js';
import {
  reducedDifference,
  reducedProduct,
  reducedQuotient,
  reducedSum,
} from '../../core/number/lowest-terms.js';
import { DIGITS_PER_BIT, log2 } from '../../core/number/magnitude.js';
import type { Numeric } from '../../core/number/numeric.js';
import { Ratio, readReduced } from '../../core/number/ratio.js';

/** The line `y = slope × x + intercept`. */
type RegressionLine = {
  readonly slope: Ratio;
  readonly intercept: Ratio;
};

interface Point {
  readonly x: Fraction;
  readonly y: Fraction;
}

/**
 * Returns the least-squares line through `[x, y]` points. Its slope and intercept are exact fractions.
 *
 * @throws `INVALID_ARGUMENT` if a point is not a pair, or if there are fewer than two different values of x.
 * @throws `INVALID_AMOUNT` if a coordinate cannot be read as a number.
 * @throws `LIMIT_EXCEEDED` if the slope or the intercept is too long, or if the coordinates have no common denominator
 * of up to 10,000 digits.
 * @example
 * linearRegression([[1, 3], [2, 5]]); // { slope: 2, intercept: 1 }
 */
export function linearRegression(points: Iterable<readonly [x: Numeric, y: Numeric]>): RegressionLine {
  checkIterable(points, 'points');
  const exact = Array.from(points, readPoint);
  const count = { top: exact.length, bottom: 1 };
  const sumX = sum(exact, ({ x }) => x);
  const sumY = sum(exact, ({ y }) => y);
  const sumXX = sum(exact, ({ x }) => reducedProduct(x, x));
  const sumXY = sum(exact, ({ x, y }) => reducedProduct(x, y));

  // Both are multiplied by the square of the count, which cancels in the slope.
  const variance = reducedDifference(reducedProduct(sumXX, count), reducedProduct(sumX, sumX));
  const covariance = reducedDifference(reducedProduct(sumXY, count), reducedProduct(sumX, sumY));
  if (variance.top === 0) {
    const different = Math.min(exact.length, 1);
    const message = `A line needs points with at least 2 different values of x, but the list has ${different}.`;
    throw invalidArgument('number of different x', different, message);
  }

  const slope = Ratio.fromLowestTerms(reducedQuotient(covariance, variance, 1));
  const intercept = reducedQuotient(reducedDifference(sumY, reducedProduct(slope, sumX)), count, 1);
  return { slope, intercept: Ratio.fromLowestTerms(intercept) };
}

function readPoint(point: unknown): Point {
  if (!Array.isArray(point) || point.length !== 2)
    throw invalidArgument('point', point, `Each point must be a pair [x, y], not ${show(point)}.`);
  return { x: readReduced(point[0] as Numeric), y: readReduced(point[1] as Numeric) };
}

/**
 * Adds up a term of each point. The sum may be longer than a `Ratio`. Its denominator may have twice the digits of the
 * limit, as that of a square needs, but no more, because unrelated denominators would make the work grow without bound.
 */
function sum(points: readonly Point[], term: (point: Point) => Fraction): Fraction {
  let total: Fraction = { top: 0, bottom: 1 };
  for (const point of points) {
    total = reducedSum(total, term(point));
    if (log2(total.bottom) * DIGITS_PER_BIT > 2 * MAX_TEXT_LENGTH) {
      const message = `The points have no common denominator of up to ${MAX_TEXT_LENGTH} digits. Round their coordinates first.`;
      throw limitExceeded(MAX_TEXT_LENGTH, message);
    }
  }
  return total;
}
