import fc from 'fast-check';
import { expect, it } from 'vitest';
import { attempt, CurrencySet } from 'mintmark';
import { CAD, CHF, CVE, ETH, EUR, GBP, INR, JPY, KWD, USD } from 'mintmark/currencies';
import { formatMoney, parseMoney, readMoneyField } from 'mintmark/format';
import { LOCALES } from '../locales.js';

const CURRENCIES = [CAD, CHF, CVE, ETH, EUR, GBP, INR, JPY, KWD, USD];
const SET = CurrencySet.of(CURRENCIES);

function stateOf(...args) {
  const { status, money, reason } = readMoneyField(...args);
  return String(money ?? reason ?? status);
}

/** Every text that a field holds while this one is typed into it. */
const prefixesOf = (text) => [...text].map((_, index, keys) => keys.slice(0, index + 1).join(''));

it.each([
  ['', 'en-US', 'empty'],
  [' \u00A0\u200F', 'en-US', 'empty'],
  ['-', 'en-US', 'incomplete'],
  ['.', 'en-US', 'incomplete'],
  ['$', 'en-US', 'incomplete'],
  ['us', 'en-US', 'incomplete'],
  ['1,', 'en-US', 'incomplete'],
  ['12,50', 'en-US', 'incomplete'],
  ['(1,2', 'en-US', 'incomplete'],
  ['5 US dol', 'en-US', 'incomplete'],
  ['1,23,4', 'en-IN', 'incomplete'],
  ['1.23', 'de-DE', 'incomplete'],
  ['1 2', 'fr-FR', 'incomplete'],
  ['1,234', 'auto', 'incomplete'],
  ['12.', 'en-US', 'USD 12.00'],
  ['(1,234.5)', 'en-US', 'USD -1234.50'],
  ['1.234', 'de-DE', 'USD 1234.00'],
  ['90,071,992,547,409,931.01', 'en-US', 'USD 90071992547409931.01'],
  ['1,23,4', 'en-US', 'INVALID_AMOUNT'],
  ['1,2345', 'en-US', 'INVALID_AMOUNT'],
  ['1.2.', 'en-US', 'INVALID_AMOUNT'],
  ['--', 'en-US', 'INVALID_AMOUNT'],
  ['5)', 'en-US', 'INVALID_AMOUNT'],
  ['5x', 'en-US', 'INVALID_AMOUNT'],
  ['1.999', 'en-US', 'INEXACT'],
  ['1,999', 'de-DE', 'INEXACT'],
  ['€5', 'en-US', 'CURRENCY_MISMATCH'],
  ['5 DR', 'en-US', 'AMBIGUOUS_AMOUNT'],
  ['1e9999', 'en-US', 'LIMIT_EXCEEDED'],
])('reads %j in a dollar field in %s as %s', (text, locale, expected) => {
  expect(stateOf(text, USD, locale)).toBe(expected);
});

it.each([
  ['5', 'incomplete'],
  ['$5', 'incomplete'],
  ['1.2345 ET', 'incomplete'],
  ['5 GB', 'incomplete'],
  ['$5 CAD', 'CAD 5.00'],
  ['5 GBp', 'CURRENCY_MISMATCH'],
  ['5.5 JPY', 'INEXACT'],
])('reads %j in a field for several currencies as %s', (text, expected) => {
  expect(stateOf(text, SET.inRole('order'), 'auto')).toBe(expected);
});

it.each([
  ['5 D', { debit: 'negative' }, 'incomplete'],
  ['5 DR', { debit: 'negative' }, 'USD -5.00'],
  ['5 cla', { symbol: 'clams' }, 'incomplete'],
  ['1_2', { groupSeparator: '_' }, 'incomplete'],
  ['1_2', {}, 'INVALID_AMOUNT'],
])('reads %j with the options %j as %s', (text, options, expected) => {
  expect(stateOf(text, USD, 'en-US', options)).toBe(expected);
});

it('calls a paste of a million digits invalid', () => {
  expect(stateOf('1'.repeat(1_000_000), USD, 'en-US')).toBe('LIMIT_EXCEEDED');
});

it.each([
  ['a value that is not text', [null, USD, 'en-US']],
  ['a bare code', ['', 'USD', 'en-US']],
  ['an unknown locale', ['', USD, 'en_US']],
  ['a misspelled option', ['', USD, 'en-US', { decimalMark: ',' }]],
])("throws for %s, which is the program's mistake", (_, args) => {
  expect(attempt(() => readMoneyField(...args)).error.code).toBe('INVALID_ARGUMENT');
});

