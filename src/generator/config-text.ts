import type { MoneyError } from '../errors/money-error.js';
import { configError } from './config-error.js';

// Each pattern matches strings first, so that it leaves their content alone.
const STRING = String.raw`"(?:[^"\\\n]|\\.)*"`;
const STRING_OR_COMMENT = new RegExp(String.raw`${STRING}|//[^\n]*|/\*[^]*?\*/`, 'g');
const STRING_OR_TRAILING_COMMA = new RegExp(String.raw`${STRING}|,(?=\s*[\]}])(?<![[{]\s*,)`, 'g');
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

function blankUnlessString(match: string): string {
  return match.startsWith('"') ? match : match.replace(/[^\n]/g, ' ');
}

/** A path such as "src\money.ts" has an escape that JSON lacks, so its backslashes can only separate folders. */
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
