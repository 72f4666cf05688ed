/** The candidate that is fewest slips of the finger from the word, if any is close. Ties go to the first. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const typed = word.toUpperCase();
  let best: string | undefined;
  let fewest = Math.max(2, Math.floor(typed.length / 3)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - typed.length) >= fewest) continue;
    const slips = distance(typed, candidate.toUpperCase());
    if (slips < fewest) [best, fewest] = [candidate, slips];
  }
  return best;
}

/** Edit distance, where swapping two neighbours is the likeliest slip and so costs least. */
function distance(a: string, b: string): number {
  const rows: number[][] = [];
  const cost = (i: number, j: number): number => (i < 0 || j < 0 ? Math.max(i, j) + 1 : (rows[i]?.[j] ?? 0));
  for (let i = 0; i < a.length; i++) {
    const row: number[] = [];
    rows.push(row);
    for (let j = 0; j < b.length; j++) {
      const isSwap = a[i] === b[j - 1] && a[i - 1] === b[j];
      const replace = cost(i - 1, j - 1) + (a[i] === b[j] ? 0 : 1);
      row.push(
        Math.min(
          replace,
          cost(i - 1, j) + 1,
          cost(i, j - 1) + 1,
          isSwap ? cost(i - 2, j - 2) + 0.9 : Infinity,
        ),
      );
    }
  }
  return cost(a.length - 1, b.length - 1);
}