const amounts = fc
  .tuple(
    fc.constantFrom(...CURRENCIES),
    fc.oneof(fc.bigInt(-99999n, 99999n), fc.bigInt(-(10n ** 19n), 10n ** 19n)),
  )
  .map(([currency, units]) => currency.fromMinorUnits(units));
const styles = fc.record({
  display: fc.constantFrom('symbol', 'narrowSymbol', 'code', 'name', 'none'),
  negative: fc.constantFrom('minus', 'parentheses'),
  trimZeros: fc.boolean(),
});

it.each(LOCALES)('never calls the beginning of a valid amount invalid in %s', (locale) => {
  fc.assert(
    fc.property(amounts, styles, fc.boolean(), (money, style, isSet) => {
      const written = formatMoney(money, locale, style);
      const onKeyboard = written
        .replace(/\p{Cf}/gu, '')
        .replace(/\s/g, ' ')
        .replace('−', '-');
      const ungrouped = formatMoney(money, locale, { display: 'none', groupSeparator: '' });
      const accepted = isSet ? SET : money.currency;
      expect(stateOf(written, money.currency, locale)).toBe(String(money));

      for (const text of new Set([written, onKeyboard, ungrouped, `${ungrouped} ${money.currency.code}`])) {
        for (const reading of [locale, 'auto']) {
          if (readMoneyField(text, accepted, reading).status !== 'valid') continue;
          const refused = prefixesOf(text).filter(
            (prefix) => readMoneyField(prefix, accepted, reading).status === 'invalid',
          );
          expect(refused, `${text} in ${reading}`).toEqual([]);
        }
      }
    }),
    { numRuns: 4 },
  );
});

it.each(['en-US', 'en-IN', 'de-DE', 'fr-FR'])(
  'calls text incomplete in %s only if a search finds keys that make it valid',
  (locale) => {
    const isValid = (text) => attempt(() => parseMoney(text, EUR, locale)).ok;
    const canFinish = (text, keysLeft) =>
      isValid(text) || (keysLeft > 0 && ['5', ')'].some((key) => canFinish(text + key, keysLeft - 1)));
    const texts = fc.string({ unit: fc.constantFrom(...'1120,,.. -(€'), maxLength: 6 });
    fc.assert(
      fc.property(texts, (text) => {
        if (stateOf(text, EUR, locale) !== 'incomplete') return;
        // After '€' or '-', a space keeps the digits apart from a stray separator. Zeros add no decimals.
        const starts = ['', ' ', '0', '00', '000'];
        expect(starts.some((start) => canFinish(text + start, 4))).toBe(true);
      }),
      { numRuns: 500 },
    );
  },
);

it('never throws for text, and agrees with parseMoney on every finished text', () => {
  const typed = fc.string({ unit: fc.constantFrom(..."0159.,' -+()$€eEuUsSdDrR") });
  const texts = fc.oneof(typed, fc.string({ unit: 'binary' }));
  const locales = fc.constantFrom('auto', 'en-US', 'de-CH', 'ar-EG');
  fc.assert(
    fc.property(texts, fc.constantFrom(EUR, SET), locales, (text, accepted, locale) => {
      const { status, money, reason } = readMoneyField(text, accepted, locale);
      const { value, error } = attempt(() => parseMoney(text, accepted, locale));
      expect(money).toEqual(value);
      expect(reason).toBe(status === 'invalid' ? error.code : undefined);
    }),
    { numRuns: 500 },
  );
});

it.each([
  ['250,000', EUR, 'de-DE', 'invalid'],
  ['250.000', EUR, 'en-US', 'invalid'],
  ['-€2.500', EUR, 'en-US', 'invalid'],
  ['250.000', JPY, 'en-US', 'invalid'],
  ['250.000', EUR, 'de-DE', 'valid'],
  ['0.500', EUR, 'en-US', 'valid'],
  ['1,250.000', EUR, 'en-US', 'valid'],
  ['250.0000', EUR, 'en-US', 'valid'],
  ['250.000', KWD, 'en-US', 'valid'],
])(
  'takes the zeros of %s in %s and %s as %s, though the parser reads them all',
  (text, currency, locale, status) => {
    expect(readMoneyField(text, currency, locale).status).toBe(status);
    expect(parseMoney(text, currency, locale).currency).toBe(currency);
  },
);
