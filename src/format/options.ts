import type { RoundingMode } from '../number/rounding.js';

/** Separators to use in place of the locale's. */
export interface SeparatorOptions {
  /** Between groups of digits. Empty for none. */
  readonly groupSeparator?: string | undefined;
  /** Before the decimals. */
  readonly decimalSeparator?: string | undefined;
}

/** How a plain number is read. */
export interface ParseNumberOptions extends SeparatorOptions {
  /**
   * The sign of an amount that is marked DR. An amount that is marked CR gets the other sign. Without this option,
   * both are `AMBIGUOUS_AMOUNT`, because a bank statement and a ledger use them in opposite ways.
   */
  readonly debit?: 'negative' | 'positive' | undefined;
}

/** How money is read. To read formatted text back, give the symbol and separators that it was written with. */
export interface ParseMoneyOptions extends ParseNumberOptions {
  /** A symbol to accept for the currency, in addition to its usual ones. */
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
export interface FormatMoneyOptions extends FigureOptions {
  /** A symbol to write in place of the currency's usual one. */
  readonly symbol?: string | undefined;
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
