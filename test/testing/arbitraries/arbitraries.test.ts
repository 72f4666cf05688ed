import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CurrencySet, Ratio } from 'mintmark';
import { ETH, EUR, JPY, USD } from 'mintmark/currencies';
import { exactMoneyArbitrary, preciseMoneyArbitrary, roundedMoneyArbitrary } from 'mintmark/testing';
import { refusal } from '../../support/refusal.js';

const sample = (arbitrary) => fc.sample(arbitrary, { seed: 1, numRuns: 400 });
const counterexample = (arbitrary, holds, seed) =>
  String(fc.check(fc.property(arbitrary, holds), { seed }).counterexample);
const orders = CurrencySet.of([EUR, JPY, ETH]).inRole('order');
const SEEDS = [1, 2, 3, 4, 5];

describe.each([
  ['rounded', roundedMoneyArbitrary],
  ['precise', preciseMoneyArbitrary],
  ['exact', exactMoneyArbitrary],
])('%s money', (kind, arbitrary) => {
  it('comes in every currency of a set', () => {
    const seen = new Set(sample(arbitrary(orders)).map((money) => `${money.kind} ${money.currency.code}`));
    expect(seen).toEqual(new Set(orders.codes.map((code) => `${kind} ${code}`)));
  });

  it('mixes everyday amounts with amounts past 2^53, of both signs', () => {
    const amounts = sample(arbitrary(EUR)).map((money) => Ratio.of(money.amount));
    const count = (low, high) =>
      amounts.filter((amount) => amount.compare(low) > 0 && amount.compare(high) < 0).length;
    for (const [low, high] of [
      [1, 100],
      [-100, -1],
      [2n ** 53n, '1e22'],
      ['-1e22', -(2n ** 53n)],
    ])
      expect(count(low, high)).toBeGreaterThan(10);
  });

  it.each([
    { min: 0 },
    { max: '-0.005' },
    { min: '0.999', max: '1.001' },
    { min: '1e30' },
    { max: '-1e30' },
    { min: 5, max: 5 },
  ])('stays within %j', (bounds) => {
    for (const money of sample(arbitrary(orders, bounds))) {
      expect(Ratio.of(money.amount).compare(bounds.min ?? money.amount)).not.toBe(-1);
      expect(Ratio.of(money.amount).compare(bounds.max ?? money.amount)).not.toBe(1);
    }
  });

  it.each(SEEDS)('shrinks to zero in the first currency, or to the nearest bound (seed %i)', (seed) => {
    expect(counterexample(arbitrary(orders), () => false, seed)).toBe(String(EUR[kind](0)));
    expect(counterexample(arbitrary(EUR, { min: EUR[kind](7) }), () => false, seed)).toBe(
      String(EUR[kind](7)),
    );
  });

  it.each([
    [EUR, { min: 2, max: 1 }, 'INVALID_ARGUMENT'],
    [EUR, { minimum: 0 }, 'INVALID_ARGUMENT'],
    [EUR, { min: 'ten' }, 'INVALID_AMOUNT'],
    [EUR, { min: USD[kind](1) }, 'CURRENCY_MISMATCH'],
    ['EUR', {}, 'INVALID_ARGUMENT'],
    [CurrencySet.of([]), {}, 'INVALID_ARGUMENT'],
  ])('refuses bad arguments (%#)', (currency, bounds, code) => {
    expect(refusal(() => arbitrary(currency, bounds)).code).toBe(code);
  });
});

it.each(SEEDS)('finds the least amount that fails (seed %i)', (seed) => {
  const isSafe = (money) => money.minorUnits < 2n ** 53n;
  expect(counterexample(roundedMoneyArbitrary(EUR), isSafe, seed)).toBe('EUR 90071992547409.92');
});

it('uses every precise decimal, and fractions that no decimal holds', () => {
  expect(sample(preciseMoneyArbitrary(EUR)).join()).toMatch(/\.\d{7}[1-9]/);
  expect(sample(exactMoneyArbitrary(EUR)).join()).toContain('/');
});

it('names the currency that has no amount within the bounds', () => {
  expect(refusal(() => roundedMoneyArbitrary(orders, { min: '0.1', max: '0.9' })).message).toBe(
    'No rounded amount in JPY lies between 0.1 and 0.9. Widen the bounds.',
  );
});
