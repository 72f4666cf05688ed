import fc from 'fast-check';
import { expect, it } from 'vitest';
import { EUR } from 'mintmark/currencies';
import { currency, decimal, mode, positive, precise, rounded, whole } from '../../support/arbitraries.js';
import { Exact, fixed, round } from '../../support/oracle.js';

const factor = fc.oneof(decimal(12), fc.constantFrom('0.5', '-0.5', '1.5', '2', '8', '0.125'));
const step = fc.record({
  operation: fc.constantFrom('add', 'subtract', 'multiply', 'divide', 'negate', 'abs'),
  operand: factor,
  how: mode,
});

it('precise money follows decimal.js through any sequence of operations', () => {
  fc.assert(
    fc.property(currency, decimal(24), fc.array(step, { maxLength: 8 }), mode, (of, start, steps, last) => {
      const fit = (value, how) => round(value, of.precision, how);
      let money = of.precise(start, last);
      let expected = fit(start, last);
      for (const { operation, operand, how } of steps) {
        if (operation === 'divide' && Number(operand) === 0) continue;
        const isSum = operation === 'add' || operation === 'subtract';
        money = money[operation](isSum ? of.precise(operand, how) : operand, how);
        const name =
          { subtract: 'minus', multiply: 'times', divide: 'div', negate: 'neg' }[operation] ?? operation;
        expected = fit(expected[name](isSum ? fit(operand, how) : operand), how);
        expect(money.amount).toBe(fixed(expected, of.precision));
      }
      const final = of.precision > of.exponent ? last : of.rounding;
      expect(money.round(final).amount).toBe(fixed(expected, of.exponent, final));
    }),
    { numRuns: 2000 },
  );
});

it('rounded money multiplies and divides as decimal.js does', () => {
  fc.assert(
    fc.property(currency, whole, factor, mode, (of, units, by, how) => {
      const money = of.fromMinorUnits(units);
      const value = new Exact(`${units}e-${of.exponent}`);
      expect(money.amount).toBe(fixed(value, of.exponent));
      expect(money.multiply(by, how).amount).toBe(fixed(value.times(by), of.precision, how));
      if (Number(by) !== 0)
        expect(money.divide(by, how).amount).toBe(fixed(value.div(by), of.precision, how));
    }),
    { numRuns: 2000 },
  );
});

it('exact money rounds once, as decimal.js does', () => {
  fc.assert(
    fc.property(precise(), precise(), factor, positive, mode, (a, b, by, divisor, how) => {
      const expected = new Exact(a.amount).minus(b.amount).times(by).div(`${divisor}`);
      expect(a.exact().subtract(b.exact()).multiply(by).divide(divisor).round(how).amount).toBe(
        fixed(expected, 2, how),
      );
    }),
  );
});

it('roundTo goes to the multiple that decimal.js finds', () => {
  fc.assert(
    fc.property(precise(), decimal(2, positive), mode, (money, size, how) => {
      const expected = round(new Exact(money.amount).div(size), 0, how).times(size);
      expect(money.roundTo(size, how).amount).toBe(fixed(expected, 2));
    }),
  );
});

it('adding commutes and associates, and a value has one form', () => {
  fc.assert(
    fc.property(rounded(), rounded(), rounded(), (a, b, c) => {
      expect(a.add(b).add(c)).toEqual(c.add(b).add(a));
      expect(a.add(b).subtract(b)).toEqual(a);
      expect(EUR.rounded(a.amount)).toEqual(a);
    }),
  );
});

it('the rounded part and the remainder add up to the original', () => {
  fc.assert(
    fc.property(precise(), mode, (money, how) => {
      const split = money.roundWithRemainder(how);
      expect(split.rounded).toEqual(money.round(how));
      expect(split.rounded.exact().add(split.remainder.exact())).toEqual(money.exact());

      const third = money.exact().divide(3);
      const { rounded: part, remainder } = third.roundWithRemainder(how);
      expect([part, part.exact().add(remainder)]).toEqual([third.round(how), third]);
    }),
  );
});
