import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { configError } from '../generator/config-error.js';
import { writeAll } from '../files/write-files.js';
import { DEFAULT_CONFIG, EXIT, type Terminal } from '../terminal.js';

const STARTER = `{
  "$schema": "./node_modules/mintmark/config.schema.json",
  "modules": [{ "out": "src/money.ts", "currencies": ["EUR", "USD"] }]
}
`;

/** Runs `mintmark init`, and returns the exit status. */
export function init(args: readonly string[], { cwd, log }: Terminal): number {
  parseArgs({ args: [...args] });
  const path = resolve(cwd, DEFAULT_CONFIG);
  if (existsSync(path))
    throw configError(
      DEFAULT_CONFIG,
      path,
      'This file already exists, and stays as it is. Edit it, then run `mintmark generate`.',
    );

  writeAll([{ path, text: STARTER }]);
  log(`Wrote ${DEFAULT_CONFIG}. List your currencies there, then run \`mintmark generate\`.`);
  return EXIT.ok;
}
