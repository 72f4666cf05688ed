import { cpSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { expect } from 'vitest';
import { consumer, STRICT } from '../package/consumer.js';
import { blocksOf } from '../package/manual.js';
import { lintStrictly } from '../package/strict-lint.js';

/** The files of a page in `docs/recipes`. Each TypeScript block names its file in a comment on its first line. */
function filesOf(page) {
  const text = readFileSync(`docs/recipes/${page}.md`, 'utf8');
  return Object.fromEntries(
    ['ts', 'tsx']
      .flatMap((language) => blocksOf(text, language))
      .map(({ code, line }) => {
        const [, name] = /^\/\/ ([\w./-]+\.tsx?)\n/.exec(code) ?? [];
        if (!name) throw new Error(`The block at line ${line} of ${page}.md does not name its file.`);
        return [name, code];
      }),
  );
}

/**
 * A user's project with the packed tarball and the code of a recipe page, which must compile and pass the strict lint
 * rules. Each file's JavaScript is written beside it. `prepare(user)` runs before the compiler does.
 */
export function recipe(page, { type, compilerOptions = {}, prepare = () => undefined } = {}) {
  const files = filesOf(page);
  const user = consumer({ type }).write(files);
  prepare(user);

  const { options } = ts.convertCompilerOptionsFromJson(
    {
      ...STRICT,
      declaration: false,
      jsx: 'react-jsx',
      skipLibCheck: true,
      types: ['node'],
      typeRoots: ['../node_modules/@types'],
      ...compilerOptions,
    },
    user.path(),
  );
  const names = Object.keys(files);
  const program = ts.createProgram(
    names.map((name) => user.path(name)),
    options,
  );
  const host = { ...ts.sys, getCanonicalFileName: String, getNewLine: () => '\n' };
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host)).toBe('');
  expect(names.flatMap((name) => lintStrictly(user, program, name))).toEqual([]);
  program.emit();
  return user;
}

/** Gives a project another version of a package, which the stacks install under an alias. */
export function useVersion(user, name, alias) {
  cpSync(resolve('test/stacks/packages/node_modules', alias), user.path(`node_modules/${name}`), {
    recursive: true,
  });
  return user;
}
