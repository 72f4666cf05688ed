import type { Attempt } from '../../core/errors/attempt.js';
import type { AnyMoneyError } from '../../core/errors/money-error.js';
import { listAccepted, type AcceptedCurrencies } from '../../core/money/checks/accepted.js';
import { OptionsCache } from '../options/options-cache.js';
import type { ParseMoneyOptions } from '../options/options.js';
import { plainText } from '../parse/plain-text.js';
import { aliasLabels, cldrLabels, labelOf, primaryLabels } from '../parse/symbols.js';

/** What a field accepts, and the parser that goes with it. */
export interface FieldRules {
  readonly accepted: AcceptedCurrencies;
  readonly locale: string;
  readonly options: ParseMoneyOptions | undefined;
  readonly parse: (text: string) => Attempt<unknown>;
}

/** The endings that can begin a number or fill its last group of digits. */
const DIGITS = ['', '0', '00', '000', ' 0'];

const knownLabels = /* @__PURE__ */ new OptionsCache<readonly string[]>();

/**
 * Whether more typing can make the text an amount. It finishes the text in each way that a person might, and asks
 * the parser. So it needs no grammar of its own, and says yes only when it has found an ending that works.
 */
export function canBeCompleted(text: string, rules: FieldRules): boolean {
  const endings = new Set([...numberEndings(rules.locale), ...wordEndings(text, rules)]);
  return [...endings].some((ending) => canBeClosed(text + ending, rules));
}

/** Without a locale, '1,234' has two readings until its decimals follow. */
function numberEndings(locale: string): string[] {
  return locale === 'auto' ? DIGITS.flatMap((digits) => [digits, `${digits}.0`, `${digits},0`]) : DIGITS;
}

/**
 * Returns the rest of each symbol, code or name that the text may end in the middle of. Each is returned with and
 * without a number after it.
 */
function wordEndings(text: string, { accepted, locale, options }: FieldRules): string[] {
  const plain = plainText(text);
  const words = [...labelsOf(accepted, locale), labelOf(options?.symbol ?? ''), 'dr', 'cr'];
  return words.flatMap((word) => remaindersOf(word, plain)).flatMap((rest) => [rest, `${rest} 0`]);
}

/** Returns the rest of the word, for each of its beginnings that the text ends with. */
function remaindersOf(word: string, plain: string): string[] {
  const remainders: string[] = [];
  for (let length = 1; length < word.length; length++) {
    if (plain.endsWith(word.slice(0, length).toLowerCase())) remainders.push(word.slice(length));
  }
  return remainders;
}

/** Codes keep their letter case, which tells GBP from GBp. */
function labelsOf(accepted: AcceptedCurrencies, locale: string): readonly string[] {
  return (
    knownLabels.find(accepted, locale) ??
    knownLabels.keep(accepted, locale, undefined, [
      ...new Set(
        listAccepted(accepted).flatMap((currency) => [
          currency.code,
          ...primaryLabels(currency, locale === 'auto' ? 'en' : locale),
          ...aliasLabels(currency),
          ...cldrLabels(currency),
        ]),
      ),
    ])
  );
}

/** Whether the text is an amount, or lacks only a closing bracket or the code of its currency. */
function canBeClosed(text: string, { accepted, parse }: FieldRules): boolean {
  const bracket = text.split(/[(（]/).length > text.split(/[)）]/).length ? ')' : '';
  const outcome = parse(text + bracket);
  return outcome.ok || parse(`${text} ${likeliestCode(accepted, outcome.error)}${bracket}`).ok;
}

/** Returns the code of the currency with the most decimals, among those that the text can be in. */
function likeliestCode(accepted: AcceptedCurrencies, error: AnyMoneyError): string {
  const currencies = listAccepted(accepted);
  const readings = error.code === 'AMBIGUOUS_AMOUNT' ? error.details.readings : [];
  const codes = new Set(readings.map((reading) => reading.split(' ')[0]));
  const named = currencies.filter(({ code }) => codes.has(code));
  const candidates = named.length > 0 ? named : currencies;
  return candidates.reduce((best, each) => (each.exponent > best.exponent ? each : best)).code;
}
