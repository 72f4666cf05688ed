import 'reflect-metadata';
import {
  Expose,
  instanceToInstance,
  instanceToPlain,
  plainToClassFromExist,
  plainToInstance,
  Transform,
  Type,
} from 'class-transformer';
import { IsOptional, ValidateNested, validateSync } from 'class-validator';
import fc from 'fast-check';
import { ConversionRate, CurrencySet, RoundedMoney } from 'mintmark';
import { MoneyProperty, registerMoney } from 'mintmark/class-transformer';
import { EUR, JPY, PreciseEUR, RoundedEUR, USD } from 'mintmark/currencies';
import {
  conversionRateSchema,
  exactMoneySchema,
  preciseMoneySchema,
  roundedMoneySchema,
} from 'mintmark/schema';
import { describe, expect, it } from 'vitest';

const LARGE = '90071992547409930.01';
const euros = roundedMoneySchema(CurrencySet.of([EUR, JPY]).inRole('order'));
const eur = (amount) => ({ amount, currency: 'EUR' });
const rate = ConversionRate.of(EUR, USD, '1.1684', { date: '2026-01-02', provider: 'ECB' });
const AMOUNTS = [
  ['rounded money', RoundedEUR(LARGE), euros],
  ['precise money', PreciseEUR(LARGE), preciseMoneySchema(EUR)],
  ['exact money', RoundedEUR(LARGE).exact().divide(7), exactMoneySchema(EUR)],
];
const VALUES = [...AMOUNTS, ['a rate', rate, conversionRateSchema(EUR, USD)]];

/** A class with these decorators on its properties, applied in the order that the compiler applies them. */
function dto(properties) {
  const Dto = class {}; // eslint-disable-line @typescript-eslint/no-extraneous-class
  for (const [key, decorators] of Object.entries(properties))
    for (const decorate of [decorators].flat().reverse()) decorate(Dto.prototype, key);
  return Dto;
}
const messagesOf = (errors) =>
  errors.flatMap(({ constraints = {}, children = [] }) => [
    ...Object.values(constraints),
    ...messagesOf(children),
  ]);
const faultsOf = (Dto, body, options) =>
  messagesOf(
    validateSync(plainToInstance(Dto, body, options), { whitelist: true, forbidNonWhitelisted: true }),
  );

registerMoney();
registerMoney();

describe('registerMoney', () => {
  describe.each(VALUES)('with %s', (_, value) => {
    const json = value.toJSON();

    it.each([
      {},
      { groups: ['admin'], version: 2 },
      { enableCircularCheck: true },
      { exposeUnsetFields: false },
    ])('writes the wire format at any depth, given %j', (options) => {
      const nested = { a: [[value]], set: new Set([value]), map: new Map([['currency', value]]) };
      expect(instanceToPlain({ value, nested, maps: [new Map([['k', { value }]])] }, options)).toStrictEqual({
        value: json,
        nested: { a: [[json]], set: [json], map: { currency: json } },
        maps: [{ k: { value: json } }],
      });
    });

    it.each([{ excludeExtraneousValues: true }, { strategy: 'excludeAll' }])(
      'writes it given %j',
      (options) => {
        const Dto = dto({
          value: Expose(),
          map: [Expose(), Transform(({ value }) => Object.fromEntries(value))],
        });
        const source = Object.assign(new Dto(), { value, map: new Map([['k', value]]), secret: 1 });
        expect(instanceToPlain(source, options)).toStrictEqual({ value: json, map: { k: json } });
      },
    );
  });

  it.each(AMOUNTS)('lets %s be copied without a decorator', (_, value) => {
    expect(instanceToInstance({ value }).value.add(value).equals(value.add(value))).toBe(true);
  });

  it('leaves other objects in a Map as they are', () => {
    const row = { currency: { code: 'EUR' }, units: 5, source: 'web' };
    expect(instanceToPlain({ map: new Map(Object.entries({ row, units: 3 })) })).toStrictEqual({
      map: { row, units: 3 },
    });
  });

  it("never fills an amount's fields from JSON", () => {
    const { units, currency } = plainToInstance(RoundedMoney, { units: 5, currency: { code: 'EUR' } });
    expect([units, currency]).toEqual([undefined, undefined]);
  });
});

