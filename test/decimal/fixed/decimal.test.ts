import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';
import { Percent, Ratio } from 'mintmark';
import { ETH, EUR, PreciseEUR, RoundedEUR } from 'mintmark/currencies';
import { compound, FixedDecimal, linearRegression, toDecimal } from 'mintmark/decimal';
import { decimal, mode, precise } from '../../support/arbitraries.js';
import { Exact, fixed } from '../../support/oracle.js';
import { refusal } from '../../support/refusal.js';

it("loses no digit, whatever a user's Decimal is set to", () => {
  Decimal.set({ precision: 3, rounding: Decimal.ROUND_UP, maxE: 2 });
  onTestFinished(() => void Decimal.set({ defaults: true }));
  expect(toDecimal(ETH.rounded('1000.000000000000000001')).plus(1).toString()).toBe(
    '1001.000000000000000001',
  );
  expect(toDecimal(EUR.rounded('7'.repeat(400))).toString()).toBe('7'.repeat(400));
  expect(compound(RoundedEUR(1000), Percent.of(5), '2.5').amount).toBe('1129.72632195');
});

describe('compound', () => {
  it.each([
    ['100', '0.21', '0.5', 'ceil', '110.00000000'],
    ['100', '0.331', '1/3', 'floor', '110.00000000'],
    ['121', '0.1', -2, 'ceil', '100.00000000'],
    ['100', '1e-60', 1, 'ceil', '100.00000001'],
    ['100', '-0.5', 1e6, 'ceil', '0.00000001'],
    ['-100', '-0.5', '1e20', 'halfEven', '0.00000000'],
    ['100', -1, '0.5', 'ceil', '0.00000000'],
    ['100', -1, 0, 'ceil', '100.00000000'],
    ['0', 1, '1e20', 'ceil', '0.00000000'],
  ])('takes %s at %s over %s periods, by %s, to %s', (amount, rate, periods, how, expected) => {
    expect(compound(EUR.rounded(amount), Percent.fromFraction(rate), periods, how).amount).toBe(expected);
  });

  it('agrees with exact fractions over whole periods', () => {
    const rate = fc
      .tuple(fc.integer({ min: -50, max: 200 }), fc.constantFrom(100, 1200, 36_500))
      .map((terms) => Ratio.of(...terms));
    fc.assert(
      fc.property(precise(), rate, fc.integer({ min: -20, max: 60 }), mode, (money, by, periods, how) => {
        expect(compound(money, Percent.fromFraction(by), periods, how)).toEqual(
          money.multiply(by.add(1).pow(periods), how),
        );
      }),
    );
  });
});

describe('FixedDecimal', () => {
  const { of } = FixedDecimal;
  const cents = (value, policy) => of(value, { scale: 2, policy, mode: 'halfEven' });

  it.each([
    [of('1.274', { scale: 2, mode: 'trunc' }), '1.27'],
    [of('1.274', { scale: 2, mode: 'trunc' }).pow(2), '1.61'],
    [of('1.27', { step: '0.05', mode: 'halfEven' }), '1.25'],
    [of('1250', { scale: -2, mode: 'halfEven' }), '1200'],
    [of('1.50'), '1.50'],
    [of('1/3'), '0.3333333333'],
    [of('1.578').add(of('1.38')), '2.958'],
    [of('1.38').subtract(of('1.578')), '-0.198'],
    [of('1.25').multiply(of('0.8')), '1'],
    [of(2, { mode: 'trunc' }).divide(of(3, { mode: 'ceil' })), '0.6666666666'],
    [of(1, { scale: 12, mode: 'halfEven' }).divide(3), '0.333333333333'],
    [cents('1.38', 'sameAsFirst').add(of('1.578')), '2.96'],
    [cents('1.38', 'biggerScale').multiply(of('1.578')), '2.178'],
    [cents('1.38', 'biggerScale').multiply(of('1.5')), '2.07'],
    [of('1.578').add(cents('1.38', 'thisOrNothing')).add('0.001'), '2.96'],
    [cents(1, 'thisOrNothing').divide(cents(3, 'thisOrNothing')), '0.33'],
    [of('0.000001').multiply(of('0.00001')), '0.00000000001'],
    [of('0.000000000012345').add('1e-20'), '0.00000000001234500001'],
    [of('0.000001').divide(3_000_000), '0.0000000000003333333333'],
    [of('0.0001').pow(5), '0.00000000000000000001'],
    [of('0.003').pow(-1), '333.3333333333'],
    [of('1.5').pow(2), '2.25'],
    [of('0.125').add(cents(0, 'thisOrNothing')), '0.12'],
    [of(0.1 + 0.2, { scale: 2, mode: 'halfExpand' }), '0.30'],
    [cents(-1).abs().negate(), '-1.00'],
  ])('%s is %s', (value, text) => {
    expect([`${value}`, JSON.stringify(value)]).toEqual([text, `"${text}"`]);
  });

  it('is a number like any other', () => {
    expect([of('1.50').equals('1.5'), of(1).compare(of(2)), PreciseEUR(2).multiply(of('1.50'))]).toEqual([
      true,
      -1,
      PreciseEUR(3),
    ]);
    expect([
      of(0, { step: 500, mode: 'ceil' }).scale,
      of(0, { step: '0.05', mode: 'halfEven' }).scale,
      `${of(0, { scale: -1, mode: 'ceil' }).step}`,
    ]).toEqual([-2, 2, '10']);
  });

  it.each([{ scale: 2 }, { step: '0.05' }, { policy: 'sameAsFirst' }])(
    'needs a mode beside %j',
    (options) => {
      expect(refusal(() => of('0.125', options)).message).toContain('must name its mode');
    },
  );

  it('rounds its text as money does, unless it names a mode', () => {
    expect([of('0.125').toFixed(2), of('0.125', { mode: 'halfEven' }).toFixed(2)]).toEqual(['0.13', '0.12']);
  });

  it('keeps every digit of a sum and a product, and ten significant ones of a quotient and a power', () => {
    const isClose = (value, exact) => exact.minus(`${value}`).abs().lte(exact.abs().times('5e-10'));
    fc.assert(
      fc.property(decimal(40), decimal(40), fc.integer({ min: -6, max: 6 }), (a, b, exponent) => {
        fc.pre(Number(a) !== 0 && Number(b) !== 0);
        const exact = new Exact(a);
        expect(`${of(a).add(of(b))}`).toBe(exact.plus(b).toFixed());
        expect(`${of(a).multiply(b)}`).toBe(exact.times(b).toFixed());
        expect(isClose(of(a).divide(b), exact.div(b))).toBe(true);
        expect(isClose(of(a).pow(exponent), exact.pow(exponent))).toBe(true);
      }),
    );
  });

  it('rounds as decimal.js does', () => {
    fc.assert(
      fc.property(
        decimal(12),
        fc.nat(12),
        mode,
        (value, scale, how) => `${of(value, { scale, mode: how })}` === fixed(value, scale, how),
      ),
    );
  });
});

