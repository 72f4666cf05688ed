import { MoneyError } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import { markOf } from '../../core/marks/mark.js';
import { checkKind } from '../../core/money/checks/guards.js';
import type { AnyExactMoney, AnyPreciseMoney, AnyRoundedMoney } from '../../core/money/types/views.js';
import type { Integer } from '../../core/number/integer.js';
import { withAllDigits, type Numeric } from '../../core/number/numeric.js';
import { checkDecimals } from '../../core/number/rounding.js';
import { Ratio } from '../../core/number/ratio.js';
import { checkOptionValues, SEPARATOR_KEYS } from '../options/check-options.js';
import type { FormatPart } from '../locale/intl.js';
import { Layout } from './layout.js';
import { OptionsCache } from '../options/options-cache.js';
import type { FormatMoneyOptions, FormatNumberOptions } from '../options/options.js';
import { checkKeys } from '../../core/errors/arguments.js';
import { fractionOf, type Percent } from '../../core/number/percent.js';
import type { Subject } from '../locale/frame.js';

const FIGURE_KEYS = [...SEPARATOR_KEYS, 'negative', 'signDisplay', 'trimZeros'] as const;
const PERCENT_KEYS = [...FIGURE_KEYS, 'decimals', 'mode'] as const;
const NUMBER_KEYS = [...PERCENT_KEYS, 'compact'] as const;
const MONEY_KEYS = ['display', 'symbol', 'symbolPosition', 'compact', ...FIGURE_KEYS] as const;
const PRECISE_KEYS = [...MONEY_KEYS, 'decimals'] as const;

/** A currency owns its cached layouts. These objects own those of the other subjects. */
const OWNERS = { number: {}, percent: {} };
const layouts = /* @__PURE__ */ new OptionsCache<Layout>();

/**
 * Formats rounded money for a locale. The text is that of `Intl.NumberFormat`, but it has the currency's own number of
 * decimals, and it is exact for an amount of any size.
 *
 * @example
 * formatMoney(RoundedEUR('1234.50'), 'de-DE'); // '1.234,50 €'
 * formatMoney(RoundedEUR('-5'), 'en-US', { negative: 'parentheses', trimZeros: true }); // '(€5)'
 *
 * @throws `KIND_MISMATCH` if the value is not rounded money.
 * @throws `INVALID_ARGUMENT` if Intl does not know the locale, or an option is not valid.
 */
export function formatMoney(money: AnyRoundedMoney, locale: string, options?: FormatMoneyOptions): string {
  checkKind(money, 'rounded', 'formatMoney takes only rounded money.');
  // The public type hides the units, but checkKind has just verified them.
  const { currency, units } = money as AnyRoundedMoney & { readonly units: Integer };
  return layoutOf(currency, locale, options, MONEY_KEYS).textOfUnits(units, currency.exponent);
}

/**
 * Returns the text of `formatMoney` in parts, so that you can style the symbol or the decimals.
 *
 * @example
 * formatMoneyToParts(RoundedEUR('1.50'), 'en-US').map(({ type }) => type);
 * // ['currency', 'integer', 'decimal', 'fraction']
 *
 * @throws `KIND_MISMATCH` if the value is not rounded money.
 * @throws `INVALID_ARGUMENT` if Intl does not know the locale, or an option is not valid.
 */
export function formatMoneyToParts(
  money: AnyRoundedMoney,
  locale: string,
  options?: FormatMoneyOptions,
): FormatPart[] {
  checkKind(money, 'rounded', 'formatMoneyToParts takes only rounded money.');
  return layoutOf(money.currency, locale, options, MONEY_KEYS).parts(money.amount);
}

/**
 * Formats precise or exact money, such as a unit price, without rounding it. Trailing zeros are dropped, but the text keeps at
 * least as many decimals as the currency's `exponent`. The option `decimals` pads the text to exactly so many.
 *
 * @example
 * formatPreciseMoney(PreciseEUR('0.2875'), 'en-US'); // '€0.2875'
 * formatPreciseMoney(PreciseEUR('2'), 'en-US'); // '€2.00'
 * formatPreciseMoney(PreciseEUR('17.3'), 'en-US', { decimals: 4 }); // '€17.3000'
 *
 * @throws `INEXACT` if the amount has a digit other than zero past `decimals`, or is a fraction whose decimals never end.
 * @throws `KIND_MISMATCH` if the value is neither precise nor exact money.
 * @throws `INVALID_ARGUMENT` if Intl does not know the locale, or an option is not valid.
 */
