import { expect, it } from 'vitest';
import { areWholeWeights, wholeProportions } from '../../../src/core/number/apportion.js';

it.each([
  [[1], true],
  [[0, 3, 0], true],
  [[2 ** 53 - 1, 1], true],
  [[0, 0], true],
  [[3, -1], false],
  [[1, 0.5], false],
  [[1, '1'], false],
  [[1, 2 ** 53], false],
])('tells whether %j can serve as weights as they stand: %s', (values, expected) => {
  expect(areWholeWeights(values)).toBe(expected);
});

it('turns fractions into whole numbers over their least common denominator', () => {
  const fractions = [
    [1, 4],
    [-1, 6],
    [0, 1],
    [5, 12],
  ].map(([top, bottom]) => ({ top, bottom }));
  expect(wholeProportions(fractions)).toEqual([3, -2, 0, 5]);
});
