import { tokenize, type Token } from './tokenize.js';

/**
 * Whether a file says the same as a generated module. What formatters change is ignored: white space, comments,
 * quotes, optional punctuation, and the order of imports and of an object's keys. Any other difference counts.
 */
export function isSameCode(generated: string, found: string): boolean {
  return normalized(generated) === normalized(found);
}

/**
 * Returns the source in a form that is the same for every layout: sorted imports, then the other statements in order.
 */
function normalized(source: string): string {
  const statements = splitStatements(tokenize(source).flatMap(spell))
    .map(dropOptionalPunctuation)
    .map(dropArrowParentheses);
  const imports = statements.filter(([first]) => first === 'import').flatMap(importedNames);
  const others = statements.filter(([first]) => first !== 'import').map(sortProperties);
  return JSON.stringify([imports.sort(), others]);
}

/**
 * Returns the one spelling of a token. The only comment that counts is the one that lets a bundler drop unused code.
 */
function spell({ kind, text }: Token, index: number, tokens: readonly Token[]): string[] {
  if (kind === 'comment') return /^\/\*\s*[@#]__PURE__\s*\*\/$/.test(text) ? ['@__PURE__'] : [];
  if (kind !== 'string') return [text];

  // Formatters escape whichever quote they choose, and leave every other escape as it is.
  const content = text.slice(1, -1).replace(/\\./g, (escape) => escape.replace(/\\(?=['"])/, ''));
  const isKey = tokens[index + 1]?.text === ':' && /^[a-z]+$/i.test(content);
  return [isKey ? content : `'${content}'`];
}

/**
 * Splits the tokens into statements. Every generated statement begins with `import` or `export`, so added code makes
 * its neighbour differ.
 */
function splitStatements(tokens: readonly string[]): string[][] {
  const statements: string[][] = [];
  for (const token of tokens) {
    const current = statements.at(-1);
    if (current && token !== 'import' && token !== 'export') current.push(token);
    else statements.push([token]);
  }
  return statements;
}

function dropOptionalPunctuation(statement: readonly string[]): string[] {
  return statement.filter((token, index) => {
    const next = statement[index + 1];
    switch (token) {
      case ';':
        return next !== undefined;
      case ',':
        return !['}', ']', ')', '>'].includes(next ?? '');
      case '|':
        return statement[index - 1] !== '=';
      default:
        return true;
    }
  });
}

/** Turns `(amount) =>` into `amount =>`. */
function dropArrowParentheses(statement: string[]): string[] {
  const arrow = statement.indexOf('=>');
  if (statement[arrow - 3] !== '(' || statement[arrow - 1] !== ')') return statement;
  return statement.filter((_, index) => index !== arrow - 3 && index !== arrow - 1);
}

/** Returns one entry for each imported name, so that it does not matter how the names are grouped into statements. */
function importedNames(statement: readonly string[]): string[] {
  const text = statement.join(' ');
  const [, modifier = '', names, from] = /^import (type )?\{ ([\w ,]+) \} from ('[^']*')$/.exec(text) ?? [];
  return names?.split(' , ').map((name) => `${modifier}${name} from ${from}`) ?? [text];
}

/** Sorts the properties of the statement's object. A generated statement has at most one, and it is flat. */
function sortProperties(statement: readonly string[]): unknown[] {
  const open = statement.indexOf('{');
  const close = statement.indexOf('}');
  if (open < 0 || close < open) return [...statement];

  const properties = statement
    .slice(open + 1, close)
    .join('\n')
    .split('\n,\n');
  return [...statement.slice(0, open), properties.sort(), ...statement.slice(close + 1)];
}
