import { compare, type Integer } from './integer.js';

/** Up to this count, one scan for each winner is quicker than a selection. */
const FEW = 4;

/**
 * Calls `visit` with the index of each of the `count` largest values, in no particular order. Of equal values the earlier
 * ones win. At least `count` values must be positive. The list may be changed.
 */
export function visitLargest(values: Integer[], count: number, visit: (index: number) => void): void {
  if (count > FEW) selectLargest(values, count).forEach(visit);
  else for (let visited = 0; visited < count; visited++) visit(takeLargest(values));
}

/** Finds the index of the largest value in one scan, and sets that value to zero. It suits a split among a few parties. */
function takeLargest(values: Integer[]): number {
  let winner = 0;
  for (let index = 1; index < values.length; index++) {
    if (compare(values[index] ?? 0, values[winner] ?? 0) > 0) winner = index;
  }
  values[winner] = 0;
  return winner;
}

/**
 * Returns the indexes of the largest values. Quickselect takes linear time on average, where a sort would take n log n.
 * Each round compares the undecided values with one of them.
 * That pivot is random, so no input is slow every time, and it cannot affect the result.
 */
function selectLargest(values: readonly Integer[], count: number): number[] {
  const indexes = values.map((_, index) => index);
  let low = 0;
  let high = indexes.length;
  while (low < count && count < high) {
    const pivot = indexes[low + Math.floor(Math.random() * (high - low))] ?? 0;
    const pivotValue = values[pivot] ?? 0;
    // The indexes that beat the pivot, and the pivot itself, move in front of `border`.
    let border = low;
    for (let position = low; position < high; position++) {
      const index = indexes[position] ?? 0;
      if ((compare(values[index] ?? 0, pivotValue) || pivot - index) < 0) continue;
      indexes[position] = indexes[border] ?? 0;
      indexes[border++] = index;
    }
    if (border <= count) low = border;
    else high = border;
  }
  return indexes.slice(0, count);
}
