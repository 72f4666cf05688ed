import { invalidArgument } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import { BoundedCache } from './bounded-cache.js';
import { partsFromText } from './parts-from-text.js';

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

/** A function that formats decimal text and returns the parts. */
export type PartsWriter = (decimal: string) => FormatPart[];

const writers = /* @__PURE__ */ new BoundedCache<PartsWriter>(200);
const probedCodes = /* @__PURE__ */ new BoundedCache<boolean>(500);
let knownCodes: ReadonlySet<string> | undefined;

/** Formats decimal text with Intl and returns the parts. Intl is given text, because a float would lose digits. */
export function intlParts(locale: string, options: Intl.NumberFormatOptions, decimal: string): FormatPart[] {
  const write = writers.get(locale + JSON.stringify(options), () => writerOf(locale, options));
  // The text is the number that is to be shown, but Intl multiplies a percentage by 100.
  return write(options.style === 'percent' ? `${decimal}e-2` : decimal);
}

/** Whether Intl can abbreviate numbers. Hermes on iOS ignores the option. */
export function hasCompactNotation(): boolean {
  return intlParts('en', { notation: 'compact' }, '1000').every(({ type }) => type !== 'group');
}

/**
 * Returns the country of a locale. Hermes has no `Intl.Locale` to guess the country, so on that engine the tag must
 * name it.
 */
export function countryOf(locale: string): string | undefined {
  if (typeof Intl.Locale === 'function') return new Intl.Locale(locale).maximize().region;
  return /^[a-z]+(?:-[a-z]{4})?-([a-z]{2})(?:-|$)/i.exec(locale)?.[1];
}

/** Refuses a locale that Intl does not know, because Intl would silently use the machine's locale instead. */
export function checkLocale(locale: string): void {
  if (typeof locale === 'string' && isSupported(locale)) return;
  const message = `The locale must be a language tag that Intl knows, such as "de-CH", not ${show(locale)}.`;
  throw invalidArgument('locale', locale, message);
}

/** Whether Intl has a name for the currency. Hermes cannot list them, so there each code is tried out. */
export function isIntlCode(code: string): boolean {
  if (typeof Intl.supportedValuesOf === 'function')
    return (knownCodes ??= new Set(Intl.supportedValuesOf('currency'))).has(code);
  return /^[A-Z]{3}$/.test(code) && probedCodes.get(code, () => hasName(code));
}

/** Joins parts into one string. */
export function textOf(parts: readonly FormatPart[]): string {
  return parts.map(({ value }) => value).join('');
}

function writerOf(locale: string, options: Intl.NumberFormatOptions): PartsWriter {
  const format = new Intl.NumberFormat(locale, options);
  if (typeof format.formatToParts !== 'function') return partsFromText(locale, options);
  return (decimal) => format.formatToParts(decimal as `${number}`) as FormatPart[];
}

function hasName(currency: string): boolean {
  const text = new Intl.NumberFormat('en', { style: 'currency', currency, currencyDisplay: 'name' }).format(
    2,
  );
  return text.replace(/[\d.\s]/g, '') !== currency;
}

function isSupported(locale: string): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(locale).length > 0;
  } catch {
    return false;
  }
}
