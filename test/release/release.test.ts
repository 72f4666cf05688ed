// The last release's manual and examples are programs that users wrote. With the changelog's upgrade steps, which
// upgrade.patch holds, they must work with today's package. So a break that the changelog does not name fails here.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { consumer, lend, project, STRICT } from '../package/consumer.js';
import { blocksOf } from '../package/manual.js';
import { describePrograms } from '../package/manual-programs.js';
import { isInHistory } from '../support/history.js';
import { namesIn } from './names.js';

const LAST_RELEASE = { version: '0.3.0', commit: '5807944' };

/** What the release's examples import besides Mintmark, and the tools of its manual. */
const LENT =
  '@types/node csv-parse date-fns eslint fast-check iconv-lite jschardet libsql typescript-eslint vitest';

const PATCH = readFileSync('test/release/upgrade.patch', 'utf8');
const [CHANGES] = readFileSync('CHANGELOG.md', 'utf8').split(`\n## ${LAST_RELEASE.version}\n`);

it('has nothing in its patch but steps of the changelog', () => {
  const steps = Array.from(PATCH.matchAll(/^(.*)\ndiff --git /gm), ([, line]) => line.replace(/^Step: /, ''));
  expect(PATCH.match(/^\+\+\+ /gm) ?? []).toHaveLength(steps.length);
  expect(steps.filter((step) => !CHANGES.includes(`**${step}**`))).toEqual([]);
});

const title = `release ${LAST_RELEASE.version}, upgraded by the changelog`;
if (isInHistory(LAST_RELEASE.commit)) describe(title, describeRelease);
else it.skip(`${title} (this clone lacks its commit)`);

/** The files of the release, in a folder in which the name `mintmark` means the release's own source. */
function checkOut() {
  const folder = project();
  const archive = execFileSync('git', ['archive', LAST_RELEASE.commit], { maxBuffer: Infinity });
  execFileSync('tar', ['-x', '-C', folder.path()], { input: archive });
  return folder;
}

function describeRelease() {
  const [original, upgraded] = [checkOut(), checkOut()];
  upgraded.run(`git apply --allow-empty ${resolve('test/release/upgrade.patch')}`);
  const commandsOf = (page) =>
    blocksOf(upgraded.read(page), 'sh')[0].code.replaceAll('npx ', '').trim().split('\n');

  describePrograms(
    upgraded
      .list()
      .filter((path) => /^(?:README|(?:docs|examples)\/.*)\.md$/.test(path))
      .map((path) => ({ path, text: upgraded.read(path) })),
  );

  describe('its examples', () => {
    let user;
    beforeAll(() => {
      user = lend(consumer(), LENT.split(' ')).write({
        'tsconfig.json': {
          compilerOptions: { ...STRICT, target: 'es2023', skipLibCheck: true, types: ['node'] },
          include: ['src'],
        },
        'eslint.config.js': blocksOf(upgraded.read('docs/checks.md'), 'js')[0].code,
      });
      // The shop's tests are about its own reading of files, and no user copies them.
      const filter = (path) => !/shop.*\.test\.ts$/.test(path);
      cpSync(upgraded.path('examples'), user.path('src'), { recursive: true, filter });
    });

    it("pass the manual's commands for the generator and for CI", () => {
      for (const command of [...commandsOf('docs/generator.md'), ...commandsOf('docs/checks.md')])
        user.run(command);
    });

    it('pass their tests', () => {
      expect(JSON.parse(user.run('vitest run --reporter json')).numPassedTests).toBeGreaterThan(50);
    });

    it("print the shop's sample run as they did", () => {
      const before = lend(original, [...LENT.split(' '), 'decimal.js']).run('tsx examples/shop/main.ts');
      expect(before).toContain('Total');
      expect(user.run('tsx src/shop/main.ts')).toBe(before);
    });
  });

  it('has its generated modules, and one of its whole catalogue, accepted unchanged', () => {
    const catalogue = original.read('src/currencies/generated.ts').replaceAll('./shipped.js', 'mintmark');
    const codes = Array.from(catalogue.matchAll(/^export const Rounded(\w+)/gm), ([, code]) => code);
    const user = consumer().write({ 'catalogue.ts': catalogue });
    user.run(`mintmark generate ${codes.join(' ')} --out catalogue.ts --check`);

    const configs = original.list().filter((path) => path.endsWith('/mintmark.config.json'));
    expect(configs).not.toEqual([]);
    for (const config of configs) user.run(`mintmark generate --check --config ${original.path(config)}`);
  });

  it('has lost no export and no member that the changelog does not name', () => {
    const today = namesIn(readFileSync('api-report.md', 'utf8'));
    const lost = namesIn(original.read('api-report.md')).flatMap(({ entryPoint, name, members }) => {
      const kept = today.find((each) => each.entryPoint === entryPoint && each.name === name);
      return kept ? members.filter((member) => !kept.members.includes(member)) : [name];
    });
    const named =
      CHANGES.match(/`[^`]+`/g)
        ?.join(' ')
        .match(/\w+/g) ?? [];
    expect(today.find(({ name }) => name === 'RoundedMoney').members).toContain('lessThan');
    expect([...new Set(lost)].filter((name) => !named.includes(name))).toEqual([]);
  });
}
