import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CurrencySet, defineCurrency } from 'mintmark';
import { EUR, JPY, RoundedEUR, RoundedJPY, RoundedUSD, USD } from 'mintmark/currencies';
import { MoneyBag } from 'mintmark/domain';
import { parseMoney } from 'mintmark/format';
import { fromGoogleMoney } from 'mintmark/payments';
import { conversionRateSchema, roundedMoneySchema } from 'mintmark/schema';
import { columnsFor } from 'mintmark/sql';
import * as codecs from 'mintmark/zod';
import { precise, rounded } from '../../support/arbitraries.js';
import { refusal } from '../../support/refusal.js';

const SALES_EUR = defineCurrency({ code: 'EUR', exponent: 2, precision: 10, context: 'Sales' });
const currencies = CurrencySet.of([SALES_EUR, USD]);
const orders = currencies.inRole('order');

it('looks currencies up as its set does', () => {
  expect([orders.get('eur'), orders.find('USD'), orders.getByNumeric(840)]).toEqual([SALES_EUR, USD, USD]);
  expect([orders.has('JPY'), orders.find('JPY')]).toEqual([false, undefined]);
  expect([[...orders], orders.codes]).toEqual([
    [SALES_EUR, USD],
    ['EUR', 'USD'],
  ]);
  expect(refusal(() => orders.get('JPY')).code).toBe('UNKNOWN_CURRENCY');
});

it('has functions that can be handed to map', () => {
  expect(['usd', 'EUR'].map(orders.get)).toEqual([USD, SALES_EUR]);
  expect(['usd', 'JPY'].filter(currencies.has)).toEqual(['usd']);
  expect([RoundedEUR(1)].map(orders.adopt)).toEqual([SALES_EUR.rounded(1)]);
});

it.each([
  ['a schema', () => roundedMoneySchema(orders).parse({ amount: '1.5', currency: 'EUR' })],
  ['a Zod codec', () => codecs.roundedMoneySchema(orders).parse({ amount: '1.5', currency: 'EUR' })],
  [
    'a row',
    () => columnsFor('sqlite').row(orders, { net: 'rounded' }).from({ net: 150, currency: 'EUR' }).net,
  ],
  ['the parser', () => parseMoney('1,50 €', orders, 'de-DE')],
  ['google.type.Money', () => fromGoogleMoney({ currencyCode: 'EUR', units: 1, nanos: 5e8 }, orders)],
])('gives amounts that combine through %s', (_, read) => {
  expect(read().add(orders.get('EUR').rounded(1))).toEqual(SALES_EUR.rounded('2.50'));
});

it('converts with a rate that was read from a row', () => {
  const row = { source: 'EUR', target: 'USD', factor: '1.25', date: null, provider: null };
  const rate = conversionRateSchema(orders, orders).parse(row);
  expect(rate.convert(orders.adopt(RoundedEUR(4))).round()).toEqual(RoundedUSD(5));
});

describe('adopt', () => {
  it('keeps the kind and the value', () => {
    fc.assert(
      fc.property(
        fc.oneof(
          rounded(),
          precise(),
          precise().map((money) => money.exact().divide(3)),
        ),
        (money) => {
          const adopted = orders.adopt(money);
          expect([adopted.kind, adopted.currency]).toEqual([money.kind, SALES_EUR]);
          expect(EUR.exact(adopted.amount)).toEqual(EUR.exact(money.amount));
        },
      ),
    );
  });

  it.each([
    [RoundedJPY(1), 'UNKNOWN_CURRENCY'],
    [defineCurrency({ code: 'EUR', exponent: 4, context: 'Fine' }).rounded(1), 'CURRENCY_MISMATCH'],
    [
      defineCurrency({ code: 'EUR', exponent: 2, precision: 12, context: 'Fine' }).precise(1),
      'CURRENCY_MISMATCH',
    ],
    [{ amount: '1.00', currency: 'EUR' }, 'KIND_MISMATCH'],
    [null, 'KIND_MISMATCH'],
  ])('refuses %j with %s, as match does', (money, code) => {
    expect(refusal(() => orders.adopt(money)).code).toBe(code);
    expect(refusal(() => currencies.match(money, {}, String)).code).toBe(code);
  });
});

describe('match', () => {
  const cases = { EUR: (euros) => euros.add(SALES_EUR.rounded(1)), USD: (dollars) => dollars.negate() };

  it("calls one case, with the amount in the set's own currency", () => {
    expect(currencies.match(RoundedEUR(2), cases)).toEqual(SALES_EUR.rounded(3));
    expect(orders.match(RoundedUSD(2), cases, String)).toEqual(RoundedUSD(-2));
  });

  it('calls the fallback for a currency with no case', () => {
    expect(currencies.match(RoundedUSD(2), { EUR: cases.EUR }, String)).toBe('USD 2.00');
  });

  it('does not take an inherited member for a case', () => {
    const odd = defineCurrency({ code: 'constructor', exponent: 0 });
    expect(CurrencySet.of([odd]).match(odd.rounded(1), {}, () => 'fallback')).toBe('fallback');
  });

  it.each([
    [{ EUR: cases.EUR }, 'Add a case named USD, or a fallback'],
    [{ USD: 5 }, 'must be a function, not 5'],
    [null, 'plain object'],
  ])('refuses the cases %j', (given, message) => {
    expect(refusal(() => currencies.match(RoundedUSD(2), given)).message).toContain(message);
  });
});

describe('a bag that is limited to a set', () => {
  const bag = MoneyBag.limitedTo(currencies, [RoundedUSD(5)])
    .add(SALES_EUR.rounded(2))
    .subtract([RoundedUSD(1)]);

  it('adds up like any other', () => {
    expect([...bag]).toEqual([SALES_EUR.rounded(2), RoundedUSD(4)]);
    expect(MoneyBag.limitedTo(orders).get(USD)).toEqual(RoundedUSD(0));
  });

  it.each([
    ['starting with', (money) => MoneyBag.limitedTo(orders, [money])],
    ['adding', (money) => bag.add(money)],
    ['subtracting', (money) => bag.subtract([money])],
    ['looking up', (money) => bag.get(money.currency)],
  ])('refuses %s another currency, even a zero', (_, use) => {
    expect(refusal(() => use(JPY.rounded(0))).code).toBe('UNKNOWN_CURRENCY');
    expect(refusal(() => use(EUR.rounded(0))).code).toBe('CURRENCY_MISMATCH');
  });
});
