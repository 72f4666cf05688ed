import { inspect, isDeepStrictEqual } from 'node:util';
import { describe, expect, it } from 'vitest';
import {
  defineCurrency,
  ExactMoney,
  isExactMoney,
  isPreciseMoney,
  isRoundedMoney,
  PreciseMoney,
  Ratio,
  RoundedMoney,
} from 'mintmark';
import { BTC, CHF, ETH, EUR, JPY, KWD, PreciseEUR, RoundedEUR, SEK, USD } from 'mintmark/currencies';
import { refusal } from '../../support/refusal.js';

const SalesEUR = defineCurrency({ ...EUR, context: 'Sales', precision: 10, rounding: 'halfEven' });

it.each([
  [() => PreciseEUR('1.987654321'), 'EUR 1.98765432'],
  [() => EUR.precise('0.000000001', 'ceil'), 'EUR 0.00000001'],
  [() => PreciseEUR('-0.000000001'), 'EUR 0.00000000'],
  [() => EUR.precise(0.1 + 0.2, 'halfExpand'), 'EUR 0.30000000'],
  [() => RoundedEUR('2.000'), 'EUR 2.00'],
  [() => RoundedEUR(19.99), 'EUR 19.99'],
  [() => RoundedEUR(2 ** 53 - 1), 'EUR 9007199254740991.00'],
  [() => EUR.rounded(Ratio.of(1, 4)), 'EUR 0.25'],
  [() => EUR.fromMinorUnits(-1n), 'EUR -0.01'],
  [() => KWD.fromMinorUnits('18600'), 'KWD 18.600'],
  [() => JPY.rounded('1e3'), 'JPY 1000'],
  [() => ETH.rounded('1000').add(ETH.fromMinorUnits(1)), 'ETH 1000.000000000000000001'],
  [() => RoundedEUR('1.99').times(-3), 'EUR -5.97'],
  [() => RoundedEUR('1.99').multiply('0.21'), 'EUR 0.41790000'],
  [() => RoundedEUR('1').divide(3, 'ceil'), 'EUR 0.33333334'],
  [() => PreciseEUR('1.5').multiply(-3), 'EUR -4.50000000'],
  [() => PreciseEUR('1.5').multiply(0.5), 'EUR 0.75000000'],
  [() => PreciseEUR('0.00000001').multiply(0.5), 'EUR 0.00000001'],
  [() => PreciseEUR('1').divide(-3), 'EUR -1/3'],
  [() => BTC.rounded('1').divide(3).round(), 'BTC 0.33333333'],
  [() => PreciseEUR('0.125').round(), 'EUR 0.13'],
  [() => SalesEUR.precise('0.125').round(), 'EUR 0.12'],
  [() => RoundedEUR('0.01').multiply('1.4999999').round(), 'EUR 0.01'],
  [() => RoundedEUR('0.01').exact().multiply('1.4999999').round(), 'EUR 0.01'],
  [() => SEK.rounded(13).exact().divide(3), 'SEK 13/3'],
  [() => PreciseEUR('1.024999').roundTo('0.05'), 'EUR 1.00'],
  [() => RoundedEUR('-1500').roundTo(1000, 'halfEven'), 'EUR -2000.00'],
  [() => CHF.precise('123.7456').roundToCash(), 'CHF 123.75'],
  [() => CHF.rounded('1.04').roundToCash('floor'), 'CHF 1.00'],
  [() => PreciseEUR('1.011').roundToCash('ceil'), 'EUR 1.02'],
  [() => PreciseEUR('1.5').as(SalesEUR), 'EUR 1.5000000000'],
])('%s is %s', (make, text) => {
  expect(make().toString()).toBe(text);
});

