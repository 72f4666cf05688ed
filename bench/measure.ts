import { cpus } from 'node:os';

/** The middle value. */
export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

/** How long the work takes, in milliseconds. */
export function time(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The bytes that are in use after a full collection. It needs `--expose-gc`. */
export function heapInUse(): number {
  if (!globalThis.gc) throw new Error('Run node with --expose-gc.');
  globalThis.gc();
  // The first collection frees the shapes of dead objects, and only the second frees the keys that they held.
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** The machine that the figures are from. */
export function machine(): string {
  return `${cpus()[0]?.model.trim() ?? 'Unknown CPU'}, ${cpus().length} cores, Node ${process.versions.node}`;
}

/** Prints a table in Markdown. The first row is its header. */
export function printTable([header = [], ...rows]: readonly (readonly string[])[]): void {
  for (const row of [header, header.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`);
  console.log();
}
