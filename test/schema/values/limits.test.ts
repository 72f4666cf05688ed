import { CurrencySet, Percent, Ratio } from 'mintmark';
import { EUR, JPY } from 'mintmark/currencies';
import { VatRate } from 'mintmark/domain';
import * as schemas from 'mintmark/schema';
import * as codecs from 'mintmark/zod';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { refusal } from '../../support/refusal.js';

const orders = CurrencySet.of([EUR, JPY]).inRole('order');
const pathsOf = (schema, json) => schema['~standard'].validate(json).issues?.map(({ path }) => path) ?? [];

describe.each([
  ['rounded', 'amount'],
  ['precise', 'preciseAmount'],
  ['exact', 'exactAmount'],
])('limits on %s money', (kind, key) => {
  it.each([
    [{ sign: 'nonNegative' }, ['0', '-0.00', '5'], ['-0.01']],
    [{ sign: 'positive' }, ['0.01'], ['0', '-1']],
    [{ min: '-5', max: EUR.rounded(10) }, ['-5', '10.00'], ['-5.01', '10.01']],
    [{ max: '0.005' }, ['0'], ['0.01']],
  ])('%j accepts %j, and gives an issue with a path for %j', (limits, good, bad) => {
    const schema = schemas[`${kind}MoneySchema`](EUR, limits);
    const request = z.object({ total: codecs[`${kind}MoneySchema`](EUR, limits) });
    for (const amount of good)
      expect(request.parse({ total: { [key]: amount, currency: 'EUR' } }).total).toEqual(EUR[kind](amount));
    for (const amount of bad) {
      const json = { [key]: amount, currency: 'EUR' };
      expect(pathsOf(schema, json)).toEqual([[key]]);
      expect(refusal(() => schema.parse(EUR[kind](amount))).code).toBe('INVALID_AMOUNT');
      expect(pathsOf(request, { total: json })).toEqual([['total', key]]);
      expect(z.safeEncode(request, { total: EUR[kind](amount) }).success).toBe(false);
    }
  });
});

it('takes a limit for each currency from a table', () => {
  const schema = schemas.roundedMoneySchema(orders, { max: orders.amounts({ EUR: 10, JPY: 1500 }) });
  expect([EUR, JPY].map((currency) => pathsOf(schema, currency.rounded(11).toJSON()))).toEqual([
    [['amount']],
    [],
  ]);
});

it.each([
  [{ sign: 'negative' }, 'INVALID_ARGUMENT'],
  [{ maximum: 5 }, 'INVALID_ARGUMENT'],
  [{ min: 2, max: 1 }, 'INVALID_ARGUMENT'],
  [{ max: 'much' }, 'INVALID_AMOUNT'],
  [{ max: Percent.of(5) }, 'INVALID_AMOUNT'],
  [{ max: JPY.rounded(5) }, 'CURRENCY_MISMATCH'],
])('refuses the limits %j when the schema is made', (limits, code) => {
  expect(refusal(() => schemas.roundedMoneySchema(EUR, limits)).code).toBe(code);
});

it.each([{ min: 0 }, { max: '100' }, { max: EUR.rounded(100) }])(
  'refuses %j as a limit for a set',
  (limits) => {
    for (const set of [orders, CurrencySet.of([EUR])])
      expect(refusal(() => codecs.roundedMoneySchema(set, limits)).message).toContain('Pass a table');
  },
);

describe('percentages and ratios', () => {
  const row = { vat: Percent.fromFraction('1/3'), share: Ratio.of(-1, 8) };

  it('go through Zod both ways', () => {
    const Row = z.object({ vat: codecs.percentSchema(), share: codecs.ratioSchema() });
    expect(z.encode(Row, row)).toEqual({ vat: '100/3%', share: '-0.125' });
    expect(Row.parse(JSON.parse(JSON.stringify(row)))).toEqual(row);
  });

  it.each(['19', 0.19, '19 %', '%', null])('refuse %j as a percentage', (json) => {
    expect(refusal(() => schemas.percentSchema().parse(json)).code).toBe('INVALID_AMOUNT');
  });

  it.each([schemas, codecs])('keep a percentage within its limits (%#)', ({ percentSchema }) => {
    const schema = percentSchema({ min: Percent.of(0), max: Percent.of(100) });
    const issuesOf = (json) => schema['~standard'].validate(json).issues?.map(({ message }) => message);
    expect(['0%', '100%', '-0.1%', '15825%', Percent.of(101)].map(issuesOf)).toEqual([
      undefined,
      undefined,
      ['The percentage must be at least 0%, not -0.1%.'],
      ['The percentage must be at most 100%, not 15825%.'],
      ['The percentage must be at most 100%, not 101%.'],
    ]);
  });

  it.each([{ max: 100 }, { min: Percent.of(2), max: Percent.of(1) }])('refuse the limits %j', (limits) => {
    expect(refusal(() => schemas.percentSchema(limits)).code).toBe('INVALID_ARGUMENT');
  });

  it('refuse a percentage as a ratio', () => {
    expect(refusal(() => schemas.ratioSchema().parse('19%')).code).toBe('INVALID_AMOUNT');
  });

  it('go through the codec, which leaves text and the JSON of a VAT rate alone', () => {
    const codec = schemas.moneyCodec(EUR);
    const data = { vat: row.vat, label: '50%', vatRate: VatRate.percent(Percent.of(19)).toJSON() };
    expect(codec.revive(structuredClone(codec.toPlain(data)))).toEqual(data);
    expect(JSON.parse(JSON.stringify(codec.toPlain(data)), codec.reviver)).toEqual(data);
    expect(codec.superjson.deserialize(codec.superjson.serialize(row.vat))).toEqual(row.vat);
    expect(codec.superjson.isApplicable(row.vat)).toBe(true);
  });
});
