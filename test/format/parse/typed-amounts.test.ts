import { expect, it } from 'vitest';
import { attempt, CurrencySet, defineCurrency } from 'mintmark';
import { currencies, EUR, GBP, USD } from 'mintmark/currencies';
import { formatMoney, formatNumber, parseMoney, parseNumber } from 'mintmark/format';
import { SYMBOL_ALIASES } from '../../../src/format/parse/symbol-aliases.js';
import { refusal } from '../../support/refusal.js';
import { describeShared, sharedCases } from '../../support/shared.js';
import { LOCALES } from '../locales.js';

const outcome = (text, accepted, locale = 'auto', options = undefined) => {
  const read = attempt(() => parseMoney(text, accepted, locale, options));
  return read.ok ? `${read.value}` : read.error.code;
};
const setOf = (codes) => CurrencySet.of(codes.split(' ').map((code) => currencies.get(code)));

describeShared('amounts from shops, banks and spreadsheets', () => {
  it.each(sharedCases('cases/typed-amounts.json'))('reads $text in $currency', (typed) => {
    const currency = currencies.get(typed.currency);
    expect(outcome(typed.text, currency, typed.locale, typed.options)).toBe(
      typed.error ?? `${currency.rounded(typed.amount)}`,
    );
  });
});

it.each([
  ['37. –', 'CHF 37.00'],
  ['1.250, - €', 'EUR 1250.00'],
  ['499:-', 'SEK 499.00'],
  ['Ksh.700/=', 'KES 700.00'],
  ['37 -', 'EUR -37.00'],
  ['12,50 kr.-', 'DKK -12.50'],
  ['AU $7.15', 'AUD 7.15'],
  ['NZD$7.15', 'NZD 7.15'],
  ['$ HKD7.15', 'HKD 7.15'],
  ['$7.15 U.S.', 'USD 7.15'],
  ['7,15 $ CA', 'CAD 7.15'],
  ['GBP £7.15', 'GBP 7.15'],
  ['INR Rs. 715', 'INR 715.00'],
  ['-MXN $7', 'MXN -7.00'],
  ['8€05', 'EUR 8.05'],
  ['-1.299 € 90', 'EUR -1299.90'],
  ['3£ 20', 'GBP 3.20'],
  ['12 kr 50', 'NOK 12.50'],
  ['12$50', 'CVE 12.50'],
  ["'-7.31", 'USD -7.31'],
  ["'+1'234.50", 'CHF 1234.50'],
  ["'-€7,31", 'EUR -7.31'],
  [' -   € ', 'EUR 0.00'],
  ['£-', 'GBP 0.00'],
  [' -   ', 'JPY 0'],
  ['CHF –', 'CHF 0.00'],
  ['1 290,- Kc', 'CZK 1290.00'],
  ['19 zł.', 'PLN 19.00'],
  ['19 lei', 'MDL 19.00'],
  ['19 гривень', 'UAH 19.00'],
  ['19 руб', 'BYN 19.00'],
  ['19元', 'TWD 19.00'],
  ['19 TL', 'TRY 19.00'],
  ['19 L.E', 'EGP 19.00'],
  ['S/.19', 'PEN 19.00'],
  ['19 ريال', 'QAR 19.00'],
  ['19 ש"ח', 'ILS 19.00'],
  ['19 тг.', 'KZT 19.00'],
  ['KSh 19', 'KES 19.00'],
  ['19 pesos', 'MXN 19.00'],
  ['19 dollars', 'USD 19.00'],
  ['19 rupees', 'INR 19.00'],
  ['M19', 'LSL 19.00'],
  ['19 gbp', 'GBP 19.00'],
  ['19 Gbp', 'GBP 19.00'],
])('reads %j as %s', (text, expected) => {
  expect(outcome(text, currencies.get(expected.slice(0, 3)))).toBe(expected);
});

it.each([
  ['US $7', 'CAD', 'CURRENCY_MISMATCH'],
  ['CAD$7', 'USD', 'CURRENCY_MISMATCH'],
  ['$ SGD7', 'USD', 'CURRENCY_MISMATCH'],
  ['USD €7', 'USD', 'CURRENCY_MISMATCH'],
  ['7 лв', 'RUB', 'CURRENCY_MISMATCH'],
  ['8€05', 'USD', 'CURRENCY_MISMATCH'],
  ['€ -', 'USD', 'CURRENCY_MISMATCH'],
  ['7 ANG', 'XCG', 'CURRENCY_MISMATCH'],
  ['7 GBp', 'GBP', 'CURRENCY_MISMATCH'],
  ['£7 GBp', 'GBP', 'CURRENCY_MISMATCH'],
  ['７ ＧＢｐ', 'GBP', 'CURRENCY_MISMATCH'],
  ['7 ZAc', 'ZAR', 'INVALID_AMOUNT'],
  ['7p', 'GBP', 'INVALID_AMOUNT'],
  ['7M', 'LSL', 'INVALID_AMOUNT'],
  ['$7 bn', 'BND', 'INVALID_AMOUNT'],
  ['$7 mn', 'MXN', 'INVALID_AMOUNT'],
  ['RM.50', 'MYR', 'INVALID_AMOUNT'],
  ['8€5', 'EUR', 'INVALID_AMOUNT'],
  ['10 $20', 'USD', 'INVALID_AMOUNT'],
  ['8.50€20', 'EUR', 'INVALID_AMOUNT'],
  ['-', 'USD', 'INVALID_AMOUNT'],
  ['-$', 'USD', 'INVALID_AMOUNT'],
  ['n/a -', 'USD', 'INVALID_AMOUNT'],
  ['85 Fr.-', 'CHF', 'AMBIGUOUS_AMOUNT'],
  ['85 CHF.–', 'CHF', 'AMBIGUOUS_AMOUNT'],
])('refuses %j in %s with %s', (text, code, expected) => {
  expect(outcome(text, currencies.get(code))).toBe(expected);
});

