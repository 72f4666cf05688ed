import type { AnyCurrency } from '../../money/views.js';
import { framerOf } from '../frame.js';
import { intlCodes, intlParts, textOf } from '../intl.js';
import type { FormatMoneyOptions } from '../options.js';
import { sideOf } from './anatomy.js';
import { plainText } from './plain-text.js';

/** What people write, and Intl does not in every locale. */
const HABITS: Readonly<Partial<Record<string, string>>> = {
  AUD: 'au$',
  BTC: '₿',
  CAD: 'c$ can$',
  CHF: 'fr fr. sfr sfr.',
  CNY: '元 rmb',
  DKK: 'kr. dkr',
  ETH: 'ξ',
  IDR: 'rp.',
  INR: 'rs rs. ₨',
  ISK: 'kr.',
  JPY: '円 yen',
  KRW: '원',
  LKR: 'rs. ₨',
  MUR: 'rs. ₨',
  NOK: 'kr. nkr',
  NPR: 'rs. ₨',
  PKR: 'rs. ₨',
  PLN: 'zl',
  RUB: 'руб руб. р.',
  SEK: 'kr. skr',
  SGD: 's$',
  UAH: 'грн грн.',
  USD: 'us$',
  VND: 'đ',
};

/** Between them, these call for every plural of every language. */
const PLURAL_SAMPLES = ['0', '1', '2', '3', '6', '11', '20', '100', '1000000', '0.1', '0.2', '1.5'];

/** The labels that formatting gives a currency in a locale. The parser learns its words from the formatter. */
export function labelsFormatted(
  currency: AnyCurrency,
  locale: string,
  options: FormatMoneyOptions,
): string[] {
  const frame = framerOf(locale, currency, options);
  return (options.display === 'name' ? PLURAL_SAMPLES : ['1']).flatMap((sample) => {
    const { before, after } = frame(sample, { minimumFractionDigits: 0, maximumFractionDigits: 1 });
    return [before, after].map((parts) => labelOf(textOf(parts))).filter(Boolean);
  });
}

/** Every label that can mean the currency in a locale. English ones count everywhere. */
export function labelsPossible(currency: AnyCurrency, locale: string): string[] {
  const formatted = [...new Set([locale, 'en'])].flatMap((tag) =>
    (['symbol', 'narrowSymbol', 'name'] as const).flatMap((display) =>
      labelsFormatted(currency, tag, { display }),
    ),
  );
  return [
    ...formatted,
    labelOf(currency.symbol),
    labelOf(currency.name),
    ...(HABITS[currency.code]?.split(' ') ?? []),
  ];
}

/** A sign as the parser meets it. */
export function labelOf(sign: string): string {
  return sideOf(plainText(sign)).label;
}

let everySign: ReadonlySet<string> | undefined;

/** Whether a label is the code or sign of any currency at all. */
export function isCurrencySign(label: string): boolean {
  const narrowSymbol = (currency: string): string =>
    textOf(
      intlParts('en', { style: 'currency', currency, currencyDisplay: 'narrowSymbol' }, '1').filter(
        ({ type }) => type === 'currency',
      ),
    );
  // A lone letter is more likely a unit, as in '5k'.
  everySign ??= new Set(
    [...intlCodes(), ...Object.keys(HABITS)]
      .flatMap((code) => [code, narrowSymbol(code), ...(HABITS[code]?.split(' ') ?? [])])
      .map(labelOf)
      .filter((sign) => !/^[a-z]$/.test(sign)),
  );
  return everySign.has(label) || /^[a-z]{0,3}\p{Sc}$/u.test(label);
}
