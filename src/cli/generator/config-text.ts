import {
  applyEdits,
  findNodeAtLocation,
  getLocation,
  getNodeValue,
  modify,
  parseTree,
  printParseErrorCode,
  type Node,
  type ParseError,
} from 'jsonc-parser';
import { configError } from './config-error.js';

/**
 * Reads the text of a config: JSON that may have comments, trailing commas, and a pasted Windows path in `out`.
 * Throws `INVALID_ARGUMENT` for any other text.
 */
export function parseConfigText(text: string): unknown {
  return getNodeValue(treeOf(text));
}

/**
 * Returns the text of a config with one more module. It goes first in the list, because at the end it would come between
 * the last module and a comment that follows it.
 */
export function withModule(text: string, module: object): string {
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const formattingOptions = { insertSpaces: !indent.includes('\t'), tabSize: indent.length };
  // A comment on the line of the opening bracket is taken out meanwhile, so that it stays on that line.
  const start = startOfModules(text);
  const comment = /^[ \t]*\/\/.*/.exec(text.slice(start))?.[0] ?? '';
  const bare = applyEdits(text, [{ offset: start, length: comment.length, content: '' }]);
  const edited = applyEdits(
    bare,
    modify(bare, ['modules', 0], module, { isArrayInsertion: true, formattingOptions }),
  );
  return applyEdits(edited, [{ offset: startOfModules(edited), length: 0, content: comment }]);
}

function startOfModules(text: string): number {
  return (findNodeAtLocation(treeOf(text), ['modules'])?.offset ?? 0) + 1;
}

function treeOf(text: string): Node {
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true });
  const { error, offset = 0, length = 0 } = errors[0] ?? {};
  if (tree && error === undefined) return tree;

  // A path such as "src\money.ts" has an escape that JSON lacks, so its backslashes can only separate folders.
  const token = text.slice(offset, offset + length);
  if (token.includes('\\') && getLocation(text, offset).path.at(-1) === 'out')
    return treeOf(text.slice(0, offset) + token.replaceAll('\\', '/') + text.slice(offset + length));

  const reason =
    error === undefined
      ? ''
      : printParseErrorCode(error)
          .replace(/\B[A-Z]/g, ' $&')
          .toLowerCase();
  const message = `The config is not valid JSON (${reason}). Put names and text in straight double quotes, and commas between items.`;
  throw configError(`line ${text.slice(0, offset).split('\n').length}`, text, message);
}
