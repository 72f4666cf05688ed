import { checkOptions } from '../errors/arguments.js';
import { invalidArgument } from '../errors/money-error.js';
import type { RoundingMode } from '../number/rounding.js';

/** Separators to use in place of the locale's. */
export interface SeparatorOptions {
  /** Between groups of digits. Empty for none. */
  readonly groupSeparator?: string | undefined;
  /** Before the decimals. */
  readonly decimalSeparator?: string | undefined;
}

/** What formatting was told to use in place of the locale's, so that parsing can read it back. */
export interface ParseMoneyOptions extends SeparatorOptions {
  /** The currency's sign. */
  readonly symbol?: string | undefined;
}

/** How a figure is written, with or without a currency. */
interface FigureOptions extends SeparatorOptions {
  /** How a negative is marked. `'parentheses'` brackets it in every locale. Default: 'minus'. */
  readonly negative?: 'minus' | 'parentheses' | undefined;
  /** When a sign is shown, as in Intl. Default: 'auto'. */
  readonly signDisplay?: 'auto' | 'always' | 'exceptZero' | 'negative' | 'never' | undefined;
  /**
   * A short figure, rounded half away from zero. `true` is Intl's, with a unit that suits the value: '€1.2M'.
   * A column of a report keeps one unit: whole `'thousands'`, or `'millions'` with one decimal.
   */
  readonly compact?: boolean | 'thousands' | 'millions' | undefined;
  /** Drops decimals that are all zero: '€5', but '€5.50'. */
  readonly trimZeros?: boolean | undefined;
}

/** How money is written. */
export interface FormatMoneyOptions extends FigureOptions, ParseMoneyOptions {
  /** How the currency is named: 'CA$', '$', 'CAD', 'Canadian dollars' or not at all. Default: 'symbol'. */
  readonly display?: 'symbol' | 'narrowSymbol' | 'code' | 'name' | 'none' | undefined;
  /** On which side of the number the currency stands. Default: the locale's. */
  readonly symbolPosition?: 'before' | 'after' | undefined;
}

/** How a plain number is written. */
export interface FormatNumberOptions extends FigureOptions {
  /** Exactly so many decimals. Default: all that the number has. */
  readonly decimals?: number | undefined;
  /** How to round to `decimals`. Without it, excess digits are `INEXACT`. */
  readonly mode?: RoundingMode | undefined;
}

const CHOICES = {
  display: ['symbol', 'narrowSymbol', 'code', 'name', 'none'],
  negative: ['minus', 'parentheses'],
  signDisplay: ['auto', 'always', 'exceptZero', 'negative', 'never'],
  compact: [true, false, 'thousands', 'millions'],
  trimZeros: [true, false],
  symbolPosition: ['before', 'after'],
};

const TEXTS = { symbol: /\S/, groupSeparator: /^\D*$/, decimalSeparator: /^\D+$/ };

/** The options that count, checked, and the locale, as the key of a cache. */
export function cacheKey(locale: string, options: FormatMoneyOptions | undefined): string {
  // A tag has no brackets or blanks, but what slipped past the compiler could spell another key.
  if (options === undefined && typeof locale === 'string' && !locale.startsWith('[')) return locale;
  const given = options ?? {};
  checkOptions(given);

  const values: unknown[] = [typeof locale === 'string' ? locale : null];
  for (const [name, choices] of Object.entries<readonly unknown[]>(CHOICES)) {
    const value = given[name as keyof typeof CHOICES];
    if (value !== undefined && !choices.includes(value))
      throw invalidArgument(name, value, `one of ${choices.join(', ')}`);
    values.push(value);
  }
  for (const [name, pattern] of Object.entries(TEXTS)) {
    const value: unknown = given[name as keyof typeof TEXTS];
    if (value !== undefined && !(typeof value === 'string' && pattern.test(value)))
      throw invalidArgument(name, value, name === 'symbol' ? 'text' : 'text with no digits');
    values.push(value);
  }
  return JSON.stringify(values);
}
