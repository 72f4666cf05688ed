import { apportion } from './apportion.js';
import { add, compare, multiply, subtract, type Integer } from './integer.js';

/** A part that has both a positive weight and a cap. */
interface CappedPart {
  readonly index: number;
  readonly weight: Integer;
  readonly cap: Integer;
}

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
  for (const { index, cap } of full) {
    openWeights[index] = 0;
    rest = subtract(rest, cap);
  }

  // The exact share of each open part is below its cap, so rounding it up cannot pass the cap.
  const parts = apportionOrNothing(rest, openWeights);
  for (const { index, cap } of full) parts[index] = cap;
  return parts;
}

function apportionOrNothing(whole: Integer, weights: readonly Integer[]): Integer[] {
  return weights.some((weight) => weight > 0) ? apportion(whole, weights, false) : weights.map(() => 0);
}

/**
 * The parts whose exact share reaches their cap. Parts fill up in the order of cap ÷ weight. Like quickselect,
 * each round tests one part and thereby decides all those on one side of it, so the expected time is linear.
 */
function findFullParts(
  whole: Integer,
  weights: readonly Integer[],
  caps: readonly (Integer | undefined)[],
): CappedPart[] {
  let undecided: CappedPart[] = [];
  weights.forEach((weight, index) => {
    const cap = caps[index];
    if (weight > 0 && cap !== undefined) undecided.push({ index, weight, cap });
  });

  const full: CappedPart[] = [];
  let rest = whole;
  let openWeight = weights.reduce(add);
  for (let round = 1, pivot; (pivot = pickPivot(undecided, round)); round++) {
    const { earlier, tied, later } = partition(undecided, pivot);
    const filled = earlier.concat(tied);
    const restAfter = filled.reduce((left, { cap }) => subtract(left, cap), rest);
    const weightAfter = filled.reduce((left, { weight }) => subtract(left, weight), openWeight);

    // The pivot fills up if enough remains to give all open parts as much for each unit of weight as it gets.
    if (multiply(restAfter, pivot.weight) >= multiply(weightAfter, pivot.cap)) {
      for (const part of filled) full.push(part);
      rest = restAfter;
      openWeight = weightAfter;
      undecided = later;
    } else {
      undecided = earlier;
    }
  }
  return full;
}

const GOLDEN_RATIO = 1.618_033_988_749_895;

/** Multiples of the golden ratio scatter evenly, so input that is sorted or periodic still gets good pivots. */
function pickPivot(parts: readonly CappedPart[], round: number): CappedPart | undefined {
  return parts[Math.floor(((round * GOLDEN_RATIO) % 1) * parts.length)];
}

/** Groups the parts by whether they fill up before the pivot, together with it, or after it. */
function partition(
  parts: readonly CappedPart[],
  pivot: CappedPart,
): Record<'earlier' | 'tied' | 'later', CappedPart[]> {
  const earlier: CappedPart[] = [];
  const tied: CappedPart[] = [];
  const later: CappedPart[] = [];
  for (const part of parts) {
    const order = compare(multiply(part.cap, pivot.weight), multiply(pivot.cap, part.weight));
    (order < 0 ? earlier : order > 0 ? later : tied).push(part);
  }
  return { earlier, tied, later };
}
