// Measures what the built package costs besides its operations: memory, bundle size and start-up.
import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { EUR } from 'mintmark/currencies';
import { heapInUse, median, printTable } from './measure.js';
import { inScratch, SCRATCH } from './scratch.js';

printTable([
  ['Cost', 'Measured', 'Target'],
  ['memory of a rounded amount', `${bytesPerAmount(1999).toFixed(0)} bytes`, '48'],
  ['the same, past 2^31 minor units', `${bytesPerAmount(2 ** 40).toFixed(0)} bytes`, ''],
  ['bundle, minified and gzipped', `${bundleBytes()} bytes`, '9600'],
  ['import `mintmark`', `${importMs('mintmark').toFixed(1)} ms`, '10'],
  ['import `mintmark/currencies`, with the core', `${importMs('mintmark/currencies').toFixed(1)} ms`, '20'],
]);

function bytesPerAmount(units: number): number {
  const amounts = new Array<unknown>(1_000_000).fill(null);
  const before = heapInUse();
  for (let index = 0; index < amounts.length; index++) amounts[index] = EUR.fromMinorUnits(units + index);
  return (heapInUse() - before) / amounts.length;
}

function bundleBytes(): number {
  const { outputFiles } = buildSync({
    entryPoints: ['bench/small-program.js'],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    tsconfigRaw: {},
  });
  return gzipSync(outputFiles[0]?.contents ?? '', { level: 9 }).length;
}

/** In a new process each time, whose module loader has already loaded one empty file. */
function importMs(name: string): number {
  return inScratch(
    {
      'empty.js': '',
      'import.js': `import './empty.js'; const start = performance.now(); await import('${name}'); console.log(String(performance.now() - start));`,
    },
    () =>
      median(
        Array.from({ length: 21 }, () =>
          Number(execFileSync(process.execPath, [`${SCRATCH}/import.js`], { encoding: 'utf8' })),
        ),
      ),
  );
}
