import { CurrencySet } from 'mintmark';
import { EUR, PreciseEUR, RoundedEUR, RoundedGBP, RoundedUSD, USD } from 'mintmark/currencies';
import { columnsFor, forTypeOrm, sqlRateStore } from 'mintmark/sql';

export const folders = ['sql'];

const price = columnsFor('postgres').rounded(EUR, { precision: 6, scale: 2 });
const row = columnsFor('postgres').row(CurrencySet.of([EUR, USD]), { net: 'rounded', tax: 'rounded?' });
const storeWith = (query) => sqlRateStore({ dialect: 'sqlite', query });
const failingWith = (message) => storeWith(() => Promise.reject(new Error(message)));
const returning = (...rows) => storeWith(() => rows);

export const actions = [
  () => forTypeOrm(EUR),
  () => columnsFor('sqlite').row(EUR, { net: 'exact' }),
  () => columnsFor('sqlite').row(EUR, {}),
  () => row.to({ net: RoundedEUR('1'), tax: RoundedUSD('1') }),
  () => row.to({ net: 1 }),
  () => row.to({ net: RoundedGBP('19.99') }),
  () => row.from({ net: null, currency: 'EUR' }),
  () => row.from({ net: '1', currency: 'EUR' }),
  () => columnsFor('mysql').rounded(EUR),
  () => columnsFor('sqlite').rounded(EUR, { precision: 12, scale: 2 }),
  () => columnsFor('postgres').rounded(EUR, { precision: 12, scale: -2 }),
  () => columnsFor('postgres').rounded(EUR, { precision: 2, scale: 4 }),
  () => price.to(19.99),
  () => price.to(PreciseEUR('19.99')),
  () => price.to(RoundedUSD('19.99')),
  () => price.to(RoundedEUR('25000')),
  () => price.from(12345678901234.56),
  () => columnsFor('postgres').precise(EUR, { precision: 12, scale: 2 }).to(PreciseEUR('0.125')),
  () => columnsFor('sqlite').precise(EUR).to(PreciseEUR('100000000000')),
  () =>
    columnsFor('sqlite')
      .rounded(EUR)
      .from(2 ** 60),
  () => columnsFor('sqlite').rounded(EUR).from(19.99),

  () => storeWith(undefined),
  () => sqlRateStore({ dialect: 'sqlite', query: () => [], table: 'Rates' }),
  () => storeWith(() => undefined).records(),
  () => failingWith('no such table: mintmark_rates').records(),
  () => failingWith('database is locked').records(),
  () => failingWith('string or blob too big').save([{ source: 'EUR', target: 'USD', factor: '1.1684' }]),
  () => returning().getRate(EUR, USD, { on: '2026-04-13' }),
  () => returning({ version: 99 }).migrate(),
  () => returning({ day: '', source: 'EUR', target: 'USD', factor: 'n/a', provider: '' }).getRate(EUR, USD),
];
