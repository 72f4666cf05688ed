import { writeDecimal } from '../../core/number/decimal-text.js';
import { abs, type Integer } from '../../core/number/integer.js';
import { fixedUnit, type FixedUnit } from './compact.js';
import { framerOf, styleOf, type Frame, type Framer, type Subject } from '../locale/frame.js';
import { checkLocale, hasCompactNotation, textOf, type FormatPart } from '../locale/intl.js';
import { notationOf, numberParts, numberText, type Notation } from '../locale/notation.js';
import type { FormatMoneyOptions } from '../options/options.js';

type Sign = '' | '+' | '-';

/** The text before and after the number, for each sign. */
type Sides = Readonly<Record<Sign, { readonly before: string; readonly after: string }>>;

/** The sign and the digits of a number, as they will be shown. */
interface Figure {
  readonly sign: Sign;
  readonly whole: string;
  readonly fraction: string;
}

/** Intl prints ∞ past the range of a double, and Node 20's takes at most 20 decimals. */
const INTL_WHOLE_DIGITS = 300;
const INTL_DECIMALS = 20;

/**
 * A formatter for one locale, currency and set of options. It asks Intl only for the text around the number, and writes
 * the digits itself. That is faster, and it is exact for a number of any size.
 */
export class Layout {
  readonly #options: FormatMoneyOptions;
  readonly #notation: Notation;
  readonly #framer: Framer;
  readonly #unit: FixedUnit | undefined;
  /** The text around the number. It is undefined if that text depends on the value, as a plural does. */
  readonly #sides: Sides | undefined;

  constructor(locale: string, subject: Subject, options: FormatMoneyOptions = {}) {
    checkLocale(locale);
    const { compact, display } = options;
    this.#options = { ...options, compact: compact === true ? hasCompactNotation() : compact };
    this.#notation = notationOf(locale, styleOf(subject, display), options);
    this.#framer = framerOf(locale, subject, options);
    this.#unit = typeof compact === 'string' ? fixedUnit(compact, locale) : undefined;

    const sides = (sign: Sign): Sides[Sign] => {
      const { before, after } = this.#frame({ sign, whole: '1', fraction: '' });
      return { before: textOf(before), after: textOf(after) };
    };
    this.#sides =
      compact || display === 'name' ? undefined : { '': sides(''), '+': sides('+'), '-': sides('-') };
  }

  /** Formats plain decimal text, such as '-1234.50'. */
  text(decimal: string): string {
    if (!this.#sides) return textOf(this.parts(decimal));
    return this.#write(this.#figure(decimal), this.#sides);
  }

  /**
   * Returns the same as `text` for an amount in minor units. This saves writing the amount as decimal text only to take
   * that text apart again.
   */
  textOfUnits(units: Integer, decimals: number): string {
    if (!this.#sides) return this.text(writeDecimal(units, decimals));
    const text = String(abs(units));
    const digits = text.length > decimals ? text : text.padStart(decimals + 1, '0');
    const point = digits.length - decimals;
    return this.#write(this.#figureOf(units < 0, digits.slice(0, point), digits.slice(point)), this.#sides);
  }

  /** Returns the same as `text`, in parts. */
  parts(decimal: string): FormatPart[] {
    const { before, number, after } = this.#frame(this.#figure(this.#unit?.measure(decimal) ?? decimal));
    return [...before, ...number, ...after].map((part) => ({ ...part }));
  }

  #write({ sign, whole, fraction }: Figure, sides: Sides): string {
    const { before, after } = sides[sign];
    return before + numberText(whole, fraction, this.#notation) + after;
  }

  #figure(decimal: string): Figure {
    const isNegative = decimal.startsWith('-');
    const point = decimal.indexOf('.');
    const whole = decimal.slice(isNegative ? 1 : 0, point < 0 ? decimal.length : point);
    return this.#figureOf(isNegative, whole, point < 0 ? '' : decimal.slice(point + 1));
  }

  #figureOf(isNegative: boolean, whole: string, fraction: string): Figure {
    const { signDisplay, trimZeros } = this.#options;
    const hasPlus =
      signDisplay === 'always' || (signDisplay === 'exceptZero' && /[1-9]/.test(whole + fraction));
    const sign = signDisplay === 'never' ? '' : isNegative ? '-' : hasPlus ? '+' : '';
    return { sign, whole, fraction: trimZeros && !/[1-9]/.test(fraction) ? '' : fraction };
  }

  #frame(figure: Figure): Frame {
    if (figure.sign === '-' && this.#options.negative === 'parentheses') {
      const { before, number, after } = this.#frame({ ...figure, sign: '' });
      return {
        before: [{ type: 'literal', value: '(' }, ...before],
        number,
        after: [...after, { type: 'literal', value: ')' }],
      };
    }
    const isCompact = this.#options.compact === true && figure.whole.length <= INTL_WHOLE_DIGITS;
    return isCompact ? this.#compactFrame(figure) : this.#fullFrame(figure);
  }

  #compactFrame({ sign, whole, fraction }: Figure): Frame {
    const frame = this.#framer(`${sign}${whole}.${fraction}0`, {
      notation: 'compact',
      signDisplay: sign ? 'always' : 'never',
    });
    const overrides: Partial<Record<string, string>> = {
      group: this.#options.groupSeparator,
      decimal: this.#options.decimalSeparator,
    };
    return {
      ...frame,
      number: frame.number.map(({ type, value }) => ({ type, value: overrides[type] ?? value })),
    };
  }

  #fullFrame({ sign, whole, fraction }: Figure): Frame {
    // Intl needs the value only to choose a plural form, and the last digits are enough for that.
    const decimals = Math.min(fraction.length, INTL_DECIMALS);
    const standIn = this.#unit
      ? '1000000'
      : `${whole.slice(-INTL_WHOLE_DIGITS)}.${fraction.slice(0, decimals)}0`;
    const { before, after } = this.#framer(sign + standIn, {
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
      signDisplay: sign ? 'always' : 'never',
    });
    const number = numberParts(whole, fraction, this.#notation);
    return {
      before,
      number: this.#unit ? [...this.#unit.before, ...number, ...this.#unit.after] : number,
      after,
    };
  }
}
