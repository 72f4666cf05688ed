import 'reflect-metadata';
import { ConversionRate, defineCurrency, meaning, Percent } from 'mintmark';
import { MoneyProperty } from 'mintmark/class-transformer';
import { EUR, PreciseEUR, RoundedEUR, RoundedUSD, USD } from 'mintmark/currencies';
import * as decimal from 'mintmark/decimal';
import * as domain from 'mintmark/domain';
import * as exchange from 'mintmark/exchange';
import * as format from 'mintmark/format';
import * as payments from 'mintmark/payments';
import * as schema from 'mintmark/schema';
import { columnsFor, forTypeOrm, sqlRateStore } from 'mintmark/sql';
import * as testing from 'mintmark/testing';
import * as zod from 'mintmark/zod';
import { describe, expect, it } from 'vitest';
import { refusal, rejection } from '../../support/refusal.js';
import { recordParameters } from './record-parameters.js';

const { RateTable } = exchange;
const { Brackets, invoiceTotals, salesTaxTotals, TieredPrice } = domain;
const DAY = '2026-04-13';
const [five, precise, rate] = [RoundedEUR(5), PreciseEUR(5), Percent.of(5)];
const record = { source: 'EUR', target: 'USD', factor: '1.2' };
const table = RateTable.of([record, { ...record, date: DAY }]);
const range = { from: DAY, until: '2026-05-01' };
const priced = { unitPrice: five, quantity: 1 };
const line = { ...priced, vatRate: domain.VatRate.percent(rate) };
const flows = (more) => [
  { amount: five.negate(), at: 0 },
  { amount: five, at: 1, ...more },
];
const postgres = columnsFor('postgres');
const store = (more) => sqlRateStore({ dialect: 'sqlite', query: () => [], ...more });
const each = (names, entryOf) => Object.fromEntries(names.split(' ').map(entryOf));
const SCHEMAS = 'roundedMoneySchema preciseMoneySchema exactMoneySchema';

