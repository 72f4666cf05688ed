/**
 * How many slips of the finger lie between two words: a letter that is added, dropped or replaced, or two neighbours
 * that are swapped. A swap is the likeliest slip, so it counts a little less than the others.
 */
export function editDistance(a: string, b: string): number {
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