describe('MoneyProperty', () => {
  const Plan = dto({ price: MoneyProperty(euros) });
  const Fees = dto({ fees: MoneyProperty(euros, { each: true }) });

  it.each(VALUES)('reads, copies, reads again and writes %s', (_, value, schema) => {
    const Dto = dto({ one: MoneyProperty(schema), many: MoneyProperty(schema, { each: true }) });
    const body = { one: value.toJSON(), many: [value.toJSON()] };
    const first = plainToInstance(Dto, body);
    for (const instance of [first, instanceToInstance(first), plainToInstance(Dto, first)]) {
      expect([instance.one.equals(value), instance.many[0].equals(value)]).toEqual([true, true]);
      expect(validateSync(instance, { whitelist: true, forbidNonWhitelisted: true })).toEqual([]);
      expect(instanceToPlain(instance)).toStrictEqual(body);
    }
  });

  it.each([
    [undefined, /^price is required\.$/],
    [null, /^price is required\.$/],
    [eur('1.999'), /^price\.amount: .*1\.999/],
    [eur(1.99), /^price\.amount: .*text/],
    [{ amount: '1', currency: 'NOK' }, /^price\.currency: .*NOK/],
    [{ preciseAmount: '1', currency: 'EUR' }, /^price\.preciseAmount: .*precise/],
    [{ ...eur('1'), scale: 2 }, /^price\.scale: /],
    [{ ...eur('1'), constructor: 'x' }, /^price\.constructor: /],
    [{ ...eur('1'), toString: { constructor: 1 } }, /^price\.toString: /],
    [eur({ constructor: 'x' }), /^price\.amount: /],
    [{ ...eur('1'), $target: 1 }, /\\u0024target/],
    ['1.99', /^price: .*an object such as/],
    [[eur('1')], /^price: .*an object such as/],
    [PreciseEUR('1'), /^price.*precise/],
    [USD.rounded('1'), /^price.*USD/],
  ])('refuses %j', (price, message) => {
    expect(faultsOf(Plan, { price })).toEqual([expect.stringMatching(message)]);
  });

  it.each([
    [eur('1'), /^fees must be an array/],
    [[eur('1'), eur('x'), eur('y')], /^fees\.1\.amount: .*"x"/],
    [[null], /^fees\.0 is required/],
    [[[eur('1')]], /^fees\.0: /],
  ])('refuses the list %j', (fees, message) => {
    expect(faultsOf(Fees, { fees })).toEqual([expect.stringMatching(message)]);
  });

  it('reports any other JSON as one fault, and never throws', () => {
    const key = fc.constantFrom(
      'amount',
      'currency',
      'constructor',
      'toString',
      '__proto__',
      'then',
      'units',
    );
    fc.assert(
      fc.property(fc.anything({ key, values: [fc.jsonValue({ maxDepth: 1 })], maxDepth: 3 }), (price) => {
        expect(faultsOf(Plan, JSON.parse(JSON.stringify({ price })))).toHaveLength(1);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it('works in a nested class, and with IsOptional', () => {
    const Line = dto({ price: MoneyProperty(euros), tip: [IsOptional(), MoneyProperty(euros)] });
    const Order = dto({ lines: [ValidateNested(), Type(() => Line)] });
    const lines = [{ price: eur('1') }, { price: eur('1'), tip: null }, { price: eur('1'), tip: eur('x') }];
    expect(faultsOf(Order, { lines })).toEqual([expect.stringMatching(/^tip\.amount: /)]);
    expect(String(plainToInstance(Order, { lines }).lines[1].price)).toBe('EUR 1.00');
  });

  it.each([RoundedEUR, RoundedMoney, Object, String])(
    'ignores the recorded type in implicit conversion (%#)',
    (type) => {
      const Dto = dto({ price: [MoneyProperty(euros), Reflect.metadata('design:type', type)] });
      const options = { enableImplicitConversion: true };
      expect(String(plainToInstance(Dto, { price: eur(LARGE) }, options).price)).toBe(`EUR ${LARGE}`);
      expect(faultsOf(Dto, { price: [1] }, options)).toHaveLength(1);
    },
  );

  it('reads and writes a renamed property', () => {
    const Dto = dto({ unitPrice: [Expose({ name: 'unit_price' }), MoneyProperty(euros)] });
    const options = { excludeExtraneousValues: true };
    const instance = plainToInstance(Dto, { unit_price: eur('2.00') }, options);
    expect(String(instance.unitPrice)).toBe('EUR 2.00');
    expect(instanceToPlain(instance, options)).toStrictEqual({ unit_price: eur('2.00') });
  });

  it('replaces the amount of an existing object without changing that amount', () => {
    const price = Object.freeze(RoundedEUR('1'));
    const plan = plainToClassFromExist(Object.assign(new Plan(), { price }), { price: eur('2') });
    expect([plan.price, price].map(String)).toEqual(['EUR 2.00', 'EUR 1.00']);
  });

  it('refuses JSON that was never read', () => {
    const plan = Object.assign(new Plan(), { price: eur('1') });
    expect(messagesOf(validateSync(plan))).toEqual([expect.stringContaining('plainToInstance')]);
  });

  it("takes class-validator's options", () => {
    const Dto = dto({ price: MoneyProperty(euros, { message: '$property is wrong', groups: ['create'] }) });
    expect(messagesOf(validateSync(new Dto(), { groups: ['create'] }))).toEqual(['price is wrong']);
  });

  it('refuses a currency in place of a schema', () => {
    expect(() => MoneyProperty(EUR)).toThrow(/roundedMoneySchema/);
  });
});
