import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { CurrencySet, defineCurrency, Percent, Ratio } from 'mintmark';
import { currencies as catalogue, EUR, JPY, USD } from 'mintmark/currencies';
import * as domain from 'mintmark/domain';
import * as schema from 'mintmark/schema';
import { toZod } from 'mintmark/zod';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { refusal } from '../../support/refusal.js';
import { moneyBagSchema } from 'mintmark/schema';

const { Fee, MoneyBag, Period, Price, Quantity, RoundingLedger, Tax, TieredPrice, UnitPrice, VatRate } =
  domain;
const orders = CurrencySet.of([EUR, USD]).inRole('order');
const vat = VatRate.percent(Percent.of('5.5'), 'S');
const golden = (version) => JSON.parse(readFileSync(`test/golden/blocks-${version}.json`, 'utf8'));
const wire = (value) => JSON.parse(JSON.stringify(value));

/** A sample of each block that holds money, in a given currency. */
const WITH_MONEY = {
  fee: (c) =>
    Fee.of({
      percent: Percent.of('2.9'),
      fixed: c.rounded(1),
      min: c.rounded(2),
      max: c.rounded('1e20'),
      mode: 'ceil',
    }),
  moneyBag: (c) => MoneyBag.limitedTo(c === EUR ? orders : c, [c.rounded(-5)]),
  packagePrice: (c) => domain.PackagePrice.of(1000, c.precise('0.5')),
  price: (c) => Price.fromGross(c.precise('9.99'), vat),
  roundedPrice: (c) => Price.fromNet(c.precise('9.99'), vat).round(),
  roundingLedger: (c) => RoundingLedger.of(c, c.precise('0.004')),
  tieredPrice: (c) =>
    TieredPrice.graduated([
      { upTo: '1/3', unitPrice: c.precise(5), flatFee: c.precise(1) },
      { upTo: null, unitPrice: c.precise(4) },
    ]),
  unitPrice: (c) => UnitPrice.of(c.exact('0.0000000375'), 'token', 3),
};
const SAMPLES = {
  ...Object.fromEntries(Object.entries(WITH_MONEY).map(([name, make]) => [name, make(EUR)])),
  period: Period.of('2026-04-01', '2026-05-01'),
  quantity: Quantity.of(Ratio.of(-7, 3), 'kWh'),
  tax: Tax.percent('QST', Percent.of('9.975'), { compound: true }),
  vatRate: vat,
};
const schemaFor = (name) => schema[`${name}Schema`](name in WITH_MONEY ? orders : undefined);

describe.each(Object.entries(SAMPLES))('%s', (name, sample) => {
  const reader = schemaFor(name);

  it('writes and reads its golden sample', () => {
    expect(wire(sample)).toEqual(golden(2)[name]);
    expect(reader.parse(golden(2)[name])).toEqual(sample);
  });

  it('is accepted as it is, and after a codec has revived its amounts', () => {
    expect(reader.parse(sample)).toEqual(sample);
    expect(reader.parse(JSON.parse(JSON.stringify(sample), schema.moneyCodec(orders).reviver))).toEqual(
      sample,
    );
    expect(refusal(() => reader.parse(EUR.rounded(1))).code).toBe('INVALID_ARGUMENT');
  });

  it('nests in Zod both ways, and fits its JSON Schema', () => {
    const Row = z.object({ value: toZod(reader) });
    expect(Row.encode({ value: sample })).toStrictEqual(wire({ value: sample }));
    expect(Row.parse(wire({ value: sample }))).toEqual({ value: sample });
    const fits = new Ajv({ validateFormats: false, strictTypes: false }).compile(
      z.toJSONSchema(Row, { target: 'draft-7' }),
    );
    expect([fits(wire({ value: sample })), fits({ value: {} })]).toEqual([true, false]);
  });
});

