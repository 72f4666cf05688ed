import { inspect } from 'node:util';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Ratio } from 'mintmark';
import { mode, positive, whole } from '../../support/arbitraries.js';
import { Exact, fixed } from '../../support/oracle.js';
import { refusal } from '../../support/refusal.js';

const ratio = fc.tuple(whole, positive).map(([top, bottom]) => Ratio.of(top, bottom));
const nonZero = ratio.filter((value) => !value.equals(0));

describe('Ratio', () => {
  it.each([
    [Ratio.of(6, -4), '-1.5'],
    [Ratio.of('1/3', 2), '1/6'],
    [Ratio.of(1, 256), '0.00390625'],
    [Ratio.of(100), '100'],
    [Ratio.of('0.1').add('0.2'), '0.3'],
    [Ratio.of('1/2').subtract('1/3'), '1/6'],
    [Ratio.of('-2/3').pow(3), '-8/27'],
    [Ratio.of('2/3').pow(-2), '2.25'],
    [Ratio.of(0).pow(0), '1'],
    [Ratio.of(-1).pow(10n ** 20n + 1n), '-1'],
    [Ratio.of(-3).abs(), '3'],
    [Ratio.of(3).abs(), '3'],
    [Ratio.of(-3).invert(), '-1/3'],
  ])('%s is %s', (value, text) => {
    expect(value.toString()).toBe(text);
  });

  it('keeps lowest terms, with the sign on top', () => {
    expect(Ratio.of(6, -4)).toMatchObject({ numerator: -3n, denominator: 2n });
    expect(Ratio.of('0.50')).toEqual(Ratio.of(1, 2));
    expect(Ratio.of(1, 3)).not.toEqual(Ratio.of(1, 2));
  });

  it.each([
    ['7', '2', 3n, '1'],
    ['-7', '2', -3n, '-1'],
    ['7.5', '-2', -3n, '1.5'],
  ])('divides %s by %s with a remainder', (value, divisor, quotient, remainder) => {
    expect(Ratio.of(value).divideWithRemainder(divisor)).toEqual({
      quotient,
      remainder: Ratio.of(remainder),
    });
  });

  it('prints as text, and refuses to be a float', () => {
    const third = Ratio.of(1, 3);
    expect([`${third}`, JSON.stringify(third), inspect(third)]).toEqual(['1/3', '"1/3"', 'Ratio(1/3)']);
    expect([third instanceof Ratio, {} instanceof Ratio]).toEqual([true, false]);
    expect(Ratio.of(1, 8).toDecimalString()).toBe('0.125');
    expect(refusal(() => third > third).message).toContain('compare()');
  });

  it.each([
    [() => Ratio.of(1, 0), 'DIVISION_BY_ZERO', 'Cannot divide 1 by zero.', { dividend: '1' }],
    [() => Ratio.of('5/0'), 'DIVISION_BY_ZERO', 'Cannot divide "5" by zero.', {}],
    [() => Ratio.of(2).divide('0.0'), 'DIVISION_BY_ZERO', 'Cannot divide 2 by zero.', {}],
    [() => Ratio.of(0).pow(-1), 'DIVISION_BY_ZERO', 'by zero', {}],
    [
      () => Ratio.of(2).pow(0.5),
      'INVALID_ARGUMENT',
      'The exponent must be a whole number with no decimal point, not 0.5.',
      {},
    ],
    [() => Ratio.of(1, 3).toDecimalString(), 'INEXACT', 'toFixed()', { value: '1/3' }],
    [
      () => Ratio.of(1).toFixed(-1, 'ceil'),
      'INVALID_ARGUMENT',
      'a whole number from 0',
      { argument: 'decimals' },
    ],
    [() => Ratio.of(1).toFixed(1.5, 'ceil'), 'INVALID_ARGUMENT', 'decimals', { value: '1.5' }],
    [
      () => Ratio.of(1).toFixed(2, 'up'),
      'INVALID_ARGUMENT',
      'halfExpand, halfEven',
      { argument: 'rounding mode' },
    ],
  ])('refuses %s', (action, code, message, details) => {
    expect(refusal(action)).toMatchObject({ code, message: expect.stringContaining(message), details });
  });
});

describe('the laws of Ratio', () => {
  it('text reads back', () => {
    fc.assert(fc.property(ratio, (a) => void expect(Ratio.of(a.toString())).toEqual(a)));
  });

  it('subtracting undoes adding, and dividing undoes multiplying', () => {
    fc.assert(
      fc.property(ratio, nonZero, (a, b) => {
        expect(a.add(b).subtract(b)).toEqual(a);
        expect(a.multiply(b).divide(b)).toEqual(a);
      }),
    );
  });

  it('multiplying distributes over adding', () => {
    fc.assert(
      fc.property(ratio, ratio, ratio, (a, b, c) =>
        a.multiply(b.add(c)).equals(a.multiply(b).add(a.multiply(c))),
      ),
    );
  });

  it('order and rounding agree with decimal.js', () => {
    const exact = ({ numerator, denominator }) => new Exact(`${numerator}`).div(`${denominator}`);
    fc.assert(
      fc.property(ratio, ratio, fc.nat(20), mode, (a, b, decimals, how) => {
        expect(a.compare(b)).toBe(exact(a).comparedTo(exact(b)));
        expect(a.toFixed(decimals, how)).toBe(fixed(exact(a), decimals, how));
      }),
    );
  });
});

