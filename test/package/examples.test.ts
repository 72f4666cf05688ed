import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import { beforeAll, describe, expect, it } from 'vitest';
import { consumer, lend, STRICT } from './consumer.js';
import { lintStrictly } from './strict-lint.js';

const CONTEXTS = ['billing', 'catalog', 'compliance', 'ledger', 'legacy', 'reporting', 'sales', 'wallet'];

describe.each(['module', 'commonjs'])('all contexts, added to a fresh project of type %s', (type) => {
  let user;
  let files;
  let program;

  beforeAll(() => {
    user = lend(consumer({ type }), ['vitest', 'fast-check']);
    for (const name of CONTEXTS) user.run(`mintmark add ${name} --out src/${name}`);
    files = readdirSync(user.path('src'), { recursive: true })
      .filter((name) => name.endsWith('.ts'))
      .map((name) => `src/${name}`);
    const { options } = ts.convertCompilerOptionsFromJson({ ...STRICT, skipLibCheck: true }, user.path());
    program = ts.createProgram(
      files.map((name) => user.path(name)),
      options,
    );
  });

  it('are covered by the config at the root', () => {
    expect(user.run('mintmark generate --check')).toBe(
      `Up to date: ${CONTEXTS.toReversed()
        .map((name) => `src/${name}/money.ts`)
        .join(', ')}`,
    );
  });

  it('compile strictly with their tests', () => {
    const host = { ...ts.sys, getCanonicalFileName: String, getNewLine: () => '\n' };
    expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host)).toBe('');
  });

  it('pass the strict lint rules, and use no cast', () => {
    const selector = 'TSAsExpression:not([typeAnnotation.typeName.name="const"]), TSNonNullExpression';
    const reports = files.flatMap((name) =>
      lintStrictly(user, program, name, { 'no-restricted-syntax': ['error', selector] }).map((report) => ({
        name,
        ...report,
      })),
    );
    expect(reports).toEqual([]);
  });

  // The step does not depend on the type of the project, so each type tries one currency.
  const code = type === 'module' ? 'JPY' : 'USD';
  it(`pass the wallet's tests after its README's step to report in ${code}`, () => {
    const file = 'src/wallet/revaluation.ts';
    const original = readFileSync(user.path(file), 'utf8');
    expect(original).toContain("'EUR'");
    writeFileSync(user.path(file), original.replace("'EUR'", `'${code}'`));
    try {
      expect(JSON.parse(user.run('vitest run src/wallet --reporter json')).success).toBe(true);
    } finally {
      writeFileSync(user.path(file), original);
    }
  });

  it('pass their tests', () => {
    const { testResults, success } = JSON.parse(user.run('vitest run --reporter json'));
    expect(success).toBe(true);
    expect([...new Set(testResults.map(({ name }) => name.split('/').at(-2)))].sort()).toEqual(CONTEXTS);
  });
});
