import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { posix, sep } from 'node:path';

/** An import of a package, which may have one set of types for each module format. ts-brand has only one. */
const PACKAGE_IMPORT = /(?:from |import\()['"](?!\.|ts-brand['"])/;

const RELATIVE_IMPORT = /(?:from |import\()['"](\.[^'"]*)\.js['"]/g;

/**
 * Writes the declarations of both builds. The ESM ones re-export the CommonJS ones, so a program that mixes the two
 * formats has a single `RoundedMoney`. With two copies the compiler would compare them member by member, and
 * exceed its depth limit. A file that imports a package, even indirectly, keeps both copies, so that each format gets that package's
 * own types for it.
 */
export function writeDeclarations(): void {
  execFileSync(
    process.execPath,
    ['node_modules/typescript/bin/tsc', '-p', 'scripts/tsconfig.types.json', '--noCheck'],
    {
      stdio: 'inherit',
    },
  );
  cpSync('dist/esm', 'dist/cjs', { recursive: true });
  writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');

  for (const name of readdirSync('dist/esm', { recursive: true, encoding: 'utf8' })) {
    const file = name.replaceAll(sep, '/');
    if (!file.endsWith('.d.ts') || reachesPackage(file)) continue;
    const original = posix.relative(posix.dirname(`esm/${file}`), `cjs/${file}`).replace(/\.d\.ts$/, '.js');
    writeFileSync(`dist/esm/${file}`, `export * from '${original}';\n`);
  }
}

function reachesPackage(file: string): boolean {
  const reached = new Set([file]);
  for (const each of reached) {
    const text = readFileSync(`dist/cjs/${each}`, 'utf8');
    if (PACKAGE_IMPORT.test(text)) return true;
    for (const [, path = ''] of text.matchAll(RELATIVE_IMPORT))
      reached.add(`${posix.join(posix.dirname(each), path)}.d.ts`);
  }
  return false;
}
