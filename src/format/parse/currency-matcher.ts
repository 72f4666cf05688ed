import { showText } from '../../core/errors/show.js';
import { isSubunitCode } from '../../core/money/definitions/currency-code.js';
import type { AnyCurrency } from '../../core/money/types/views.js';
import { countryOf } from '../locale/intl.js';
import { unreadable, wrongCurrency } from './refusals.js';
import { formattedLabels, isCurrencySymbol, labelOf, withoutPunctuation } from './symbols.js';
import { needsReserving, type Tokens } from './tokenize.js';
import { FIT, MAGNITUDE, Vocabulary } from './vocabulary.js';

/** Finds which of the accepted currencies the labels of an amount can mean. */
export class CurrencyMatcher {
  /** The labels that `tokenize` must keep whole, longest first. */
  readonly reservedLabels: readonly string[];
  readonly #vocabularies: readonly Vocabulary[];
  readonly #ownSymbol: string | undefined;
  readonly #country: string | undefined;
  /** The symbols that the locale writes for only one accepted currency, such as its own dollar. */
  readonly #localSymbols = new Map<string, AnyCurrency | undefined>();

  constructor(currencies: readonly AnyCurrency[], locale: string, ownSymbol: string | undefined) {
    const isAuto = locale === 'auto';
    this.#ownSymbol = ownSymbol;
    this.#country = isAuto ? undefined : countryOf(locale);
    this.#vocabularies = currencies.map((each) => new Vocabulary(each, isAuto ? 'en' : locale, ownSymbol));
    this.reservedLabels = [...new Set(this.#vocabularies.flatMap(({ primary }) => [...primary]))]
      .filter(needsReserving)
      .sort((a, b) => b.length - a.length);
    for (const currency of isAuto ? [] : currencies) {
      for (const label of formattedLabels(currency, locale, {}))
        this.#localSymbols.set(label, this.#localSymbols.has(label) ? undefined : currency);
    }
  }

  /**
   * Returns the currencies that the text can be in. If there is none, it throws `CURRENCY_MISMATCH` or
   * `INVALID_AMOUNT`.
   */
  match(tokens: Tokens, text: string): [AnyCurrency, ...AnyCurrency[]] {
    const labels = [tokens.prefix, tokens.suffix].filter(Boolean);
    const subunit = labels.length > 0 ? this.#subunitCodeIn(text) : undefined;
    const possible = this.#vocabularies.filter(
      (each) => each.fit(tokens) > FIT.none && agreesInCase(each.currency.code, labels, subunit),
    );
    const [first, ...others] = possible.length > 1 ? this.#narrow(possible, tokens, labels) : possible;
    if (first) return [first.currency, ...others.map(({ currency }) => currency)];

    const stranger = labels.find((label) => !this.#namesCurrency(label));
    if (stranger)
      throw unreadable(text, `${showText(stranger)} is not a symbol, code or name of an accepted currency.`);
    if (tokens.prefixTouchesDigits && this.#vocabularies.some((each) => each.fitOf(tokens.prefix) > FIT.none))
      throw unreadable(
        text,
        'Its dot could be a decimal point. Write a 0 before the dot, or a space after it.',
      );
    if (MAGNITUDE.test(tokens.suffix))
      throw unreadable(text, 'The letters after it could mean thousands, millions or billions.');
    const accepted = this.#vocabularies.map(({ currency }) => currency);
    throw wrongCurrency(text, accepted, subunit ?? labels.join(' ').toUpperCase());
  }

  /**
   * Chooses among currencies that share a label, by a code in the text or by the locale. If more than one remains, the
   * text is ambiguous.
   */
  #narrow(possible: Vocabulary[], tokens: Tokens, labels: readonly string[]): Vocabulary[] {
    const named =
      possible.find(({ currency }) => labels.includes(labelOf(currency.code))) ??
      possible.find(({ currency }) => labels.some((label) => this.#localSymbols.get(label) === currency));
    if (named) return [named];

    const primary = possible.filter((each) => each.fit(tokens) === FIT.primary);
    if (primary.length === 0) return possible;
    if (primary.length === 1 && primary[0]?.isFrom(this.#country)) return primary;
    return possible.filter((each) => each.fit(tokens) >= FIT.alias);
  }

  #namesCurrency(label: string): boolean {
    return isCurrencySymbol(label) || this.#vocabularies.some((each) => each.fitOf(label) > FIT.none);
  }

  /** Labels are in lower case, so a code such as GBp has to be found in the text as it was typed. */
  #subunitCodeIn(text: string): string | undefined {
    const words = text
      .normalize('NFKC')
      .replace(/\p{Cf}|[. ](?=[a-z](?![a-z]))/gu, '')
      .match(/[A-Za-z]+/g);
    return words?.find((word) => isSubunitCode(word) && word !== this.#ownSymbol);
  }
}

/** GBp (pence) and GBP differ only in letter case, and neither may be read as the other. */
function agreesInCase(code: string, labels: readonly string[], subunit: string | undefined): boolean {
  const folded = code.toLowerCase();
  if (subunit?.toLowerCase() === folded) return subunit === code;
  return !isSubunitCode(code) || !labels.some((label) => withoutPunctuation(label).includes(folded));
}
