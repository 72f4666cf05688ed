import { compare, type Integer } from './integer.js';

/**
 * Calls `visit` with the index of each of the `count` largest values. Of equal values the earlier ones win. At least
 * `count` values must be positive. The list may be changed.
 */
export function visitLargest(values: Integer[], count: number, visit: (index: number) => void): void {
  // For a split among a few parties, one scan for each winner is quicker than a sort.
  if (count < 5) {
    while (count-- > 0) {
      let winner = 0;
      for (let index = 1; index < values.length; index++)
        if (compare(values[index] ?? 0, values[winner] ?? 0) > 0) winner = index;
      values[winner] = 0;
      visit(winner);
    }
    return;
  }
  // A typed array sorts several times as fast, but holds only numbers.
  const sorted: ArrayLike<Integer> & Pick<Integer[], 'lastIndexOf'> = values.every(
    (value) => typeof value === 'number',
  )
    ? new Float64Array(values).sort()
    : [...values].sort(compare);
  const losers = values.length - count;
  const least = sorted[losers] ?? 0;
  let ties = sorted.lastIndexOf(least) + 1 - losers;
  values.forEach((value, index) => {
    if (value > least || (value === least && ties-- > 0)) visit(index);
  });
}
