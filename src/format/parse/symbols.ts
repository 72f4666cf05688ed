import type { AnyCurrency } from '../../core/money/types/views.js';
import { framerOf } from '../locale/frame.js';
import { isIntlCode, textOf } from '../locale/intl.js';
import type { FormatMoneyOptions } from '../options/options.js';
import { CLDR_SYMBOLS } from './cldr-symbols.js';
import { plainText } from './plain-text.js';
import { PRIMARY_ALIASES, SYMBOL_ALIASES, UNIT_NAMES } from './symbol-aliases.js';
import { splitAffix } from './tokenize.js';

/** Sample numbers that, together, produce every plural form of every language. */
const PLURAL_SAMPLES = ['0', '1', '2', '3', '6', '11', '20', '100', '1000000', '0.1', '0.2', '1.5'];

/**
 * Returns the labels that formatting gives a currency in a locale. This is how the parser learns its words from the
 * formatter.
 */
export function formattedLabels(
  currency: AnyCurrency,
  locale: string,
  options: FormatMoneyOptions,
): string[] {
  const frame = framerOf(locale, currency, options);
  return (options.display === 'name' ? PLURAL_SAMPLES : ['1']).flatMap((sample) => {
    const { before, after } = frame(sample, { minimumFractionDigits: 0, maximumFractionDigits: 1 });
    return [before, after].map((parts) => labelOf(textOf(parts))).filter(Boolean);
  });
}

/** Returns the currency's official symbols and names, in the locale and in English, and its primary aliases. */
export function primaryLabels(currency: AnyCurrency, locale: string): string[] {
  const formatted = [...new Set([locale, 'en'])].flatMap((tag) =>
    (['symbol', 'narrowSymbol', 'name'] as const).flatMap((display) =>
      formattedLabels(currency, tag, { display }),
    ),
  );
  return [
    ...formatted,
    labelOf(currency.symbol),
    labelOf(currency.name),
    ...rowOf(PRIMARY_ALIASES, currency.code),
  ];
}

/** Returns a symbol, code or name in the spelling that `tokenize` gives it. */
export function labelOf(symbol: string): string {
  return splitAffix(plainText(symbol)).label;
}

/** Returns the unofficial labels that people type for the currency where it is spent. */
export function aliasLabels({ code, name }: AnyCurrency): string[] {
  const [unit] = (isIntlCode(code) && UNIT_NAMES.exec(labelOf(name))) || [];
  return [...rowOf(SYMBOL_ALIASES, code), ...(unit ? [unit, `${unit}s`] : [])];
}

/** Returns the symbols that any locale uses for the currency. */
export function cldrLabels({ code }: AnyCurrency): string[] {
  return rowOf(CLDR_SYMBOLS, code);
}

/**
 * Removes the spaces and abbreviation dots from a label, because people use them freely. 'L.E.', 'L.E' and 'LE' are the
 * same label.
 */
export function withoutPunctuation(label: string): string {
  return label.replace(/(?<=[\p{L}\p{M}])\.| /gu, '');
}

let allSymbols: ReadonlySet<string> | undefined;

/** Whether a label is the code or symbol of any currency at all. A lone letter is more likely a unit, as in '5k'. */
export function isCurrencySymbol(label: string): boolean {
  allSymbols ??= new Set(
    [PRIMARY_ALIASES, SYMBOL_ALIASES, CLDR_SYMBOLS]
      .flatMap((table) => Object.keys(table).flatMap((code) => [code, ...rowOf(table, code)]))
      .map((symbol) => withoutPunctuation(symbol.toLowerCase()))
      .filter((symbol) => !/^[a-z]$/.test(symbol)),
  );
  const bare = withoutPunctuation(label);
  const code = bare.replace(/^\p{Sc}(?=[a-z]{3}$)/u, '');
  const isQualified = /^[a-z]{0,3}\p{Sc}$/u.test(bare) || allSymbols.has(code);
  return isQualified || allSymbols.has(bare) || isIntlCode(code.toUpperCase());
}

function rowOf(table: Readonly<Record<string, string>>, code: string): string[] {
  return (Object.hasOwn(table, code) && table[code]?.split('|').map(labelOf)) || [];
}
