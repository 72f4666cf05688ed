import { showText } from '../../core/errors/show.js';
import { acceptAmount, listAccepted, type AcceptedCurrencies } from '../../core/money/checks/accepted.js';
import type { Currency } from '../../core/money/currency/currency.js';
import type { RoleSet } from '../../core/money/currency/role-set.js';
import type { PreciseMoney } from '../../core/money/amounts/precise-money.js';
import type { RoundedMoney } from '../../core/money/amounts/rounded-money.js';
import type { AnyPreciseMoney, AnyRoundedMoney, ViewOf } from '../../core/money/types/views.js';
import { Ratio } from '../../core/number/ratio.js';
import { OptionsCache } from '../options/options-cache.js';
import { checkOptionValues, SEPARATOR_KEYS } from '../options/check-options.js';
import type { ParseMoneyOptions, ParseNumberOptions, SeparatorOptions } from '../options/options.js';
import { MoneyReader } from './money-reader.js';
import { NumberReader } from './number-reader.js';
import { valueOf } from './readings.js';
import { unreadable } from './refusals.js';
import { checkKeys } from '../../core/errors/arguments.js';
import { Percent } from '../../core/number/percent.js';

const NUMBER_KEYS = [...SEPARATOR_KEYS, 'debit'] as const;
const MONEY_KEYS = [...NUMBER_KEYS, 'symbol'] as const;

/** One percent sign or none. The second is the Arabic one, and the third is the small form of Chinese text. */
const PERCENT_SIGN = /^[%٪﹪]?$/;

const moneyReaders = /* @__PURE__ */ new OptionsCache<MoneyReader>();
const numberReaders = /* @__PURE__ */ new OptionsCache<NumberReader>();
/** These objects own the cached readers of each style. */
const STYLES = { decimal: { style: 'decimal' }, percent: { style: 'percent' } } as const;

/**
 * Reads rounded money as people type it in a locale. With the locale `'auto'`, it accepts any common way of writing
 * numbers, as long as the text has only one reading. It never guesses or rounds.
 *
 * @example
 * parseMoney('1.234,56 €', EUR, 'de-DE'); // EUR 1234.56
 * parseMoney('(1,234.56)', EUR, 'auto'); // EUR -1234.56
 *
 * @throws `INVALID_AMOUNT` if the text is not an amount as the locale writes one.
 * @throws `AMBIGUOUS_AMOUNT` if the text could be more than one amount, or in more than one currency.
 * @throws `INEXACT` if the amount has more decimals than the currency's `exponent`.
 * @throws `CURRENCY_MISMATCH` if the text names a currency that is not accepted.
 * @throws `LIMIT_EXCEEDED` if the text is too long, or its exponent is too large.
 * @throws `INVALID_ARGUMENT` if the currency, the locale or an option is invalid.
 */
export function parseMoney<C extends string>(
  text: string,
  currency: Currency<C> | RoleSet<C>,
  locale: string,
  options?: ParseMoneyOptions,
): RoundedMoney<C>;
export function parseMoney<Code extends string>(
  text: string,
  currencies: AcceptedCurrencies<Code>,
  locale: string,
  options?: ParseMoneyOptions,
): AnyRoundedMoney<Code>;
export function parseMoney(
  text: string,
  accepted: AcceptedCurrencies,
  locale: string,
  options?: ParseMoneyOptions,
): AnyRoundedMoney {
  return read('rounded', text, accepted, locale, options);
}

/**
 * Reads precise money, such as a unit price, by the rules of `parseMoney`.
 *
 * @example
 * parsePreciseMoney('0,2875 €', EUR, 'de-DE'); // EUR 0.28750000
 *
 * @throws `INVALID_AMOUNT` if the text is not an amount as the locale writes one.
 * @throws `AMBIGUOUS_AMOUNT` if the text could be more than one amount, or in more than one currency.
 * @throws `INEXACT` if the amount has more decimals than the currency's `precision`.
 * @throws `CURRENCY_MISMATCH` if the text names a currency that is not accepted.
 * @throws `LIMIT_EXCEEDED` if the text is too long, or its exponent is too large.
 * @throws `INVALID_ARGUMENT` if the currency, the locale or an option is invalid.
 */
