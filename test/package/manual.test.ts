import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import ts from 'typescript';
import { beforeAll, describe, expect, it } from 'vitest';
import { PAGES as SITE_PAGES } from '../../docs/.vitepress/pages.js';
import { consumer, lend, project, STRICT } from './consumer.js';
import { blocksOf, programOf } from './manual.js';
import { lintStrictly } from './strict-lint.js';
import { MODES } from '../support/oracle.js';

// The API report is generated, and its declarations are neither examples nor links.
const PAGES = SITE_PAGES.map(({ source }) => source)
  .filter((path) => path !== 'api-report.md')
  .map((path) => ({ path, text: readFileSync(path, 'utf8'), name: path.replace(/\W/g, '-') }));
// The recipes need frameworks, so the tests in test/stacks run them.
const PROGRAMS = PAGES.filter(
  ({ path, text }) => !path.startsWith('docs/recipes/') && blocksOf(text, 'ts').length > 0,
).map((page) => ({
  ...page,
  program: programOf(page.text),
}));
const pageAt = (path) => PAGES.find((page) => page.path === path).text;

/** What the pages import besides Mintmark, lent from the checkout. */
const LENT =
  '@electric-sql/pglite @types/lodash @types/node dinero.js eslint libsql lodash typescript-eslint zod';

/** A misspelled name is an error too, but not the one that a page means to show. */
const TYPE_MISMATCHES = [2322, 2339, 2345, 2379, 2684, 2739, 2741, 2769];

const JSX = 'declare global { namespace JSX { interface IntrinsicElements { b: object } } }\n';

let user;
let compiled;

beforeAll(() => {
  user = lend(consumer(), LENT.split(' '));
  user.write({ 'pages/mintmark.config.json': blocksOf(pageAt('docs/generator.md'), 'json')[0].code });
  user.run('cd pages && mintmark generate');
  for (const { name, program } of PROGRAMS) user.write({ [`pages/${name}.ts`]: program.text });

  const { options } = ts.convertCompilerOptionsFromJson(
    {
      ...STRICT,
      declaration: false,
      noUnusedLocals: false,
      skipLibCheck: true,
      types: ['node'],
      typeRoots: ['node_modules/@types'],
    },
    user.path(),
  );
  compiled = ts.createProgram(
    PROGRAMS.map(({ name }) => user.path(`pages/${name}.ts`)),
    options,
  );
  compiled.emit();
});

describe.each(PROGRAMS)('$path', ({ path, name, program }) => {
  it('compiles, but for the lines that say that they do not', () => {
    const file = compiled.getSourceFile(user.path(`pages/${name}.ts`));
    const errors = ts.getPreEmitDiagnostics(compiled, file).map(({ start, code, messageText }) => {
      const line = file.getLineAndCharacterOfPosition(start).line + 1;
      return program.errorLines.includes(line) && TYPE_MISMATCHES.includes(code)
        ? line
        : `${line}: TS${code} ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
    });
    expect([...new Set(errors)]).toEqual(program.errorLines);
  });

  it('passes the strict lint rules, but for the lines that say that they do not', () => {
    // The page of a rule that is in no preset turns that rule on.
    const [, rule] = /^docs\/rules\/(no-.*)\.md$/.exec(path) ?? [];
    const reports = lintStrictly(
      user,
      compiled,
      `pages/${name}.ts`,
      rule && { [`mintmark/${rule}`]: 'error' },
    )
      .filter(({ line }) => !program.wrongLines.includes(line))
      .map(({ line, rule }) => `${line}: ${rule}`);
    expect([...new Set(reports)].sort()).toEqual(program.reports.toSorted());
  });

  it('gives the results and errors that it shows', () => {
    expect(
      user
        .run(`node pages/${name}.js`)
        .split('\n')
        .filter((line) => /^\[\d+,/.test(line))
        .map((line) => JSON.parse(line)),
    ).toEqual(program.results);
  });
});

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
  user.write({ 'modes.js': script });
  expect(
    rows
      .slice(2)
      .map((row) => row.toSpliced(1, 1))
      .sort(),
  ).toEqual(JSON.parse(user.run('node modes.js')).sort());
});

it("has commands that work, and three lines of CI that catch a team's mistakes", () => {
  const team = project({
    'package.json': { type: 'module' },
    'tsconfig.json': { compilerOptions: { ...STRICT, jsx: 'preserve' }, include: ['src'] },
    'eslint.config.js': blocksOf(pageAt('docs/checks.md'), 'js')[0].code,
  });
  symlinkSync(user.path('node_modules'), team.path('node_modules'));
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
  for (const file of ['src/wrong.mts', 'src/wrong.tsx']) {
    team.write({
      [file]: `${imports}PreciseEUR(1).add(PreciseEUR(2));\nexport const other = PreciseUSD(1);`,
    });
    expect(team.tryRun(`eslint ${file}`).stdout).toContain('mintmark/no-ignored-result');
  }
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
