import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { ConversionRate, CurrencySet, defineCurrency } from 'mintmark';
import { currencies, EUR, JPY, KWD, PreciseEUR, RoundedEUR, USD } from 'mintmark/currencies';
import * as standard from 'mintmark/schema';
import * as zod from 'mintmark/zod';
import { decimal, precise, rounded } from '../../support/arbitraries.js';
import { refusal } from '../../support/refusal.js';

const SET = CurrencySet.of([EUR, JPY, KWD]);
const make = (library, kind, accepted) =>
  kind === 'rate'
    ? library.conversionRateSchema(accepted, accepted === EUR ? USD : accepted)
    : library[`${kind}MoneySchema`](accepted);
const fits = (jsonSchema) => new Ajv({ validateFormats: false, strictTypes: false }).compile(jsonSchema);
const RATE = { source: 'EUR', target: 'USD', factor: '2' };

const REFUSED = [
  ['rounded', EUR, null, 'INVALID_ARGUMENT', ['']],
  ['rounded', EUR, '1.99', 'INVALID_ARGUMENT', ['']],
  ['rounded', EUR, {}, 'CURRENCY_MISMATCH', ['currency', 'amount']],
  ['rounded', EUR, { amount: 1.99, currency: 'EUR' }, 'INVALID_AMOUNT', ['amount']],
  ['rounded', EUR, { amount: '1,99', currency: 'USD' }, 'CURRENCY_MISMATCH', ['currency', 'amount']],
  ['rounded', EUR, { amount: '1.999', currency: 'EUR' }, 'INEXACT', ['amount']],
  ['rounded', EUR, { amount: '9'.repeat(10_001), currency: 'EUR' }, 'LIMIT_EXCEEDED', ['amount']],
  ['rounded', SET, { amount: '1.5', currency: 'JPY' }, 'INEXACT', ['amount']],
  ['rounded', SET, { amount: '1', currency: 'USD' }, 'UNKNOWN_CURRENCY', ['currency']],
  ['rounded', SET, { amount: '1', currency: { code: 'EUR', exponent: 0 } }, 'UNKNOWN_CURRENCY', ['currency']],
  ['rounded', EUR, { amount: '199', currency: 'EUR', scale: 2 }, 'INVALID_ARGUMENT', ['scale']],
  ['rounded', EUR, PreciseEUR(1).toJSON(), 'KIND_MISMATCH', ['preciseAmount']],
  ['precise', EUR, RoundedEUR(1).toJSON(), 'KIND_MISMATCH', ['amount']],
  ['precise', EUR, { preciseAmount: '0.123456789', currency: 'EUR' }, 'INEXACT', ['preciseAmount']],
  ['exact', EUR, { exactAmount: '1/0', currency: 'EUR' }, 'INVALID_AMOUNT', ['exactAmount']],
  ['rate', EUR, { ...RATE, source: 'USD', target: 'EUR' }, 'CURRENCY_MISMATCH', ['source', 'target']],
  [
    'rate',
    EUR,
    { ...RATE, factor: '-1', date: '13.04.2026', provider: '' },
    'INVALID_RATE',
    ['factor', 'date', 'provider'],
  ],
  ['rate', EUR, { ...RATE, factor: 2 }, 'INVALID_AMOUNT', ['factor']],
];

describe.each([
  ['mintmark/schema', standard, (schema) => schema.jsonSchema],
  ['mintmark/zod', zod, (schema) => z.toJSONSchema(schema, { io: 'input', target: 'draft-7' })],
])('%s', (_, library, jsonSchemaOf) => {
  it.each(Object.entries(JSON.parse(readFileSync('test/golden/wire-1.json', 'utf8'))))(
    'reads and writes the golden %s samples',
    (kind, samples) => {
      const schema = make(library, kind, currencies);
      expect(JSON.stringify(samples.map((sample) => schema.parse(sample)))).toBe(JSON.stringify(samples));
      expect(samples.every(fits(jsonSchemaOf(schema)))).toBe(true);
    },
  );

  it('reading undoes writing, also across structuredClone', () => {
    fc.assert(
      fc.property(
        fc.oneof(
          rounded(),
          precise(),
          precise().map((money) => money.exact().divide(7)),
        ),
        (money) => {
          expect(make(library, money.kind, EUR).parse(structuredClone(money.toJSON()))).toEqual(money);
        },
      ),
    );
  });

  it.each(REFUSED)('gives the path of each fault (%#)', (kind, accepted, json, __, paths) => {
    const schema = make(library, kind, accepted);
    expect(schema['~standard'].validate(json).issues.map(({ path }) => path.join())).toEqual(paths);
    expect(fits(jsonSchemaOf(schema))(json)).toBe(false);
  });

  it('has a JSON Schema that takes the amounts that it takes', () => {
    const schema = library.roundedMoneySchema(SET);
    const fitsSchema = fits(jsonSchemaOf(schema));
    const amount = fc
      .tuple(decimal(4), fc.constantFrom('', '', '00', '.', 'e', ' '))
      .map((pieces) => pieces.join(''));
    fc.assert(
      fc.property(
        fc.record({ amount, currency: fc.constantFrom('EUR', 'JPY', 'KWD', 'USD') }),
        (json) => fitsSchema(json) === !schema['~standard'].validate(json).issues,
      ),
    );
  });
});

