import { chmodSync, rmSync } from 'node:fs';
import { build } from 'rolldown';
import { isBuilt, recordBuild } from './build-stamp.js';
import { writeDeclarations } from './declarations.js';
import { ENTRY_POINTS } from './entry-points.js';

const library = Object.fromEntries(ENTRY_POINTS.map(({ file }) => [file, `src/${file}.ts`]));

if (!isBuilt()) {
  rmSync('dist', { recursive: true, force: true });
  writeDeclarations();
  await bundle('esm', { ...library, cli: 'src/cli/index.ts' });
  await bundle('cjs', library);
  chmodSync('dist/esm/cli.js', 0o755);
  recordBuild();
}

async function bundle(format: 'esm' | 'cjs', input: Record<string, string>): Promise<void> {
  await build({
    input,
    external: /^[^./]/,
    platform: 'neutral',
    optimization: { inlineConst: { mode: 'all' } },
    preserveEntrySignatures: 'allow-extension',
    output: {
      format,
      // The declarations say `export default`, so CommonJS must have a `default` too.
      exports: 'named',
      dir: `dist/${format}`,
      chunkFileNames: 'chunks/[name].js',
      minifyInternalExports: false,
      comments: { jsdoc: false },
      // Few files load fast. But bundlers keep any class with a computed key, so what a program
      // can do without has a file of its own, which they can drop whole.
      codeSplitting: {
        groups: [
          {
            name: 'money',
            test: /src[\\/](marks|errors|number|money)[\\/](?!currency[\\/](currency-set|match)|checks[\\/]accepted)/,
            priority: 2,
          },
          { name: 'currency-set', test: /src[\\/]money[\\/]/, priority: 1 },
          { name: 'conversion', test: /src[\\/]conversion[\\/]/ },
        ],
      },
    },
  });
}
