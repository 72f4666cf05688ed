import fc from 'fast-check';
import { expect, it } from 'vitest';
import { defineCurrency, Ratio } from 'mintmark';
import {
  CAD,
  CHF,
  CVE,
  ETH,
  EUR,
  HUF,
  INR,
  IQD,
  JPY,
  PreciseEUR,
  RoundedEUR,
  USD,
  USDC,
} from 'mintmark/currencies';
import { formatMoney, formatMoneyToParts, formatNumber, formatPreciseMoney } from 'mintmark/format';
import { BoundedCache } from '../../../src/format/locale/bounded-cache.js';
import { whole } from '../../support/arbitraries.js';
import { refusal } from '../../support/refusal.js';
import { LOCALES } from '../locales.js';

const CHIP = defineCurrency({ code: 'CHIP', exponent: 0, name: 'casino chips', symbol: '◎' });
const visible = (text) => text.replace(/[\u00A0\u202F]/g, '_');

it.each(LOCALES)("is Intl's text in %s, with the currency's own digits", (locale) => {
  const options = fc.record({
    display: fc.constantFrom('symbol', 'narrowSymbol', 'code', 'name'),
    signDisplay: fc.constantFrom('auto', 'always', 'exceptZero', 'never'),
    trimZeros: fc.boolean(),
    compact: fc.constantFrom(false, false, false, true),
  });
  const units = fc.oneof(
    whole,
    fc.bigInt(-30n, 30n).map((value) => value * 100n),
  );
  fc.assert(
    fc.property(
      fc.constantFrom(EUR, USD, JPY, CHF, HUF, IQD, CVE),
      units,
      options,
      (currency, count, given) => {
        const money = currency.fromMinorUnits(count);
        const digits =
          given.trimZeros && Number.isInteger(Number(`0.${money.amount.split('.')[1] ?? 0}`))
            ? 0
            : currency.exponent;
        const intl = new Intl.NumberFormat(locale, {
          style: 'currency',
          currency: currency.code,
          currencyDisplay: given.display,
          signDisplay: given.signDisplay,
          ...(given.compact
            ? { notation: 'compact' }
            : { minimumFractionDigits: digits, maximumFractionDigits: digits }),
        });
        const parts = intl.formatToParts(money.amount);
        // ICU garbles some names, which the table below covers.
        fc.pre(parts.filter(({ type }) => type === 'currency').length < 2);
        expect(formatMoneyToParts(money, locale, given)).toEqual(parts);
        expect(formatMoney(money, locale, given)).toBe(parts.map(({ value }) => value).join(''));
      },
    ),
    {
      numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 15),
      seed: fc.readConfigureGlobal().seed + LOCALES.indexOf(locale),
    },
  );
});

it.each([
  [USDC.rounded('-1234.5'), 'en-US', {}, '-USDC_1,234.500000'],
  [USDC.rounded('1234.5'), 'de-DE', { display: 'code' }, '1.234,500000_USDC'],
  [ETH.rounded('1234.000000000000000001'), 'en-US', { display: 'code' }, 'ETH_1,234.000000000000000001'],
  [CHIP.rounded(5000), 'en-US', {}, '◎5,000'],
  [CHIP.rounded(5000), 'en-US', { display: 'name' }, '5,000 casino chips'],
  [CHIP.rounded(5000), 'en-US', { compact: true }, '◎5K'],
  [CHF.rounded('-1.5'), 'en-NL', { display: 'name' }, '-1.50_Swiss francs'],
  [defineCurrency({ code: '1INCH', exponent: 0 }).rounded(5), 'ja', { display: 'name' }, '5_1INCH'],
  [INR.rounded(12_345_678), 'en-IN', { display: 'none' }, '1,23,45,678.00'],
  [CAD.rounded(5), 'en-US', { display: 'narrowSymbol', trimZeros: true }, '$5'],
  [RoundedEUR('5.50'), 'en-US', { trimZeros: true }, '€5.50'],
  [RoundedEUR(-5), 'de-DE', { negative: 'parentheses' }, '(5,00_€)'],
  [RoundedEUR(-5), 'en-US', { negative: 'parentheses', signDisplay: 'never' }, '€5.00'],
  [RoundedEUR(-5), 'en-US', { symbolPosition: 'after' }, '-5.00_€'],
  [RoundedEUR(-5), 'de-DE', { symbolPosition: 'before' }, '-€5,00'],
  [RoundedEUR(5), 'de-DE', { symbolPosition: 'before', symbol: 'Euro' }, 'Euro_5,00'],
  [CHF.rounded(1234), 'en-US', { symbol: 'Fr.', groupSeparator: "'" }, "Fr._1'234.00"],
  [RoundedEUR(1234), 'en-US', { groupSeparator: '', decimalSeparator: ',' }, '€1234,00'],
  [RoundedEUR('1234567.89'), 'en-US', { compact: true }, '€1.2M'],
  [RoundedEUR('1234567.89'), 'en-US', { compact: 'thousands' }, '€1,235K'],
  [RoundedEUR('-1250000'), 'de-DE', { compact: 'millions' }, '-1,3_Mio._€'],
  [RoundedEUR('-499'), 'en-US', { compact: 'thousands' }, '€0K'],
  [JPY.rounded(1_234_567), 'ja', { compact: 'millions' }, '￥1.2M'],
])('writes %s in %s with %j as %s', (money, locale, options, text) => {
  expect(visible(formatMoney(money, locale, options))).toBe(text);
  expect(
    visible(
      formatMoneyToParts(money, locale, options)
        .map(({ value }) => value)
        .join(''),
    ),
  ).toBe(text);
});

