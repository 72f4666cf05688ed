import { isSubunitCode } from '../../core/money/definitions/currency-code.js';

// Quotes and backslashes, and all that is invisible or could end a line or reorder the text around it.
const NEEDS_ESCAPE = /['\\\p{C}\p{Zl}\p{Zp}]/gu;

/** Writes a value as a TypeScript literal. Whatever a string holds, it stays a string. */
export function literal(value: string | number | boolean): string {
  if (typeof value !== 'string') return String(value);
  const escape = (char: string): string =>
    char === "'" || char === '\\' ? `\\${char}` : `\\u{${(char.codePointAt(0) ?? 0).toString(16)}}`;
  return `'${value.replace(NEEDS_ESCAPE, escape)}'`;
}

/** Writes a `key: literal` pair for each of the keys that has a value. */
export function properties<Key extends string>(
  object: { readonly [Name in NoInfer<Key>]?: string | number | boolean | undefined },
  keys: readonly Key[],
): string {
  return keys
    .flatMap((key) => {
      const value = object[key];
      return value === undefined ? [] : `${key}: ${literal(value)}`;
    })
    .join(', ');
}

/**
 * Writes a code as part of a name. It is written in capitals, so that it cannot clash with a keyword or a name of
 * Mintmark's. A subunit such as `GBp` keeps its spelling if in capitals it would be one of the known codes.
 */
export function nameOf(code: string, knownCodes: ReadonlySet<string>): string {
  const capitals = code.toUpperCase();
  return isSubunitCode(code) && knownCodes.has(capitals) ? code : capitals.replace(/\W/g, '_');
}

/** Turns a name into a valid identifier, such as `_1INCH` for 1INCH. */
export function identifierOf(name: string): string {
  return name.replace(/^\d/, '_$&');
}

/**
 * Returns the names that a module exports for a role: `priceListCurrencies` and `PriceListCurrency` for 'price list'.
 */
export function namesOfRole(role: string): { set: string; type: string } {
  const joined = role.replace(/(?:^|[ _-])(.)/g, (_, initial: string) => initial.toUpperCase());
  const uncapitalized = joined.replace(/^[A-Z](?:[A-Z]+(?![a-z]))?/, (capitals) => capitals.toLowerCase());
  return { set: `${uncapitalized}Currencies`, type: `${joined}Currency` };
}

/** Returns the items joined by a separator, on lines of about 100 characters. */
export function wrap(items: readonly string[], separator: string): string {
  const lines: string[][] = [];
  for (const item of items) {
    const line = lines.at(-1);
    if (line && [...line, item].join(separator).length <= 100) line.push(item);
    else lines.push([item]);
  }
  return lines.map((line) => line.join(separator)).join(`${separator.trimEnd()}\n  `);
}