/** Each parameter that takes one of Mintmark's own records, in a good call to which some more keys are added. */
const OWN = {
  'defineCurrency(definition)': (more) => defineCurrency({ code: 'CHIP', exponent: 2, ...more }),
  'meaning(options)': (more) => meaning('tip', more),
  ...each('PreciseMoney RoundedMoney AnyPreciseMoney AnyRoundedMoney', (name) => [
    `${name}.allocate(options)`,
    (more) => (name.includes('Precise') ? precise : five).allocate([1, 2], more),
  ]),
  'ConversionRate.of(origin)': (more) => ConversionRate.of(EUR, USD, '1.2', more),
  'ConversionRate.between(origin)': (more) => ConversionRate.between(five, RoundedUSD(6), more),

  'ForeignExchange.getRate(query)': (more) => exchange.fallbackExchange([table]).getRate(EUR, USD, more),
  'cachedExchange(options)': (more) => exchange.cachedExchange(table, { ttlMs: 1, ...more }),
  'RateTable.of(records)': (more) => RateTable.of([{ ...record, ...more }]),
  'RateTable.of(options)': (more) => RateTable.of([], more),
  'RateTable.with(records)': (more) => table.with([{ ...record, ...more }]),
  'RateTable.rate(query)': (more) => table.rate(EUR, USD, more),
  'RateTable.getRate(query)': (more) => table.getRate(EUR, USD, more),
  'RateTable.history(range)': (more) => table.history(EUR, USD, { ...range, ...more }),
  'RateTable.average(range)': (more) => table.average(EUR, USD, { ...range, ...more }),
  ...each('coinbaseExchange ecbExchange frankfurterExchange', (name) => [`${name}(options)`, exchange[name]]),
  'openExchangeRatesExchange(options)': (more) => exchange.openExchangeRatesExchange({ appId: 'a', ...more }),

  'formatMoney(options)': (more) => format.formatMoney(five, 'en', more),
  'formatMoneyToParts(options)': (more) => format.formatMoneyToParts(five, 'en', more),
  'formatPreciseMoney(options)': (more) => format.formatPreciseMoney(precise, 'en', more),
  'formatNumber(options)': (more) => format.formatNumber(5, 'en', more),
  'formatPercent(options)': (more) => format.formatPercent(rate, 'en', more),
  ...each('parseMoney parsePreciseMoney readMoneyField', (name) => [
    `${name}(options)`,
    (more) => format[name]('5', EUR, 'en', more),
  ]),
  ...each('parseNumber parsePercent', (name) => [
    `${name}(options)`,
    (more) => format[name]('5', 'en', more),
  ]),

  ...each(SCHEMAS, (name) => [`${name}(limits)`, (more) => schema[name](EUR, more)]),
  ...each(SCHEMAS, (name) => [`zod.${name}(limits)`, (more) => zod[name](EUR, more)]),
  'percentSchema(limits)': schema.percentSchema,
  'zod.percentSchema(limits)': zod.percentSchema,

  'Columns.rounded(bounds)': (more) => postgres.rounded(EUR, { precision: 12, scale: 2, ...more }),
  'Columns.precise(bounds)': (more) => postgres.precise(EUR, { precision: 12, scale: 8, ...more }),
  'Columns.row(bounds)': (more) =>
    postgres.row(EUR, { net: 'rounded' }, { precision: 12, scale: 2, ...more }),
  'sqlRateStore(options)': store,
  'SqlRateStore.save(records)': (more) => store().save([{ ...record, ...more }]),
  'SqlRateStore.readThrough(options)': (more) => store().readThrough(table, more),
  'SqlRateStore.getRate(query)': (more) => store().getRate(EUR, EUR, more),

  'toGoogleMoney(options)': (more) => payments.toGoogleMoney(five, more),
  'toPayPalMoney(options)': (more) => payments.toPayPalMoney(five, more),
  'toProcessorUnits(options)': (more) => payments.toProcessorUnits(five, 'stripe', more),
  'toProcessorAmount(options)': (more) => payments.toProcessorAmount(five, 'square', more),
  'toStripePrice(options)': (more) => payments.toStripePrice(five, more),
  'fromProcessorUnits(options)': (more) => payments.fromProcessorUnits(5, EUR, 'stripe', more),
  'fromProcessorAmount(options)': (more) =>
    payments.fromProcessorAmount({ value: '5.00', currency: 'EUR' }, EUR, 'mollie', more),
  'fromStripePrice(options)': (more) =>
    payments.fromStripePrice({ unit_amount_decimal: '5', currency: 'eur' }, EUR, 'exact', more),

  'applyTaxes(options)': (more) => domain.applyTaxes(five, [], more),
  'Tax.percent(options)': (more) => domain.Tax.percent('GST', rate, more),
  'Brackets.of(brackets)': (more) => Brackets.of([{ rate, ...more }]),
  'Brackets.on(options)': (more) => Brackets.of([{ rate }]).on(five, more),
  'Fee.of(input)': (more) => domain.Fee.of({ percent: rate, ...more }),
  'invoiceTotals(invoice)': (more) => invoiceTotals({ currency: EUR, lines: [line], ...more }),
  'salesTaxTotals(invoice)': (more) => salesTaxTotals({ currency: EUR, lines: [], ...more }),
  'roundTogether(options)': (more) => domain.roundTogether([precise], more),
  'MoneyBag.totalIn(query)': (more) => domain.MoneyBag.of([five]).totalIn(EUR, table, more),
  'TieredPrice.volume(tiers)': (more) => TieredPrice.volume([{ unitPrice: five, ...more }]),
  'TieredPrice.graduated(tiers)': (more) => TieredPrice.graduated([{ unitPrice: five, ...more }]),

  'toDineroSnapshot(options)': (more) => decimal.toDineroSnapshot(five, more),
  'annuityPayment(annuity)': (more) => decimal.annuityPayment({ principal: five, rate, periods: 2, ...more }),
  'presentValue(flows)': (more) => decimal.presentValue(flows(more), rate),
  'rateOfReturn(flows)': (more) => decimal.rateOfReturn(flows(more), { decimals: 2 }),
  'rateOfReturn(options)': (more) => decimal.rateOfReturn(flows(), { decimals: 2, ...more }),
  'FixedDecimal.of(options)': (more) => decimal.FixedDecimal.of('1.25', more),

  ...each('roundedMoneyArbitrary preciseMoneyArbitrary exactMoneyArbitrary', (name) => [
    `${name}(bounds)`,
    (more) => testing[name](EUR, more),
  ]),
  'foreignExchangeContract(options)': (more) => testing.foreignExchangeContract(() => table, more),
};

