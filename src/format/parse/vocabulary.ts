import type { AnyCurrency } from '../../core/money/types/views.js';
import { isIntlCode } from '../locale/intl.js';
import { aliasLabels, cldrLabels, labelOf, primaryLabels, withoutPunctuation } from './symbols.js';
import type { Tokens } from './tokenize.js';

/**
 * How well a label fits a currency. A `primary` label is official in the locale or in English, an `alias` is typed
 * where the currency is spent, and a `foreign` one is only known from another locale.
 */
export const FIT = { none: 0, foreign: 1, alias: 2, primary: 3 } as const;

/** After a number, these letters usually mean thousands, millions and billions. */
export const MAGNITUDE = /^(?:\p{Sc} )?(?:[kmb]|[mb]n)\.?$/u;

/** Every label that can mean one currency. */
export class Vocabulary {
  readonly currency: AnyCurrency;
  /** The labels that are official in the locale or in English. */
  readonly primary: ReadonlySet<string>;
  readonly #code: string;
  /** An ISO code begins with the code of its country, unless it begins with X. */
  readonly #country: string | undefined;
  readonly #exact = new Map<string, number>();
  readonly #unpunctuated = new Map<string, number>();

  constructor(currency: AnyCurrency, locale: string, ownSymbol: string = '') {
    this.currency = currency;
    this.#code = labelOf(currency.code);
    this.#country = isIntlCode(currency.code) ? /^[^x]./.exec(this.#code)?.[0] : undefined;
    this.primary = new Set([this.#code, labelOf(ownSymbol), ...primaryLabels(currency, locale)]);
    this.#learn(cldrLabels(currency), FIT.foreign);
    this.#learn([...aliasLabels(currency), ...this.primary], FIT.alias);
    for (const label of this.primary) this.#exact.set(label, FIT.primary);
  }

  /** Whether the currency is that of the country with this two-letter code. */
  isFrom(country: string | undefined): boolean {
    return country !== undefined && country.toLowerCase() === this.#country;
  }

  /** Returns how well the labels before and after a number fit the currency. The worse of the two decides. */
  fit({ prefix, suffix, prefixTouchesDigits, decimals }: Tokens): number {
    // The escudo's symbol is a $ that is only ever written as the decimal mark.
    if (decimals && suffix === '$' && ['CVE', 'PTE'].includes(this.currency.code)) return FIT.primary;
    if (MAGNITUDE.test(suffix) && !this.primary.has(suffix)) return FIT.none;
    if (prefixTouchesDigits && !this.#exact.has(prefix)) return FIT.none;
    const isDollarOfCountry = prefix === '$' && this.isFrom(withoutPunctuation(suffix));
    const suffixFit = isDollarOfCountry ? FIT.alias : this.fitOf(suffix);
    return Math.min(this.fitOf(prefix), suffixFit);
  }

  /** Returns how well one label fits the currency. */
  fitOf(label: string): number {
    if (label === '') return FIT.primary;
    const bare = withoutPunctuation(label);
    const fit = Math.max(this.#exact.get(label) ?? FIT.none, this.#unpunctuated.get(bare) ?? FIT.none);
    return fit === FIT.none && this.#isQualifiedSymbol(bare) ? FIT.alias : fit;
  }

  /** Whether the label is a symbol with the currency's code or country on either side: 'CAD$', '$ SGD' or 'US $'. */
  #isQualifiedSymbol(label: string): boolean {
    const beside = (qualifier: string): string => {
      if (label.startsWith(qualifier)) return label.slice(qualifier.length);
      return label.endsWith(qualifier) ? label.slice(0, -qualifier.length) : '';
    };
    // A lone letter would turn other codes into this one: USDT is not USD with a T.
    const [besideCode, besideCountry] = [beside(this.#code), this.#country ? beside(this.#country) : ''];
    return (
      (!/^[a-z]?$/.test(besideCode) && this.#unpunctuated.has(besideCode)) ||
      (/^\p{Sc}$/u.test(besideCountry) && this.#unpunctuated.has(besideCountry))
    );
  }

  #learn(labels: readonly string[], fit: number): void {
    for (const label of labels) {
      this.#exact.set(label, fit);
      this.#unpunctuated.set(withoutPunctuation(label), fit);
    }
  }
}
