import type { FormatPart, PartsWriter } from './intl.js';

/** What a locale writes, as learned from samples. */
interface Marks {
  /** Matches a number, from its first digit to its last. */
  readonly number: RegExp;
  /** Splits a number at its separators, and keeps them. */
  readonly separator: RegExp;
  readonly decimal: string;
  /** The currency's symbol, or its name as it is written beside one sample amount. It is empty for a plain number. */
  readonly symbol: string;
}

/** A run of spaces and direction marks, a sign, or words with whatever stands between them. */
const AFFIX_PIECE = /[\s\p{Cf}]+|[-−+]|.*[^\s\p{Cf}−+-]/gu;
/** Where a currency has a pattern of its own, ICU garbles its name: 'CHF 1.5 Swiss francs0' in en-NL. */
const STRAY_ZERO = /(?<=\p{L})0$/u;
const BLANK = /^[\s\p{Cf}]/u;

/**
 * Stands in for `formatToParts`, which Hermes lacks on iOS, by cutting up the text of `format`. That engine also
 * ignores `signDisplay`, so a plus sign is written where the locale puts its minus sign.
 */
export function partsFromText(locale: string, options: Intl.NumberFormatOptions): PartsWriter {
  const format = new Intl.NumberFormat(locale, options);
  const marks = marksOf(locale, options);
  const wordType =
    options.notation === 'compact' && options.currencyDisplay !== 'name' ? 'compact' : 'currency';

  function affixParts(text: string): FormatPart[] {
    const at = marks.symbol && wordType === 'compact' ? text.lastIndexOf(marks.symbol) : -1;
    if (at < 0) return pieces(text, wordType);
    return [
      ...pieces(text.slice(0, at), wordType),
      { type: 'currency', value: marks.symbol },
      ...pieces(text.slice(at + marks.symbol.length), wordType),
    ];
  }

  function write(decimal: string): FormatPart[] {
    const [before = '', number = '', after = ''] = cut(format.format(decimal as `${number}`), marks.number);
    return [
      ...affixParts(before),
      ...numberParts(number, marks),
      ...affixParts(after.replace(STRAY_ZERO, '')),
    ];
  }

  return (decimal) => {
    const parts = write(decimal);
    if (options.signDisplay !== 'always' || parts.some(({ type }) => type.endsWith('Sign'))) return parts;
    return write(decimal.replace(/^\+?/, '-')).map((part) =>
      part.type === 'minusSign' ? { type: 'plusSign', value: '+' } : part,
    );
  };
}

function marksOf(locale: string, options: Intl.NumberFormatOptions): Marks {
  const { numberingSystem } = options;
  const digits = new Intl.NumberFormat(locale, { numberingSystem, useGrouping: false }).format(9876543210);
  // The years in a name such as 'Turkish lira (1922–2005)' are not the number.
  const number = new RegExp(`(?<![(（–${digits}])[${digits}]+(?:[^\\p{L}(（][${digits}]+)*`, 'u');
  const separator = new RegExp(`([^${digits}])`, 'u');

  const sample = new Intl.NumberFormat(locale, {
    ...options,
    notation: 'standard',
    minimumFractionDigits: 1,
    maximumFractionDigits: 1,
  }).format(1.5);
  const [before = '', figure = '', after = ''] = cut(sample, number);
  const symbol = pieces(before + after, 'currency').find(({ type }) => type === 'currency')?.value ?? '';
  return { number, separator, decimal: figure.split(separator)[1] ?? '.', symbol };
}

/**
 * Splits text into what comes before the number, the number, and what comes after it. A compact form can be a word
 * alone, and is then returned whole.
 */
function cut(text: string, number: RegExp): string[] {
  const match = number.exec(text);
  return match ? [text.slice(0, match.index), match[0], text.slice(match.index + match[0].length)] : [text];
}

function numberParts(text: string, { separator, decimal }: Marks): FormatPart[] {
  if (text === '') return [];
  return text.split(separator).map((value, index, all) => {
    if (index % 2 === 1) return { type: value === decimal ? 'decimal' : 'group', value };
    return { type: all[index - 1] === decimal ? 'fraction' : 'integer', value };
  });
}

function pieces(text: string, wordType: 'currency' | 'compact'): FormatPart[] {
  return (text.match(AFFIX_PIECE) ?? []).map((value) => {
    if (value === '-' || value === '−') return { type: 'minusSign', value };
    if (value === '+') return { type: 'plusSign', value };
    return { type: BLANK.test(value) ? 'literal' : wordType, value };
  });
}
