import { chmodSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'rolldown';
import { isBuilt, recordBuild } from './build-stamp.js';
import { writeDeclarations } from './declarations.js';
import { ENTRY_POINTS } from './entry-points.js';

const library = Object.fromEntries(ENTRY_POINTS.map(({ file }) => [file, `src/${file}.ts`]));

if (!isBuilt()) {
  rmSync('dist', { recursive: true, force: true });
  writeDeclarations();
  await bundleLibrary('esm');
  await bundleLibrary('cjs');
  await bundleCommand();
  recordBuild();
}

/** The packages that only the command needs are bundled into it, so that users do not install them. */
async function bundleCommand(): Promise<void> {
  const file = 'dist/esm/cli.js';
  await build({
    input: 'src/cli/index.ts',
    platform: 'node',
    resolve: { mainFields: ['module', 'main'] },
    output: { file, comments: { jsdoc: false }, footer: ({ moduleIds }) => licencesOf(moduleIds) },
  });
  chmodSync(file, 0o755);
}

function licencesOf(moduleIds: readonly string[]): string {
  const packages = moduleIds.flatMap((id) => /^.*node_modules[\\/][^\\/]+/.exec(id) ?? []);
  return Array.from(new Set(packages), (folder) => {
    const licence = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    if (licence === undefined) throw new Error(`The command bundles ${folder}, which has no licence file.`);
    return `/* This file includes ${basename(folder)}.\n\n${readFileSync(join(folder, licence), 'utf8')}*/`;
  }).join('\n');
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
            test: /src[\\/]core[\\/](marks|errors|number|money)[\\/](?!percent|meanings|currency[\\/](currency-set|currency-table|match)|checks[\\/]accepted)/,
            priority: 2,
          },
          { name: 'percent', test: /src[\\/]core[\\/]number[\\/]/, priority: 1 },
          { name: 'currency-set', test: /src[\\/]core[\\/]money[\\/]/, priority: 1 },
          { name: 'conversion', test: /src[\\/]core[\\/]conversion[\\/]/ },
        ],
      },
    },
  });
}
