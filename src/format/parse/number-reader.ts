import { MoneyError } from '../../errors/money-error.js';
import { show } from '../../errors/show.js';
import { limitExceeded, MAX_TEXT_LENGTH } from '../../number/limits.js';
import { invalidAmount } from '../../number/numeric.js';
import type { Ratio } from '../../number/ratio.js';
import { checkLocale } from '../intl.js';
import { notationOf, type Punctuation } from '../notation.js';
import type { SeparatorOptions } from '../options.js';
import { dissect, type Anatomy } from './anatomy.js';
import { plainText } from './plain-text.js';
import { ARABIC, commonPunctuations, reading } from './readings.js';

/** Reads the number in typed text, as one locale writes it or as any might. */
export class NumberReader {
  readonly #locale: string;
  readonly #digits: readonly string[] | undefined;
  /** The first that fits counts; under 'auto', all must agree. */
  readonly #punctuations: readonly Punctuation[];

  /** `styles` are Intl's, for where a currency's punctuation differs from a plain number's. */
  constructor(locale: string, styles: readonly Intl.NumberFormatOptions[], overrides: SeparatorOptions) {
    this.#locale = locale;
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

  /** Takes the text apart, or throws `INVALID_AMOUNT`. */
  dissect(text: string, labelsWithDigits: readonly string[] = []): Anatomy {
    if (typeof text !== 'string') throw invalidAmount(text, 'it is not text');
    if (text.length > MAX_TEXT_LENGTH) throw limitExceeded(show(text), MAX_TEXT_LENGTH, 'characters');
    const anatomy = dissect(plainText(text, this.#digits), labelsWithDigits);
    if (typeof anatomy === 'string') throw invalidAmount(text, anatomy);
    return anatomy;
  }

  /** The value of the text that was taken apart. */
  value({ number, isNegative }: Anatomy, text: string): Ratio {
    const readings: Ratio[] = [];
    for (const punctuation of this.#punctuations) {
      const value = reading(number, punctuation);
      if (value && !readings.some((other) => other.equals(value))) readings.push(value);
      if (value && (this.#locale !== 'auto' || /^\d+$/.test(number))) break;
    }

    const signed = isNegative ? readings.map((value) => value.negate()) : readings;
    const [only, rival] = signed;
    if (rival) throw ambiguous(text, signed.map(String), 'name the locale');
    if (only) return only;
    throw invalidAmount(text, this.#whyNot(number));
  }

  #whyNot(number: string): string {
    if (/[^\d.,'٫٬ ]/.test(number)) return 'something else stands between its digits';
    const [own] = this.#punctuations;
    if (this.#locale === 'auto' || !own) return 'its separators fit no way of writing numbers';
    const sample = ['12', '345'.slice(-own.otherGroups), '678'].join(own.group);
    return `${this.#locale} writes numbers like ${show(`${sample}${own.decimal}90`)}`;
  }
}

/** The error for text that has several readings. */
export function ambiguous(text: string, readings: readonly string[], wayOut: string): MoneyError {
  const choice = readings.join().length > 80 ? `any of ${readings.length} amounts` : readings.join(' or ');
  return new MoneyError('AMBIGUOUS_AMOUNT', `${show(text)} could be ${choice}: ${wayOut}.`, {
    value: show(text),
    readings,
  });
}
