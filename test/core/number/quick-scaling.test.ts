// The quick paths compute in floats, so each is compared with plain bigints where floats stop being exact.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { productQuickly } from '../../../src/core/number/lowest-terms.js';
import { multiplyDivide } from '../../../src/core/number/rounding.js';
import { dropDigitsQuickly, scaleExactly, scaleQuickly } from '../../../src/core/number/scale.js';
import { mode, positive, whole } from '../../support/arbitraries.js';
import { form, roundedQuotient } from '../../support/bigint-rounding.js';
import { MODES } from '../../support/oracle.js';

const LIMITS = [2n ** 52n, 2n ** 53n];
const SHIFTS = [0, 1, 2, 6, 14, 15, 16];

const ten = (exponent) => 10n ** BigInt(exponent);
const around = (centre) => [-2n, -1n, 0n, 1n, 2n].flatMap((off) => [centre + off, -centre - off]);

/** A quick path may decline with `undefined`. Any answer that it gives must be the right one, in the right form. */
function checkAnswer(answer, expected, given) {
  if (answer !== undefined && !Object.is(answer, form(expected)))
    expect(answer, given.join(', ')).toBe(form(expected));
}

describe('scaleExactly and scaleQuickly', () => {
  const quickly = (units, top, bottom, shift, how = 'halfExpand') =>
    scaleExactly(form(units), { top: form(top), bottom: form(bottom) }, shift) ??
    scaleQuickly(form(units), { top: form(top), bottom: form(bottom) }, shift, how);

  function check(...given) {
    const [units, top, bottom, shift, how = 'halfExpand'] = given;
    const expected = roundedQuotient(
      units * top * ten(Math.max(shift, 0)),
      bottom * ten(Math.max(-shift, 0)),
      how,
    );
    checkAnswer(quickly(...given), expected, given);
    checkAnswer(
      scaleQuickly(form(units), { top: form(top), bottom: form(bottom) }, shift, how),
      expected,
      given,
    );
  }

  it.each([
    ['a factor that fits into the shift', [199n, 21n, 100n, 6], 4179_0000],
    ['a tie', [5n, 1n, 2n, 0], 3],
    ['a negative tie', [5n, -1n, 2n, 0], -3],
    ['a negative value that rounds to zero', [-1n, 1n, 3n, 0], 0],
    ['zero times a negative whole factor', [0n, -1n, 1n, 6], 0],
    ['zero times a negative fraction', [0n, -1n, 3n, 6], 0],
    ['the largest safe product', [2n ** 53n - 1n, 1n, 1n, 0], 2 ** 53 - 1],
    ['the last value whose half is exact', [2n ** 52n - 2n, 1n, 3n, 0], 1_501_199_875_790_165],
    ['a shift of 15', [2n, 1n, 3n, 15], 666_666_666_666_667],
  ])('answers for %s', (_, given, expected) => {
    expect(quickly(...given)).toBe(expected);
  });

  it.each([
    ['a product of 2^53', [2n ** 52n, 2n, 1n, 0]],
    ['a value that reaches 2^52 when half is added', [2n ** 52n - 1n, 1n, 2n, 0]],
    ['a shift of 16', [1n, 1n, 10n, 16]],
    ['a negative shift', [100n, 1n, 1n, -1]],
    ['large units', [2n ** 53n, 1n, 4n, 0]],
    ['a large numerator', [1n, 2n ** 53n, 4n, 0]],
    ['a large denominator', [1n, 1n, 2n ** 53n, 0]],
    ['another mode', [5n, 1n, 2n, 0, 'halfEven']],
  ])('declines %s', (_, given) => {
    expect(quickly(...given)).toBeUndefined();
  });

  it.each(SHIFTS)('agrees with bigints around 2^52 and 2^53 at a shift of %i', (shift) => {
    for (const limit of LIMITS)
      for (const top of [1n, -3n, 11_684n])
        for (const bottom of [1n, 2n, 3n, 7n, 10_000n, 2n ** 26n + 1n, 2n ** 52n - 1n, 2n ** 53n - 1n])
          for (const edge of [limit, limit - bottom / 2n, limit * bottom])
            for (const units of around(edge / top / ten(shift))) check(units, top, bottom, shift);
  });

  it('agrees with bigints on and beside a tie', () => {
    fc.assert(
      fc.property(whole, fc.bigInt(1n, 10n ** 6n), (steps, divisor) => {
        for (const units of around(steps * divisor + divisor / 2n)) check(units, 1n, divisor, 0);
      }),
    );
  });

  it('agrees with bigints on any input', () => {
    const shift = fc.integer({ min: -2, max: 17 });
    const how = fc.oneof(fc.constant('halfExpand'), mode);
    fc.assert(fc.property(whole, whole, positive, shift, how, check), { numRuns: 3000 });
  });
});

