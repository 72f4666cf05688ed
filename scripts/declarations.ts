import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { posix, sep } from 'node:path';

/** An import of a package, which may have one set of types for each module format. ts-brand has only one. */
const PACKAGE_IMPORT = /(?:from |import\()['"](?!\.|ts-brand['"])/;

/** The first line of every declaration file. The lint rules know Mintmark's types by it, wherever the files lie. */
const TAG = '// @mintmark\n';

const RELATIVE_IMPORT = /(?:from |import\()['"](\.[^'"]*)\.js['"]/g;

/**
 * Writes the declarations of both builds. The ESM ones re-export the CommonJS ones, so a program that mixes the two
 * formats has a single `RoundedMoney`. With two copies the compiler would compare them member by member, and
 * exceed its depth limit. A file that imports a package, even indirectly, keeps both copies, so that each format gets that package's
 * own types for it.
 */
export function writeDeclarations(): void {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'scripts/tsconfig.types.json'], {
    stdio: 'inherit',
  });
  const files = readdirSync('dist/esm', { recursive: true, encoding: 'utf8' })
    .map((name) => name.replaceAll(sep, '/'))
    .filter((file) => file.endsWith('.d.ts'));
  for (const file of files) writeFileSync(`dist/esm/${file}`, TAG + readFileSync(`dist/esm/${file}`, 'utf8'));
  cpSync('dist/esm', 'dist/cjs', { recursive: true });
  writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');

  for (const file of files.filter((each) => !reachesPackage(each))) {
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
