import { CurrencySet, defineCurrency } from 'mintmark';
import { currencies, GBP, USD } from 'mintmark/currencies';
import { RateTable } from 'mintmark/exchange';
import { fromGoogleMoney, toProcessorUnits } from 'mintmark/payments';
import { conversionRateSchema, roundedMoneySchema } from 'mintmark/schema';
import { columnsFor, sqlRateStore } from 'mintmark/sql';
import { expect, it, onTestFinished } from 'vitest';
import { openSqlite } from '../../support/databases.js';
import { refusal } from '../../support/refusal.js';

const PENCE = defineCurrency({ code: 'GBp', exponent: 2 });
const both = CurrencySet.of([GBP, PENCE]);
const RATES = [
  { source: 'GBP', target: 'USD', factor: '1.25' },
  { source: 'GBP', target: 'GBp', factor: '100' },
];

const READERS = {
  set: (accepted, code) => CurrencySet.of(accepted.codes ? accepted : [accepted]).get(code),
  schema: (accepted, currency) => roundedMoneySchema(accepted).parse({ amount: '1', currency }).currency,
  rate: (accepted, source) => conversionRateSchema(accepted, USD).parse({ ...RATES[0], source }).source,
  columns: (accepted, currency) =>
    columnsFor('postgres').row(accepted, { amount: 'rounded' }).from({ amount: '1', currency }).amount
      .currency,
  google: (accepted, currencyCode) => fromGoogleMoney({ currencyCode }, accepted).currency,
};

it.each(Object.entries(READERS))('the %s reader never takes pence for pounds, or the reverse', (_, read) => {
  for (const accepted of [GBP, currencies])
    expect(refusal(() => read(accepted, 'GBp')).message).toContain('GBp is not read as GBP');
  expect(refusal(() => read(currencies, 'ZAc')).code).toBe('UNKNOWN_CURRENCY');
  expect(refusal(() => read(currencies, 'USd')).code).toBe('UNKNOWN_CURRENCY');
  expect(refusal(() => read(PENCE, 'gbp')).message).toContain('GBp');
  expect(['GBP', 'gbp', 'Gbp', 'GBp'].map((code) => read(both, code))).toEqual([GBP, GBP, GBP, PENCE]);
});

it('takes only a code of three letters for that of a subunit', () => {
  const tokens = CurrencySet.of(['USDC', 'USDT'].map((code) => defineCurrency({ code, exponent: 6 })));
  expect(['USDc', 'USdt'].map((code) => tokens.get(code).code)).toEqual(['USDC', 'USDT']);
  expect(refusal(() => tokens.get(['GBp'])).message).not.toContain('subunit');
});

it('keeps the rates of pence apart from those of pounds', async () => {
  const { dialect, query, close } = openSqlite();
  onTestFinished(close);
  const store = sqlRateStore({ dialect, query });
  await store.migrate();
  await store.save(RATES);
  for (const exchange of [RateTable.of(RATES), store]) {
    expect(String((await exchange.getRate(PENCE, USD)).factor)).toBe('0.0125');
    expect(String((await exchange.getRate(GBP, PENCE)).factor)).toBe('100');
  }
  const ofPence = RateTable.of([{ source: 'GBp', target: 'USD', factor: '0.0125' }]);
  expect(refusal(() => ofPence.rate(GBP, USD)).code).toBe('RATE_NOT_FOUND');
  expect(refusal(() => RateTable.of([RATES[0]]).rate(PENCE, USD)).code).toBe('RATE_NOT_FOUND');
});

it('sends no pence to a payment processor, which would charge pounds', () => {
  expect(refusal(() => toProcessorUnits(PENCE.rounded(500), 'stripe')).code).toBe('UNKNOWN_CURRENCY');
});
