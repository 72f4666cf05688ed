import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { attempt, CurrencySet, defineCurrency } from 'mintmark';
import {
  AED,
  CAD,
  CHF,
  currencies,
  currencies as catalogue,
  CVE,
  DEM,
  ETH,
  EUR,
  INR,
  JPY,
  KWD,
  PAB,
  USD,
  USDC,
  ZWL,
} from 'mintmark/currencies';
import {
  formatMoney,
  formatNumber,
  formatPreciseMoney,
  parseMoney,
  parseNumber,
  parsePreciseMoney,
} from 'mintmark/format';
import { whole } from '../../support/arbitraries.js';
import { refusal } from '../../support/refusal.js';
import { LOCALES } from '../locales.js';

const INCH = defineCurrency({ code: '1INCH', exponent: 4 });
const SET = CurrencySet.of([EUR, USD, CAD, INCH]);

it.each([
  ['1.234,56 €', 'de-DE', 'EUR 1234.56'],
  ['1.234,56 €', 'auto', 'EUR 1234.56'],
  ...[...' \u00A0\u202F\u2009\u3000'].map((space) => [`1${space}234,5`, 'fr-FR', 'EUR 1234.50']),
  ["CHF 1'234.50", 'de-CH', 'CHF 1234.50'],
  ['CHF 1’234.50', 'auto', 'CHF 1234.50'],
  ['Fr. 12.-', 'de-CH', 'CHF 12.00'],
  ['-Fr. 12.–', 'auto', 'CHF -12.00'],
  ['1.234,-- €', 'auto', 'EUR 1234.00'],
  ['kr.123.45', 'en-US', 'DKK 123.45'],
  ['Rs. 500', 'en-IN', 'INR 500.00'],
  ['Rs.500/-', 'auto', 'INR 500.00'],
  ['12,34,567.00', 'en-IN', 'INR 1234567.00'],
  ['12,34,567.00', 'auto', 'INR 1234567.00'],
  ['(12.00)', 'en-US', 'USD -12.00'],
  ['$ (12.00)', 'en-US', 'USD -12.00'],
  ['12.00-', 'en-US', 'USD -12.00'],
  ['−12.00', 'en-US', 'USD -12.00'],
  ['usd 12,000', 'en-US', 'USD 12000.00'],
  ['\t$.50 \r\n', 'en-US', 'USD 0.50'],
  ['5.', 'en-US', 'USD 5.00'],
  ['$5 USD', 'en-US', 'USD 5.00'],
  ['5 euros', 'auto', 'EUR 5.00'],
  ['1.299078055E7', 'en-US', 'USD 12990780.55'],
  ['1,5E-1', 'de', 'EUR 0.15'],
  ['0.123', 'auto', 'KWD 0.123'],
  ['\u200F\u061C-١٬٢٣٤٫٥٠ ج.م.\u200F', 'ar-EG', 'EGP -1234.50'],
  ['1,234.50', 'ar-EG', 'EGP 1234.50'],
  ['۱۲٫۵', 'auto', 'EUR 12.50'],
  ['₹१,२३४.५०', 'hi', 'INR 1234.50'],
  ['￥１，２３４', 'ja', 'JPY 1234'],
  ['1,234円', 'ja', 'JPY 1234'],
])('reads %j in %s as %s', (text, locale, expected) => {
  expect(parseMoney(text, currencies.get(expected.slice(0, 3)), locale).toString()).toBe(expected);
});

