import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import { CurrencySet, defineCurrency } from 'mintmark';
import { ANG, EUR, JPY, RoundedEUR, RoundedUSD, USD, XCG, ALL } from 'mintmark/currencies';
import { refusal } from '../../support/refusal.js';

const chip = (facts) => defineCurrency({ code: 'CHIP', exponent: 2, ...facts });

describe('defineCurrency', () => {
  it('fills in the defaults, and freezes the result', () => {
    expect({ ...chip() }).toEqual({
      code: 'CHIP',
      name: 'CHIP',
      symbol: 'CHIP',
      exponent: 2,
      precision: 8,
      rounding: 'halfExpand',
      withdrawn: false,
    });
    expect(Object.isFrozen(chip())).toBe(true);
    expect(chip({ cashStep: '.5' }).cashStep).toBe('0.50');
  });

  it.each(['X', '1INCH', 'USDC.e', 'BTC-PERP', 'GOLD_OZ', 'A'.repeat(32)])('takes the code %s', (code) => {
    expect(chip({ code }).code).toBe(code);
  });

  it.each([
    [0, 8],
    [5, 9],
    [18, 22],
    [100, 100],
  ])('gives %i decimals a precision of %i', (exponent, precision) => {
    expect(chip({ exponent }).precision).toBe(precision);
  });

  it.each([
    ...['', 'E R', '-A', 'A!', 'A'.repeat(33), 978].map((value) => [
      'code',
      value,
      'up to 32 letters and digits',
    ]),
    ...[-1, 1.5, '2', undefined].map((value) => ['exponent', value, 'zero or more']),
    ...[1, 8.5].map((value) => ['precision', value, 'no less than the exponent']),
    ...['0.001', '0', '-1', 'x', 0.05].map((value) => [
      'cashStep',
      value,
      'a positive multiple of the minor unit',
    ]),
    ...[978, '8', '9780', 'x978'].map((value) => ['numeric', value, 'three digits']),
    ['rounding', 'up', 'halfExpand, halfEven'],
    ['name', ' ', 'not blank'],
    ['symbol', 1, 'not blank'],
    ['context', '', 'not blank'],
    ['withdrawn', 'yes', 'true or false'],
  ])('refuses the %s %j', (field, value, words) => {
    const error = refusal(() => chip({ [field]: value }));
    expect(error).toMatchObject({ code: 'INVALID_CURRENCY', details: { field } });
    expect(error.message).toContain(words);
  });

  it.each([{ exponent: 101 }, { precision: 101 }])('limits %j', (facts) => {
    expect(refusal(() => chip(facts))).toMatchObject({ code: 'LIMIT_EXCEEDED', details: { limit: 100 } });
  });

  it.each([
    [{ name: 'Token', symbol: 'T', numeric: '001', withdrawn: true }, true],
    [{ code: 'chip' }, false],
    [{ context: 'Sales' }, false],
    [{ exponent: 3 }, false],
    [{ precision: 9 }, false],
    [{ rounding: 'halfEven' }, false],
    [{ cashStep: '0.05' }, false],
  ])('a copy with %j is the same: %s', (facts, isSame) => {
    expect(chip().equals(chip(facts))).toBe(isSame);
  });

  it('is no plain object with the same facts', () => {
    expect([EUR.equals({ ...EUR }), EUR.equals(null)]).toEqual([false, false]);
  });

  it('prints its code', () => {
    expect([`${EUR}`, inspect(EUR), inspect(chip({ context: 'Bar' }))]).toEqual([
      'EUR',
      'Currency(EUR)',
      'Currency(CHIP in Bar)',
    ]);
  });
});

describe('CurrencySet', () => {
  const set = CurrencySet.of([USD, EUR, USD]);

  it('keeps its order', () => {
    expect([set.codes, [...set], `${set}`]).toEqual([['USD', 'EUR'], [USD, EUR], 'USD, EUR']);
    expect([set instanceof CurrencySet, EUR instanceof CurrencySet]).toEqual([true, false]);
  });

  it('finds codes in any letter case', () => {
    expect([set.get('eur'), set.inRole('order').find('Usd'), set.find('JPY'), set.find(null)]).toEqual([
      EUR,
      USD,
      undefined,
      undefined,
    ]);
    expect(['eur', 'JPY', 'constructor'].map((code) => set.has(code))).toEqual([true, false, false]);
  });

  it('finds numbers, and prefers a current currency', () => {
    const reused = CurrencySet.of([ANG, XCG, ALL]);
    expect([reused.getByNumeric(532), reused.getByNumeric(8), reused.getByNumeric('008')]).toEqual([
      XCG,
      ALL,
      ALL,
    ]);
    expect(CurrencySet.of([ANG]).getByNumeric(532)).toBe(ANG);
  });

  it('includes only amounts of its own currencies', () => {
    const otherEuro = defineCurrency({ ...EUR, context: 'Sales' });
    const amounts = [RoundedEUR(1), RoundedUSD(1).exact(), JPY.rounded(1), otherEuro.rounded(1), null];
    expect(amounts.map((amount) => set.includes(amount))).toEqual([true, true, false, false, false]);
  });

  it.each([
    [() => set.get('JPY'), 'UNKNOWN_CURRENCY', 'only USD, EUR', { code: 'JPY' }],
    [() => set.getByNumeric(1), 'UNKNOWN_CURRENCY', 'only USD, EUR', { code: '1' }],
    [
      () => CurrencySet.of([...'ABCDEFGHIJKL'].map((code) => chip({ code }))).get('X'),
      'UNKNOWN_CURRENCY',
      'only A, B',
      {},
    ],
    [() => CurrencySet.of([]).get('X'), 'UNKNOWN_CURRENCY', 'the 0 currencies', {}],
    [
      () => CurrencySet.of([...'ABCDEFGHIJKLM'].map((code) => chip({ code }))).get('X'),
      'UNKNOWN_CURRENCY',
      'the 13 currencies',
      {},
    ],
    [
      () => CurrencySet.of([chip(), chip({ exponent: 0 })]),
      'INVALID_CURRENCY',
      'two different',
      { field: 'code' },
    ],
    [() => CurrencySet.of(['EUR']), 'INVALID_ARGUMENT', 'a Currency', { argument: 'currency' }],
    [() => CurrencySet.of(EUR), 'INVALID_ARGUMENT', 'an array', { argument: 'currencies' }],
  ])('refuses %s', (action, code, message, details) => {
    expect(refusal(action)).toMatchObject({ code, message: expect.stringContaining(message), details });
  });
});