export function parsePreciseMoney<C extends string>(
  text: string,
  currency: Currency<C> | RoleSet<C>,
  locale: string,
  options?: ParseMoneyOptions,
): PreciseMoney<C>;
export function parsePreciseMoney<Code extends string>(
  text: string,
  currencies: AcceptedCurrencies<Code>,
  locale: string,
  options?: ParseMoneyOptions,
): AnyPreciseMoney<Code>;
export function parsePreciseMoney(
  text: string,
  accepted: AcceptedCurrencies,
  locale: string,
  options?: ParseMoneyOptions,
): AnyPreciseMoney {
  return read('precise', text, accepted, locale, options);
}

/**
 * Reads a plain number by the rules of `parseMoney`. The text must not have a currency, a unit or a percent sign.
 *
 * @example
 * parseNumber('1.234,5', 'de-DE').toString(); // '1234.5'
 *
 * @throws `INVALID_AMOUNT` if the text is not a plain number as the locale writes one.
 * @throws `AMBIGUOUS_AMOUNT` if the text could be more than one number.
 * @throws `LIMIT_EXCEEDED` if the text is too long, or its exponent is too large.
 * @throws `INVALID_ARGUMENT` if the locale or an option is invalid.
 */
export function parseNumber(text: string, locale: string, options?: ParseNumberOptions): Ratio {
  if (options !== undefined) checkKeys(options, NUMBER_KEYS);
  const reader = numberReaderOf('decimal', locale, options);
  const tokens = reader.tokenize(text);
  const label = tokens.prefix || tokens.suffix;
  if (label) throw unreadable(text, `A plain number is expected, but ${showText(label)} stands beside it.`);
  return Ratio.of(reader.read(tokens, text));
}

/**
 * Reads a percentage as people type it in a locale, by the rules of `parseNumber`. The percent sign may be left out,
 * so both '19 %' and '19' are 19%.
 *
 * @example
 * parsePercent('7,5 %', 'de-DE'); // 7.5%
 *
 * @throws `INVALID_AMOUNT` if the text is not a percentage as the locale writes one.
 * @throws `AMBIGUOUS_AMOUNT` if the text could be more than one number.
 * @throws `LIMIT_EXCEEDED` if the text is too long, or its exponent is too large.
 * @throws `INVALID_ARGUMENT` if the locale or an option is invalid.
 */
export function parsePercent(text: string, locale: string, options?: SeparatorOptions): Percent {
  if (options !== undefined) checkKeys(options, SEPARATOR_KEYS);
  const reader = numberReaderOf('percent', locale, options);
  const tokens = reader.tokenize(text);
  if (tokens.entry || !PERCENT_SIGN.test(tokens.prefix + tokens.suffix))
    throw unreadable(text, 'Nothing but one percent sign may stand beside a percentage.');
  return Percent.of(reader.read(tokens, text));
}

function numberReaderOf(
  style: 'decimal' | 'percent',
  locale: string,
  options: ParseNumberOptions | undefined,
): NumberReader {
  const known = numberReaders.find(STYLES[style], locale, options);
  if (known) return known;
  checkOptionValues(options);
  return numberReaders.keep(
    STYLES[style],
    locale,
    options,
    new NumberReader(locale, [STYLES[style]], options ?? {}),
  );
}

function read<Kind extends 'precise' | 'rounded'>(
  kind: Kind,
  text: string,
  accepted: AcceptedCurrencies,
  locale: string,
  options: ParseMoneyOptions | undefined,
): ViewOf[Kind] {
  if (options !== undefined) checkKeys(options, MONEY_KEYS);
  let reader = moneyReaders.find(accepted, locale, options);
  if (!reader) {
    checkOptionValues(options);
    reader = moneyReaders.keep(
      accepted,
      locale,
      options,
      new MoneyReader(listAccepted(accepted), locale, options),
    );
  }
  const { currency, decimal } = reader.read(text, kind);
  return acceptAmount(kind, currency, valueOf(decimal));
}
