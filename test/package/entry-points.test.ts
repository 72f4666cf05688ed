import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, it } from 'vitest';
import { ENTRY_POINTS } from '../../scripts/entry-points.js';

it.each(ENTRY_POINTS)('$name is used by the program that `npm run check` compiles', ({ name }) => {
  expect(readFileSync('test/program/bookings.ts', 'utf8')).toContain(`from '${name}';`);
});

it.each(ENTRY_POINTS)('$name exports at run time only what its source exports', async ({ file }) => {
  const [built, source] = [
    await import(resolve(`dist/esm/${file}.js`)),
    await import(resolve(`src/${file}.ts`)),
  ];
  expect(Object.keys(built).sort()).toEqual(Object.keys(source).sort());
});
