import fc from 'fast-check';
import { ConversionRate, Percent, Ratio } from 'mintmark';
import { EUR, USD } from 'mintmark/currencies';
import { annuityPayment, compound, FixedDecimal, presentValue, rateOfReturn } from 'mintmark/decimal';
import { allocateCapped, Brackets, Fee, Quantity, Tax, TaxDue, UnitPrice, VatRate } from 'mintmark/domain';
import { roundedMoneyArbitrary } from 'mintmark/testing';
import { expect, it } from 'vitest';
import { decimal } from '../../support/arbitraries.js';
import { Exact } from '../../support/oracle.js';
import { refusal } from '../../support/refusal.js';

const vat = Percent.of('19');
const hundred = EUR.rounded(100);

it.each([Percent.of(19), Percent.of('19%'), Percent.fromFraction('0.19'), Percent.fromBasisPoints(1900)])(
  'is 19% however it is made',
  (percent) => {
    expect([String(percent.fraction), `${percent}`, JSON.stringify(percent)]).toEqual([
      '0.19',
      '19%',
      '"19%"',
    ]);
  },
);

it('calculates as decimal.js does, and reads its own text back', () => {
  fc.assert(
    fc.property(decimal(6), decimal(6), (a, b) => {
      const [first, second] = [a, b].map(Percent.of);
      const text = (value) => `${value.plus(0).toFixed().replace(/^-0$/, '0')}%`;
      expect(String(first.add(second))).toBe(text(new Exact(a).plus(b)));
      expect(String(first.subtract(second))).toBe(text(new Exact(a).minus(b)));
      expect(String(first.multiply(b))).toBe(text(new Exact(a).times(b)));
      expect(String(first.multiply(second))).toBe(text(new Exact(a).times(b).div(100)));
      expect(String(first.complement())).toBe(text(new Exact(100).minus(a)));
      expect(String(first.markUp())).toBe(text(new Exact(100).plus(a)));
      const exact = new Exact(a);
      expect([
        first.lessThan(second),
        first.lessThanOrEqual(second),
        first.greaterThan(second),
        first.greaterThanOrEqual(second),
      ]).toEqual([exact.lt(b), exact.lte(b), exact.gt(b), exact.gte(b)]);
      expect([first.isZero(), first.isPositive(), first.isNegative()]).toEqual([
        exact.eq(0),
        exact.gt(0),
        exact.lt(0),
      ]);
      expect(
        [first.min(second), first.max(second), first.clamp(Percent.of(0), Percent.of(100))].map(String),
      ).toEqual([Exact.min(a, b), Exact.max(a, b), exact.clamp(0, 100)].map(text));
      expect(first.compare(second)).toBe(new Exact(a).cmp(b));
      expect(Percent.of(String(first)).equals(first)).toBe(true);
    }),
  );
});

it('keeps a percentage whose decimals never end', () => {
  const third = Percent.fromFraction('1/3');
  expect([String(third), third.toFixed(2, 'ceil'), String(Percent.of('100/3%').fraction)]).toEqual([
    '100/3%',
    '33.34',
    '1/3',
  ]);
  expect([third.equals(vat), third.equals('100/3%')]).toEqual([false, false]);
});

it.each([
  [() => vat.divide(12).multiply(6), '9.5%'],
  [() => hundred.multiply(vat), 'EUR 19.00000000'],
  [() => EUR.precise(19).divide(vat), 'EUR 100'],
  [() => hundred.exact().multiply(vat).divide(vat), 'EUR 100'],
  [() => hundred.allocate([vat, vat.complement()]), 'EUR 19.00,EUR 81.00'],
  [() => hundred.allocate([vat, '0.81']), 'EUR 19.00,EUR 81.00'],
  [() => allocateCapped(hundred, [vat, vat.complement()], [null, null]).parts, 'EUR 19.00,EUR 81.00'],
  [() => Tax.percent('IPT', Tax.percent('VAT', vat).percentage), 'IPT 19%'],
  [() => VatRate.percent(VatRate.percent(vat).percentage), '19%'],
  [() => Fee.of({ percent: Fee.of({ percent: vat }).percentage }).on(hundred), 'EUR 19.00'],
  [() => [Percent.of, Percent.fromFraction, Percent.fromBasisPoints].map((make) => make(vat)), '19%,19%,19%'],
  [() => [Ratio.of(vat), Ratio.of(1).add(vat), Ratio.of(1).min(vat)], '0.19,1.19,0.19'],
  [() => ConversionRate.of(EUR, USD, vat).multiply(vat), '1 EUR = 0.0361 USD'],
  [() => compound(hundred, vat, 1), 'EUR 119.00000000'],
  [() => UnitPrice.of(hundred, 'kWh').multiply(vat), 'EUR 19 per kWh'],
  [() => Quantity.of(100, 'kWh').multiply(vat), '19 kWh'],
  [() => FixedDecimal.of(100).multiply(vat), '19'],
])('means the same in %s', (action, text) => {
  expect(String(action())).toBe(text);
});

