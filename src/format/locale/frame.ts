import type { CurrencyFacts } from '../../core/money/definitions/currency-facts.js';
import { intlParts, isIntlCode, NEUTRAL_CODE, type FormatPart } from './intl.js';
import type { FormatMoneyOptions } from '../options/options.js';

/** Formatted text, split into the number and the parts before and after it, such as a sign and a symbol. */
export interface Frame {
  readonly before: readonly FormatPart[];
  readonly number: readonly FormatPart[];
  readonly after: readonly FormatPart[];
}

/** A function that formats decimal text with Intl and returns its frame. `more` holds additional options for Intl. */
export type Framer = (decimal: string, more: Intl.NumberFormatOptions) => Frame;

/** What a number counts: units of a currency, or percent. For a plain number it is `undefined`. */
export type Subject = CurrencyFacts | 'percent' | undefined;

const NUMBER_PARTS = ['integer', 'group', 'decimal', 'fraction'];
const SPACE: FormatPart = { type: 'literal', value: '\u00A0' };

/** Splits Intl's parts into those before the number, those of the number and those after it. */
export function frameOf(parts: readonly FormatPart[]): Frame {
  const isNumber = ({ type }: FormatPart): boolean => NUMBER_PARTS.includes(type);
  const [start, end] = [parts.findIndex(isNumber), parts.findLastIndex(isNumber) + 1];
  // A compact form can be a word alone, such as the French 'mille'.
  if (start < 0) return { before: parts, number: [], after: [] };
  return { before: parts.slice(0, start), number: parts.slice(start, end), after: parts.slice(end) };
}

/** Returns the Intl options that select a currency or a percentage. For a plain number they are empty. */
export function styleOf(currency: Subject, display: FormatMoneyOptions['display']): Intl.NumberFormatOptions {
  if (currency === 'percent') return { style: 'percent' };
  if (!currency || display === 'none') return {};
  return {
    style: 'currency',
    currency: isIntlCode(currency.code) ? currency.code : NEUTRAL_CODE,
    currencyDisplay: display ?? 'symbol',
  };
}

/**
 * Returns a `Framer` that writes Intl's symbol for the currency. It writes the currency's own symbol if Intl does not
 * know the currency, and the `symbol` option overrides both.
 */
export function framerOf(locale: string, currency: Subject, options: FormatMoneyOptions): Framer {
  const { display = 'symbol', symbolPosition } = options;
  const withStyle =
    (style: Intl.NumberFormatOptions): Framer =>
    (decimal, more) => {
      const parts = intlParts(locale, { ...style, ...more }, decimal);
      const [, name] = parts.filter(isCurrency);
      // Where a currency has a pattern of its own, ICU garbles its name: 'CHF 1.5 Swiss francs0' in en-NL.
      return name ? withSymbol(withStyle({})(decimal, more), name, 'after') : frameOf(parts);
    };
  const standard = withStyle(styleOf(currency, display));
  if (typeof currency !== 'object' || display === 'none') return standard;

  const standsBefore = standard('1', {}).before.some(isCurrency);
  const ownSymbol =
    options.symbol ??
    (isIntlCode(currency.code) ? undefined : currency[display === 'narrowSymbol' ? 'symbol' : display]);

  if (symbolPosition && (symbolPosition === 'before') !== standsBefore) {
    return (decimal, more) => {
      const { before, after } = standard(decimal, more);
      const value = ownSymbol ?? [...before, ...after].find(isCurrency)?.value ?? currency.code;
      return withSymbol(withStyle({})(decimal, more), { type: 'currency', value }, symbolPosition);
    };
  }
  if (ownSymbol === undefined) return standard;

  // Intl puts a space between letters and digits, but not between a symbol and digits. So the currency that stands
  // in for ours must be written in the same way.
  const touchesAsSymbol = (standsBefore ? /\p{S}$/u : /^\p{S}/u).test(ownSymbol);
  const standIn =
    display === 'name'
      ? standard
      : withStyle({
          style: 'currency',
          currency: touchesAsSymbol ? 'KRW' : NEUTRAL_CODE,
          currencyDisplay: touchesAsSymbol ? 'narrowSymbol' : 'code',
        });
  const rename = (part: FormatPart): FormatPart =>
    isCurrency(part) ? { type: 'currency', value: ownSymbol } : part;
  return (decimal, more) => {
    const { before, number, after } = standIn(decimal, more);
    // Some languages set a name right against the number, which would take in the digit of '1INCH'.
    const gap = (neighbour: FormatPart | undefined, edge: RegExp): FormatPart[] =>
      neighbour && isCurrency(neighbour) && edge.test(ownSymbol) ? [SPACE] : [];
    return {
      before: [...before.map(rename), ...gap(before.at(-1), /\d$/)],
      number,
      after: [...gap(after[0], /^\d/), ...after.map(rename)],
    };
  };
}

function withSymbol(frame: Frame, symbol: FormatPart, position: 'before' | 'after'): Frame {
  if (position === 'after') return { ...frame, after: [...frame.after, SPACE, symbol] };
  return { ...frame, before: [...frame.before, symbol, ...(/\p{S}$/u.test(symbol.value) ? [] : [SPACE])] };
}

function isCurrency({ type }: FormatPart): boolean {
  return type === 'currency';
}