it.each(Object.entries(WITH_MONEY))('refuses a %s in another currency or context', (name, make) => {
  expect(refusal(() => schemaFor(name).parse(wire(make(JPY)))).code).toBe('UNKNOWN_CURRENCY');
  const foreign = make(defineCurrency({ ...EUR, context: 'Sales' }));
  expect(refusal(() => schemaFor(name).parse(foreign)).code).toBe('CURRENCY_MISMATCH');
});

it.each(Object.entries(golden(1)).filter(([name]) => name !== 'tieredPrice'))(
  'reads what version 0.1 wrote for a %s, and still writes the same',
  (name, samples) => expect(wire(samples.map((json) => schemaFor(name).parse(json)))).toEqual(samples),
);

it('reads what version 0.1 wrote for tiers', () => {
  const [volume, graduated] = golden(1).tieredPrice.map((json) => schemaFor('tieredPrice').parse(json));
  expect([volume.priceFor(30), graduated.priceFor(20)].map((price) => price.round().amount)).toEqual([
    '120.00',
    '95.00',
  ]);
  expect(refusal(() => graduated.priceFor(21)).code).toBe('INVALID_ARGUMENT');
});

const cents = (amount, currency = 'EUR') => ({ amount, currency });
const unitPrice = EUR.precise(1).toJSON();

it.each([
  [
    'tieredPrice',
    { tiers: [{ upTo: '1', unitPrice }, { unitPrice: { ...unitPrice, preciseAmount: 1 } }] },
    'tiers.1.unitPrice.preciseAmount',
  ],
  ['tieredPrice', { tiers: [{ unitPrice, flat_fee: unitPrice }] }, 'tiers.0.flat_fee'],
  ['tieredPrice', { tiers: [] }, ''],
  ['fee', { percent: 2.9 }, 'percent'],
  ['fee', { min: cents('2', 'USD') }, ''],
  ['price', { net: unitPrice }, ''],
  ['price', { gross: null }, ''],
  ['roundedPrice', { gross: cents('1') }, ''],
  ['period', { from: '01.04.2026' }, 'from'],
  ['period', { until: '2026-03-01' }, ''],
  ['tax', { compound: 'yes' }, 'compound'],
])('refuses a %s with %j', (name, change, path) => {
  const { issues } = schemaFor(name)['~standard'].validate({ ...wire(SAMPLES[name]), ...change });
  expect(issues.map((issue) => issue.path.join('.'))).toEqual([path]);
  expect(issues[0].message.match(/^At (\S+): (?!At)/)?.[1] ?? '').toBe(path);
});

it('refuses another unit', () => {
  for (const form of [wire, (value) => value]) {
    expect(refusal(() => schema.quantitySchema('token').parse(form(SAMPLES.quantity))).message).toContain(
      'kWh',
    );
    expect(
      refusal(() => schema.unitPriceSchema(EUR, 'kWh').parse(form(SAMPLES.unitPrice))).message,
    ).toContain('token');
  }
});

it('reports at most a hundred faults of a list', () => {
  const { issues } = moneyBagSchema(EUR)['~standard'].validate(Array(5000).fill(0));
  expect([issues.length, issues[99].path]).toEqual([100, ['99']]);
});

it('reads the golden percentages, and writes them back unchanged', () => {
  const read = golden(3).percent.map((json) => schema.percentSchema().parse(json));
  expect(read.map(({ fraction }) => String(fraction)).join(' ')).toBe(
    '0.19 0.075 0 -0.0025 2.5 1/3 0.000001',
  );
  expect(wire(read)).toEqual(golden(3).percent);
});

it.each([
  [0, 'GBP', '60000', '10783.33'],
  [1, 'JPY', '2000000', '104548'],
  [2, 'KWD', '100', '1.999'],
])('reads the golden brackets %i in %s, and writes them back unchanged', (index, code, amount, charged) => {
  const [json, currency] = [golden(3).brackets[index], catalogue.get(code)];
  const brackets = schema.bracketsSchema(currency).parse(json);
  expect(brackets.on(currency.rounded(amount)).round().amount).toBe(charged);
  expect(wire(brackets)).toEqual(json);
});
