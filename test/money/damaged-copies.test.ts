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
import { roundedColumn } from 'mintmark/sql';
import { describe, expect, it } from 'vitest';
import { refusal } from '../support/refusal.js';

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
        column: () => roundedColumn(USD, 'postgres').to(copy),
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

it('accepts a faithful copy, also of a currency', () => {
  const copy = rebuilt(dollars, { currency: _.cloneDeep(USD) });
  expect(isRoundedMoney(copy)).toBe(true);
  expect(String(copy.add(dollars).roundTo('2'))).toBe('USD 4.00');
  expect(['precise', 'rounded', 'exact'].map((kind) => copy.currency[kind](1).kind)).toEqual([
    'precise',
    'rounded',
    'exact',
  ]);
});