/** The records that lie inside another, or that a schema reads. */
const INNER = {
  'a line': (more) => invoiceTotals({ currency: EUR, lines: [{ ...line, ...more }] }),
  'a line with sales taxes': (more) =>
    salesTaxTotals({ currency: EUR, lines: [{ ...priced, taxes: [], ...more }] }),
  'a charge': (more) => invoiceTotals({ currency: EUR, lines: [line], charges: [{ amount: five, ...more }] }),
  'an allowance': (more) =>
    invoiceTotals({ currency: EUR, lines: [line], allowances: [{ amount: five, ...more }] }),
  'the JSON of an amount': (more) => schema.roundedMoneySchema(EUR).parse({ ...five.toJSON(), ...more }),
  'the JSON of a rate': (more) => schema.conversionRateSchema(EUR, USD).parse({ ...record, ...more }),
};

/** The parameters that take an object which others define, or which is not a record of data. */
const Total = meaning('total', { sumOf: [meaning('part')] });
const FOREIGN = {
  'MoneyProperty(options)': (more) => MoneyProperty(schema.roundedMoneySchema(EUR), more),
  'MoneyRow.from(row)': (more) =>
    postgres.row(EUR, { net: 'rounded' }).from({ net: '1', currency: 'EUR', ...more }),
  'forTypeOrm(column)': (more) => forTypeOrm({ ...postgres.rounded(EUR), ...more }),
  'fromGoogleMoney(money)': (more) =>
    payments.fromGoogleMoney({ currencyCode: 'EUR', units: '5', ...more }, EUR),
  'fromPayPalMoney(money)': (more) =>
    payments.fromPayPalMoney({ currency_code: 'EUR', value: '5', ...more }, EUR),
  'fromProcessorAmount(amount)': (more) =>
    payments.fromProcessorAmount({ amount: 5, currency: 'eur', ...more }, EUR, 'stripe'),
  'fromStripePrice(price)': (more) =>
    payments.fromStripePrice({ unit_amount_decimal: '5', currency: 'eur', ...more }, EUR, 'exact'),
  'fromDinero(object)': (more) => decimal.fromDinero({ ...decimal.toDineroSnapshot(five), ...more }, EUR),
  'SumMeaning.remainder(part)': () => Total.remainder(meaning('part'), five, {}),
};

const declared = recordParameters();
const run = async (call, more) => call(more);

it('lists every parameter of the API that takes a record', () => {
  expect(Object.keys({ ...OWN, ...FOREIGN }).sort()).toEqual([...declared.keys()].sort());
});

describe.each(Object.entries({ ...OWN, ...INNER }))('%s', (name, call) => {
  it.each([100, null, false])(
    'refuses an unknown key that holds %s, and lists the known keys',
    async (value) => {
      const { message } = await rejection(run(call, { nominal: value }));
      const [, listed] = /The key "nominal" in the .* is not known\. .* one of these keys: (.*)\.$/.exec(
        message,
      );
      if (name in OWN) expect(listed.split(', ').sort()).toEqual(declared.get(name));
    },
  );

  it('ignores a key that holds undefined', async () => {
    await expect(run(call, { nominal: undefined }).then(() => 'accepted')).resolves.toBe('accepted');
  });
});

it.each(Object.entries(FOREIGN))('%s takes any other key', (_, call) => {
  expect(() => call({ nominal: 100 })).not.toThrow();
});

it('does not read an object of another shape as Google money of zero', () => {
  const read = (more) => payments.fromGoogleMoney({ currencyCode: 'EUR', ...more }, EUR);
  expect(read({}).amount).toBe('0.00');
  expect(refusal(() => read({ amount: '19.99' })).message).toContain('The key "amount"');
});

it('refuses an unknown key after a good call with the same object', () => {
  const options = { trimZeros: true };
  format.formatMoney(five, 'en', options);
  expect(refusal(() => format.formatMoney(five, 'en', Object.assign(options, { decimals: 0 }))).code).toBe(
    'INVALID_ARGUMENT',
  );
});

it.each(['RateTable.of(records)', 'SqlRateStore.save(records)', 'ConversionRate.of(origin)'])(
  '%s refuses a date that is undefined, which would make a peg',
  async (name) => {
    expect((await rejection(run(OWN[name], { date: undefined }))).code).toBe('INVALID_RATE');
  },
);

it.each([
  ['RateTable.of(records)', 'INVALID_RATE'],
  ['defineCurrency(definition)', 'INVALID_CURRENCY'],
  ['RateTable.rate(query)', 'INVALID_ARGUMENT'],
])('%s refuses a key with %s', (name, code) => {
  expect(refusal(() => OWN[name]({ day: DAY })).code).toBe(code);
});
