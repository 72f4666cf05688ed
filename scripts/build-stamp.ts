// Most commands build first. This lets a build be skipped when neither its input nor its output has changed.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const STAMP = 'node_modules/.cache/mintmark-build';
const WATCHED = ['src', 'scripts', 'dist', 'package.json', 'package-lock.json', 'tsconfig.json'];

/** Tells whether the sources and `dist` are exactly as the last build left them. */
export function isBuilt(): boolean {
  return existsSync(STAMP) && readFileSync(STAMP, 'utf8') === fingerprint();
}

/** Remembers the state of the sources and of `dist` after a build. */
export function recordBuild(): void {
  mkdirSync(dirname(STAMP), { recursive: true });
  writeFileSync(STAMP, fingerprint());
}

function fingerprint(): string {
  const hash = createHash('sha256');
  for (const file of WATCHED.filter((path) => existsSync(path)).flatMap(filesAt)) {
    hash.update(`\0${file}\0`).update(readFileSync(file));
  }
  return hash.digest('hex');
}

function filesAt(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesAt(join(path, name)));
}
