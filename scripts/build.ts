import { chmodSync, readFileSync, rmSync } from 'node:fs';
import { build } from 'rolldown';
import { isBuilt, recordBuild } from './build-stamp.js';
import { writeDeclarations } from './declarations.js';
import { ENTRY_POINTS } from './entry-points.js';

/** The packages that only the command needs, each with its licence file. They are bundled, so users do not install them. */
const BUNDLED = {
  'iconv-lite': 'LICENSE',
  jschardet: 'LICENSE',
  'jsonc-parser': 'LICENSE.md',
  'safer-buffer': 'LICENSE',
};

const library = Object.fromEntries(ENTRY_POINTS.map(({ file }) => [file, `src/${file}.ts`]));

if (!isBuilt()) {
  rmSync('dist', { recursive: true, force: true });
  writeDeclarations();
  await bundleLibrary('esm');
  await bundleLibrary('cjs');
  await bundleCommand();
  recordBuild();
}

async function bundleCommand(): Promise<void> {
  const file = 'dist/esm/cli.js';
  const licences = Object.entries(BUNDLED).map(
    ([name, licence]) =>
      `/* This file includes ${name}.\n\n${readFileSync(`node_modules/${name}/${licence}`, 'utf8')}*/`,
  );
  await build({
    input: 'src/cli/index.ts',
    platform: 'node',
    resolve: { mainFields: ['module', 'main'] },
    output: { file, comments: { jsdoc: false }, footer: licences.join('\n') },
  });
  chmodSync(file, 0o755);
}

async function bundleLibrary(format: 'esm' | 'cjs'): Promise<void> {
  await build({
    input: library,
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
            test: /src[\\/](marks|errors|number|money)[\\/](?!percent|meanings|currency[\\/](currency-set|currency-table|match)|checks[\\/]accepted)/,
            priority: 2,
          },
          { name: 'percent', test: /src[\\/]number[\\/]/, priority: 1 },
          { name: 'currency-set', test: /src[\\/]money[\\/]/, priority: 1 },
          { name: 'conversion', test: /src[\\/]conversion[\\/]/ },
        ],
      },
    },
  });
}
