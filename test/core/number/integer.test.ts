import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as integer from '../../../src/core/number/integer.js';
import { multiplyDivide } from '../../../src/core/number/rounding.js';
import { mode, positive, whole } from '../../support/arbitraries.js';
import { form } from '../../support/bigint-rounding.js';
import { Exact, fixed, MODES } from '../../support/oracle.js';

describe('the integer kernel agrees with plain bigints, in one form per value', () => {
  it.each([
    ['add', (a, b) => a + b],
    ['subtract', (a, b) => a - b],
    ['multiply', (a, b) => a * b],
    ['quotient', (a, b) => a / b],
    ['negate', (a) => -a],
    ['abs', (a) => (a < 0n ? -a : a)],
    ['compare', (a, b) => (a < b ? -1n : a > b ? 1n : 0n)],
  ])('%s', (name, plain) => {
    fc.assert(
      fc.property(whole, whole, (a, b) => {
        fc.pre(name !== 'quotient' || b !== 0n);
        expect(integer[name](form(a), form(b))).toBe(form(plain(a, b)));
      }),
      { numRuns: 2000 },
    );
  });

  it.each([2n ** 53n - 1n, 2n ** 53n, 1n - 2n ** 53n, -(2n ** 53n)])('changes form at %s', (value) => {
    expect(integer.fromBigInt(value)).toBe(form(value));
    expect(integer.add(form(value - 1n), 1)).toBe(form(value));
  });
});

it('knows a whole number only in its one form', () => {
  const good = [0, 1 - 2 ** 53, 2n ** 53n];
  const bad = [5n, 2n ** 53n - 1n, 2 ** 53, 0.5, NaN, '1', null];
  expect([...good, ...bad].filter(integer.isInteger)).toEqual(good);
});

describe('multiplyDivide', () => {
  const check = (value, factor, divisor, how) => {
    const expected = BigInt(fixed(new Exact(`${value * factor}`).div(`${divisor}`), 0, how));
    expect(multiplyDivide(form(value), form(factor), form(divisor), how)).toBe(form(expected));
  };

  it('agrees with decimal.js', () => {
    fc.assert(fc.property(whole, whole, positive, mode, check), { numRuns: 5000 });
  });

  it('agrees on and beside a tie', () => {
    const beside = fc.bigInt(-1n, 1n);
    fc.assert(
      fc.property(whole, positive, beside, mode, (steps, half, off, how) =>
        check((2n * steps + 1n) * half + off, 1n, 2n * half, how),
      ),
      { numRuns: 3000 },
    );
  });

  it('agrees where the product, or the result, is about 2^53', () => {
    const small = fc.bigInt(1n, 10n ** 9n);
    fc.assert(
      fc.property(
        small,
        small,
        fc.bigInt(-3n, 3n),
        fc.constantFrom(1n, -1n),
        mode,
        (factor, divisor, off, sign, how) => {
          check(sign * (2n ** 53n / factor + off), factor, divisor, how);
          check((2n ** 53n * divisor) / factor + off, sign * factor, divisor, how);
        },
      ),
      { numRuns: 3000 },
    );
  });

  it.each(MODES.filter((name) => name !== 'halfOdd'))('means by %s what Intl means', (roundingMode) => {
    const intl = new Intl.NumberFormat('en', { roundingMode, maximumFractionDigits: 0 });
    for (let quarters = -11; quarters <= 11; quarters++) {
      expect(multiplyDivide(quarters, 1, 4, roundingMode)).toBe(Number(intl.format(quarters / 4)) + 0);
    }
  });
});