it('productQuickly agrees with bigints, in lowest terms, around 2^31 and 2^53', () => {
  const gcd = (a, b) => (b === 0n ? (a < 0n ? -a : a) : gcd(b, a % b));
  const small = fc.bigInt(1n, 60n);
  fc.assert(
    fc.property(whole, positive, small, small, (top, bottom, up, down) => {
      for (const [a, b] of [
        [top, bottom],
        [2n ** 53n / up, 2n ** 31n / down],
        [-(2n ** 53n - 1n) / up, (2n ** 31n - 1n) / down],
      ]) {
        const answer = productQuickly(
          { top: form(a), bottom: form(b) },
          { top: form(up), bottom: form(down) },
        );
        const common = gcd(a * up, b * down);
        checkAnswer(answer?.top, (a * up) / common, [a, b, up, down]);
        checkAnswer(answer?.bottom, (b * down) / common, [a, b, up, down]);
      }
    }),
    { numRuns: 2000 },
  );
  expect(productQuickly({ top: -1999, bottom: 100 }, { top: 15, bottom: 30 })).toEqual({
    top: -1999,
    bottom: 200,
  });
});

describe('dropDigitsQuickly', () => {
  function check(units, digits, how = 'halfExpand') {
    checkAnswer(dropDigitsQuickly(form(units), digits, how), roundedQuotient(units, ten(digits), how), [
      units,
      digits,
      how,
    ]);
  }

  it.each([
    [149, 2, 1],
    [150, 2, 2],
    [-150, 2, -2],
    [-49, 2, 0],
    [0, 2, 0],
    [2 ** 52 - 1, 0, 2 ** 52 - 1],
    [2 ** 52 - 6, 1, 450_359_962_737_049],
    [5e14, 15, 1],
    [2 ** 52 - 5, 1, undefined],
    [2n ** 53n, 2, undefined],
    [5e15, 16, undefined],
  ])('turns %s without %i digits into %s', (units, digits, expected) => {
    expect(dropDigitsQuickly(units, digits, 'halfExpand')).toBe(expected);
  });

  it.each(SHIFTS)('agrees with bigints around 2^52 and 2^53, and at ties there, for %i digits', (digits) => {
    const step = ten(digits);
    for (const limit of [0n, ...LIMITS]) {
      const tie = (limit / step) * step + step / 2n;
      for (const units of [limit, limit - step / 2n, tie, tie - step, tie - 2n * step].flatMap(around))
        check(units, digits);
    }
  });

  it('agrees with bigints on any input', () => {
    fc.assert(fc.property(whole, fc.nat(17), fc.oneof(fc.constant('halfExpand'), mode), check), {
      numRuns: 3000,
    });
  });
});

describe('multiplyDivide, where the operands are safe and their product is not', () => {
  function checkAllModes(value, factor, divisor) {
    const expected = MODES.map((how) => form(roundedQuotient(value * factor, divisor, how)));
    const actual = MODES.map((how) => multiplyDivide(form(value), form(factor), form(divisor), how));
    if (!actual.every((result, index) => Object.is(result, expected[index])))
      expect(actual, `${value} × ${factor} ÷ ${divisor}`).toEqual(expected);
  }

  const factor = fc
    .tuple(fc.bigInt(4n, 10n ** 7n), fc.constantFrom(1n, -1n))
    .map(([size, sign]) => size * sign);
  const large = fc.bigInt(2n ** 51n, 2n ** 52n);

  it('agrees with bigints in all ten modes', () => {
    fc.assert(
      fc.property(large, factor, positive, (value, by, divisor) => {
        checkAllModes(value, by, divisor);
        checkAllModes(-value, by, divisor);
      }),
    );
  });

  it('agrees on and beside a tie, whether the step below it is even or odd', () => {
    fc.assert(
      fc.property(large, factor, fc.bigInt(1n, 10n ** 7n), (size, by, half) => {
        const odd = 2n * by + 1n;
        const tie = (size / (2n * half)) * 2n * half + half;
        for (const value of [tie, tie + 2n * half].flatMap(around)) checkAllModes(value, odd, 2n * half);
      }),
    );
  });

  it('agrees where the result, or the product of the second step, is about 2^53', () => {
    fc.assert(
      fc.property(factor, fc.bigInt(1n, 10n ** 6n), (by, divisor) => {
        for (const value of around((2n ** 53n * divisor) / by)) checkAllModes(value, by, divisor);
        for (const value of around(2n ** 53n / by)) checkAllModes(value, by, 2n ** 52n + divisor);
      }),
    );
  });
});
