import { compare, type Integer } from './integer.js';

/**
 * The value that would stand at `rank`, counting from 0, if the values were sorted from the largest down. Quickselect
 * finds it in linear time on average, where a sort would take n log n. Its pivots are random, so no input is slow
 * every time, and they cannot affect the result.
 */
export function nthLargest(values: readonly Integer[], rank: number): Integer {
  const rest = [...values];
  const at = (index: number): Integer => rest[index] ?? 0;
  let low = 0;
  let high = rest.length - 1;
  while (low < high) {
    const pivot = at(low + Math.floor(Math.random() * (high - low + 1)));
    let left = low;
    let right = high;
    while (left <= right) {
      while (compare(at(left), pivot) > 0) left++;
      while (compare(at(right), pivot) < 0) right--;
      if (left > right) break;
      const moved = at(left);
      rest[left++] = at(right);
      rest[right--] = moved;
    }
    if (rank <= right) high = right;
    else if (rank >= left) low = left;
    else return pivot;
  }
  return at(rank);
}
