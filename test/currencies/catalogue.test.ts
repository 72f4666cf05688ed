import { describe, expect, it } from 'vitest';
import { defineCurrency } from 'mintmark';
import * as catalogue from 'mintmark/currencies';
import { entriesFrom, keepReleased, tenderFrom } from '../../scripts/catalogue/merge.js';
import { readCldrCurrencyData, readIsoList } from '../../scripts/catalogue/sources.js';
import { CATALOGUE } from '../../src/currencies/catalogue/table.js';
import { TENDER } from '../../src/currencies/catalogue/tender.js';
import { refusal } from '../support/refusal.js';
import { describeShared, readShared } from '../support/shared.js';

const { countriesOf, currencies, currenciesOf } = catalogue;

it.each([
  ['EUR', { exponent: 2, precision: 8, symbol: '€', numeric: '978', cashStep: undefined, withdrawn: false }],
  ['JPY', { exponent: 0 }],
  ['IQD', { exponent: 3 }],
  ['CLF', { exponent: 4 }],
  ['CHF', { cashStep: '0.05' }],
  ['DKK', { cashStep: '0.50' }],
  ['HUF', { exponent: 2, cashStep: '5.00' }],
  ['SEK', { cashStep: '1.00' }],
  ['AUD', { cashStep: '0.05' }],
  ['NZD', { cashStep: '0.10' }],
  ['ITL', { exponent: 0, withdrawn: true }],
  ['BGN', { withdrawn: true }],
  ['TRY', { withdrawn: false }],
  ['BTC', { exponent: 8, precision: 12 }],
  ['ETH', { exponent: 18, precision: 22 }],
  ['USDC', { exponent: 6 }],
])('%s has %j', (code, facts) => {
  expect(catalogue[code]).toMatchObject(facts);
});

it('exports each currency with both of its constructors', () => {
  for (const currency of currencies) {
    expect(catalogue[currency.code]).toBe(currency);
    // The catalogue skips the check of its definitions at run time.
    expect(defineCurrency({ ...currency })).toStrictEqual(currency);
    expect(['1'].map(catalogue[`Rounded${currency.code}`])).toEqual([currency.rounded(1)]);
    expect(['1'].map(catalogue[`Precise${currency.code}`])).toEqual([currency.precise(1)]);
  }
  expect(['XAU', 'XDR', 'XXX'].filter((code) => currencies.has(code))).toEqual([]);
});

it('knows what is tender where', () => {
  expect(['CH', 'bg', 'AQ'].map((country) => currenciesOf(country).join())).toEqual(['CHF', 'EUR', '']);
  expect(countriesOf(catalogue.CHF)).toEqual(['CH', 'LI']);
  expect(countriesOf(catalogue.DEM)).toEqual([]);
  expect(refusal(() => currenciesOf('Switzerland')).code).toBe('INVALID_ARGUMENT');
});

describe('a refresh', () => {
  const released = { code: 'AAA', name: 'A', exponent: 2, cashStep: '0.05' };

  it('keeps released digits and cash steps, and says so', () => {
    const { entries, notes } = keepReleased([released], [{ code: 'AAA', name: 'New A', exponent: 0 }]);
    expect(entries).toEqual([{ ...released, name: 'New A' }]);
    expect(notes.join()).toContain('AAA');
  });

  it('never removes a currency', () => {
    expect(keepReleased([released], []).entries).toMatchObject([released]);
  });
});

describeShared("the catalogue, against the publishers' files", () => {
  // Read with plain patterns, not with the refresh script's parser.
  const rows = (file) =>
    readShared(`data/iso4217/${file}`)
      .split(/<(?:Hstrc)?CcyNtry>/)
      .map((row) => ['Ccy', 'CcyNbr', 'CcyMnrUnts'].map((tag) => new RegExp(`<${tag}>(.*?)<`).exec(row)?.[1]))
      .filter(([code]) => code);

  it("has ISO's digits and number for each current code", () => {
    const current = rows('list-one.xml');
    expect(new Set(current.map(([code]) => code)).size).toBe(178);
    for (const [code, numeric, digits] of current) {
      if (digits === 'N.A.') expect(currencies.has(code), code).toBe(false);
      else
        expect(currencies.getByNumeric(numeric)).toMatchObject({
          code,
          exponent: Number(digits),
          withdrawn: false,
        });
    }
  });

  it("flags the withdrawn codes, with CLDR's digits", () => {
    const { fractions } = JSON.parse(readShared('data/iso4217/cldr-49-currencyData.json')).supplemental
      .currencyData;
    const current = new Set(rows('list-one.xml').map(([code]) => code));
    const withdrawn = new Set(rows('list-three.xml').flatMap(([code]) => (current.has(code) ? [] : code)));
    expect(new Set([...currencies].flatMap((currency) => (currency.withdrawn ? currency.code : [])))).toEqual(
      withdrawn,
    );
    for (const code of withdrawn) {
      expect(currencies.get(code).exponent, code).toBe(
        Number((fractions[code] ?? fractions.DEFAULT)._digits),
      );
    }
  });

  it('is what a refresh would write', () => {
    const sources = {
      current: readIsoList(readShared('data/iso4217/list-one.xml')),
      withdrawn: readIsoList(readShared('data/iso4217/list-three.xml')),
      cldr: readCldrCurrencyData(readShared('data/iso4217/cldr-49-currencyData.json')),
      symbols: Object.fromEntries(CATALOGUE.map(({ code, symbol }) => [code, { symbol }])),
    };
    const stated = (entry) =>
      Object.fromEntries(Object.entries(entry).filter(([, value]) => value !== undefined && value !== false));
    expect(keepReleased([], entriesFrom(sources)).entries.map(stated)).toEqual(CATALOGUE);
    expect(tenderFrom(sources)).toEqual(TENDER);
  });
});
