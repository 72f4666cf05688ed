import { createRequire } from 'node:module';
import { dirname } from 'node:path';

/** Returns the folder where Mintmark itself is installed. */
export function packageRoot(): string {
  return dirname(createRequire(import.meta.url).resolve('mintmark/package.json'));
}
