import { invalidArgument, MoneyError } from '../../errors/money-error.js';
import { show } from '../../errors/show.js';
import type { AnyCurrency } from '../../money/views.js';
import { invalidAmount } from '../../number/numeric.js';
import type { Ratio } from '../../number/ratio.js';
import { styleOf } from '../frame.js';
import type { ParseMoneyOptions } from '../options.js';
import type { Anatomy } from './anatomy.js';
import { ambiguous, NumberReader } from './number-reader.js';
import { isCurrencySign, labelOf, labelsFormatted, labelsPossible } from './signs.js';

/** Reads typed money in one of some currencies. */
export class MoneyReader {
  readonly #currencies: readonly AnyCurrency[];
  readonly #locale: string;
  readonly #options: ParseMoneyOptions;
  readonly #plain: NumberReader;
  readonly #readers = new Map<AnyCurrency, NumberReader>();
  /** The currencies that each label can mean. */
  readonly #meanings = new Map<string, Set<AnyCurrency>>();
  /** The one that it means unless more is said: a code's own, or the locale's own dollar. */
  readonly #defaults = new Map<string, AnyCurrency>();
  readonly #labelsWithDigits: readonly string[];

  constructor(currencies: readonly AnyCurrency[], locale: string, options: ParseMoneyOptions = {}) {
    if (currencies.length === 0) throw invalidArgument('number of currencies', 0, 'at least 1');
    this.#currencies = currencies;
    this.#locale = locale;
    this.#options = { ...options };
    const [only] = currencies.length === 1 ? currencies : [];
    this.#plain = new NumberReader(locale, [{}, styleOf(only, 'symbol')], options);

    const ownSigns = new Map<string, AnyCurrency[]>();
    for (const currency of currencies) {
      const given = [currency.code, options.symbol ?? ''].map(labelOf);
      for (const label of [...given, ...labelsPossible(currency, locale === 'auto' ? 'en' : locale)]) {
        this.#meanings.set(label, (this.#meanings.get(label) ?? new Set<AnyCurrency>()).add(currency));
      }
      for (const label of locale === 'auto' ? [] : labelsFormatted(currency, locale, {})) {
        ownSigns.set(label, [...(ownSigns.get(label) ?? []), currency]);
      }
    }
    for (const [label, [currency, rival]] of ownSigns)
      if (currency && !rival) this.#defaults.set(label, currency);
    for (const currency of currencies) this.#defaults.set(labelOf(currency.code), currency);
    this.#labelsWithDigits = [...this.#meanings.keys()]
      .filter((label) => /\d/.test(label))
      .sort((a, b) => b.length - a.length);
  }

  /** The currency and value that the text names. */
  read(text: string): { currency: AnyCurrency; value: Ratio } {
    const anatomy = this.#plain.dissect(text, this.#labelsWithDigits);
    const [currency, ...rivals] = this.#candidates(anatomy, text);
    const value = (anatomy.labels.length > 0 ? this.#readerFor(currency) : this.#plain).value(anatomy, text);

    if (rivals.length > 0) {
      throw ambiguous(
        text,
        [currency, ...rivals].map(({ code }) => `${code} ${value.toString()}`),
        "write the currency's code",
      );
    }
    // In Switzerland the dash of 'Fr. -.50' stands for no francs.
    if (currency.code === 'CHF' && /[-–—][.,]\d/.test(text)) {
      throw ambiguous(text, [value.toString(), value.abs().toString()], 'write a 0 before the decimals');
    }
    return { currency, value };
  }

  #candidates({ labels }: Anatomy, text: string): [AnyCurrency, ...AnyCurrency[]] {
    const stranger = labels.find((label) => !this.#meanings.has(label) && !isCurrencySign(label));
    if (stranger) throw invalidAmount(text, `${show(stranger)} names no accepted currency`);

    const possible = this.#currencies.filter((currency) =>
      labels.every((label) => this.#meanings.get(label)?.has(currency)),
    );
    const preferred = possible.find((currency) =>
      labels.some((label) => this.#defaults.get(label) === currency),
    );
    if (preferred) return [preferred];
    const [first, ...others] = possible;
    if (first) return [first, ...others];

    const { length } = this.#currencies;
    const expected = length > 4 ? `one of the ${length} accepted currencies` : this.#currencies.join(' or ');
    throw new MoneyError(
      'CURRENCY_MISMATCH',
      `${show(text)} must be in ${expected}, and its sign says otherwise.`,
      {
        expected,
        actual: labels.join(' ').toUpperCase(),
      },
    );
  }

  /** Beside its sign, a currency's own punctuation comes first. */
  #readerFor(currency: AnyCurrency): NumberReader {
    const reader =
      this.#readers.get(currency) ??
      new NumberReader(this.#locale, [styleOf(currency, 'symbol'), {}], this.#options);
    this.#readers.set(currency, reader);
    return reader;
  }
}
