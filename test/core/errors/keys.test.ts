import { ConversionRate, defineCurrency } from 'mintmark';
import { EUR, PreciseEUR, RoundedEUR, USD } from 'mintmark/currencies';
import { FixedDecimal } from 'mintmark/decimal';
import { invoiceTotals, MoneyBag, TieredPrice, VatRate } from 'mintmark/domain';
import * as exchange from 'mintmark/exchange';
import { fromGoogleMoney, toProcessorUnits } from 'mintmark/payments';
import { conversionRateSchema, roundedMoneySchema } from 'mintmark/schema';
import { columnsFor, sqlRateStore } from 'mintmark/sql';
import { expect, it } from 'vitest';
import { refusal, rejection } from '../../support/refusal.js';

const { RateTable } = exchange;
const DAY = '2026-04-13';
const five = RoundedEUR(5);
const record = { source: 'EUR', target: 'USD', factor: '1.2' };
const table = RateTable.of([{ ...record, date: DAY }]);
const line = { unitPrice: PreciseEUR(119), quantity: 1, vatRate: VatRate.percent(19) };

/** Each function that takes an options object or a record, called with some more keys in it. */
const TAKES = {
  invoice: (more) => invoiceTotals({ currency: EUR, lines: [line], ...more }),
  line: (more) => invoiceTotals({ currency: EUR, lines: [{ ...line, ...more }] }),
  charge: (more) => invoiceTotals({ currency: EUR, lines: [line], charges: [{ amount: five, ...more }] }),
  tier: (more) => TieredPrice.volume([{ unitPrice: PreciseEUR(1), ...more }]),
  currency: (more) => defineCurrency({ code: 'CHIP', exponent: 2, ...more }),
  decimal: (more) => FixedDecimal.of('1.25', more),
  origin: (more) => ConversionRate.of(EUR, USD, '1.2', more),
  record: (more) => RateTable.of([{ ...record, ...more }]),
  table: (more) => RateTable.of([], more),
  query: (more) => table.rate(EUR, USD, more),
  cachedQuery: (more) => exchange.cachedExchange(table, { ttlMs: 1 }).getRate(EUR, USD, more),
  bagQuery: (more) => MoneyBag.of([five]).totalIn(USD, table, more),
  cache: (more) => exchange.cachedExchange(table, { ttlMs: 1, ...more }),
  ecb: (more) => exchange.ecbExchange(more),
  coinbase: (more) => exchange.coinbaseExchange(more),
  frankfurter: (more) => exchange.frankfurterExchange(more),
  openExchangeRates: (more) => exchange.openExchangeRatesExchange(more),
  store: (more) => sqlRateStore({ dialect: 'sqlite', query: () => [], ...more }),
  bounds: (more) => columnsFor('postgres').rounded(EUR, { precision: 9, ...more }),
  google: (more) => fromGoogleMoney({ currencyCode: 'EUR', ...more }, EUR),
  processor: (more) => toProcessorUnits(five, 'stripe', more),
  moneySchema: (more) => roundedMoneySchema(EUR).parse({ amount: '1', ...more }),
  rateSchema: (more) => conversionRateSchema(EUR, USD).parse({ ...record, ...more }),
};

