import { MoneyError } from '../errors/money-error.js';
import { show } from '../errors/show.js';
import { checkKind } from '../money/checks/guards.js';
import type { AnyCurrency, AnyPreciseMoney, AnyRoundedMoney } from '../money/types/views.js';
import type { Integer } from '../number/integer.js';
import type { Numeric } from '../number/numeric.js';
import { Ratio } from '../number/ratio.js';
import { OwnedCache } from './bounded-cache.js';
import { cacheKey } from './cache-key.js';
import {
  checkOptionKeys,
  checkOptionValues,
  FORMAT_MONEY_KEYS,
  FORMAT_NUMBER_KEYS,
} from './check-options.js';
import type { FormatPart } from './intl.js';
import { Layout } from './layout.js';
import type { FormatMoneyOptions, FormatNumberOptions } from './options.js';

const NO_CURRENCY = {};
const layouts = /* @__PURE__ */ new OwnedCache<Layout>();

/**
 * Formats rounded money for a locale. The text is that of `Intl.NumberFormat`, but it has the currency's own number of
 * decimals, and it is exact for an amount of any size.
 *
 * @example
 * formatMoney(RoundedEUR('1234.50'), 'de-DE'); // '1.234,50 €'
 * formatMoney(RoundedEUR('-5'), 'en-US', { negative: 'parentheses', trimZeros: true }); // '(€5)'
 *
 * @throws `KIND_MISMATCH` if the value is not rounded money.
 * @throws `INVALID_ARGUMENT` if Intl does not know the locale, or an option is misspelled or invalid.
 */
export function formatMoney(money: AnyRoundedMoney, locale: string, options?: FormatMoneyOptions): string {
  checkKind(money, 'rounded', 'formatMoney takes only rounded money.');
  // The public type hides the units, but checkKind has just verified them.
  const { currency, units } = money as AnyRoundedMoney & { readonly units: Integer };
  return layoutOf(currency, locale, options).textOfUnits(units, currency.exponent);
}

/**
 * Returns the text of `formatMoney` in parts, so that you can style the symbol or the decimals.
 *
 * @example
 * formatMoneyToParts(RoundedEUR('1.50'), 'en-US').map(({ type }) => type);
 * // ['currency', 'integer', 'decimal', 'fraction']
 *
 * @throws `KIND_MISMATCH` if the value is not rounded money.
 * @throws `INVALID_ARGUMENT` if Intl does not know the locale, or an option is misspelled or invalid.
 */
export function formatMoneyToParts(
  money: AnyRoundedMoney,
  locale: string,
  options?: FormatMoneyOptions,
): FormatPart[] {
  checkKind(money, 'rounded', 'formatMoneyToParts takes only rounded money.');
  return layoutOf(money.currency, locale, options).parts(money.amount);
}

/**
 * Formats precise money, such as a unit price, without rounding it. Trailing zeros are dropped, but the text keeps at
 * least as many decimals as the currency's `exponent`.
 *
 * @example
 * formatPreciseMoney(PreciseEUR('0.2875'), 'en-US'); // '€0.2875'
 * formatPreciseMoney(PreciseEUR('2'), 'en-US'); // '€2.00'
 *
 * @throws `KIND_MISMATCH` if the value is not precise money.
 * @throws `INVALID_ARGUMENT` if Intl does not know the locale, or an option is misspelled or invalid.
 */
export function formatPreciseMoney(
  money: AnyPreciseMoney,
  locale: string,
  options?: FormatMoneyOptions,
): string {
  checkKind(money, 'precise', 'formatPreciseMoney takes only precise money.');
  const { amount, currency } = money;
  const shortest = amount.length - (currency.precision - currency.exponent);
  let end = amount.length;
  while (end > shortest && amount[end - 1] === '0') end--;
  return layoutOf(currency, locale, options).text(amount.slice(0, end));
}

/**
 * Formats a plain number, such as a quantity or a rate, for a locale. It rounds only if you give both of the options
 * `decimals` and `mode`.
 *
 * @example
 * formatNumber('1234.5', 'de-DE'); // '1.234,5'
 * formatNumber('2/3', 'en-US', { decimals: 2, mode: 'halfExpand' }); // '0.67'
 *
 * @throws `INEXACT` if the number needs rounding, and `decimals` or `mode` is missing.
 * @throws `INVALID_AMOUNT` if the value is not a number.
 * @throws `DIVISION_BY_ZERO` if the value is a fraction whose denominator is zero.
 * @throws `INVALID_ARGUMENT` if Intl does not know the locale, or an option is misspelled or invalid.
 * @throws `LIMIT_EXCEEDED` if the number has too many digits.
 */
export function formatNumber(value: Numeric, locale: string, options?: FormatNumberOptions): string {
  const layout = layoutOf(undefined, locale, options);
  const ratio = Ratio.of(value);
  const { decimals, mode } = options ?? {};
  const decimal = decimals === undefined ? ratio.toString() : ratio.toFixed(decimals, mode ?? 'trunc');
  if (!decimal.includes('/') && (mode !== undefined || ratio.equals(decimal))) return layout.text(decimal);

  const shown = show(ratio);
  const message = `Cannot format ${shown} without rounding it. Set both the decimals option and the mode option.`;
  throw new MoneyError('INEXACT', message, { value: shown });
}

function layoutOf(
  currency: AnyCurrency | undefined,
  locale: string,
  options: FormatMoneyOptions | undefined,
): Layout {
  checkOptionKeys(options, currency ? FORMAT_MONEY_KEYS : FORMAT_NUMBER_KEYS);
  return layouts.get(currency ?? NO_CURRENCY, cacheKey(locale, options), () => {
    checkOptionValues(options);
    return new Layout(locale, currency, options);
  });
}
