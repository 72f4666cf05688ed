import { join } from 'node:path';
import { createTwoslasher, type NodeError, type NodeHover } from 'twoslash';
import ts from 'typescript';
import { PROJECT_FOLDER, REPOSITORY } from '../folders.js';

/** A code block, with the line of the page on which its code starts. The first line is 0. */
export interface Block {
  readonly code: string;
  readonly line: number;
}

/** What the compiler says about a block. Positions count from the start of the block. */
export type Finding = NodeHover | NodeError;

const ERROR_MARKER = '// compile error:';

const twoslash = createTwoslasher({
  vfsRoot: PROJECT_FOLDER,
  handbookOptions: { noErrorValidation: true },
  compilerOptions: {
    strict: true,
    exactOptionalPropertyTypes: true,
    noUncheckedIndexedAccess: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: ['node'],
    paths: {
      mintmark: [join(REPOSITORY, 'dist/esm/core/index.d.ts')],
      'mintmark/*': [join(REPOSITORY, 'dist/esm/*/index.d.ts')],
    },
  },
});

/**
 * Compiles the blocks of a page as one program, because they continue each other, and returns the findings of each.
 *
 * @throws An error unless the lines that do not compile are exactly those marked with `// compile error:`.
 */
export function compilePage(source: string, blocks: readonly Block[]): Finding[][] {
  // Each statement stays on its line of the page, so that a failure can name that line.
  const lines: string[] = [];
  for (const { code, line } of blocks) {
    while (lines.length < line) lines.push('');
    lines.push(...code.split('\n'));
  }
  const { errors, hovers } = twoslash(lines.join('\n'), 'ts');

  const problems = [
    ...errors
      .filter(({ line }) => !lines[line]?.includes(ERROR_MARKER))
      .map(({ line, code, text }) => `${source}:${line + 1}: TS${code}: ${text}`),
    ...lines.flatMap((text, index) =>
      text.includes(ERROR_MARKER) && !errors.some(({ line }) => line === index)
        ? [`${source}:${index + 1}: This line is marked as a compile error, but it compiles.`]
        : [],
    ),
  ];
  if (problems.length > 0) throw new Error(problems.join('\n'));

  return blocks.map(({ code, line }) => {
    const offset = lines.slice(0, line).reduce((sum, text) => sum + text.length + 1, 0);
    return [...errors, ...hovers]
      .filter(({ start }) => start >= offset && start < offset + code.length)
      .map((finding) => ({ ...finding, start: finding.start - offset, line: finding.line - line }));
  });
}

/**
 * Finds the types in a recipe, whose blocks are files that name themselves in their first line. Its frameworks are not
 * installed here, so a name that depends on one gets no card, and errors are left to the tests in test/stacks.
 */
export function compileRecipe(blocks: readonly Block[]): Finding[][] {
  const extraFiles = Object.fromEntries(
    blocks.flatMap(({ code }) => (/^\/\/ (\S+\.ts)\n/.exec(code) ?? []).slice(1).map((name) => [name, code])),
  );
  return blocks.map(({ code }) =>
    twoslash(code, 'ts', { extraFiles, handbookOptions: { noErrors: true } }).hovers.filter(
      ({ text }) => !/\bany\b|^import /.test(text),
    ),
  );
}