it.each([{}, { compact: true }, { display: 'name' }])('writes all of 400 digits with %j', (options) => {
  expect(formatMoney(EUR.rounded(`1${'234'.repeat(133)}.05`), 'en-US', options)).toContain(
    `1${',234'.repeat(133)}.05`,
  );
});

it.each([
  [PreciseEUR('1.5'), '€1.50'],
  [PreciseEUR('0.00123'), '€0.00123'],
  [JPY.precise(100), '¥100'],
  [defineCurrency({ code: 'X', exponent: 0, precision: 0 }).precise(100), 'X_100'],
  [ETH.precise('1e-22'), `${visible(formatMoney(ETH.rounded(0), 'en'))}0001`],
])('writes precise %s as %s', (money, text) => {
  expect(visible(formatPreciseMoney(money, 'en'))).toBe(text);
});

it.each([
  ['-1234.56789', {}, '-1.234,56789'],
  [5, { decimals: 2, signDisplay: 'always' }, '+5,00'],
  [Ratio.of(2, 3), { decimals: 3, mode: 'floor' }, '0,666'],
])('writes the number %s with %j as %s', (value, options, text) => {
  expect(formatNumber(value, 'de', options)).toBe(text);
});

it.each([
  [() => formatMoney(PreciseEUR(1), 'en'), 'KIND_MISMATCH'],
  [() => formatMoneyToParts(1, 'en'), 'KIND_MISMATCH'],
  [() => formatPreciseMoney(RoundedEUR(1), 'en'), 'KIND_MISMATCH'],
  [() => formatMoney(RoundedEUR(1)), 'INVALID_ARGUMENT'],
  [() => formatMoney(RoundedEUR(1), 'en_US'), 'INVALID_ARGUMENT'],
  [() => formatMoney(RoundedEUR(1), 'xx'), 'INVALID_ARGUMENT'],
  [() => formatMoney(RoundedEUR(1), 'en', { display: 'long' }), 'INVALID_ARGUMENT'],
  [() => formatMoney(RoundedEUR(1), 'en', { decimalSeparator: ',' }), 'INVALID_ARGUMENT'],
  [() => formatMoney(RoundedEUR(1), 'en', { decimalSeparator: '' }), 'INVALID_ARGUMENT'],
  [() => formatNumber('1/3', 'en'), 'INEXACT'],
  [() => formatNumber('1.25', 'en', { decimals: 1 }), 'INEXACT'],
])('refuses %s', (action, code) => {
  expect(refusal(action).code).toBe(code);
});

it('has caches that forget their oldest key', () => {
  const cache = new BoundedCache(2);
  expect([...'abacba'].map((key, index) => cache.get(key, () => index))).toEqual([0, 1, 0, 3, 1, 5]);
});
