import { apportion } from '../../core/number/apportion.js';
import { add, compare, multiply, subtract, type Integer } from '../../core/number/integer.js';

/**
 * Divides a whole as `apportion` does, but gives no part more than its cap. What a full part cannot take goes to
 * the others by their weights. If all are full, the parts add up to less than the whole.
 * Nothing may be negative, and a cap of `undefined` is no limit.
 */
export function apportionCapped(
  whole: Integer,
  weights: readonly Integer[],
  caps: readonly (Integer | undefined)[],
): Integer[] {
  // An exact share can pass its cap by a fraction that rounding drops. The plain result must stand in that case.
  const plain = apportionOrNothing(whole, weights);
  if (plain.every((part, index) => part <= (caps[index] ?? part))) return plain;

  const full = findFullParts(whole, weights, caps);
  const openWeights = [...weights];
  let rest = whole;
  for (const index of full) {
    openWeights[index] = 0;
    rest = subtract(rest, caps[index] ?? 0);
  }

  // The exact share of each open part is below its cap, so rounding it up cannot pass the cap.
  const parts = apportionOrNothing(rest, openWeights);
  for (const index of full) parts[index] = caps[index] ?? 0;
  return parts;
}

function apportionOrNothing(whole: Integer, weights: readonly Integer[]): Integer[] {
  return weights.some((weight) => weight > 0) ? apportion(whole, weights, false) : weights.map(() => 0);
}

/**
 * The indexes of the parts whose exact share reaches their cap. Parts fill up in the order of cap ÷ weight. Like
 * quickselect, each round tests one part and thereby decides all those on one side of it, so the expected time is
 * linear. It reorders one list of indexes in place, because new lists would keep the garbage collector busy.
 */
function findFullParts(
  whole: Integer,
  weights: readonly Integer[],
  caps: readonly (Integer | undefined)[],
): Uint32Array {
  const weightOf = (index: number): Integer => weights[index] ?? 0;
  const capOf = (index: number): Integer => caps[index] ?? 0;
  const candidates = new Uint32Array(weights.length)
    .map((_, index) => index)
    .filter((index) => weightOf(index) > 0 && caps[index] !== undefined);

  let undecided: Uint32Array = candidates;
  let fullCount = 0;
  let rest = whole;
  let openWeight = weights.reduce(add);
  while (undecided.length > 0) {
    const pivot = undecided[Math.floor(Math.random() * undecided.length)] ?? 0;
    const order = (index: number): number =>
      compare(multiply(capOf(index), weightOf(pivot)), multiply(capOf(pivot), weightOf(index)));
    const filled = moveToFront(undecided, (index) => order(index) <= 0);
    const restAfter = filled.reduce((left, index) => subtract(left, capOf(index)), rest);
    const weightAfter = filled.reduce((left, index) => subtract(left, weightOf(index)), openWeight);

    // The pivot fills up if enough remains to give all open parts as much for each unit of weight as it gets.
    if (multiply(restAfter, weightOf(pivot)) >= multiply(weightAfter, capOf(pivot))) {
      fullCount += filled.length;
      rest = restAfter;
      openWeight = weightAfter;
      undecided = undecided.subarray(filled.length);
    } else {
      undecided = moveToFront(filled, (index) => order(index) < 0);
    }
  }
  return candidates.subarray(0, fullCount);
}

/** Moves the indexes that pass the test to the front of the list, and returns a view of them. */
function moveToFront(indexes: Uint32Array, passes: (index: number) => boolean): Uint32Array {
  let count = 0;
  for (let position = 0; position < indexes.length; position++) {
    const index = indexes[position] ?? 0;
    if (!passes(index)) continue;
    indexes[position] = indexes[count] ?? 0;
    indexes[count++] = index;
  }
  return indexes.subarray(0, count);
}