describe.each([standard, zod])('what is not yet in the wire format (%#)', (library) => {
  const issuesOf = (schema, value) =>
    schema['~standard'].validate(value).issues?.map(({ message }) => message);

  it('reads an exponent, as Prisma writes one', () => {
    const read = (preciseAmount) =>
      library.preciseMoneySchema(EUR).parse({ preciseAmount, currency: 'EUR' }).amount;
    expect(['4e-7', '1.5E+21'].map(read)).toEqual(['0.00000040', '1500000000000000000000.00000000']);
    expect(issuesOf(library.roundedMoneySchema(EUR), { amount: '4e-7', currency: 'EUR' })[0]).toContain(
      '2 decimals',
    );
    expect(issuesOf(library.roundedMoneySchema(EUR), { amount: '1,5', currency: 'EUR' })[0]).not.toContain(
      'as text',
    );
  });

  it('takes an amount or a rate as it is, if its kind and currency are right', () => {
    const [money, rate] = [RoundedEUR(1), ConversionRate.of(EUR, USD, 2)];
    expect(library.roundedMoneySchema(SET).parse(money)).toBe(money);
    expect(library.conversionRateSchema(EUR, USD).parse(rate)).toBe(rate);
    for (const wrong of [
      PreciseEUR(1),
      USD.rounded(1),
      defineCurrency({ ...EUR, context: 'A' }).rounded(1),
      rate,
    ])
      expect(issuesOf(library.roundedMoneySchema(SET), wrong)).toHaveLength(1);
    for (const wrong of [rate.invert(), ConversionRate.of(EUR, JPY, 2), money])
      expect(issuesOf(library.conversionRateSchema(EUR, USD), wrong)).toHaveLength(1);
  });
});

it.each(REFUSED)('parse throws the first fault (%#)', (kind, accepted, json, code) => {
  expect(refusal(() => make(standard, kind, accepted).parse(json)).code).toBe(code);
});

describe('a Zod codec', () => {
  const Order = z.object({
    lines: z.array(z.object({ net: zod.roundedMoneySchema(EUR) })),
    rate: zod.conversionRateSchema(EUR, USD).optional(),
  });
  const order = { lines: [{ net: RoundedEUR(1) }], rate: ConversionRate.of(EUR, USD, 2) };

  it('nests, and goes both ways', () => {
    expect(Order.encode(order)).toStrictEqual({
      lines: [{ net: { amount: '1.00', currency: 'EUR' } }],
      rate: RATE,
    });
    expect(Order.parse(Order.encode(order))).toEqual(order);
    expect(
      Order.safeParse({ lines: [{ net: { amount: 'x', currency: 'eur' } }] }).error.issues,
    ).toMatchObject([{ path: ['lines', 0, 'net', 'amount'] }]);
    for (const io of ['input', undefined])
      expect(z.toJSONSchema(Order, { io }).properties.lines.items.properties.net.required).toEqual([
        'amount',
        'currency',
      ]);
  });

  it.each([PreciseEUR(1), USD.rounded(1), defineCurrency({ ...EUR, context: 'Sales' }).rounded(1), null])(
    'does not write %s as EUR',
    (net) => {
      expect(Order.safeEncode({ lines: [{ net }] }).success).toBe(false);
    },
  );
});

it.each([
  ['rounded', 'amount'],
  ['precise', 'preciseAmount'],
])('reads %s money alike with and without the shortcut for usual input', (kind, key) => {
  const { validate } = make(standard, kind, SET)['~standard'];
  const amounts = fc.oneof(
    fc.stringMatching(/^-?\d{1,110}(\.\d{0,10})?$/, { size: 'medium' }),
    fc.stringMatching(/^[-+.09/:e ]{0,5}$/),
  );
  fc.assert(
    fc.property(amounts, fc.constantFrom(...SET.codes), (amount, currency) => {
      // A code in lower case is accepted, but never takes the shortcut.
      const expected = validate({ [key]: amount, currency: currency.toLowerCase() });
      expect(validate({ [key]: amount, currency })).toEqual(expected);
    }),
  );
});
