import { invalidArgument } from '../../core/errors/money-error.js';
import type { AnyCurrency } from '../../core/money/types/views.js';
import { styleOf } from '../locale/frame.js';
import type { ParseMoneyOptions } from '../options/options.js';
import { mayBeCompact } from './compact-words.js';
import { CurrencyMatcher } from './currency-matcher.js';
import { NumberReader } from './number-reader.js';
import { plainText } from './plain-text.js';
import { valueOf } from './readings.js';
import { ambiguous, unreadable } from './refusals.js';
import { withLabelAsDecimalMark, type Tokens } from './tokenize.js';

/** Reads typed money in one of the accepted currencies. */
export class MoneyReader {
  readonly #locale: string;
  readonly #options: ParseMoneyOptions;
  readonly #matcher: CurrencyMatcher;
  /** Reads the numbers that have no label. */
  readonly #plain: NumberReader;
  readonly #readers = new Map<AnyCurrency, NumberReader>();

  constructor(currencies: readonly AnyCurrency[], locale: string, options: ParseMoneyOptions = {}) {
    if (currencies.length === 0)
      throw invalidArgument(
        'number of currencies',
        0,
        'Cannot read money with an empty set of currencies. Give at least one currency.',
      );
    this.#locale = locale;
    this.#options = { ...options };
    const [only] = currencies.length === 1 ? currencies : [];
    this.#plain = new NumberReader(locale, [{}, styleOf(only, 'symbol')], options);
    this.#matcher = new CurrencyMatcher(currencies, locale, options.symbol);
  }

  /** Returns the currency that the text names, and the amount as plain decimal text. */
  read(text: string, kind: 'precise' | 'rounded'): { currency: AnyCurrency; decimal: string } {
    const tokens = this.#tokenize(text);
    const candidates = this.#matcher.match(tokens, text);
    const [currency] = candidates;
    const decimal = (tokens.prefix || tokens.suffix ? this.#readerFor(currency) : this.#plain).read(
      tokens,
      text,
      kind === 'rounded' && candidates.every(({ exponent }) => exponent === 0),
    );
    if (mayBeCompact(tokens, this.#locale))
      throw unreadable(
        text,
        'The letters beside it could mean thousands or more. Write all its digits, and name the currency by its code.',
      );

    if (candidates.length > 1) {
      const value = String(valueOf(decimal));
      const readings = candidates.map(({ code }) => `${code} ${value}`);
      throw ambiguous(text, readings, "Write the currency's code beside the number.");
    }
    if (tokens.decimals && tokens.decimals.length !== currency.exponent) {
      const rule = `A symbol in place of the decimal point must be followed by as many digits as ${currency.code} has decimals, which is ${currency.exponent}.`;
      throw unreadable(text, rule);
    }
    checkDash(text, tokens, currency, decimal, this.#locale);
    return { currency, decimal };
  }

  #tokenize(text: string): Tokens {
    const tokens = this.#plain.tokenize(text, this.#matcher.reservedLabels);
    const split = withLabelAsDecimalMark(tokens);
    return split && this.#plain.readings(tokens).length === 0 ? split : tokens;
  }

  /** Returns the reader for a number that has a currency's label. It tries that currency's separators first. */
  #readerFor(currency: AnyCurrency): NumberReader {
    const reader =
      this.#readers.get(currency) ??
      new NumberReader(this.#locale, [styleOf(currency, 'symbol'), {}], this.#options);
    this.#readers.set(currency, reader);
    return reader;
  }
}

/** Refuses a dash that could be either a minus sign or a stand-in for zeros. */
function checkDash(
  text: string,
  { isNegative, number, suffix }: Tokens,
  currency: AnyCurrency,
  decimal: string,
  locale: string,
): void {
  if (!isNegative) return;
  const readings = (): string[] => [decimal, decimal.slice(1)].map((each) => String(valueOf(each)));
  // In Switzerland the dash of 'Fr. -.50' stands for no francs, and in Germany that of '-,99 €' for no euros.
  if ((currency.code === 'CHF' ? /[-–—][.,]\d/ : /[-–—],\d/).test(text))
    throw ambiguous(
      text,
      readings(),
      'Its dash could be a minus sign or stand for zero, so write a 0 before the decimal separator.',
    );
  // The dash of '85 Fr.-' may stand for no decimals, unless the number already has some.
  const isForDecimals = suffix.endsWith('.') && !/[.,]\d\d?$/.test(number);
  // Japanese receipts end an amount with a dash, as in '¥1,980-', so that no digit can be added.
  const isClosing = /^ja\b/i.test(locale);
  if ((isForDecimals || isClosing) && plainText(text).trim().endsWith('-'))
    throw ambiguous(text, readings(), 'Write the minus sign first, or leave the dash out.');
}
