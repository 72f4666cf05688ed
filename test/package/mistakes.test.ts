import ts from 'typescript';
import { beforeAll, describe, expect, it } from 'vitest';
import { describeShared, readShared } from '../support/shared.js';
import { consumer, lend, STRICT } from './consumer.js';
import { lintStrictly } from './strict-lint.js';

describeShared('realistic wrong and right lines', () => {
  let user;

  beforeAll(() => {
    user = lend(consumer(), ['lodash', '@types/lodash', '@types/node', 'zod']);
    user.write({ 'mistakes.ts': readShared('cases/mistakes.ts') });
  });

  describe.each([true, false])('with noUncheckedIndexedAccess set to %s', (noUncheckedIndexedAccess) => {
    let lines;
    const labelled = (label) => lines.filter((line) => line.label === label);
    const missed = (label) =>
      labelled(label).flatMap(({ name, reports }) => (reports.length > 0 ? [] : name));

    beforeAll(() => {
      const { options } = ts.convertCompilerOptionsFromJson(
        {
          ...STRICT,
          noUncheckedIndexedAccess,
          noUnusedLocals: false,
          skipLibCheck: true,
          types: ['node'],
          typeRoots: ['node_modules/@types'],
        },
        user.path(),
      );
      const program = ts.createProgram([user.path('mistakes.ts')], options);
      const file = program.getSourceFile(user.path('mistakes.ts'));
      const reports = [
        ...ts.getPreEmitDiagnostics(program, file).map(({ start, code }) => ({
          line: file.getLineAndCharacterOfPosition(start).line + 1,
          rule: `TS${code}`,
        })),
        ...lintStrictly(user, program, 'mistakes.ts'),
      ];
      lines = file.text.split('\n').map((text, index) => {
        const [, label = 'set-up', name = text] = /\/\/ (wrong|right|hard) ([\w-]+)$/.exec(text) ?? [];
        return {
          label,
          name,
          reports: reports.filter(({ line }) => line === index + 1).map(({ rule }) => rule),
        };
      });
    });

    it('reports no right line, and nothing in the set-up', () => {
      expect(labelled('right').length).toBeGreaterThan(50);
      expect(
        [...labelled('right'), ...labelled('set-up')].filter(({ reports }) => reports.length > 0),
      ).toEqual([]);
    });

    // A wrong line would be listed here if it named its rounding mode and so counted as deliberate. None does.
    it('reports every wrong line, with the strict and advisory presets', () => {
      expect(labelled('wrong').length).toBeGreaterThan(80);
      expect(missed('wrong')).toEqual([]);
    });

    it('misses only the hard lines that the manual lists as not caught', () => {
      expect(missed('hard')).toEqual([
        'mix-processor-code',
        'send-json-precise',
        'send-tostring',
        'cmp-amount-zero',
        'any-generic-query',
        'variance-array',
        'role-same',
        'domain-vat-twice',
      ]);
    });
  });
});