describe('Ratio against plain bigints', () => {
  const gcd = (a, b) => {
    while (b !== 0n) [a, b] = [b, a % b];
    return a < 0n ? -a : a;
  };
  const reduced = (top, bottom) => {
    const common = gcd(top, bottom) * (bottom < 0n ? -1n : 1n);
    return [top / common, bottom / common];
  };
  const terms = ({ numerator, denominator }) => [numerator, denominator];

  // Products of a few factors often share some, and reach the sizes at which the gcd changes its method.
  const factor = fc.oneof(
    positive,
    fc.constantFrom(2n ** 70n, 5n ** 40n, 3n ** 700n),
    fc.bigInt(1n, 2n ** 1100n),
  );
  const size = fc.array(factor, { maxLength: 3 }).map((factors) => factors.reduce((a, b) => a * b, 1n));
  const pair = fc.tuple(whole, size, size).map(([sign, top, bottom]) => [sign * top, bottom]);
  const operand = fc.oneof(
    pair.map(([top, bottom]) => [Ratio.of(top, bottom), top, bottom]),
    pair.map(([top, bottom]) => [`${top * 6n}/${bottom * 6n}`, top, bottom]),
    whole.map((units) => [`${units}0e-2`, units, 10n]),
    fc.constantFrom(['0.50', 1n, 2n], ['0.00', 0n, 1n], ['-2.50', -5n, 2n], ['4/-6', -2n, 3n]),
  );

  it('gives the same results in lowest terms, whether or not an operand is reduced', () => {
    fc.assert(
      fc.property(pair, operand, ([a, b], [other, c, d]) => {
        const value = Ratio.of(a, b);
        expect(terms(value)).toEqual(reduced(a, b));
        expect(terms(value.negate())).toEqual(reduced(-a, b));
        expect(terms(value.add(other))).toEqual(reduced(a * d + c * b, b * d));
        expect(terms(value.subtract(other))).toEqual(reduced(a * d - c * b, b * d));
        expect(terms(value.subtract(value))).toEqual([0n, 1n]);
        expect(terms(value.multiply(other))).toEqual(reduced(a * c, b * d));
        if (c === 0n) return;
        expect(terms(value.divide(other))).toEqual(reduced(a * d, b * c));
        expect(terms(Ratio.of(other).invert())).toEqual(reduced(d, c));
        expect(terms(Ratio.of(other).pow(-3))).toEqual(reduced(d ** 3n, c ** 3n));
        const { quotient, remainder } = value.divideWithRemainder(other);
        expect([quotient, terms(remainder)]).toEqual([(a * d) / (b * c), reduced((a * d) % (b * c), b * d)]);
      }),
    );
  });

  it('cancels a factor from neighbouring Fibonacci numbers, which take the most steps', () => {
    let [a, b] = [1n, 1n];
    for (let count = 0; count < 20_000; count++) [a, b] = [b, a + b];
    expect(terms(Ratio.of(a * 7n ** 900n, b * 7n ** 900n))).toEqual([a, b]);
  });
});

describe('the limit on the length of a Ratio', () => {
  const ten = (exponent) => 10n ** BigInt(exponent);

  // Each has exactly 10,000 characters, so there is no room for a sign.
  it.each([
    ['a fraction with the smallest terms', ten(4999) + 1n, ten(4998) + 3n],
    ['a fraction with the largest terms', ten(5000) - 3n, ten(4999) - 1n],
    ['a fraction whose denominator is nearly a power of five', ten(3009), 5n ** 9998n + 2n],
    ['a power of a half', 1n, 2n ** 9998n],
    ['a power of a fifth', 1n, 5n ** 9998n],
    ['a decimal with a long whole part', ten(4999) * 2n ** 4999n + 1n, 2n ** 4999n],
  ])('is reached by %s', (_, top, bottom) => {
    const value = Ratio.of(top, bottom);
    expect(value.toString()).toHaveLength(10_000);
    expect(refusal(() => value.negate()).code).toBe('LIMIT_EXCEEDED');
  });

  it('counts the form in which the number is written', () => {
    expect(Ratio.of('1.1').pow(9000).toString()).toHaveLength(9374);
    expect(refusal(() => Ratio.of('0.5').pow(10_100)).code).toBe('LIMIT_EXCEEDED');
    expect(refusal(() => Ratio.of('11/7').pow(6000)).code).toBe('LIMIT_EXCEEDED');
  });

  it('applies to results, and not to the steps on the way', () => {
    const tiny = Ratio.of('0.5').pow(9998);
    expect(tiny.subtract(tiny)).toEqual(Ratio.of(0));
    expect(Ratio.of('0.5').pow(-20_000).numerator).toBe(2n ** 20_000n);
    expect(Ratio.of(1).divideWithRemainder(2n ** 20_000n)).toEqual({ quotient: 0n, remainder: Ratio.of(1) });
  });
});
