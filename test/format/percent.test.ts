import { Percent } from 'mintmark';
import { formatPercent, parsePercent } from 'mintmark/format';
import { expect, it } from 'vitest';
import { refusal } from '../support/refusal.js';
import { LOCALES } from './locales.js';

const NUMBERS = ['0', '19', '-7.5', '0.0001', '1234.5', '-12345', '123456789012345678901.0625'];

it.each(LOCALES)('writes what Intl writes in %s, and reads it back', (locale) => {
  for (const signDisplay of ['auto', 'always'] as const) {
    const intl = new Intl.NumberFormat(locale, { style: 'percent', maximumFractionDigits: 20, signDisplay });
    for (const number of NUMBERS) {
      const text = intl.format(`${number}e-2`);
      expect(formatPercent(Percent.of(number), locale, { signDisplay })).toBe(text);
      expect(String(parsePercent(text, locale))).toBe(`${number}%`);
    }
  }
});

it.each([
  ['19', { decimals: 2 }, '19.00%'],
  ['100/3', { decimals: 1, mode: 'ceil' }, '33.4%'],
  ['0.0000000000000000000000001', undefined, '0.0000000000000000000000001%'],
  ['-5', { negative: 'parentheses' }, '(5%)'],
])('formats %s with %j as %s', (number, options, text) => {
  expect(formatPercent(Percent.of(number), 'en-US', options)).toBe(text);
});

it.each([
  [Percent.of('100/3'), undefined, 'INEXACT'],
  [Percent.of('9.975'), { decimals: 2 }, 'INEXACT'],
  [Percent.of('1234'), { compact: true }, 'INVALID_ARGUMENT'],
  [0.19, undefined, 'INVALID_ARGUMENT'],
])('refuses to format %s with %j', (percent, options, code) => {
  expect(refusal(() => formatPercent(percent, 'en-US', options)).code).toBe(code);
});

it.each([
  ['19', 'en-US', '19%'],
  ['0.5', 'en-US', '0.5%'],
  ['7,5%', 'de-DE', '7.5%'],
  ['%7,5', 'auto', '7.5%'],
  ['１９％', 'ja', '19%'],
])('reads %s in %s as %s', (text, locale, percent) => {
  expect(String(parsePercent(text, locale))).toBe(percent);
});

it.each([
  ['19‰', 'en-US', 'INVALID_AMOUNT'],
  ['%19%', 'en-US', 'INVALID_AMOUNT'],
  ['€19', 'en-US', 'INVALID_AMOUNT'],
  ['19% CR', 'en-US', 'INVALID_AMOUNT'],
  ['7,5%', 'en-US', 'INVALID_AMOUNT'],
  ['9,975%', 'auto', 'AMBIGUOUS_AMOUNT'],
])('refuses %s in %s', (text, locale, code) => {
  expect(refusal(() => parsePercent(text, locale)).code).toBe(code);
});
