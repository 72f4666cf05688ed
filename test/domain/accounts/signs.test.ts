import fc from 'fast-check';
import { EUR, USD } from 'mintmark/currencies';
import { MoneyBag, NonNegative } from 'mintmark/domain';
import { expect, it } from 'vitest';
import { natural, whole } from '../../support/arbitraries.js';
import { refusal } from '../../support/refusal.js';

const cents = EUR.fromMinorUnits;

it('the excess is the difference or zero, and abs drops the sign', () => {
  fc.assert(
    fc.property(whole, whole, (a, b) => {
      expect(NonNegative.excess(cents(a), cents(b)).minorUnits).toBe(a > b ? a - b : 0n);
      expect(NonNegative.abs(cents(a)).minorUnits).toBe(a < 0n ? -a : a);
    }),
  );
  expect(NonNegative.excess(EUR.exact('1/3'), EUR.exact(1))).toEqual(EUR.exact(0));
});

it('adds up amounts that are zero or more', () => {
  fc.assert(
    fc.property(fc.array(natural), (units) => {
      expect(NonNegative.sum(EUR, new Set(units.map(cents))).minorUnits).toBe(
        units.reduce((a, b) => a + b, 0n),
      );
    }),
  );
});

it.each([
  [() => NonNegative.sum(EUR, [cents(5), cents(-1)]), 'INVALID_AMOUNT'],
  [() => NonNegative.excess(cents(1), USD.zero), 'CURRENCY_MISMATCH'],
  [() => NonNegative.excess(cents(1), EUR.precise(0)), 'KIND_MISMATCH'],
  [() => NonNegative.excess(1, cents(1)), 'KIND_MISMATCH'],
  [() => NonNegative.abs(-1), 'KIND_MISMATCH'],
])('refuses %s', (action, code) => {
  expect(refusal(action).code).toBe(code);
});

it('negates and compares bags', () => {
  const bag = MoneyBag.of([USD.rounded(2), cents(-5)]);
  expect(String(bag.negate())).toBe('EUR 0.05, USD -2.00');
  const others = [
    MoneyBag.of([cents(-2), USD.rounded(2), cents(-3)]),
    bag.negate(),
    MoneyBag.of([cents(-5)]),
    [...bag],
    null,
  ];
  expect(others.map((other) => bag.equals(other))).toEqual([true, false, false, false, false]);
});
