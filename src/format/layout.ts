import type { CurrencyFacts } from '../money/definitions/currency-facts.js';
import { fixedUnit, type FixedUnit } from './compact.js';
import { framerOf, styleOf, type Frame, type Framer } from './frame.js';
import { checkLocale, hasCompactNotation, textOf, type FormatPart } from './intl.js';
import { notationOf, numberParts, numberText, type Notation } from './notation.js';
import type { FormatMoneyOptions } from './options.js';

type Sign = '' | '+' | '-';

/** A decimal as it is to be shown. */
interface Figure {
  readonly sign: Sign;
  readonly whole: string;
  readonly fraction: string;
}

/** Intl prints ∞ past the range of a double, and Node 20's takes at most 20 decimals. */
const INTL_WHOLE_DIGITS = 300;
const INTL_DECIMALS = 20;

/**
 * Writes decimals for one locale, currency and set of options. Intl is asked what stands around the number,
 * and the digits are set here: that is exact at any size, and faster.
 */
export class Layout {
  readonly #options: FormatMoneyOptions;
  readonly #notation: Notation;
  readonly #framer: Framer;
  readonly #unit: FixedUnit | undefined;
  /** The text on each side, by sign. Missing where it depends on the value, as a plural does. */
  readonly #sides: Record<Sign, readonly [before: string, after: string]> | undefined;

  constructor(locale: string, currency: CurrencyFacts | undefined, options: FormatMoneyOptions = {}) {
    checkLocale(locale);
    const { compact, display } = options;
    this.#options = { ...options, compact: compact === true ? hasCompactNotation() : compact };
    this.#notation = notationOf(locale, styleOf(currency, display), options);
    this.#framer = framerOf(locale, currency, options);
    this.#unit = typeof compact === 'string' ? fixedUnit(compact, locale) : undefined;

    const sides = (sign: Sign): [string, string] => {
      const { before, after } = this.#frame({ sign, whole: '1', fraction: '' });
      return [textOf(before), textOf(after)];
    };
    this.#sides =
      compact || display === 'name' ? undefined : { '': sides(''), '+': sides('+'), '-': sides('-') };
  }

  /** The text for a decimal. */
  text(decimal: string): string {
    if (!this.#sides) return textOf(this.parts(decimal));
    const { sign, whole, fraction } = this.#figure(decimal);
    const sides = this.#sides[sign];
    return sides[0] + numberText(whole, fraction, this.#notation) + sides[1];
  }

  /** The same as `text`, in parts. */
  parts(decimal: string): FormatPart[] {
    const { before, number, after } = this.#frame(this.#figure(this.#unit?.measure(decimal) ?? decimal));
    return [...before, ...number, ...after].map((part) => ({ ...part }));
  }

  #figure(decimal: string): Figure {
    const { signDisplay, trimZeros } = this.#options;
    const isNegative = decimal.startsWith('-');
    const point = decimal.indexOf('.');
    const whole = decimal.slice(isNegative ? 1 : 0, point < 0 ? decimal.length : point);
    const fraction = point < 0 ? '' : decimal.slice(point + 1);

    const hasPlus = signDisplay === 'always' || (signDisplay === 'exceptZero' && /[1-9]/.test(decimal));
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
    // Intl needs the value only to choose a plural, which its last digits settle.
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
