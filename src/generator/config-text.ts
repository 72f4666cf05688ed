import type { MoneyError } from '../errors/money-error.js';
import { configError } from './config-error.js';

// Each pattern matches strings first, so that it leaves their content alone.
const STRING = String.raw`"(?:[^"\\\n]|\\.)*"`;
const STRING_OR_COMMENT = new RegExp(String.raw`${STRING}|//[^\n]*|/\*[^]*?\*/`, 'g');
const STRING_OR_TRAILING_COMMA = new RegExp(String.raw`${STRING}|,(?=\s*[\]}])(?<![[{]\s*,)`, 'g');
const STRING_OR_BRACKET = new RegExp(String.raw`${STRING}|[[\]{}]`, 'g');
const OUT_PATH = new RegExp(String.raw`("out"\s*:\s*)(${STRING})`, 'g');

/**
 * Reads the text of a config: JSON that may have comments, trailing commas, and a pasted Windows path in `out`.
 * Throws `INVALID_ARGUMENT` for any other text.
 */
export function parseConfigText(text: string): unknown {
  // No step changes the length of the text, so a position in the JSON is also a position in the file.
  const json = text
    .replace(STRING_OR_COMMENT, blankUnlessString)
    .replace(STRING_OR_TRAILING_COMMA, blankUnlessString)
    .replace(OUT_PATH, (_, key: string, path: string) => key + repairWindowsPath(path));
  try {
    return JSON.parse(json);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw notJson(text, error);
  }
}

/**
 * Returns the text of a config with one more module at the end of its list. Comments and layout are kept. Throws
 * `INVALID_ARGUMENT` if the text is not a config with such a list.
 */
export function withModule(text: string, module: object): string {
  parseConfigText(text);
  const code = text.replace(STRING_OR_COMMENT, blankUnlessString);
  const end = endOfModules(code);
  const lastItemEnd = code.slice(0, end).trimEnd().length;
  const lastCommentEnd = text.slice(0, end).trimEnd().length;

  const indent = /^[ \t]+(?=")/m.exec(code)?.[0] ?? '  ';
  const fields = Object.entries(module).map(
    ([key, value]) => `\n${indent.repeat(3)}"${key}": ${onOneLine(value)}`,
  );
  return [
    text.slice(0, lastItemEnd),
    /[[,]/.test(code.charAt(lastItemEnd - 1)) ? '' : ',',
    text.slice(lastItemEnd, lastCommentEnd),
    `\n${indent.repeat(2)}{${fields.join(',')}\n${indent.repeat(2)}}\n${indent}`,
    text.slice(end),
  ].join('');
}

/** Returns the position of the bracket that closes the list of modules, in JSON without comments. */
function endOfModules(code: string): number {
  const open: string[] = [];
  let key = '';
  for (const { 0: token, index } of code.matchAll(STRING_OR_BRACKET)) {
    if (token.startsWith('"')) key = token;
    else if ('[{'.includes(token)) open.push(token === '[' ? key : '');
    else if (open.pop() === '"modules"' && open.length === 1) return index;
  }
  throw configError('modules', undefined, 'This list is missing. Add "modules": [] to the config.');
}

function onOneLine(value: unknown): string {
  return JSON.stringify(value, null, 1)
    .replace(/(?<=\[)\n *|\n *(?=\])/g, '')
    .replace(/\n */g, ' ');
}

function blankUnlessString(match: string): string {
  return match.startsWith('"') ? match : match.replace(/[^\n]/g, ' ');
}

/**
 * Turns the backslashes of a pasted Windows path into slashes. A path such as "src\money.ts" has an escape that JSON
 * lacks, so its backslashes can only separate folders.
 */
function repairWindowsPath(quoted: string): string {
  const isJson = /^(?:[^\\]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*$/.test(quoted);
  return isJson ? quoted : quoted.replaceAll('\\', '/');
}

function notJson(text: string, error: SyntaxError): MoneyError {
  const reason = error.message.replace(/[\s\p{Cc}]+/gu, ' ');
  const position = /at position (\d+)/.exec(reason)?.[1];
  const line = position === undefined ? '' : `line ${text.slice(0, Number(position)).split('\n').length}`;
  const message = `The config is not valid JSON (${reason}). Put names and text in straight double quotes, and commas between items.`;
  return configError(line, text, message);
}