describe.each([
  [
    'rounded',
    RoundedMoney,
    isRoundedMoney,
    (amount, currency = EUR) => currency.rounded(amount),
    { amount: '1.50' },
  ],
  [
    'precise',
    PreciseMoney,
    isPreciseMoney,
    (amount, currency = EUR) => currency.precise(amount),
    { preciseAmount: '1.50000000' },
  ],
  [
    'exact',
    ExactMoney,
    isExactMoney,
    (amount, currency = EUR) => currency.precise(amount).exact(),
    { exactAmount: '1.5' },
  ],
])('%s money', (kind, Class, isKind, of, json) => {
  const otherKind = kind === 'rounded' ? PreciseEUR(1) : RoundedEUR(1);

  it('says what it is', () => {
    const money = of('1.5');
    expect([money.kind, money.currency, money.toJSON()]).toEqual([kind, EUR, { ...json, currency: 'EUR' }]);
    expect([money, otherKind, null].map(isKind)).toEqual([true, false, false]);
    expect([money instanceof Class, otherKind instanceof Class]).toEqual([true, false]);
    expect(money.exact()).toEqual(EUR.exact('1.5'));
    expect(inspect(money)).toBe(`${Class.name}(EUR ${Object.values(json)})`);
  });

  it.each([
    [1, 2, [-1, true, true, false, false, false]],
    [2, 2, [0, false, true, false, true, true]],
    [2, -3, [1, false, false, true, true, false]],
  ])('orders %i and %i', (a, b, answers) => {
    const questions = [
      'compare',
      'lessThan',
      'lessThanOrEqual',
      'greaterThan',
      'greaterThanOrEqual',
      'equals',
    ];
    expect(questions.map((name) => of(a)[name](of(b)))).toEqual(answers);
    expect([of(a).min(of(b)), of(a).max(of(b))]).toEqual([of(Math.min(a, b)), of(Math.max(a, b))]);
    expect(isDeepStrictEqual(of(a), of(b))).toBe(a === b);
  });

  it.each([-2, 0, 2])('knows the sign of %i', (n) => {
    expect([of(n).isNegative(), of(n).isZero(), of(n).isPositive()]).toEqual([n < 0, n === 0, n > 0]);
    expect([of(n).abs(), of(n).negate()]).toEqual([of(Math.abs(n)), of(-n)]);
  });

  it('clamps, relates and sums', () => {
    expect([0, 2, 9].map((n) => of(n).clamp(of(1), of(3)))).toEqual([of(1), of(2), of(3)]);
    expect(of(0).clamp(of(1), of(1))).toEqual(of(1));
    expect(of(1).ratioTo(of(-3))).toEqual(Ratio.of('-1/3'));
    expect([Class.sum(EUR, []), Class.sum(EUR, new Set([of(1), of('2.5')]))]).toEqual([of(0), of('3.5')]);
  });

  it('equals nothing of another kind, currency or context, and never throws', () => {
    expect([of(1, USD), of(1, SalesEUR), otherKind, null, 1].some((other) => of(1).equals(other))).toBe(
      false,
    );
  });

  it('mixes with a copy of its currency, and moves between contexts', () => {
    expect(of(1).add(of(2, defineCurrency({ ...EUR })))).toEqual(of(3));
    expect([EUR, SalesEUR, USD].map((currency) => of(1).is(currency))).toEqual([true, false, false]);
    expect([of(1).as(SalesEUR), of(1).as(EUR)]).toEqual([of(1, SalesEUR), of(1)]);
  });

  it.each([
    ['add', `add ${of(5, USD)} to ${of(3)}`],
    ['subtract', `subtract ${of(5, USD)} from ${of(3)}`],
    ['compare', `compare ${of(3)} with ${of(5, USD)}`],
    ['min', `compare ${of(3)} with ${of(5, USD)}`],
    ['ratioTo', `ratio of ${of(3)} to ${of(5, USD)}`],
  ])('checks kind, then currency, in %s', (name, action) => {
    expect(refusal(() => of(3)[name](of(5, USD)))).toMatchObject({
      code: 'CURRENCY_MISMATCH',
      details: { expected: 'EUR', actual: 'USD' },
      message: expect.stringContaining(action),
    });
    expect(refusal(() => of(3, USD)[name](otherKind))).toMatchObject({
      code: 'KIND_MISMATCH',
      details: { expected: kind, actual: otherKind.kind },
    });
    expect(refusal(() => of(3)[name](null)).details).toEqual({ expected: kind, actual: 'not money' });
  });

  it.each([
    [() => of(1) > of(2), 'INVALID_ARGUMENT', 'compare()'],
    [() => of(2).clamp(of(3), of(1)), 'INVALID_ARGUMENT', 'lower bound EUR 3'],
    [() => of(0).clamp(of(1), of(3, USD)), 'CURRENCY_MISMATCH', 'USD'],
    [() => of(1).divide(0), 'DIVISION_BY_ZERO', 'Cannot divide EUR 1'],
    [() => of(1).ratioTo(of(0)), 'DIVISION_BY_ZERO', 'Cannot divide EUR 1'],
    [() => of(1).multiply(of(1)), 'INVALID_AMOUNT', 'such as money'],
    [() => of(1).roundTo('0.005'), 'INVALID_ARGUMENT', 'at most 2 decimals'],
    [() => of(1).roundTo(0), 'INVALID_ARGUMENT', 'step'],
    [() => of(1).roundTo(1, 'up'), 'INVALID_ARGUMENT', 'rounding mode'],
    [() => of(1).as(USD), 'CURRENCY_MISMATCH', 'to the currency USD'],
    [
      () => of(1).as(defineCurrency({ code: 'EUR', exponent: 3 })),
      'CURRENCY_MISMATCH',
      '(3 and 8 decimals, halfExpand)',
    ],
    [() => of(1).as('EUR'), 'INVALID_ARGUMENT', 'a Currency'],
    [() => of(1).is('EUR'), 'INVALID_ARGUMENT', 'a Currency'],
    [() => Class.sum(EUR, [of(1), of(1, USD)]), 'CURRENCY_MISMATCH', 'USD 1'],
    [() => Class.sum(EUR, [otherKind]), 'KIND_MISMATCH', String(otherKind)],
    [() => Class.sum(EUR, of(1)), 'INVALID_ARGUMENT', 'The amounts'],
    [() => Class.sum([of(1)]), 'INVALID_ARGUMENT', 'a Currency'],
  ])('refuses %s', (action, code, message) => {
    expect(refusal(action)).toMatchObject({ code, message: expect.stringContaining(message) });
  });
});

