import { linkSync, lstatSync, readdirSync, symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { scratch } from '../support/scratch.js';
import { CONFIG, config, mintmark } from './command.js';

describe('the config', () => {
  it('is the nearest one above the folder, within the repository', async () => {
    const folder = scratch({
      [CONFIG]: config({}),
      'a/b/x': '',
      'c/d/x': '',
      [`c/${CONFIG}`]: config({ out: 'c.ts' }),
      'other/.git': '',
    });
    expect((await mintmark(folder, 'generate', 'a/b')).output).toBe('Wrote ../../money.ts');
    expect((await mintmark(folder, 'generate', 'c/d')).output).toBe('Wrote ../c.ts');
    expect((await mintmark(folder, 'generate', 'other')).output).toContain('There is no such file.');
  });

  const COMMENTED = `// Our "money".\r\n{ "modules": [ /* one, */ { "out": "money.ts", "currencies": [
    { "code": "CHIP", "exponent": 0, "name": "a // b /* c */ ,] £", }, // The last one.
  ], }, ], }`;

  it.each([
    ['UTF-8', Buffer.from(COMMENTED)],
    ['UTF-8 with a byte order mark', Buffer.from(`\uFEFF${COMMENTED}`)],
    ['UTF-16 LE', Buffer.from(`\uFEFF${COMMENTED}`, 'utf16le')],
    ['UTF-16 BE', Buffer.from(`\uFEFF${COMMENTED}`, 'utf16le').swap16()],
  ])('may have comments and trailing commas, in %s', async (_, bytes) => {
    const folder = scratch({ [CONFIG]: bytes });
    expect((await mintmark(folder, 'generate')).status).toBe(0);
    expect(folder.read('money.ts')).toContain("name: 'a // b /* c */ ,] £'");
  });

  it.each([
    ['Windows-1252', Buffer.from(COMMENTED, 'latin1')],
    ['UTF-16 with no byte order mark', Buffer.from(COMMENTED.replace('£', ''), 'utf16le')],
    ['UTF-16 BE with no byte order mark', Buffer.from(COMMENTED, 'utf16le').swap16()],
    ['UTF-16 that is cut off', Buffer.from(`\uFEFF${COMMENTED}`, 'utf16le').subarray(0, -1)],
    ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0, 0x7d, 0, 0, 0])],
  ])('is refused in %s, and nothing is written', async (_, bytes) => {
    const folder = scratch({ [CONFIG]: bytes });
    for (const command of ['generate', 'add catalog --out catalog'])
      expect(await mintmark(folder, command)).toEqual({
        status: 2,
        output: `${CONFIG}: This file is not UTF-8 text. Save it as UTF-8.`,
      });
    expect(folder.list()).toEqual([CONFIG]);
  });

  it.each([String.raw`src\\types\\money.ts`, String.raw`src\types\money.ts`])(
    'takes the path %s',
    async (out) => {
      const folder = scratch({ [CONFIG]: `{ "modules": [{ "out": "${out}", "currencies": ["EUR"] }] }` });
      expect((await mintmark(folder, 'generate')).output).toBe('Wrote src/types/money.ts');
      expect((await mintmark(folder, `generate EUR --check --out ${out}`)).status).toBe(0);
    },
  );

  it('may spread one context over modules that agree', async () => {
    const modules = [
      { context: 'A' },
      { out: 'b.ts', context: 'A', precision: 8 },
      { out: 'c.ts', context: 'B', precision: 4 },
    ];
    expect((await mintmark(scratch({ [CONFIG]: config(...modules) }), 'generate')).status).toBe(0);
  });
});

describe('links', () => {
  it.each([
    ['a link to a file', 'b.ts', 'a.ts', (at) => symlinkSync('a.ts', at('b.ts'))],
    ['a hard link', 'b.ts', 'a.ts', (at) => linkSync(at('a.ts'), at('b.ts'))],
    ['a link to a file that is not there yet', 'b.ts', 'new.ts', (at) => symlinkSync('new.ts', at('b.ts'))],
    ['a link to a folder', 'here/new/a.ts', 'new/a.ts', (at) => symlinkSync('.', at('here'))],
  ])('refuses two outputs that are one file through %s', async (_, second, first, link) => {
    const folder = scratch({ [CONFIG]: config({ out: first }, { out: second, currencies: ['USD'] }) });
    await mintmark(folder, 'generate JPY --out a.ts');
    link(folder.path);
    const state = () => [readdirSync(folder.path()), folder.read('a.ts')];
    const before = state();
    expect(await mintmark(folder, 'generate')).toEqual({
      status: 2,
      output: expect.stringContaining('the same file'),
    });
    expect(state()).toEqual(before);
  });

  it('writes through a link and keeps it, and refuses a loop', async () => {
    const folder = scratch();
    symlinkSync('real.ts', folder.path('link.ts'));
    symlinkSync('loop.ts', folder.path('loop.ts'));
    await mintmark(folder, 'generate EUR --out link.ts');
    expect(lstatSync(folder.path('link.ts')).isSymbolicLink()).toBe(true);
    expect(folder.read('real.ts')).toContain('RoundedEUR');
    expect((await mintmark(folder, 'generate EUR --out loop.ts')).status).toBe(2);
  });
});
