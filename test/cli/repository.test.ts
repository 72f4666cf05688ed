import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { linkSync, lstatSync, readdirSync, symlinkSync } from 'node:fs';
import { describe, expect, it, onTestFinished } from 'vitest';
import { scratch } from '../support/scratch.js';
import { CONFIG, config, mintmark } from './command.js';

describe('the config', () => {
  it('is the nearest one above the folder, within the repository', () => {
    const folder = scratch({
      [CONFIG]: config({}),
      'a/b/x': '',
      'c/d/x': '',
      [`c/${CONFIG}`]: config({ out: 'c.ts' }),
      'other/.git': '',
    });
    expect(mintmark(folder, 'generate', 'a/b').output).toBe('Wrote ../../money.ts');
    expect(mintmark(folder, 'generate', 'c/d').output).toBe('Wrote ../c.ts');
    expect(mintmark(folder, 'generate', 'other').output).toContain('There is no such file.');
  });

  const COMMENTED = `// Our "money".\r\n{ "modules": [ /* one, */ { "out": "money.ts", "currencies": [
    { "code": "CHIP", "exponent": 0, "name": "a // b /* c */ ,] £", }, // The last one.
  ], }, ], }`;

  it.each([
    ['UTF-8', Buffer.from(COMMENTED)],
    ['UTF-8 with a byte order mark', Buffer.from(`\uFEFF${COMMENTED}`)],
    ['UTF-16 LE', Buffer.from(`\uFEFF${COMMENTED}`, 'utf16le')],
    ['UTF-16 BE', Buffer.from(`\uFEFF${COMMENTED}`, 'utf16le').swap16()],
    ['UTF-16 with no byte order mark', Buffer.from(COMMENTED, 'utf16le')],
    ['UTF-16 BE with no byte order mark', Buffer.from(COMMENTED, 'utf16le').swap16()],
    ['Windows-1252', Buffer.from(COMMENTED, 'latin1')],
  ])('may have comments and trailing commas, in %s', (_, bytes) => {
    const folder = scratch({ [CONFIG]: bytes });
    expect(mintmark(folder, 'generate').status).toBe(0);
    expect(folder.read('money.ts')).toContain("name: 'a // b /* c */ ,] £'");
  });

  it.each([String.raw`src\\types\\money.ts`, String.raw`src\types\money.ts`])('takes the path %s', (out) => {
    const folder = scratch({ [CONFIG]: `{ "modules": [{ "out": "${out}", "currencies": ["EUR"] }] }` });
    expect(mintmark(folder, 'generate').output).toBe('Wrote src/types/money.ts');
    expect(mintmark(folder, `generate EUR --check --out ${out}`).status).toBe(0);
  });

  it('may spread one context over modules that agree', () => {
    const modules = [
      { context: 'A' },
      { out: 'b.ts', context: 'A', precision: 8 },
      { out: 'c.ts', context: 'B', precision: 4 },
    ];
    expect(mintmark(scratch({ [CONFIG]: config(...modules) }), 'generate').status).toBe(0);
  });
});

describe('links', () => {
  it.each([
    ['a link to a file', 'b.ts', 'a.ts', (at) => symlinkSync('a.ts', at('b.ts'))],
    ['a hard link', 'b.ts', 'a.ts', (at) => linkSync(at('a.ts'), at('b.ts'))],
    ['a link to a file that is not there yet', 'b.ts', 'new.ts', (at) => symlinkSync('new.ts', at('b.ts'))],
    ['a link to a folder', 'here/new/a.ts', 'new/a.ts', (at) => symlinkSync('.', at('here'))],
  ])('refuses two outputs that are one file through %s', (_, second, first, link) => {
    const folder = scratch({ [CONFIG]: config({ out: first }, { out: second, currencies: ['USD'] }) });
    mintmark(folder, 'generate JPY --out a.ts');
    link(folder.path);
    const state = () => [readdirSync(folder.path()), folder.read('a.ts')];
    const before = state();
    expect(mintmark(folder, 'generate')).toEqual({
      status: 2,
      output: expect.stringContaining('the same file'),
    });
    expect(state()).toEqual(before);
  });

  it('writes through a link and keeps it, and refuses a loop', () => {
    const folder = scratch();
    symlinkSync('real.ts', folder.path('link.ts'));
    symlinkSync('loop.ts', folder.path('loop.ts'));
    mintmark(folder, 'generate EUR --out link.ts');
    expect(lstatSync(folder.path('link.ts')).isSymbolicLink()).toBe(true);
    expect(folder.read('real.ts')).toContain('RoundedEUR');
    expect(mintmark(folder, 'generate EUR --out loop.ts').status).toBe(2);
  });
});

it.each(['SIGKILL', 'SIGINT'] as const)(
  'cleans up after a run that %s ended',
  { timeout: 60_000 },
  async (signal) => {
    const folder = scratch({ [CONFIG]: config({ out: 'a.ts' }, { out: 'b.ts' }), 'a.ts.1.tmp': 'mine' });
    const drafts = () => readdirSync(folder.path()).filter((name) => name.includes('.mintmark-'));
    const preloads = ['--import', 'tsx', '--import', './test/cli/pause-before-rename.ts'];
    const child = spawn(process.execPath, [
      ...preloads,
      'src/cli/index.ts',
      'generate',
      '--config',
      folder.path(CONFIG),
    ]);
    onTestFinished(() => void child.kill('SIGKILL'));
    await once(child.stdout, 'data');

    // A second run leaves the temporary files alone for as long as their writer lives.
    expect([mintmark(folder, 'generate').status, drafts().length]).toEqual([0, 2]);
    child.kill(signal);
    await once(child, 'exit');
    expect(drafts()).toHaveLength(2);

    expect(mintmark(folder, 'generate').output).toBe('Unchanged a.ts\nUnchanged b.ts');
    expect(readdirSync(folder.path()).sort()).toEqual(['a.ts', 'a.ts.1.tmp', 'b.ts', CONFIG]);
  },
);
