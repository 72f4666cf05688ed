import { mkdirSync, rmSync, writeFileSync } from 'node:fs';

/** A folder for a benchmark's own files. It is inside the package, so that `mintmark` resolves to its build. */
export const SCRATCH = 'dist/bench';

/** Writes the files into the scratch folder, does the work, and removes the folder again. */
export function inScratch<T>(files: Record<string, string>, work: () => T): T {
  mkdirSync(SCRATCH, { recursive: true });
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(`${SCRATCH}/${name}`, text);
    return work();
  } finally {
    rmSync(SCRATCH, { recursive: true });
  }
}