export function formatPreciseMoney(
  money: AnyPreciseMoney | AnyExactMoney,
  locale: string,
  options?: FormatMoneyOptions & { readonly decimals?: number | undefined },
): string {
  const kind = markOf(money) === 'exact' ? 'exact' : 'precise';
  checkKind(money, kind, 'formatPreciseMoney takes only precise or exact money.');
  const { amount, currency } = money;
  const layout = layoutOf(currency, locale, options, PRECISE_KEYS);
  const [whole = '', written = ''] = amount.split('.');
  let needed = written.length;
  while (written[needed - 1] === '0') needed--;

  const decimals = options?.decimals ?? Math.max(needed, currency.exponent);
  checkDecimals(decimals);
  if (amount.includes('/') || needed > decimals) {
    const message = `Cannot format ${show(money)} without rounding it. Call limitDecimals(${options?.decimals ?? ''}) first.`;
    throw new MoneyError('INEXACT', message, { value: amount });
  }
  return layout.text(decimals === 0 ? whole : `${whole}.${written.slice(0, decimals).padEnd(decimals, '0')}`);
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
 * @throws `INVALID_ARGUMENT` if Intl does not know the locale, or an option is not valid.
 * @throws `LIMIT_EXCEEDED` if the number has too many digits.
 */
export function formatNumber(value: Numeric, locale: string, options?: FormatNumberOptions): string {
  const layout = layoutOf(undefined, locale, options, NUMBER_KEYS);
  const ratio = Ratio.of(options?.mode ? withAllDigits(value) : value);
  return layout.text(decimalOf(ratio, ratio, options));
}

/**
 * Formats a percentage for a locale, with the text of `Intl.NumberFormat`. It writes all the decimals, and rounds only if
 * you give both of the options `decimals` and `mode`.
 *
 * @example
 * formatPercent(Percent.of('7.5'), 'de-DE'); // '7,5 %'
 * formatPercent(Percent.fromFraction('1/3'), 'en-US', { decimals: 1, mode: 'halfExpand' }); // '33.3%'
 *
 * @throws `INEXACT` if the percentage needs rounding, and `decimals` or `mode` is missing.
 * @throws `INVALID_ARGUMENT` if the value is not a `Percent`, if Intl does not know the locale, or if an option is
 * not valid.
 */
export function formatPercent(
  percent: Percent,
  locale: string,
  options?: Omit<FormatNumberOptions, 'compact'>,
): string {
  const number = fractionOf(percent).multiply(100);
  return layoutOf('percent', locale, options, PERCENT_KEYS).text(decimalOf(number, percent, options));
}

/** Returns the number as decimal text, and rounds it only as the options say. An error names the `original`. */
function decimalOf(ratio: Ratio, original: unknown, { decimals, mode }: FormatNumberOptions = {}): string {
  const decimal = decimals === undefined ? ratio.toString() : ratio.toFixed(decimals, mode ?? 'trunc');
  if (!decimal.includes('/') && (mode !== undefined || ratio.equals(decimal))) return decimal;

  const shown = show(original);
  const message = `Cannot format ${shown} without rounding it. Set both the decimals option and the mode option.`;
  throw new MoneyError('INEXACT', message, { value: shown });
}

function layoutOf<Options extends FormatMoneyOptions>(
  subject: Subject,
  locale: string,
  options: Options | undefined,
  keys: readonly (keyof Options)[],
): Layout {
  if (options !== undefined) checkKeys(options, keys);
  const owner = typeof subject === 'object' ? subject : OWNERS[subject ?? 'number'];
  const known = layouts.find(owner, locale, options);
  if (known) return known;
  checkOptionValues(options);
  return layouts.keep(owner, locale, options, new Layout(locale, subject, options));
}