it.each([
  ['7 درهم', 'AED MAD', 'auto', 'AMBIGUOUS_AMOUNT'],
  ['7 lei', 'RON MDL', 'auto', 'AMBIGUOUS_AMOUNT'],
  ['7 руб', 'RUB BYN', 'auto', 'AMBIGUOUS_AMOUNT'],
  ['7 руб', 'RUB BYN', 'ru', 'RUB 7.00'],
  ['7元', 'CNY TWD', 'zh-TW', 'AMBIGUOUS_AMOUNT'],
  ['7元', 'CNY TWD', 'zh-CN', 'CNY 7.00'],
  ['7 dollars', 'USD CAD', 'auto', 'AMBIGUOUS_AMOUNT'],
  ['7$50', 'USD CVE', 'auto', 'AMBIGUOUS_AMOUNT'],
  ['₱7', 'PHP CUP', 'auto', 'PHP 7.00'],
  ['CAD $7', 'USD CAD', 'en-US', 'CAD 7.00'],
  ['$7 US', 'USD CAD', 'en-CA', 'USD 7.00'],
])('takes %j among %s in %s as %s', (text, codes, locale, expected) => {
  expect(outcome(text, setOf(codes), locale)).toBe(expected);
});

it.each([
  ['91.40 DR', 'negative', 'EUR -91.40'],
  ['91.40 DR', 'positive', 'EUR 91.40'],
  ['€91.40Cr.', 'negative', 'EUR 91.40'],
  ['CR 91,40 EUR', 'positive', 'EUR -91.40'],
  ['91.40 EUR (Dr)', 'negative', 'EUR -91.40'],
  ['91.40', 'negative', 'EUR 91.40'],
  ['91.40 CR', undefined, 'AMBIGUOUS_AMOUNT'],
  ['-91.40 DR', 'negative', 'INVALID_AMOUNT'],
  ['DR 91.40 CR', 'negative', 'INVALID_AMOUNT'],
  ['91.40 IDR', 'negative', 'CURRENCY_MISMATCH'],
  ['91.40', 'minus', 'INVALID_ARGUMENT'],
])('takes %j with debit %s as %s', (text, debit, expected) => {
  expect(outcome(text, EUR, 'auto', { debit })).toBe(expected);
});

it('reads DR beside a plain number, and CR as a currency that has this symbol', () => {
  expect(`${parseNumber('12.5 DR', 'en', { debit: 'negative' })}`).toBe('-12.5');
  expect(outcome('12 CR', defineCurrency({ code: 'CREDIT', exponent: 0, symbol: 'CR' }))).toBe('CREDIT 12');
});

it('keeps pence apart from pounds', () => {
  const GBp = defineCurrency({ code: 'GBp', exponent: 2 });
  expect(['7 GBp', '7 GBP', '7 gbp', '£7'].map((text) => outcome(text, GBp))).toEqual([
    'GBp 7.00',
    'CURRENCY_MISMATCH',
    'CURRENCY_MISMATCH',
    'CURRENCY_MISMATCH',
  ]);
  const both = CurrencySet.of([GBp, GBP]);
  expect(['7 GBp', '7 GBP', 'Gbp 7', '£7'].map((text) => outcome(text, both, 'en-GB'))).toEqual([
    'GBp 7.00',
    'GBP 7.00',
    'GBP 7.00',
    'GBP 7.00',
  ]);
  for (const display of ['symbol', 'narrowSymbol', 'code', 'name'])
    expect(formatMoney(GBp.rounded(7), 'en-GB', { display })).toMatch(/^GBp\s7.00$|^7.00\sGBp$/);
});

it("has no alias that is a currency's code", () => {
  const codes = new Set([...Intl.supportedValuesOf('currency'), ...currencies.codes]);
  const aliases = Object.values(SYMBOL_ALIASES).flatMap((row) => row.split('|'));
  expect(aliases.filter((alias) => codes.has(alias.toUpperCase()))).toEqual([]);
});

it.each(['AED', 'BGN', 'CAD', 'DKK', 'GEL', 'LKR', 'UZS', 'XOF'])(
  "reads every locale's symbol for %s",
  (code) => {
    for (const locale of LOCALES) {
      const parts = new Intl.NumberFormat(locale, { style: 'currency', currency: code }).formatToParts(1);
      const text = `7 ${parts.find(({ type }) => type === 'currency').value}`;
      expect(outcome(text, currencies.get(code)), text).toBe(`${currencies.get(code).rounded(7)}`);
    }
  },
);

it.each([
  [(options) => formatMoney(USD.rounded(1), 'en', options), { currencyDisplay: 'code' }, 'display'],
  [(options) => formatMoney(USD.rounded(1), 'en', options), { notation: 'compact' }, 'compact'],
  [(options) => formatMoney(USD.rounded(1), 'en', options), { trim_zeros: true }, 'trimZeros'],
  [(options) => formatNumber(1, 'en', options), { minimumFractionDigits: 2 }, 'decimals'],
  [(options) => parseMoney('1', USD, 'en', options), { thousandsSeparator: ' ' }, 'groupSeparator'],
  [(options) => parseNumber('1', 'en', options), { decimalSeperator: ',' }, 'decimalSeparator'],
])('refuses junk and unknown options, also after a valid call (%#)', (call, options, meant) => {
  call({});
  expect(refusal(() => call(options)).message).toContain(meant);
  for (const junk of [null, 7n, 'code', [], { groupSeparator: null }, { decimalSeparator: 7n }])
    expect(refusal(() => call(junk)).code).toBe('INVALID_ARGUMENT');
});
