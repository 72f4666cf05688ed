import fc from 'fast-check';
import { expect, it } from 'vitest';
import { visitLargest } from '../../../src/core/number/selection.js';
import { natural } from '../../support/arbitraries.js';
import { form } from '../../support/bigint-rounding.js';

/** Tries every count that is allowed. */
function checkEveryCount(values) {
  const ranking = [...values.keys()].sort((a, b) => Number(values[b] - values[a]));
  for (let count = 0; count <= values.filter(Boolean).length; count++) {
    const visited = [];
    visitLargest(values.map(form), count, (index) => visited.push(index));
    expect(visited.sort().join()).toBe(ranking.slice(0, count).sort().join());
  }
}

it.each([
  ['equal values', new Array(12).fill(7n)],
  ['rising values', [0n, 1n, 2n, 3n, 4n, 5n, 6n, 7n]],
  ['falling values', [7n, 6n, 5n, 4n, 3n, 2n, 1n, 0n]],
  ['values that a float cannot tell apart', [0n, 1n, -1n, 1n, 0n, 2n, -1n].map((off) => 2n ** 53n + off)],
])('visits the head of a stable sort of %s', (_, values) => checkEveryCount(values));

it.each([
  ['with many ties', fc.bigInt(0n, 3n)],
  ['of any size', natural],
])('visits the head of a stable sort of any values %s', (_, value) => {
  fc.assert(fc.property(fc.array(value, { maxLength: 24, size: 'max' }), checkEveryCount));
});
