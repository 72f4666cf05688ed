import { readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, inject, it } from 'vitest';
import { checkOut, isInHistory } from './checkout.js';
import { RELEASES } from './releases.js';

const CONFIGS = /(^|\/)mintmark\.config\.json$|^test\/golden\/config-.*\.json$/;

const ESLINT_CONFIG = `
import mintmark from 'mintmark/eslint';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

export default defineConfig(
  { ignores: ['**/*.test.ts'] },
  { files: ['**/*.ts'], languageOptions: { parser: tseslint.parser, parserOptions: { projectService: true } } },
  mintmark.configs.recommended,
);`;

for (const release of RELEASES) {
  const title = `release ${release.version} with today's package`;
  if (isInHistory(release.commit)) describe.concurrent(title, () => guard(release));
  else {
    it(title, ({ skip }) => {
      const reason = `The commit ${release.commit} is not in this clone's history. Use a full clone, or run "git fetch --unshallow".`;
      if (process.env.MINTMARK_REQUIRE_ALL)
        throw new Error(`MINTMARK_REQUIRE_ALL forbids skipping. ${reason}`);
      skip(reason);
    });
  }
}

function guard(release) {
  let files, original, upgraded;

  beforeAll(async () => {
    ({ files, original, upgraded } = await checkOut(release, inject('workspace'), inject('tarball')));
    const provide = { workspace: inject('workspace'), tarball: inject('tarball') };
    upgraded.write({
      'eslint.config.js': ESLINT_CONFIG,
      'vitest.config.js': `export default ${JSON.stringify({ test: { provide, testTimeout: 240_000, hookTimeout: 240_000 } })};`,
    });
  });

  // Removing the installed packages can take longer than vitest allows for its own teardown.
  afterAll(() => rm(join(inject('workspace'), release.version), { recursive: true, force: true }));

  // Each release brings the test that understands its own manual.
  it('compiles and runs the code, commands and ESLint config of its manual', async () => {
    await upgraded.run('vitest', 'run', 'test/package/manual.test.ts');
  });

  it('passes the tests of its examples', async () => {
    await upgraded.run('vitest', 'run', '--dir', 'examples');
  });

  it('passes its type tests', async () => {
    await upgraded.run('tsd');
  });

  it('compiles its examples and generated modules', async () => {
    await upgraded.run('tsc');
  });

  it('gets no report on its examples from the recommended lint rules', async () => {
    await upgraded.run('eslint', '--max-warnings', '0', 'examples');
  });

  it('keeps every export and member, and the type of every field', async ({ expect }) => {
    const subpaths = Object.keys(JSON.parse(original.read('package.json')).exports);
    const entryPoints = subpaths
      .filter((path) => !path.endsWith('.json'))
      .map((path) => `mintmark${path.slice(1)}`);
    const script = readFileSync(new URL('surface.js', import.meta.url));
    const surfaceOf = async (project, runner) =>
      JSON.parse(await project.write({ 'surface.js': script }).run(runner, 'surface.js', ...entryPoints));
    const before = await surfaceOf(original, 'tsx');
    const after = await surfaceOf(upgraded, 'node');

    expect(before.imported).toContain('mintmark: RoundedMoney');
    const missing = (names, kept) => names.filter((name) => !kept.includes(name));
    expect.soft(missing(before.declared, after.declared), 'missing from the types').toEqual([]);
    expect.soft(missing(before.imported, after.imported), 'missing from the ES modules').toEqual([]);
    expect.soft(missing(before.imported, after.required), 'missing from CommonJS').toEqual([]);
    expect.soft(after.fields, 'the types of fields').toMatchObject(before.fields);
    for (const path of subpaths.filter((path) => path.endsWith('.json'))) {
      await upgraded.run('node', '-e', `require('mintmark${path.slice(1)}')`);
    }
  });

  it("prints the shop's sample run exactly as it did", async ({ expect }) => {
    const before = await original.run('tsx', 'examples/shop/main.ts');
    expect(before).toContain('Total');
    expect(await upgraded.run('tsx', 'examples/shop/main.ts')).toBe(before);
  });

  it('has its generated modules accepted unchanged by "generate --check"', async ({ expect }) => {
    const configs = files.filter((file) => CONFIGS.test(file));
    expect(configs).not.toEqual([]);
    for (const config of configs) await upgraded.run('mintmark', 'generate', '--check', '--config', config);
  });

  it('has a module of its whole catalogue accepted unchanged by "generate --check"', async ({ expect }) => {
    const catalogue = original.read('src/currencies/generated.ts');
    const codes = [...catalogue.matchAll(/^export const Rounded(\w+)/gm)].map(([, code]) => code);
    expect(codes).toContain('EUR');
    const command = ['generate', ...codes, '--out', original.path('catalogue.ts')];
    await original.run('tsx', 'src/cli/index.ts', ...command);
    await upgraded.run('mintmark', ...command, '--check');
  });
}
