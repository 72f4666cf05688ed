import {
  createScanner,
  findNodeAtLocation,
  getLocation,
  getNodeValue,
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
 * Returns the text of a config with one more module at the end of its list. Comments and layout are kept. Throws
 * `INVALID_ARGUMENT` if the text is not a config with such a list.
 */
export function withModule(text: string, module: object): string {
  const list = findNodeAtLocation(treeOf(text), ['modules']);
  if (list?.type !== 'array')
    throw configError('modules', undefined, 'This list is missing. Add "modules": [] to the config.');

  // The parser's own `modify` would reformat the user's last module, and part it from its comment.
  const end = list.offset + list.length - 1;
  const last = list.children?.at(-1);
  const lastItemEnd = last ? last.offset + last.length : list.offset + 1;
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const fields = Object.entries(module).map(
    ([key, value]) => `\n${indent.repeat(3)}"${key}": ${onOneLine(value)}`,
  );
  return [
    text.slice(0, lastItemEnd),
    last && !startsWithComma(text.slice(lastItemEnd)) ? ',' : '',
    text.slice(lastItemEnd, end).trimEnd(),
    `\n${indent.repeat(2)}{${fields.join(',')}\n${indent.repeat(2)}}\n${indent}`,
    text.slice(end),
  ].join('');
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

function startsWithComma(text: string): boolean {
  const scanner = createScanner(text, true);
  scanner.scan();
  return text[scanner.getTokenOffset()] === ',';
}

function onOneLine(value: unknown): string {
  return JSON.stringify(value, null, 1)
    .replace(/(?<=\[)\n *|\n *(?=\])/g, '')
    .replace(/\n */g, ' ');
}
