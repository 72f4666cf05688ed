import { checkIterable } from '../errors/arguments.js';
import { invalidArgument } from '../errors/money-error.js';
import type { NumericInput } from '../number/numeric.js';
import { Ratio } from '../number/ratio.js';

/** The line `y = slope × x + intercept`. */
export interface RegressionLine {
  readonly slope: Ratio;
  readonly intercept: Ratio;
}

/** The least-squares line through `[x, y]` points, as exact fractions. It needs two different x, else `INVALID_ARGUMENT`. */
export function linearRegression(
  points: Iterable<readonly [x: NumericInput, y: NumericInput]>,
): RegressionLine {
  checkIterable(points, 'points');
  const exact = Array.from(points, (point: unknown) => {
    if (!Array.isArray(point) || point.length !== 2) throw invalidArgument('point', point, 'a pair [x, y]');
    return { x: Ratio.of(point[0] as NumericInput), y: Ratio.of(point[1] as NumericInput) };
  });
  const sum = (term: (point: { x: Ratio; y: Ratio }) => Ratio): Ratio =>
    exact.reduce((total, point) => total.add(term(point)), Ratio.of(0));

  const count = exact.length;
  const [sumX, sumY] = [sum(({ x }) => x), sum(({ y }) => y)];
  const spread = sum(({ x }) => x.multiply(x))
    .multiply(count)
    .subtract(sumX.multiply(sumX));
  if (spread.equals(0)) throw invalidArgument('number of different x', Math.min(count, 1), 'at least 2');

  const slope = sum(({ x, y }) => x.multiply(y))
    .multiply(count)
    .subtract(sumX.multiply(sumY))
    .divide(spread);
  return { slope, intercept: sumY.subtract(slope.multiply(sumX)).divide(count) };
}
