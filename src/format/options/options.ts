import type { RoundingMode } from '../../core/number/rounding.js';

/**
 * Separators to use in place of the locale's.
 *
 * @hidden
 */
export interface SeparatorOptions {
  /** The text between groups of digits. An empty string turns grouping off. */
  readonly groupSeparator?: string | undefined;
  /** The text between the whole digits and the decimals. */
  readonly decimalSeparator?: string | undefined;
}

/**
 * The options of `parseNumber`.
 *
 * @hidden
 */
export interface ParseNumberOptions extends SeparatorOptions {
  /**
   * The sign of an amount that is marked DR. An amount that is marked CR gets the other sign. Without this option,
   * both are `AMBIGUOUS_AMOUNT`, because a bank statement and a ledger use them in opposite ways.
   */
  readonly debit?: 'negative' | 'positive' | undefined;
}

/**
 * The options for reading money. To read formatted text back, give the symbol and the separators that it was written
 * with.
 */
export interface ParseMoneyOptions extends ParseNumberOptions {
  /** A symbol to accept for the currency, in addition to its usual ones. */
  readonly symbol?: string | undefined;
}

/** The options that apply to formatting both money and plain numbers. */
interface FigureOptions extends SeparatorOptions {
  /**
   * The way to mark a negative amount. `'parentheses'` puts it in parentheses in every locale. The default is
   * `'minus'`.
   */
  readonly negative?: 'minus' | 'parentheses' | undefined;
  /** The cases in which a sign is shown, as in `Intl.NumberFormat`. The default is `'auto'`. */
  readonly signDisplay?: 'auto' | 'always' | 'exceptZero' | 'negative' | 'never' | undefined;
  /**
   * A short form of the number, rounded half away from zero. With `true`, Intl chooses a unit that suits the value, as
   * in '€1.2M'. To keep one unit throughout a column of a report, use `'thousands'`, which has no decimals, or
   * `'millions'`, which has one.
   */
  readonly compact?: boolean | 'thousands' | 'millions' | undefined;
  /** Whether to leave out the decimals when they are all zero. EUR 5.00 becomes '€5', but EUR 5.50 stays '€5.50'. */
  readonly trimZeros?: boolean | undefined;
}

/** The options for formatting money. */
export interface FormatMoneyOptions extends FigureOptions {
  /** A symbol to write in place of the currency's usual one. */
  readonly symbol?: string | undefined;
  /**
   * The way to name the currency. For Canadian dollars in `en-US`, `'symbol'` gives 'CA$', `'narrowSymbol'` gives '$',
   * `'code'` gives 'CAD' and `'name'` gives 'Canadian dollars'. `'none'` leaves the currency out. The default is
   * `'symbol'`.
   */
  readonly display?: 'symbol' | 'narrowSymbol' | 'code' | 'name' | 'none' | undefined;
  /** The side of the number on which the currency is written. By default, the locale decides. */
  readonly symbolPosition?: 'before' | 'after' | undefined;
}

/**
 * The options of `formatNumber`.
 *
 * @hidden
 */
export interface FormatNumberOptions extends FigureOptions {
  /** The exact number of decimals to write. By default, all the decimals of the number are written. */
  readonly decimals?: number | undefined;
  /** The mode for rounding to `decimals`. Without it, a number that has more decimals throws `INEXACT`. */
  readonly mode?: RoundingMode | undefined;
}
