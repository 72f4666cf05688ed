import { readFileSync } from 'node:fs';

const { exports } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')) as {
  exports: object;
};

/** What users import, each with its path inside `src` and `dist`, less the extension. */
export const ENTRY_POINTS: readonly { name: string; file: string }[] = Object.keys(exports)
  .filter((key) => !key.endsWith('.json'))
  .map((key) => ({ name: `mintmark${key.slice(1)}`, file: `${key.slice(2) || 'core'}/index` }));
