import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, inject, it } from 'vitest';

it('is at most 800 kB', () => {
  expect(statSync(inject('tarball')).size).toBeLessThanOrEqual(800_000);
});

it('holds the manual with every page that it cites', () => {
  const root = join(inject('installed'), 'mintmark');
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
