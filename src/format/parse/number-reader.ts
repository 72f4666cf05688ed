import { showText } from '../../core/errors/show.js';
import { checkLocale } from '../locale/intl.js';
import { notationOf, type Punctuation } from '../locale/notation.js';
import type { ParseNumberOptions } from '../options/options.js';
import { plainText } from './plain-text.js';
import { ARABIC, commonPunctuations, reading, valueOf } from './readings.js';
import { ambiguous, checkText, unreadable } from './refusals.js';
import { tokenize, type Tokens } from './tokenize.js';

/** Reads the number in typed text, by the rules of one locale. With the locale 'auto', it tries all common rules. */
export class NumberReader {
  readonly #locale: string;
  readonly #debit: ParseNumberOptions['debit'];
  readonly #digits: readonly string[] | undefined;
  /**
   * The sets of separators to try. The first one that fits is used, but with 'auto' all that fit must give the same
   * value.
   */
  readonly #punctuations: readonly Punctuation[];

  /**
   * `styles` are Intl options. They are needed because a locale can use other separators for a currency than for a
   * plain number.
   */
  constructor(locale: string, styles: readonly Intl.NumberFormatOptions[], overrides: ParseNumberOptions) {
    this.#locale = locale;
    this.#debit = overrides.debit;
    if (locale === 'auto') {
      const [group, decimal] = [overrides.groupSeparator, overrides.decimalSeparator].map(
        (given) => given && plainText(given),
      );
      this.#punctuations = commonPunctuations()
        .map((common) => ({ ...common, group: group ?? common.group, decimal: decimal ?? common.decimal }))
        .filter((punctuation) => punctuation.group !== punctuation.decimal);
      return;
    }

    checkLocale(locale);
    // Where a locale has digits of its own, people also type Latin ones, with the separators that go with those.
    const notations = [...styles, { numberingSystem: 'latn' }].map((style) =>
      notationOf(locale, style, overrides),
    );
    this.#digits = notations[0]?.digits;
    this.#punctuations = [
      ...notations.map((own) => ({ ...own, group: plainText(own.group), decimal: plainText(own.decimal) })),
      ARABIC,
    ];
  }

  /** Splits the text into its sign, its number and its labels, or throws `INVALID_AMOUNT`. */
  tokenize(text: string, reservedLabels: readonly string[] = []): Tokens {
    checkText(text);
    const tokens = tokenize(plainText(text, this.#digits), reservedLabels);
    if (typeof tokens === 'string') throw unreadable(text, tokens);
    return tokens;
  }

  /** Returns every value that the digits can have, as plain decimal text with no sign. */
  readings({ number, decimals }: Tokens): string[] {
    const readings = new Set<string>();
    for (const punctuation of this.#punctuations) {
      const value = reading(decimals ? number + punctuation.decimal + decimals : number, punctuation);
      if (value === undefined) continue;
      readings.add(value);
      if (this.#locale !== 'auto' || /^\d+$/.test(number)) break;
    }
    return [...readings];
  }

  /**
   * Returns the value of the tokens as plain decimal text. It throws `INVALID_AMOUNT` if they have no reading, and
   * `AMBIGUOUS_AMOUNT` if they have several. With `isWhole`, a reading with a fraction counts only if there is no other.
   */
  read(tokens: Tokens, text: string, isWhole: boolean = false): string {
    const { isNegative, entry, number } = tokens;
    const sign = isNegative || (entry && (entry === 'debit') === (this.#debit === 'negative')) ? '-' : '';
    const all = this.readings(tokens);
    const whole = isWhole ? all.filter((decimal) => !/\.0*[1-9]/.test(decimal)) : [];
    const readings = whole.length > 0 ? whole : all;
    const [only, rival] = readings;
    if (only === undefined) throw unreadable(text, this.#explainSeparators(number));
    if (rival !== undefined) {
      const values = readings.map((decimal) => String(valueOf(sign + decimal)));
      throw ambiguous(text, values, 'Give the locale or the decimalSeparator that it was written with.');
    }
    if (entry && !this.#debit) {
      const values = [only, `-${only}`].map((decimal) => String(valueOf(decimal)));
      throw ambiguous(
        text,
        values,
        'Set the debit option to "negative" or "positive" to say what DR and CR mean.',
      );
    }
    return sign + only;
  }

  #explainSeparators(number: string): string {
    if (/[^\d.,'٫٬ ]/.test(number)) return 'It has something other than a separator between its digits.';
    const [own] = this.#punctuations;
    if (this.#locale === 'auto' || !own)
      return 'Its separators do not match any common way of writing numbers.';
    const sample = ['12', '345'.slice(-own.otherGroups), '678'].join(own.group);
    return `The locale ${this.#locale} writes numbers like ${showText(`${sample}${own.decimal}90`)}.`;
  }
}
