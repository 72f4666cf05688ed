import { editDistance } from '../../core/errors/spelling.js';

/** Returns the candidate with the smallest edit distance from the word, if any is close. The first one wins a tie. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const typed = word.toUpperCase();
  let best: string | undefined;
  let smallest = Math.max(2, Math.floor(typed.length / 3)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - typed.length) >= smallest) continue;
    const distance = editDistance(typed, candidate.toUpperCase());
    if (distance < smallest) [best, smallest] = [candidate, distance];
  }
  return best;
}
