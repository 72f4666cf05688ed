import { editDistance } from '../errors/spelling.js';

/** The candidate that is fewest slips of the finger from the word, if any is close. Ties go to the first. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const typed = word.toUpperCase();
  let best: string | undefined;
  let fewest = Math.max(2, Math.floor(typed.length / 3)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - typed.length) >= fewest) continue;
    const slips = editDistance(typed, candidate.toUpperCase());
    if (slips < fewest) [best, fewest] = [candidate, slips];
  }
  return best;
}