it.each([
  ['', 'en-US', 'INVALID_AMOUNT', 'It is empty'],
  ['$', 'en-US', 'INVALID_AMOUNT', 'no digits'],
  ['2 x 5.00', 'en-US', 'INVALID_AMOUNT', 'between its digits'],
  ['early $17, late $19', 'en-US', 'INVALID_AMOUNT', `"early $" is not a symbol, code or name`],
  ['5-6', 'auto', 'INVALID_AMOUNT', 'between its digits'],
  ['1\n234', 'fr', 'INVALID_AMOUNT', 'between its digits'],
  ...['--5', '-5-', '(-5)', '(5', '+-5', ')5('].map((text) => [
    text,
    'en-US',
    'INVALID_AMOUNT',
    'at most one sign',
  ]),
  ...['12,50', '1,23,456', '0,123', '1 234', '1.2.3', '1234,567', '1,234e2'].map((text) => [
    text,
    'en-US',
    'INVALID_AMOUNT',
    '',
  ]),
  ['12.50', 'de-DE', 'INVALID_AMOUNT', 'de-DE writes numbers like "12.345.678,90"'],
  ['1.234.56', 'auto', 'INVALID_AMOUNT', 'do not match any common way'],
  ...['5²', '½', '$5k', '$1.2M', '5%', '50¢ off', 'USD.50', '1e'].map((text) => [
    text,
    'en-US',
    'INVALID_AMOUNT',
    '',
  ]),
  [5, 'en-US', 'INVALID_AMOUNT', 'not text'],
  ['1,234', 'auto', 'AMBIGUOUS_AMOUNT', 'could be 1234 or 1.234'],
  ['1.999', 'en-US', 'INEXACT', 'more than the 2 decimals'],
  ...['€5', '5 eur', 'CA$5', '5 zł', '$5 CAD', '50¢'].map((text) => [
    text,
    'en-US',
    'CURRENCY_MISMATCH',
    'must be in USD',
  ]),
  ['1'.repeat(10_001), 'en-US', 'LIMIT_EXCEEDED', 'characters'],
  ['1e9999', 'en-US', 'LIMIT_EXCEEDED', 'exponent'],
  ['1', 'nowhere!', 'INVALID_ARGUMENT', 'locale'],
])('refuses text in USD (%#)', (text, locale, code, cause) => {
  expect(refusal(() => parseMoney(text, USD, locale))).toMatchObject({
    code,
    message: expect.stringContaining(cause),
  });
});

it.each([
  ['$5', 'en-US', 'USD 5.00'],
  ['$5', 'en-CA', 'CAD 5.00'],
  ['5 $ US', 'fr-CA', 'USD 5.00'],
  ['$5 CAD', 'en-US', 'CAD 5.00'],
  ['€5', 'auto', 'EUR 5.00'],
  ['1inch 11', 'auto', '1INCH 11.0000'],
  ['$5', 'auto', 'AMBIGUOUS_AMOUNT'],
  ['$5', 'en-GB', 'AMBIGUOUS_AMOUNT'],
  ['5', 'en-US', 'AMBIGUOUS_AMOUNT'],
  ['£5', 'en-US', 'CURRENCY_MISMATCH'],
  ['€5 USD', 'en-US', 'CURRENCY_MISMATCH'],
])('with a set, takes %s in %s as %s', (text, locale, expected) => {
  const read = attempt(() => parseMoney(text, SET, locale));
  expect(read.ok ? `${read.value}` : read.error.code).toBe(expected);
});

it.each([
  ['-,99 €', 'de-DE', ['-0.99', '0.99']],
  ['¥1,980-', 'ja-JP', ['-1980', '1980']],
])('asks what the dash of %s means in %s', (text, locale, readings) => {
  expect(refusal(() => parseMoney(text, CurrencySet.of([EUR, JPY]), locale)).details.readings).toEqual(
    readings,
  );
});

it("takes the set's only dollar, and names the readings where there are more", () => {
  expect(parseMoney('$5', CurrencySet.of([EUR, CAD]), 'auto').currency).toBe(CAD);
  expect(refusal(() => parseMoney('$5', SET, 'auto')).details.readings).toEqual(['USD 5', 'CAD 5']);
  expect(refusal(() => parseMoney('Fr. -.50', CHF, 'de-CH')).details.readings).toEqual(['-0.5', '0.5']);
  expect(refusal(() => parseMoney('5', 'USD', 'en')).code).toBe('INVALID_ARGUMENT');
});

it('reads precise money and plain numbers, and rounds neither', () => {
  expect(parsePreciseMoney('0,00123 €', EUR, 'de')).toEqual(EUR.precise('0.00123'));
  expect(refusal(() => parsePreciseMoney('0.123456789', EUR, 'en')).code).toBe('INEXACT');
  expect(
    [parseNumber('(1.234,5)', 'auto'), parseNumber('1,234', 'auto', { decimalSeparator: ',' })].map(String),
  ).toEqual(['-1234.5', '1.234']);
  expect(refusal(() => parseNumber('5 %', 'en')).message).toContain('"%" stands beside it');
});

it('reads back overrides when it is given them too', () => {
  const options = { symbol: 'Taler', groupSeparator: '.', decimalSeparator: ',' };
  expect(parseMoney(formatMoney(EUR.rounded(1234), 'en', options), EUR, 'en', options)).toEqual(
    EUR.rounded(1234),
  );
});

