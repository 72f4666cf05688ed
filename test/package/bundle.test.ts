import { buildSync } from 'esbuild';
import { expect, it } from 'vitest';
import { consumer } from './consumer.js';

const PROGRAM = `
import { PreciseEUR, PreciseUSD } from 'mintmark/currencies';
for (const make of [PreciseEUR, PreciseUSD]) console.log(make('1.5').add(make('2')).multiply('1.21').round().toString());
`;

it('bundles only what a program uses', () => {
  const user = consumer();
  user.write({ 'main.js': PROGRAM });
  buildSync({
    entryPoints: [user.path('main.js')],
    outfile: user.path('out.js'),
    bundle: true,
    minify: true,
    format: 'esm',
  });
  expect(user.run('node out.js')).toBe('EUR 4.24\nUSD 4.24');
  expect(user.read('out.js')).not.toMatch(/JPY|UNKNOWN_CURRENCY|INVALID_RATE/);
});
