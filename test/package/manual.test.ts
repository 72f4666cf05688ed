import { existsSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { expect, it } from 'vitest';
import { PAGES as SITE_PAGES } from '../../docs/.vitepress/pages.js';
import { project, STRICT } from './consumer.js';
import { blocksOf } from './manual.js';
import { describePrograms } from './manual-programs.js';
import { lintStrictly } from './strict-lint.js';
import { MODES } from '../support/oracle.js';

// The API report is generated, and its declarations are neither examples nor links.
const PAGES = SITE_PAGES.map(({ source }) => source)
  .filter((path) => path !== 'api-report.md')
  .map((path) => ({ path, text: readFileSync(path, 'utf8') }));
const pageAt = (path) => PAGES.find((page) => page.path === path).text;

const JSX = 'declare global { namespace JSX { interface IntrinsicElements { b: object } } }\n';

const manual = describePrograms(PAGES);

it.each(manual.programs)(
  '$path passes the strict lint rules, but for the lines that say that they do not',
  ({ path, file, program }) => {
    // The page of a rule that is in no preset turns that rule on.
    const [, rule] = /^docs\/rules\/(no-.*)\.md$/.exec(path) ?? [];
    const reports = lintStrictly(
      manual.user,
      manual.compiled,
      file,
      rule && { [`mintmark/${rule}`]: 'error' },
    )
      .filter(({ line }) => !program.wrongLines.includes(line))
      .map(({ line, rule }) => `${line}: ${rule}`);
    expect([...new Set(reports)].sort()).toEqual(program.reports.toSorted());
  },
);

it('has a table of modes that is true', () => {
  const rows = pageAt('docs/rounding.md')
    .split('\n')
    .filter((line) => line.startsWith('|'))
    .map((line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim().replaceAll('`', '')),
    );
  const script = `import { EUR } from 'mintmark/currencies'; console.log(JSON.stringify(${JSON.stringify(MODES)}.map((mode) => [mode, ...${JSON.stringify(rows[0].slice(2))}.map((value) => EUR.precise(value).round(mode).amount)])))`;
  manual.user.write({ 'modes.js': script });
  expect(
    rows
      .slice(2)
      .map((row) => row.toSpliced(1, 1))
      .sort(),
  ).toEqual(JSON.parse(manual.user.run('node modes.js')).sort());
});

it("has commands that work, and three lines of CI that catch a team's mistakes", () => {
  const team = project({
    'package.json': { type: 'module' },
    'tsconfig.json': { compilerOptions: { ...STRICT, jsx: 'preserve' }, include: ['src'] },
    'eslint.config.js': blocksOf(pageAt('docs/checks.md'), 'js')[0].code,
  });
  symlinkSync(manual.user.path('node_modules'), team.path('node_modules'));
  const commandsOf = (path) =>
    blocksOf(pageAt(path), 'sh')[0]
      .code.trim()
      .split('\n')
      .map((line) => line.replace(/^npx /, ''));
  const statuses = () => commandsOf('docs/checks.md').map((command) => team.tryRun(command).status);

  for (const command of commandsOf('docs/generator.md')) team.run(command);
  const imports = "import { PreciseEUR, PreciseUSD } from './money.js';\n";
  team.write({
    'src/a.ts': `${imports}export const both = [PreciseEUR(1).round(), PreciseUSD(1)];`,
    'src/job.mts': `${imports}export const total = PreciseEUR(1).add(PreciseEUR(2)), other = PreciseUSD(1);`,
    'src/old.cts': 'const count: number = 1; export = count;',
    'src/view.tsx': `${imports}${JSX}export const view = <b>{PreciseEUR(1).round().amount}{PreciseUSD(1).round().amount}</b>;`,
    'tool.config.mts': 'export default {} satisfies object;',
  });
  expect(statuses()).toEqual([0, 0, 0]);
  const ignored = `${imports}PreciseEUR(1).add(PreciseEUR(2));\nexport const other = PreciseUSD(1);`;
  team.write({ 'src/wrong.mts': ignored, 'src/wrong.tsx': ignored });
  expect(team.tryRun('eslint').stdout.match(/mintmark\/no-ignored-result/g)).toHaveLength(2);
  for (const file of ['src/wrong.mts', 'src/wrong.tsx']) rmSync(team.path(file));
  team.write({
    'src/a.ts': `${imports}export const mixed = PreciseEUR(0.1 + 0.2).add(PreciseUSD(1));`,
    'mintmark.config.json': { modules: [{ out: 'src/money.ts', currencies: ['EUR'] }] },
  });
  expect(statuses()).toEqual([1, 2, 1]);
});

it.each(PAGES)('$path names only files and scripts that exist', ({ path, text }) => {
  const { scripts } = JSON.parse(readFileSync('package.json', 'utf8'));
  const links = [...text.matchAll(/\]\((?!https:)([^)#\s]+)[)#]/g)].map(([, link]) =>
    resolve(dirname(path), link),
  );
  expect(links.filter((link) => !existsSync(link))).toEqual([]);
  expect(
    [...text.matchAll(/npm run ([\w:]+)/g)].map(([, script]) => script).filter((script) => !scripts[script]),
  ).toEqual([]);
});