it.each([
  () => EUR.rounded(vat),
  () => EUR.precise(vat),
  () => EUR.exact(vat),
  () => EUR.fromMinorUnits(Percent.of(100)),
  () => hundred.times(Percent.of(100)),
  () => hundred.roundTo(vat),
  () => hundred.allocate([1], { step: Percent.of(1) }),
  () => roundedMoneyArbitrary(EUR, { min: vat }),
  () => hundred.multiply('19%'),
  () => Percent.of('%'),
  () => Percent.of('1%9'),
])('is no amount in %s', (action) => {
  expect(refusal(action).code).toBe('INVALID_AMOUNT');
});

it.each(['add', 'subtract', 'compare', 'lessThan', 'max'])('refuses a bare number in %s', (method) => {
  const { code, details } = refusal(() => vat[method](2));
  expect([code, details]).toEqual(['INVALID_ARGUMENT', { argument: 'percentage', value: '2' }]);
});

const flows = [
  { amount: hundred.negate(), at: 0 },
  { amount: hundred, at: 1 },
];

it.each([
  (rate) => Tax.percent('VAT', rate),
  (rate) => VatRate.percent(rate),
  (rate) => Fee.of({ percent: rate }),
  (rate) => Brackets.of([{ rate }]),
  (rate) => compound(hundred, rate, 2),
  (rate) => presentValue(flows, rate),
  (rate) => annuityPayment({ principal: hundred, rate, periods: 2 }),
  (rate) => rateOfReturn(flows, { decimals: 2, between: [Percent.of(-5), rate] }),
])('is the only rate that %s takes', (call) => {
  expect(call(vat)).toBeDefined();
  for (const bare of [19, '0.19', '19%', 19n, vat.fraction, new Exact(19)])
    expect(refusal(() => call(bare))).toMatchObject({
      code: 'INVALID_ARGUMENT',
      message: expect.stringContaining('Percent.of()'),
    });
});

it('is a share of a meaning, as a Ratio is and a bare number is not', () => {
  expect([vat, vat.fraction].map((share) => `${TaxDue.shareOf(hundred, share)}`)).toEqual([
    'EUR 19',
    'EUR 19',
  ]);
  for (const bare of [19, '0.19'])
    expect(refusal(() => TaxDue.shareOf(hundred, bare)).code).toBe('INVALID_ARGUMENT');
});

it.each([Percent.of, Percent.fromBasisPoints])(
  'does not count a Ratio in hundredths or less (%#)',
  (make) => {
    expect(refusal(() => make(EUR.rounded(25).ratioTo(hundred))).message).toContain('Percent.fromFraction()');
  },
);

it('is not taken for a plain object by libraries that read its tag', () => {
  expect(Object.prototype.toString.call(vat)).toBe('[object Percent]');
});

it('compares ratios as decimal.js does', () => {
  fc.assert(
    fc.property(decimal(3), decimal(3), (a, b) => {
      const [ratio, exact] = [Ratio.of(a), new Exact(a)];
      expect([ratio.lessThan(b), ratio.greaterThan(b), ratio.lessThan(a), ratio.greaterThan(a)]).toEqual([
        exact.lt(b),
        exact.gt(b),
        false,
        false,
      ]);
      expect([ratio.isZero(), ratio.isNegative()]).toEqual([exact.eq(0), exact.lt(0)]);
      expect([ratio.min(b), ratio.max(b)]).toEqual(
        [Exact.min(a, b), Exact.max(a, b)].map((each) => Ratio.of(each)),
      );
    }),
  );
});