it.each(LOCALES)('parsing reads back formatting in %s', (locale) => {
  const options = fc.record({
    display: fc.constantFrom('symbol', 'narrowSymbol', 'code', 'name', 'none'),
    negative: fc.constantFrom('minus', 'parentheses'),
    signDisplay: fc.constantFrom('auto', 'always', 'exceptZero'),
    symbolPosition: fc.constantFrom(undefined, undefined, 'before', 'after'),
    trimZeros: fc.boolean(),
  });
  const currency = fc.constantFrom(EUR, USD, JPY, CHF, INR, KWD, AED, PAB, CVE, DEM, ZWL, ETH, USDC, INCH);
  const units = fc.oneof(
    whole,
    fc.bigInt(-30n, 30n).map((value) => value * 100n),
  );
  fc.assert(
    fc.property(currency, units, options, (of, count, given) => {
      const [rounded, precise] = [of.fromMinorUnits(count), of.precise(`${count}e-${of.precision}`)];
      expect(parseMoney(formatMoney(rounded, locale, given), of, locale)).toEqual(rounded);
      expect(parsePreciseMoney(formatPreciseMoney(precise, locale, given), of, locale)).toEqual(precise);
      expect(parseNumber(formatNumber(precise.amount, locale), locale).equals(precise.amount)).toBe(true);
    }),
    {
      numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 20),
      seed: fc.readConfigureGlobal().seed + LOCALES.indexOf(locale),
    },
  );
});

describe('a compact figure', () => {
  // Their symbols are letters that some locales also use for thousands and more.
  const lettered = 'MMK RON MDL HNL ALL LSL ZMW PGK LAK MWK BWP BOB PAB MZN TMT TOP NOK CRC INR USD'
    .split(' ')
    .map((code) => catalogue.get(code));
  const styles = ['code', 'symbol', 'narrowSymbol', 'none'].flatMap((display) =>
    [true, 'thousands', 'millions'].map((compact) => ({ display, compact })),
  );

  it.each(LOCALES)('never parses to another amount in %s', (locale) => {
    for (const [index, currency] of lettered.entries()) {
      for (const options of index < 2 ? styles : styles.filter(({ compact }) => compact === true)) {
        for (const zeros of options.compact === true ? [2, 4, 5, 6, 8, 11] : [5]) {
          const money = currency.rounded(`25e${zeros}`);
          const text = formatMoney(money, locale, options);
          const read = attempt(() => parseMoney(text, currency, locale, { debit: 'negative' }));
          if (read.ok && !read.value.equals(money)) expect.fail(`${text} was read as ${read.value}.`);
        }
      }
    }
  });

  it.each([
    ['MMK 100K', 'MMK', 'en-US'],
    ['MMK 1.25K', 'MMK', 'auto'],
    ['RON 25L', 'RON', 'en-IN'],
    ['RON 25L', 'RON', 'auto'],
  ])('such as %s is refused', (text, code, locale) => {
    expect(() => parseMoney(text, catalogue.get(code), locale)).toThrow('could mean thousands');
  });

  it.each([
    ['K100', 'MMK', 'en-US', '100.00'],
    ['100.00 K', 'MMK', 'en-US', '100.00'],
    ['25 L', 'MDL', 'ro-MD', '25.00'],
    ['2,480.15 Cr', 'INR', 'en-IN', '2480.15'],
  ])('is not seen in %s', (text, code, locale, amount) => {
    expect(parseMoney(text, catalogue.get(code), locale, { debit: 'negative' }).amount).toBe(amount);
  });
});

it('takes the only reading that is whole yen, and no other', () => {
  expect(['312,500', '312.500', '¥-1,001'].map((text) => parseMoney(text, JPY, 'auto').amount)).toEqual([
    '312500',
    '312500',
    '-1001',
  ]);
  expect(() => parseMoney('312,000', JPY, 'auto')).toThrow('could be');
  expect(() => parsePreciseMoney('312,500', JPY, 'auto')).toThrow('could be');
});

it('random text gives an amount or a MoneyError', () => {
  const piece = fc.oneof(
    fc.constantFrom(..."0125.,' -+()e$€/٣٫\u200F", 'USD', '1inch', '000'),
    fc.string({ unit: 'binary', maxLength: 1 }),
  );
  const text = fc.oneof(
    fc.string({ unit: piece, maxLength: 9 }),
    fc.tuple(piece, piece, piece).map(([a, b, c]) => (a + b).repeat(900) + c),
  );
  fc.assert(
    fc.property(
      text,
      fc.constantFrom('auto', 'en-US', 'de-CH', 'ar-EG'),
      fc.constantFrom(USD, SET),
      (typed, locale, accepted) => {
        const read = attempt(() => parseMoney(typed, accepted, locale));
        return read.ok ? read.value.kind === 'rounded' : read.error.message.length < 1000;
      },
    ),
    { numRuns: 3000 },
  );
});
