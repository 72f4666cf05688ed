import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { consumer, project } from './consumer.js';

it('is made by npm pack in a clone where nothing is installed, and holds the manual with every page that it cites', () => {
  const clone = project({});
  for (const file of execFileSync('git', ['ls-files'], { encoding: 'utf8' }).trim().split('\n'))
    cpSync(file, clone.path(file));
  const tarball = clone.run('npm pack --prefer-offline').split('\n').at(-1);

  const user = consumer({ from: clone.path(tarball) });
  expect(user.run('mintmark generate EUR --out money.ts')).toBe('Wrote money.ts');

  const root = user.path('node_modules/mintmark');
  const files = readdirSync(root, { recursive: true }).map((name) => join(root, name));
  const targets = (ending, pattern, baseOf) =>
    files
      .filter((file) => file.endsWith(ending))
      .flatMap((file) =>
        [...readFileSync(file, 'utf8').matchAll(pattern)].map(([, path]) => join(baseOf(file), path)),
      );
  const linked = [
    ...targets('.md', /\]\((?!https:)([^)#\s]+\.md)[)#]/g, dirname),
    ...targets('.js', /\b(docs\/[\w/-]+\.md)/g, () => root),
  ];
  expect(linked).toContain(join(root, 'docs/getting-started.md'));
  expect(linked.filter((path) => !existsSync(path))).toEqual([]);
});
