// Measures what the built package costs besides its operations: memory, bundle size, start-up and type-checking.
import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { EUR } from 'mintmark/currencies';
import { heapInUse, median, printTable, time } from './measure.js';
import { inScratch, SCRATCH } from './scratch.js';

printTable([
  ['Cost', 'Measured', 'Target'],
  ['memory of a rounded amount', `${bytesPerAmount(1999).toFixed(0)} bytes`, '48'],
  ['the same, past 2^31 minor units', `${bytesPerAmount(2 ** 40).toFixed(0)} bytes`, ''],
  ['bundle, minified and gzipped', `${bundleBytes()} bytes`, '7500'],
  ['import `mintmark`', `${importMs('mintmark').toFixed(1)} ms`, '10'],
  ['import `mintmark/currencies`, with the core', `${importMs('mintmark/currencies').toFixed(1)} ms`, '20'],
  ['`tsc` on 5,000 lines, against plain numbers', typeChecking(), '2 times'],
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

function typeChecking(): string {
  const codes = ['EUR', 'USD', 'GBP', 'CHF', 'SEK', 'PLN', 'CAD', 'AUD', 'NOK', 'DKK'];
  const functions = (write: (index: number, code: string) => string): string =>
    Array.from({ length: 500 }, (_, index) => write(index, codes[index % codes.length] ?? '')).join('');
  const money = functions(
    (
      index,
      code,
    ) => `export function total${index}(price: c.Precise${code}, paid: c.Rounded${code}, count: number): c.Rounded${code} {
      const fee = c.Precise${code}('${index}.125');
      const net = price.multiply(count).add(fee);
      const vat = net.multiply('0.21').round();
      const gross = net.round().add(vat);
      const open = gross.subtract(paid);
      if (open.lessThan(c.Rounded${code}('${index}.50'))) return open.abs();
      const [first, second] = open.allocate([1, 2]);
      return first.max(second);
    }\n`,
  );
  const plain = functions(
    (index) => `export function total${index}(price: number, paid: number, count: number): number {
      const fee = ${index}.125;
      const net = price * count + fee;
      const vat = Math.round(net * 0.21);
      const gross = Math.round(net) + vat;
      const open = gross - paid;
      if (open < ${index}.5) return Math.abs(open);
      const [first, second] = [open / 3, (open * 2) / 3];
      return Math.max(first, second);
    }\n`,
  );

  const flags =
    '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --target es2022 --lib es2022'.split(
      ' ',
    );
  const check = (file: string): number =>
    time(() =>
      execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...flags, `${SCRATCH}/${file}`]),
    );
  return inScratch(
    { 'money.ts': `import * as c from 'mintmark/currencies';\n${money}`, 'plain.ts': plain },
    () => {
      const turns = Array.from({ length: 7 }, () => ({ typed: check('money.ts'), bare: check('plain.ts') }));
      const [typed, bare] = [median(turns.map((turn) => turn.typed)), median(turns.map((turn) => turn.bare))];
      return `${(typed / bare).toFixed(1)} times (${typed.toFixed(0)} and ${bare.toFixed(0)} ms)`;
    },
  );
}
