import { MoneyError } from '../errors/money-error.js';
import { show } from '../errors/show.js';
import { checkKind } from '../money/checks/guards.js';
import type { AnyCurrency, AnyPreciseMoney, AnyRoundedMoney } from '../money/types/views.js';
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
 * Rounded money as a locale writes it: Intl's text, with the currency's own decimals, and exact at any size.
 *
 * @example
 * formatMoney(RoundedEUR('1234.50'), 'de-DE'); // '1.234,50 €'
 */
export function formatMoney(money: AnyRoundedMoney, locale: string, options?: FormatMoneyOptions): string {
  checkKind(money, 'rounded', 'format');
  return layoutOf(money.currency, locale, options).text(money.amount);
}

/** The text of `formatMoney` in parts, for styling the symbol or the decimals. */
export function formatMoneyToParts(
  money: AnyRoundedMoney,
  locale: string,
  options?: FormatMoneyOptions,
): FormatPart[] {
  checkKind(money, 'rounded', 'format');
  return layoutOf(money.currency, locale, options).parts(money.amount);
}

/** Precise money, such as a unit price, with every digit that counts and at least the currency's `exponent`. */
export function formatPreciseMoney(
  money: AnyPreciseMoney,
  locale: string,
  options?: FormatMoneyOptions,
): string {
  checkKind(money, 'precise', 'format');
  const { amount, currency } = money;
  const shortest = amount.length - (currency.precision - currency.exponent);
  let end = amount.length;
  while (end > shortest && amount[end - 1] === '0') end--;
  return layoutOf(currency, locale, options).text(amount.slice(0, end));
}

/** A quantity or a rate as a locale writes it. It rounds only with `decimals` and a `mode`, else it is `INEXACT`. */
export function formatNumber(value: Numeric, locale: string, options?: FormatNumberOptions): string {
  const layout = layoutOf(undefined, locale, options);
  const ratio = Ratio.of(value);
  const { decimals, mode } = options ?? {};
  const decimal = decimals === undefined ? ratio.toString() : ratio.toFixed(decimals, mode ?? 'trunc');
  if (!decimal.includes('/') && (mode !== undefined || ratio.equals(decimal))) return layout.text(decimal);

  const shown = show(ratio);
  throw new MoneyError('INEXACT', `Cannot write ${shown} without rounding. Give both decimals and a mode.`, {
    value: shown,
  });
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
