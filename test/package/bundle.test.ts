import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { expect, it } from 'vitest';
import { consumer } from './consumer.js';

/** The budget that docs/performance.md states. */
const MAX_BYTES = 9600;

it('bundles only what a program uses, and does not grow', () => {
  const user = consumer();
  user.write({ 'main.js': readFileSync('bench/small-program.js') });
  buildSync({
    entryPoints: [user.path('main.js')],
    outfile: user.path('out.js'),
    bundle: true,
    minify: true,
    format: 'esm',
  });
  expect(user.run('node out.js')).toBe('EUR 4.24\nUSD 4.24');
  expect(user.read('out.js')).not.toMatch(/JPY|UNKNOWN_CURRENCY|INVALID_RATE|sumOf|fromBasisPoints/);
  expect(gzipSync(user.read('out.js'), { level: 9 }).length).toBeLessThanOrEqual(MAX_BYTES);
});
