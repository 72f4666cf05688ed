import { inspect } from 'node:util';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Ratio } from 'mintmark';
import { mode, positive, whole } from '../support/arbitraries.js';
import { Exact, fixed } from '../support/oracle.js';
import { refusal } from '../support/refusal.js';

const ratio = fc.tuple(whole, positive).map(([top, bottom]) => Ratio.of(top, bottom));
const nonZero = ratio.filter((value) => !value.equals(0));

describe('Ratio', () => {
  it.each([
    [Ratio.of(6, -4), '-1.5'],
    [Ratio.of('1/3', 2), '1/6'],
    [Ratio.of(1, 256), '0.00390625'],
    [Ratio.of(100), '100'],
    [Ratio.percent('8.1'), '0.081'],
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
    [() => Ratio.of(2).pow(0.5), 'INVALID_ARGUMENT', 'The exponent must be a whole number, not 0.5.', {}],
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
      'rounding mode must be one of halfExpand, halfEven',
      {},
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