describe('linearRegression', () => {
  it('is exact', () => {
    expect(
      linearRegression([
        [1, '0.1'],
        [2, '0.2'],
        [4, '0.3'],
      ]),
    ).toEqual({ slope: Ratio.of(9, 140), intercept: Ratio.of('0.05') });
  });

  it('leaves residuals that sum to zero, and do not lean', () => {
    const points = fc.uniqueArray(fc.tuple(decimal(3), decimal(3)), { minLength: 2, selector: ([x]) => x });
    fc.assert(
      fc.property(points, (given) => {
        const { slope, intercept } = linearRegression(given);
        const total = (weigh) =>
          given.reduce(
            (sum, [x, y]) => sum.add(slope.multiply(x).add(intercept).subtract(y).multiply(weigh(x))),
            Ratio.of(0),
          );
        return total(() => 1).equals(0) && total((x) => x).equals(0);
      }),
      { numRuns: 50 },
    );
  });
});

it.each([
  [() => toDecimal(RoundedEUR(1).exact().divide(3)), 'INEXACT'],
  [() => compound(RoundedEUR(1), Percent.fromFraction(-2), 1), 'INVALID_ARGUMENT'],
  [() => compound(RoundedEUR(1), Percent.fromFraction(-1), -1), 'DIVISION_BY_ZERO'],
  [() => compound(RoundedEUR(1), Percent.of(100), 1e9), 'LIMIT_EXCEEDED'],
  [() => compound(RoundedEUR(1), Percent.of(100), '1e30'), 'LIMIT_EXCEEDED'],
  [() => compound(1, Percent.of(100), 1), 'KIND_MISMATCH'],
  [
    () =>
      FixedDecimal.of(1, { scale: 2, policy: 'thisOrNothing', mode: 'ceil' }).add(
        FixedDecimal.of(1, { step: '0.05', policy: 'thisOrNothing', mode: 'ceil' }),
      ),
    'INVALID_ARGUMENT',
  ],
  ...[
    { scale: 1, step: 1 },
    { scale: 0.5 },
    { step: 0 },
    { step: '1/3' },
    { mode: 'up' },
    { policy: 'first' },
  ].map((options) => [() => FixedDecimal.of(1, { mode: 'ceil', ...options }), 'INVALID_ARGUMENT']),
  [
    () =>
      linearRegression([
        [1, 1],
        [1, 2],
      ]),
    'INVALID_ARGUMENT',
  ],
  [() => linearRegression([{ x: 1, y: 1 }]), 'INVALID_ARGUMENT'],
])('refuses %s', (action, code) => {
  expect(refusal(action).code).toBe(code);
});

it('compounds exact money without rounding it first', () => {
  // A third would be 0.33333333 as precise money, and 999.99999 after this growth.
  expect(compound(RoundedEUR(1).exact().divide(3), Percent.of(299900), 1).amount).toBe('1000.00000000');
  expect(compound(RoundedEUR(1).exact().divide(3), Percent.fromFraction(-1), 0, 'ceil').amount).toBe(
    '0.33333334',
  );
});