it.each([
  ['invoice', 'pricesIncludeVAT', true, 'taxIncluded'],
  ['invoice', 'prices_include_vat', true, 'taxIncluded'],
  ['invoice', 'priceIncludesVat', true, 'taxIncluded'],
  ['invoice', 'taxInclusive', true, 'taxIncluded'],
  ['invoice', 'roundingMode', 'floor', 'mode'],
  ['invoice', 'prePaid', five, 'prepaid'],
  ['invoice', 'discounts', [{ amount: five }], 'allowances'],
  ['invoice', 'shipping', five, 'charges'],
  ['line', 'allowance', five, 'allowances'],
  ['line', 'discount', five, 'allowances'],
  ['line', 'base_quantity', 100, 'baseQuantity'],
  ['charge', 'VATRate', line.vatRate, 'vatRate'],
  ['tier', 'up_to', 10, 'upTo'],
  ['currency', 'cashRounding', '0.05', 'cashStep'],
  ['origin', 'publisher', 'ECB', 'provider'],
  ['currency', 'precison', 12, 'precision'],
  ['currency', 'roundingMode', 'halfEven', 'rounding'],
  ['decimal', 'decimals', 1, 'scale'],
  ['origin', 'on', DAY, 'date'],
  ['record', 'day', DAY, 'date'],
  ['record', 'dtae', DAY, 'date'],
  ['record', 'Date', DAY, 'date'],
  ['record', 'as_of', DAY, 'date'],
  ['table', 'maxAge', 3, 'maxAgeDays'],
  ['query', 'date', DAY, 'on'],
  ['cachedQuery', 'day', DAY, 'on'],
  ['bagQuery', 'date', DAY, 'on'],
  ['cache', 'max_entries', 5, 'maxEntries'],
  ['ecb', 'baseURL', 'http://localhost', 'baseUrl'],
  ['coinbase', 'timeout', 5, 'timeoutMs'],
  ['coinbase', 'maxAgeDay', 5, 'maxAgeDays'],
  ['frankfurter', 'provider', 'CNB', 'providers'],
  ['openExchangeRates', 'apiKey', 'secret', 'appId'],
  ['store', 'tableName', 'rates', 'table'],
  ['bounds', 'decimals', 2, 'scale'],
  ['google', 'amount', '19.99', 'units'],
  ['google', 'nano', 5e8, 'nanos'],
  ['processor', 'decimals', 0, 'digits'],
  ['moneySchema', 'currencyCode', 'EUR', 'currency'],
  ['rateSchema', 'day', DAY, 'date'],
])('the %s refuses the key %s', async (name, key, value, meant) => {
  const { message } = await rejection((async () => TAKES[name]({ [key]: value }))());
  expect(message).toContain(`The key "${key}" in `);
  expect(message).toContain(`Did you mean "${meant}"?`);
  expect(message).not.toContain('secret');
});

it.each([
  ['invoice', { id: 7, code: 'A-1', model: 'x', paid: true, changes: [], created_at: new Date(0) }],
  ['invoice', { taxIncluded: false, prices_include_vat: 0 }],
  ['line', { sku: 'a', unit_price: '119', qty: 1, vat_rate: '19', discount: '0.1', charge: 'ch_1' }],
  ['record', { id: 1, rate: 1.2, data: {}, provider_id: 4, saved_at: DAY, day: null }],
  ['record', { date: DAY, day: 'Monday' }],
  ['currency', { content: 'x', country: 'CH', decimals: 2 }],
  ['google', { units: '5', amount: '5.00', $typeName: 'google.type.Money' }],
  ['tier', { id: 1, from: 0, name: 'Small' }],
])('the %s ignores the unrelated keys of %j', (name, more) => {
  expect(() => TAKES[name](more)).not.toThrow();
});

it.each([
  ['currency', 'decimals', 'exponent'],
  ['record', 'base', 'source'],
  ['record', 'quote', 'target'],
  ['record', 'rate', 'factor'],
])('the %s refuses the key %s where its %s is missing', (name, key, meant) => {
  const { message } = refusal(() => TAKES[name]({ [key]: 2, [meant]: undefined }));
  expect(message).toContain(`Did you mean "${meant}"?`);
});

it('keeps the error code that each function documents', async () => {
  const codeOf = async (name, more) => (await rejection((async () => TAKES[name](more))())).code;
  expect(await codeOf('record', { day: DAY })).toBe('INVALID_RATE');
  expect(await codeOf('currency', { Precision: 9 })).toBe('INVALID_CURRENCY');
  expect(await codeOf('query', { date: DAY })).toBe('INVALID_ARGUMENT');
});
