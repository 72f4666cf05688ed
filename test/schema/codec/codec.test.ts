import fc from 'fast-check';
import { ConversionRate, CurrencySet, defineCurrency } from 'mintmark';
import { ETH, EUR, RoundedEUR, USD } from 'mintmark/currencies';
import { moneyCodec } from 'mintmark/schema';
import { expect, it } from 'vitest';
import { precise, rounded } from '../../support/arbitraries.js';
import { refusal } from '../../support/refusal.js';

const codec = moneyCodec(CurrencySet.of([EUR, USD, ETH]));
const five = RoundedEUR(5);
const FIVE = { amount: '5.00', currency: 'EUR' };

const value = fc.oneof(
  rounded(),
  precise(),
  precise().map((money) => money.exact().divide(7)),
  fc
    .record({ date: fc.constant('2026-04-13'), provider: fc.constant('ECB') }, { requiredKeys: [] })
    .map((origin) => ConversionRate.of(EUR, USD, '7/3', origin)),
);
const { data } = fc.letrec((self) => ({
  data: fc.oneof(
    { maxDepth: 4 },
    value,
    fc.string(),
    fc.nat(),
    fc.array(self('data'), { maxLength: 4 }),
    fc.dictionary(fc.constantFrom('', 'a', 'total', '__proto__'), self('data'), { noNullPrototype: true }),
  ),
}));

it('reviving undoes toPlain, also across structuredClone', () => {
  fc.assert(
    fc.property(
      data,
      (sent) => void expect(codec.revive(structuredClone(codec.toPlain(sent)))).toEqual(sent),
    ),
  );
});

it('the reviver undoes JSON.stringify, which writes what toPlain gives', () => {
  fc.assert(
    fc.property(data, (sent) => {
      expect(JSON.parse(JSON.stringify(sent), codec.reviver)).toEqual(sent);
      expect(codec.toPlain(sent)).toEqual(JSON.parse(JSON.stringify(sent)));
    }),
  );
});

it('reaches into maps, sets and entities, and changes none of them', () => {
  class Entity {
    total = five;
  }
  const sent = Object.freeze({ byKey: new Map([['a', five]]), seen: new Set([five]), entity: new Entity() });
  const plain = codec.toPlain(sent);
  expect(plain).toStrictEqual({
    byKey: new Map([['a', FIVE]]),
    seen: new Set([FIVE]),
    entity: { total: FIVE },
  });
  expect(sent.entity.total).toBe(five);
  expect(codec.revive(plain)).toEqual(sent);
});

it.each([
  [{ amount: 1999, currency: 'usd' }],
  [{ ...FIVE, label: 'Total' }],
  [{ amount: '5' }],
  [{ source: 'EUR', target: 'USD', factor: '2', date: null }],
  [new Date(0)],
  [new URL('http://localhost')],
  [new Uint8Array(2)],
  [
    new (class Note {
      text = '';
    })(),
  ],
  [7n],
])('leaves %o alone', (other) => {
  expect(codec.revive([other, FIVE])[0]).toBe(other);
  expect(codec.toPlain([other, five])[0]).toBe(other);
});

it.each([
  [{ lines: [FIVE, { price: { ...FIVE, amount: '5.001' } }] }, 'INEXACT', 'At lines[1].price: '],
  [{ 'by market': { ch: { ...FIVE, currency: 'CHF' } } }, 'UNKNOWN_CURRENCY', 'At ["by market"].ch: '],
  [[{ source: 'EUR', target: 'USD', factor: '-1' }], 'INVALID_RATE', 'At [0]: '],
])('names the path of the fault in %j', (plain, code, start) => {
  for (const read of [() => codec.revive(plain), () => JSON.parse(JSON.stringify(plain), codec.reviver)])
    expect(refusal(read)).toMatchObject({ code, message: expect.stringContaining(start) });
});

it('refuses to write what would come back as another currency', () => {
  const net = defineCurrency({ ...EUR, context: 'Sales' }).rounded(1);
  expect(refusal(() => codec.toPlain({ net })).message).toMatch(/^At net: .*EUR in Sales/);
  expect(refusal(() => codec.superjson.serialize(net)).code).toBe('CURRENCY_MISMATCH');
});

it('keeps __proto__ as data', () => {
  const revived = codec.revive(JSON.parse(`{"__proto__":{"total":${JSON.stringify(FIVE)}}}`));
  expect(Object.entries(revived)).toEqual([['__proto__', { total: five }]]);
  expect(Object.getPrototypeOf(revived)).toBe(Object.prototype);
});

it.each(['toPlain', 'revive'])('%s refuses cycles and deep data, and visits shared data once', (method) => {
  const order = { lines: [{}] };
  order.lines[0].order = order;
  expect(refusal(() => codec[method](order)).message).toContain('contains itself at lines[0].order');

  const nest = (depth, wrap) => Array.from({ length: depth }).reduce(wrap, [five, FIVE]);
  expect(refusal(() => codec[method](nest(100_000, (inner) => [inner]))).code).toBe('LIMIT_EXCEEDED');
  const [left, right] = codec[method](nest(100, (inner) => [inner, inner]));
  expect(left === right).toBe(true);
});

it('revives what lies under empty keys, and refuses a bad amount there', () => {
  const { reviver } = moneyCodec(EUR);
  const nested = (amount) => `{"":{"":[{"amount":"${amount}","currency":"EUR"}]}}`;
  expect(JSON.parse(nested('1.99'), reviver)).toEqual({ '': { '': [EUR.rounded('1.99')] } });
  expect(() => JSON.parse(nested('1.999'), reviver)).toThrow('1.999');
});
