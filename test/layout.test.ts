import { buildSync } from 'esbuild';
import { expect, it } from 'vitest';
import { ENTRY_POINTS } from '../scripts/entry-points.js';

const { inputs } = buildSync({
  entryPoints: [...ENTRY_POINTS.map(({ file }) => `src/${file}.ts`), 'src/cli/index.ts'],
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  outdir: 'unused',
  write: false,
  metafile: true,
}).metafile;

/** The files that a file loads at run time, directly or not. Imports of types do not count. */
function loadedBy(file) {
  const importsOf = (each) =>
    inputs[each]?.imports.filter(({ external }) => !external).map(({ path }) => path) ?? [];
  const reached = new Set(importsOf(file));
  for (const each of reached) for (const path of importsOf(each)) reached.add(path);
  return reached;
}

it('has no cycle at run time, except between the three kinds of money that make each other', () => {
  expect(
    Object.keys(inputs)
      .filter((file) => loadedBy(file).has(file))
      .sort(),
  ).toEqual(['exact', 'precise', 'rounded'].map((kind) => `src/core/money/amounts/${kind}-money.ts`));
});

it('lets each part of money load only the parts before it', () => {
  const parts = ['types', 'definitions', 'checks', 'amounts', 'currency', 'meanings'];
  const rankOf = (file) => parts.indexOf(/^src\/core\/money\/(\w+)/.exec(file)?.[1]);
  const upward = Object.keys(inputs)
    .filter((file) => file.startsWith('src/core/money/'))
    .flatMap((file) =>
      [...loadedBy(file)]
        .filter((other) => rankOf(other) > rankOf(file))
        .map((other) => `${file} loads ${other}`),
    );
  expect(upward).toEqual([]);
});
