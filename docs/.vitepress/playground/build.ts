// Bundles the two scripts that only the playground loads: the compiler with its declarations, and the package itself.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { PAGES_FOLDER, REPOSITORY } from '../folders.js';
import { IMPORTABLE } from './entry-points.js';

const OPTIONS = { bundle: true, minify: true, format: 'iife', tsconfigRaw: {}, logLevel: 'error' } as const;

export async function buildPlayground(): Promise<void> {
  const folder = join(PAGES_FOLDER, 'public/playground');
  const declarations = {
    ...filesIn(
      'docs/node_modules/typescript/lib',
      /^lib\.(?:es5|es20(?:1\d|2[0-3])|decorators)\b.*\.d\.ts$/,
      '/lib',
    ),
    ...withoutOtherEntryPoints(filesIn('dist/cjs', /\.d\.ts$/, '/node_modules/mintmark')),
    '/node_modules/mintmark/index.d.ts': "export * from './core/index.js';",
    ...filesIn('node_modules/ts-brand', /\.d\.ts$|^package\.json$/, '/node_modules/ts-brand'),
    ...filesIn('node_modules/decimal.js', /\.d\.ts$|^package\.json$/, '/node_modules/decimal.js'),
  };
  await build({
    ...OPTIONS,
    entryPoints: [join(REPOSITORY, 'docs/.vitepress/playground/language-worker.ts')],
    define: { DECLARATIONS: JSON.stringify(declarations) },
    outfile: join(folder, 'language.js'),
  });

  const imports = IMPORTABLE.map((name, index) => `import * as m${index} from '${name}';`);
  const contents = `${imports.join('')}
    import { serve } from './docs/.vitepress/playground/program-worker.ts';
    serve({ ${IMPORTABLE.map((name, index) => `'${name}': m${index}`).join()} });`;
  await build({
    ...OPTIONS,
    stdin: { contents, resolveDir: REPOSITORY },
    outfile: join(folder, 'program.js'),
  });
}

/** Leaves out the entry points that the playground cannot run, so that importing one is a compile error. */
function withoutOtherEntryPoints(files: Record<string, string>): Record<string, string> {
  return Object.fromEntries(
    Object.entries(files).filter(([path]) => {
      const entryPoint = /^\/node_modules\/(mintmark\/[\w-]+)\/index\.d\.ts$/.exec(path)?.[1];
      return entryPoint === undefined || entryPoint === 'mintmark/core' || IMPORTABLE.includes(entryPoint);
    }),
  );
}

function filesIn(folder: string, pattern: RegExp, place: string): Record<string, string> {
  const names = readdirSync(join(REPOSITORY, folder), { recursive: true, encoding: 'utf8' });
  return Object.fromEntries(
    names
      .filter((name) => pattern.test(name))
      .map((name) => [
        `${place}/${name.replaceAll('\\', '/')}`,
        readFileSync(join(REPOSITORY, folder, name), 'utf8'),
      ]),
  );
}
