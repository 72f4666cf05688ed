import { cpSync, readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { beforeAll, describe, expect, it } from 'vitest';
import { describeShared, readShared } from '../support/shared.js';
import { consumer, lend, STRICT } from './consumer.js';
import { renamed } from './renamed.js';
import { lintStrictly } from './strict-lint.js';

describeShared('the strict preset', () => {
  let user;

  beforeAll(() => {
    user = lend(consumer(), ['lodash', '@types/lodash', '@types/node', 'zod']);
  });

  function check(path, text) {
    user.write({ [path]: text });
    const settings = {
      ...STRICT,
      noUnusedLocals: false,
      skipLibCheck: true,
      types: ['node'],
      typeRoots: ['node_modules/@types'],
    };
    const program = ts.createProgram(
      [user.path(path)],
      ts.convertCompilerOptionsFromJson(settings, user.path()).options,
    );
    const file = program.getSourceFile(user.path(path));
    const errors = ts
      .getPreEmitDiagnostics(program, file)
      .map(({ start }) => file.getLineAndCharacterOfPosition(start).line + 1);
    const reports = (presets = ['strict']) =>
      lintStrictly(user, program, path, {}, presets).map(({ line, rule }) => ({ line, rule }));
    return { program, errors, reports };
  }

  describe('on lines from payroll and insurance', () => {
    let lines;
    const labelled = (label) => lines.filter(({ text }) => text.includes(`; // ${label}`));

    beforeAll(() => {
      const source = readShared('cases/deliberate.ts');
      const { errors, reports } = check('deliberate.ts', source);
      expect(errors).toEqual([]);
      const found = reports();
      lines = source.split('\n').map((text, index) => ({
        text,
        rules: found.filter(({ line }) => line === index + 1).map(({ rule }) => rule),
      }));
    });

    it('reports no right line', () => {
      expect(labelled('right').map(({ rules }) => rules)).toEqual(Array(6).fill([]));
    });

    it('reports each wrong line for its own fault', () => {
      expect(labelled('wrong').map(({ rules }) => rules.join())).toEqual([
        'no-lossy-literal',
        'no-wrong-rounding-order',
        'no-unwrapped-money',
        'no-float-arithmetic',
      ]);
    });

    it.each(['twin a', 'twin b'])('treats the lines of %s alike', (label) => {
      const [one, other] = labelled(label);
      expect(one.rules).toEqual(other.rules);
    });
  });

  it('finds its tag at the start of every declaration file, even of one that imports another package', () => {
    const folder = user.path('node_modules/mintmark/dist');
    const texts = readdirSync(folder, { recursive: true })
      .filter((path) => path.endsWith('.d.ts'))
      .map((path) => readFileSync(`${folder}/${path}`, 'utf8'))
      .filter((text) => /\bdeclare\b/.test(text));
    expect(texts.some((text) => text.includes('decimal.js'))).toBe(true);
    expect(texts.filter((text) => !text.startsWith('// @mintmark'))).toEqual([]);
  });

  it("knows Mintmark's declarations in any folder, and takes no other file there for one", () => {
    cpSync(user.path('node_modules/mintmark/dist/cjs'), user.path('vendor'), { recursive: true });
    user.write({ 'vendor/own.d.ts': 'export declare class Ratio { add(other: number): Ratio }' });
    const { reports } = check(
      'vendored.ts',
      `import { Ratio } from './vendor/core/index.js'; import { Ratio as Own } from './vendor/own.js';
      Ratio.of(1).add(1);
      new Own().add(1);`,
    );
    expect(reports()).toEqual([{ line: 2, rule: 'no-ignored-result' }]);
  });

  it.each(['mistakes', 'deliberate'])(
    "reports the same in %s.ts when the user's names are changed",
    (name) => {
      const before = check(`${name}.ts`, readShared(`cases/${name}.ts`));
      const { text, count } = renamed(before.program, user.path(`${name}.ts`));
      const after = check(`${name}-renamed.ts`, text);

      expect(count).toBeGreaterThan(50);
      expect(after.errors).toEqual(before.errors);
      expect(before.reports().length).toBeGreaterThan(3);
      expect(after.reports()).toEqual(before.reports());
      // The advisory preset does read names, which shows that the renaming has removed them.
      expect(after.reports(['advisory'])).not.toEqual(before.reports(['advisory']));
    },
  );
});
