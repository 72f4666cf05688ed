import _ from 'lodash';
import {
  ConversionRate,
  CurrencySet,
  isExactMoney,
  isPreciseMoney,
  isRoundedMoney,
  RoundedMoney,
} from 'mintmark';
import { EUR, USD } from 'mintmark/currencies';
import { MoneyBag } from 'mintmark/domain';
import { formatMoney } from 'mintmark/format';
import { toGoogleMoney, toProcessorUnits } from 'mintmark/payments';
import { conversionRateSchema, moneyCodec, roundedMoneySchema } from 'mintmark/schema';
import { columnsFor } from 'mintmark/sql';
import { describe, expect, it } from 'vitest';
import { refusal } from '../../support/refusal.js';

const dollars = USD.rounded('1.50');
const rebuilt = (value, fields) => Object.assign(Object.create(Object.getPrototypeOf(value)), value, fields);

const WITH_CLASS = {
  'a fraction for its units': rebuilt(dollars, { units: 1.5 }),
  'text for its units': rebuilt(dollars, { units: '150' }),
  'a plain currency': rebuilt(dollars, { currency: { ...USD } }),
  'a code for its currency': rebuilt(dollars, { currency: 'USD' }),
  'no fields': new RoundedMoney(),
};

describe.each(Object.entries({ ...WITH_CLASS, 'no class': structuredClone(dollars) }))(
  'a copy with %s',
  (_, copy) => {
    it('is not money, and equals none', () => {
      expect([isRoundedMoney(copy), dollars.equals(copy)]).toEqual([false, false]);
    });

    it.each(
      Object.entries({
        formatMoney: () => formatMoney(copy, 'en'),
        toProcessorUnits: () => toProcessorUnits(copy, 'stripe'),
        toGoogleMoney: () => toGoogleMoney(copy),
        column: () => columnsFor('postgres').rounded(USD).to(copy),
        schema: () => roundedMoneySchema(USD).parse(copy),
        codec: () => moneyCodec(USD).toPlain({ copy }),
        adopt: () => CurrencySet.of([USD]).inRole('order').adopt(copy),
        bag: () => MoneyBag.of([copy]),
        convert: () => ConversionRate.of(USD, EUR, 2).convert(copy),
        add: () => dollars.add(copy),
        sum: () => RoundedMoney.sum(USD, [copy]),
      }),
    )('is refused by %s, which says what to use', (_, use) => {
      expect(refusal(use)).toMatchObject({
        code: 'KIND_MISMATCH',
        message: expect.stringMatching(/copied.*moneyCodec/),
      });
    });
  },
);

it.each(Object.entries(WITH_CLASS))('a copy with %s is never printed or serialised', (_, copy) => {
  expect([String, JSON.stringify].map((write) => refusal(() => write(copy)).code)).toEqual([
    'KIND_MISMATCH',
    'KIND_MISMATCH',
  ]);
});

it('recognises damage in the other kinds, and in a rate', () => {
  expect(isPreciseMoney(rebuilt(USD.precise(1), { units: undefined }))).toBe(false);
  expect(isExactMoney(rebuilt(USD.exact(1), { ratio: { top: 1, bottom: 1 } }))).toBe(false);
  const rate = rebuilt(ConversionRate.of(USD, EUR, 2), { factor: '2' });
  expect(refusal(() => conversionRateSchema(USD, EUR).parse(rate)).message).toContain('moneyCodec');
});

describe('damage to one field', () => {
  const exact = USD.exact('1/3');
  const rate = ConversionRate.of(USD, EUR, 2);
  const withRatio = (fields) => rebuilt(exact, { ratio: rebuilt(exact.ratio, fields) });

  it.each([
    ['precise units that are a small bigint', rebuilt(USD.precise(1), { units: 5n })],
    ['the currency of exact money', rebuilt(exact, { currency: { ...USD } })],
    ['a numerator', withRatio({ top: '1' })],
    ['a denominator that is text', withRatio({ bottom: '3' })],
    ['a denominator of zero', withRatio({ bottom: 0 })],
  ])('is found in %s', (_, copy) => {
    expect([isPreciseMoney(copy), isExactMoney(copy), copy.equals(copy)]).toEqual([false, false, false]);
    expect(refusal(() => copy.amount).details).toEqual({ expected: copy.kind, actual: 'not money' });
    expect(refusal(() => dollars.add(copy)).message).toContain('moneyCodec');
    expect(refusal(() => CurrencySet.of([USD]).adopt(copy)).message).toContain('moneyCodec');
  });

  it.each(['source', 'target', 'factor'])('is found in the %s of a rate', (field) => {
    expect(refusal(() => dollars.add(rebuilt(rate, { [field]: { ...rate[field] } }))).message).toContain(
      'moneyCodec',
    );
  });

  it('is found in exact money that lost its class', () => {
    expect(refusal(() => exact.add(structuredClone(exact))).message).toContain('moneyCodec');
  });

  it('is found in an amount that lost its currency', () => {
    expect(refusal(() => rebuilt(dollars, { currency: undefined }).amount).message).toContain('moneyCodec');
  });

  it('is found in the amount whose method is called', () => {
    const copy = WITH_CLASS['a plain currency'];
    expect(copy.equals(dollars)).toBe(false);
    expect(refusal(() => copy.add(dollars)).details).toEqual({ expected: 'rounded', actual: 'not money' });
  });

  it.each([
    ['a sound rate', rate],
    ['a ratio', exact.ratio],
    ['a row with units and a code', { units: 150, currency: 'USD' }],
    ['a row with more fields', { units: 150, currency: USD, id: 1 }],
    ['a row with no units', { amount: '1.50', currency: USD }],
  ])('is not blamed for %s', (_, value) => {
    expect(refusal(() => dollars.add(value)).message).toContain('which is not money');
  });
});

it('accepts a faithful copy, also of a currency', () => {
  const copy = rebuilt(dollars, { currency: _.cloneDeep(USD) });
  expect(isRoundedMoney(copy)).toBe(true);
  expect(String(copy.currency.fromMinorUnits(5))).toBe('USD 0.05');
  expect(String(copy.add(dollars).roundTo('2'))).toBe('USD 4.00');
  expect(['precise', 'rounded', 'exact'].map((kind) => copy.currency[kind](1).kind)).toEqual([
    'precise',
    'rounded',
    'exact',
  ]);
});
