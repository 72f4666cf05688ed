import ts from 'typescript';
import { beforeAll, describe, expect, it } from 'vitest';
import { consumer, lend, STRICT } from './consumer.js';
import { blocksOf, programOf } from './manual.js';

/** What the pages import besides Mintmark, lent from the checkout. */
const LENT =
  '@electric-sql/pglite @types/lodash @types/node dinero.js eslint libsql lodash typescript-eslint zod';

/** A misspelled name is an error too, but not the one that a page means to show. */
const TYPE_MISMATCHES = [2322, 2339, 2345, 2379, 2684, 2739, 2741, 2769];

/**
 * Tests that the code of each page compiles, and gives the results that it shows, with the packed package. A page is its
 * `path` and its `text`. The result gets the user's project and the compiled pages once the tests begin.
 */
export function describePrograms(pages) {
  // The recipes need frameworks, so the tests in test/stacks run them.
  const programs = pages
    .filter(({ path, text }) => !path.startsWith('docs/recipes/') && blocksOf(text, 'ts').length > 0)
    .map(({ path, text }) => ({
      path,
      file: `pages/${path.replace(/\W/g, '-')}.ts`,
      program: programOf(text),
    }));
  const manual = { programs, user: undefined, compiled: undefined };

  beforeAll(() => {
    const user = (manual.user = lend(consumer(), LENT.split(' ')));
    const generator = pages.find(({ path }) => path === 'docs/generator.md');
    user.write({ 'pages/mintmark.config.json': blocksOf(generator.text, 'json')[0].code });
    user.run('cd pages && mintmark generate');
    for (const { file, program } of programs) user.write({ [file]: program.text });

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
    manual.compiled = ts.createProgram(
      programs.map(({ file }) => user.path(file)),
      options,
    );
    manual.compiled.emit();
  });

  describe.each(programs)('$path', ({ file, program }) => {
    it('compiles, but for the lines that say that they do not', () => {
      const source = manual.compiled.getSourceFile(manual.user.path(file));
      const errors = ts.getPreEmitDiagnostics(manual.compiled, source).map(({ start, code, messageText }) => {
        const line = source.getLineAndCharacterOfPosition(start).line + 1;
        return program.errorLines.includes(line) && TYPE_MISMATCHES.includes(code)
          ? line
          : `${line}: TS${code} ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
      });
      expect([...new Set(errors)]).toEqual(program.errorLines);
    });

    it('gives the results and errors that it shows', () => {
      const lines = manual.user.run(`node ${file.replace(/ts$/, 'js')}`).split('\n');
      expect(lines.filter((line) => /^\[\d+,/.test(line)).map((line) => JSON.parse(line))).toEqual(
        program.results,
      );
    });
  });
  return manual;
}
