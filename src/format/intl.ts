import { invalidArgument } from '../errors/money-error.js';
import { BoundedCache } from './bounded-cache.js';

/** A piece of formatted text, with Intl's name for it. */
export interface FormatPart {
  readonly type:
    | 'currency'
    | 'integer'
    | 'group'
    | 'decimal'
    | 'fraction'
    | 'minusSign'
    | 'plusSign'
    | 'compact'
    | 'literal';
  readonly value: string;
}

/** A code that is reserved for tests, so that no locale has a rule of its own for it. */
export const NEUTRAL_CODE = 'XTS';

const formats = /* @__PURE__ */ new BoundedCache<Intl.NumberFormat>(200);
let knownCodes: ReadonlySet<string> | undefined;

/** How Intl writes decimal text. It gets text, as a float would lose digits. */
export function intlParts(locale: string, options: Intl.NumberFormatOptions, decimal: string): FormatPart[] {
  const format = formats.get(locale + JSON.stringify(options), () => new Intl.NumberFormat(locale, options));
  return format.formatToParts(decimal as `${number}`) as FormatPart[];
}

/** Refuses a locale that Intl does not know: it would silently use the machine's own. */
export function checkLocale(locale: string): void {
  if (typeof locale !== 'string' || !isSupported(locale))
    throw invalidArgument('locale', locale, 'a language tag that Intl knows, such as "de-CH"');
}

/** The currencies that Intl has names for. */
export function intlCodes(): ReadonlySet<string> {
  return (knownCodes ??= new Set(Intl.supportedValuesOf('currency')));
}

/** The text of some parts. */
export function textOf(parts: readonly FormatPart[]): string {
  return parts.map(({ value }) => value).join('');
}

function isSupported(locale: string): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(locale).length > 0;
  } catch {
    return false;
  }
}
