import { afterEach, describe, expect, it, vi } from 'vitest';
import { hermesIntl } from '../../support/hermes-intl.js';
import { LOCALES } from '../locales.js';

const FULL = Intl;
const IOS = hermesIntl(Intl);
afterEach(() => vi.unstubAllGlobals());

/** Runs `use` on a fresh copy of the package, which has cached nothing from another Intl. */
async function withIntl(intl, use) {
  vi.resetModules();
  vi.stubGlobal('Intl', intl);
  return use({
    ...(await import('../../../src/core/index.js')),
    ...(await import('../../../src/currencies/index.js')),
    ...(await import('../../../src/format/index.js')),
    ...(await import('../../../src/format/locale/intl.js')),
    ...(await import('../../../src/exchange/index.js')),
  });
}

describe('with the Intl of Hermes on iOS, simulated', { timeout: 60_000 }, () => {
  it.each([
    [{}],
    [{ display: 'code', signDisplay: 'always' }],
    [{ display: 'name' }],
    [{ display: 'narrowSymbol', symbolPosition: 'after', negative: 'parentheses' }],
  ])('formats with %j as the full Intl does', async (options) => {
    const texts = ({ EUR, JPY, CHF, defineCurrency, formatMoney }) => {
      const token = defineCurrency({ code: 'TOKEN', exponent: 2, symbol: '₮' });
      const amounts = [
        EUR.rounded('-90071992547409.93'),
        JPY.rounded(1),
        CHF.rounded(0),
        token.rounded('1234.5'),
      ];
      return LOCALES.flatMap((locale) =>
        amounts.map((money) => `${locale} ${formatMoney(money, locale, options)}`),
      );
    };
    const expected = await withIntl(FULL, texts);
    const actual = await withIntl(IOS, texts);
    expect(
      actual.flatMap((text, index) => (text === expected[index] ? [] : [[text, expected[index]]])),
    ).toEqual([]);
  });

  it('gives the parts that the full Intl gives', async () => {
    const parts = ({ USD, formatMoneyToParts }) =>
      LOCALES.map((locale) => formatMoneyToParts(USD.rounded('-1234567.89'), locale));
    expect(await withIntl(IOS, parts)).toEqual(await withIntl(FULL, parts));
  });

  it('parses what the full Intl writes', async () => {
    const amount = '-90071992547409.93';
    const texts = await withIntl(FULL, ({ EUR, formatMoney }) =>
      LOCALES.map((locale) => formatMoney(EUR.rounded(amount), locale)),
    );
    const read = await withIntl(IOS, ({ EUR, parseMoney }) =>
      LOCALES.map((locale, index) => parseMoney(texts[index], EUR, locale).amount),
    );
    expect(read).toEqual(LOCALES.map(() => amount));
  });

  it('writes every digit where it cannot abbreviate', () =>
    withIntl(IOS, ({ USD, formatMoney }) => {
      const money = USD.rounded('90071992547409.93');
      expect(formatMoney(money, 'en-US', { compact: true })).toBe('$90,071,992,547,409.93');
      expect(formatMoney(money, 'en-US', { compact: 'millions' })).toBe('$90,071,992.5M');
    }));

  it('tells the currencies that Intl knows from others', () =>
    withIntl(IOS, ({ isIntlCode }) => {
      expect(FULL.supportedValuesOf('currency').filter((code) => !isIntlCode(code))).toEqual([]);
      expect(['BTC', 'USDT', 'GBp', 'eur'].filter(isIntlCode)).toEqual([]);
    }));

  it.each([
    ['en-CA', 'CA'],
    ['zh-Hant-TW-u-nu-hanidec', 'TW'],
    ['de-u-nu-latn', undefined],
  ])('finds the country of %s', (locale, country) =>
    withIntl(IOS, ({ countryOf }) => expect(countryOf(locale)).toBe(country)),
  );

  it('reads the name of a currency in the heading of a rate file', () =>
    withIntl(IOS, ({ readEcbRates }) => {
      const [record] = readEcbRates('Date,Japanese yen (JPY)\n2026-04-02,180.5\n');
      expect(record).toMatchObject({ target: 'JPY', factor: '180.5' });
    }));
});
