import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** A program in the package that its makers publish for this platform. */
export function binary(scope, prefix, path) {
  const folder = resolve('test/stacks/packages/node_modules', scope);
  const name = readdirSync(folder).find((each) => each.startsWith(prefix));
  return join(folder, name, path);
}