it.each([
  [() => EUR.rounded('1.999'), 'INEXACT', '"1.999" has more'],
  [() => ETH.rounded(0.1 + 0.2), 'INVALID_AMOUNT', 'more than 15 digits'],
  [() => EUR.fromMinorUnits(1.5), 'INVALID_ARGUMENT', 'The minor units must be a whole number'],
  [() => RoundedEUR(1).times(1.5), 'INVALID_ARGUMENT', 'The count must be a whole number'],
  [() => PreciseEUR(1).round('up'), 'INVALID_ARGUMENT', 'rounding mode'],
  [() => PreciseEUR(RoundedEUR(1)), 'INVALID_AMOUNT', 'such as money'],
  [() => RoundedEUR(1).add(PreciseEUR(1)), 'KIND_MISMATCH', 'call exact() on both'],
  [() => PreciseEUR(1).add(RoundedEUR(1)), 'KIND_MISMATCH', 'call exact() on both'],
  [() => PreciseEUR(1).exact().add(RoundedEUR(1)), 'KIND_MISMATCH', 'call exact() on both'],
  [() => PreciseEUR(1).add(5), 'KIND_MISMATCH', '5, which is not money'],
  [() => PreciseEUR(1).multiply(2 ** 53), 'INVALID_AMOUNT', 'below 2^53'],
  [() => RoundedEUR(1).add(5), 'KIND_MISMATCH', 'not money'],
  [
    () => SalesEUR.precise(1).as(EUR),
    'CURRENCY_MISMATCH',
    'EUR in Sales (2 and 10 decimals, halfEven) and EUR (2 and 8',
  ],
  [
    () => CHF.rounded(1).add(defineCurrency({ ...CHF, cashStep: '1' }).rounded(1)),
    'CURRENCY_MISMATCH',
    'cash 0.05',
  ],
])('refuses %s', (action, code, message) => {
  expect(refusal(action)).toMatchObject({ code, message: expect.stringContaining(message) });
});

it('gives minor units as a bigint', () => {
  expect([RoundedEUR('-1.99').minorUnits, ETH.rounded(10).minorUnits]).toEqual([-199n, 10n ** 19n]);
});

it('has no negative zero', () => {
  expect([JPY.rounded(-0), JPY.rounded('-0'), JPY.rounded(0).negate(), JPY.precise('-0.1').round()]).toEqual(
    new Array(4).fill(JPY.rounded(0)),
  );
});
