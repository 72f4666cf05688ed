import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Percent, Ratio } from 'mintmark';
import { EUR, RoundedEUR } from 'mintmark/currencies';
import { compound, FixedDecimal, linearRegression } from 'mintmark/decimal';
import { mode } from '../../support/arbitraries.js';
import { Exact, fixed, MODES } from '../../support/oracle.js';
import { refusal } from '../../support/refusal.js';

/** Rounds a fraction of plain bigints. Two more digits and a last one that marks any remainder decide every mode. */
function roundFraction(top, bottom, decimals, how) {
  const scaled = top * 10n ** BigInt(decimals + 2);
  const sticky = scaled % bottom === 0n ? 0n : top < 0n !== bottom < 0n ? -1n : 1n;
  return fixed(`${(scaled / bottom) * 10n + sticky}e-${decimals + 3}`, decimals, how);
}

const Oracle = Exact.clone({ precision: 120 });

describe('FixedDecimal.pow', () => {
  it('rounds a power whose exact value is too long for a Ratio', () => {
    expect(`${FixedDecimal.of('1.000137').pow(1825)}`).toBe('1.2840355282');
  });

  it('agrees with plain bigints', () => {
    const units = fc.tuple(fc.bigInt(900_000n, 1_100_000n), fc.constantFrom(1n, -1n)).map(([a, b]) => a * b);
    fc.assert(
      fc.property(units, fc.integer({ min: -4000, max: 4000 }), mode, (top, exponent, how) => {
        const count = BigInt(Math.abs(exponent));
        const terms = [top ** count, 1_000_000n ** count];
        const [a, b] = exponent < 0 ? terms.reverse() : terms;
        const value = FixedDecimal.of(`${top}e-6`, { scale: 6, mode: how });
        expect(`${value.pow(exponent)}`).toBe(roundFraction(a, b, 6, how));
      }),
    );
  });

  it.each(MODES)('settles ties, exact results and tiny results by %s', (how) => {
    const pow = (value, scale, exponent) => `${FixedDecimal.of(value, { scale, mode: how }).pow(exponent)}`;
    expect(pow('0.5', 499, 500)).toBe(roundFraction(1n, 2n ** 500n, 499, how));
    expect(pow('-2', 2, -3)).toBe(fixed('-0.125', 2, how));
    expect(pow('-0.5', 2, 10n ** 400n + 1n)).toBe(fixed('-1e-9', 2, how));
    expect([pow('-1', 0, 10n ** 400n + 1n), pow('0', 1, 0), pow('0', 0, 5), pow('7', 0, 0)]).toEqual([
      '-1',
      '1.0',
      '0',
      '1',
    ]);
  });

  it('rounds to a step that is not a power of ten', () => {
    expect(`${FixedDecimal.of('1.05', { step: '0.05', mode: 'halfEven' }).pow(10)}`).toBe('1.65');
  });

  it('takes an exponent that is too large for a number', () => {
    const base = FixedDecimal.of(`1.${'0'.repeat(399)}1`, { scale: 400, mode: 'halfEven' });
    expect(base.pow(10n ** 400n).toFixed(100)).toBe(fixed(Oracle.exp(1), 100, 'halfEven'));
  });

  it('refuses only a result that is too long', () => {
    expect(`${FixedDecimal.of(10, { scale: 0, mode: 'ceil' }).pow(9997)}`).toHaveLength(9998);
    expect(refusal(() => FixedDecimal.of(10, { scale: 0, mode: 'ceil' }).pow(9998)).code).toBe(
      'LIMIT_EXCEEDED',
    );
    expect(`${FixedDecimal.of('1.1', { scale: 1, mode: 'ceil' }).pow(241_510)}`).toHaveLength(9999);
    expect(refusal(() => FixedDecimal.of('1.1', { scale: 1, mode: 'ceil' }).pow(241_530)).code).toBe(
      'LIMIT_EXCEEDED',
    );
    expect(refusal(() => FixedDecimal.of(0).pow(-1)).code).toBe('DIVISION_BY_ZERO');
  });
});

describe('compound', () => {
  const daily = Ratio.of('0.05').divide(365);

  it.each(MODES)('takes an exact daily rate over thirty years, by %s', (how) => {
    const expected = roundFraction(1000n * 7301n ** 10_950n, 7300n ** 10_950n, 8, how);
    const yearly = daily.add(1).pow(365).subtract(1);
    expect(compound(RoundedEUR(1000), Percent.fromFraction(daily), 10_950, how).amount).toBe(expected);
    expect(compound(RoundedEUR(1000), Percent.fromFraction(yearly), 30, how).amount).toBe(expected);
    expect(compound(RoundedEUR(7300), Percent.fromFraction(yearly), '1/365', how).amount).toBe(
      '7301.00000000',
    );
  });

  it('agrees with decimal.js over periods that are not whole', () => {
    const rate = fc.integer({ min: -9000, max: 20_000 }).map((points) => `${points}e-4`);
    const periods = fc.integer({ min: -40_000, max: 40_000 }).map((thousandths) => `${thousandths}e-3`);
    fc.assert(
      fc.property(fc.integer(), rate, periods, mode, (cents, by, count, how) => {
        const exact = new Oracle(by).plus(1).pow(count).times(cents).div(100).toSignificantDigits(100);
        expect(compound(EUR.fromMinorUnits(cents), Percent.fromFraction(by), count, how).amount).toBe(
          fixed(exact, 8, how),
        );
      }),
    );
  });

  it.each(MODES)('tells a tie from its closest neighbours, by %s', (how) => {
    for (const sign of ['', '-']) {
      const root = (rate) =>
        compound(EUR.precise(`${sign}0.00000003`), Percent.fromFraction(rate), '0.5', how).amount;
      expect(root('1.25')).toBe(fixed(`${sign}4.5e-8`, 8, how));
      expect(root(Ratio.of('1.25').add('1e-1000'))).toBe(fixed(`${sign}4.6e-8`, 8, how));
      expect(root(Ratio.of('1.25').subtract('1e-1000'))).toBe(fixed(`${sign}4.4e-8`, 8, how));
    }
  });

  it('notices the smallest growth', () => {
    expect(compound(RoundedEUR(1), Percent.fromFraction('1e-1000'), '1e-1000', 'ceil').amount).toBe(
      '1.00000001',
    );
    expect(compound(RoundedEUR(1), Percent.fromFraction('1e-1000'), '-1e-1000', 'floor').amount).toBe(
      '0.99999999',
    );
    expect(compound(RoundedEUR(1), Percent.of(0), '1e1000', 'ceil').amount).toBe('1.00000000');
  });

  it('gives results of up to 900 digits', () => {
    expect(compound(RoundedEUR(1), Percent.of(900), 891).amount).toBe(`1${'0'.repeat(891)}.00000000`);
    expect(refusal(() => compound(RoundedEUR(1), Percent.of(900), 892)).details).toEqual({ limit: 900 });
    expect(refusal(() => compound(RoundedEUR(1), Percent.of(900), '892.1')).details).toEqual({ limit: 900 });
  });
});

describe('an intermediate value that is too long for a Ratio', () => {
  const nearOne = Ratio.of(3n ** 10_000n + 1n, 3n ** 10_000n);

  it('is rounded by FixedDecimal', () => {
    const value = FixedDecimal.of('1.5', { scale: 1000, policy: 'sameAsFirst', mode: 'halfEven' }).add(
      '1e-1000',
    );
    expect(value.multiply(nearOne).equals(value)).toBe(true);
    expect(value.divide(nearOne).equals(value)).toBe(true);
    expect(value.add(nearOne).subtract(nearOne).equals(value)).toBe(true);
    expect(`${FixedDecimal.of(`1.${'3'.repeat(9998)}`, { scale: 10, mode: 'halfEven' })}`).toBe(
      '1.3333333333',
    );
  });

  it('cancels in linearRegression', () => {
    const points = [1, 2, 4].map((count) => [nearOne.multiply(count), nearOne.multiply(2 * count)]);
    expect(linearRegression(points)).toEqual({ slope: Ratio.of(2), intercept: Ratio.of(0) });
  });
});
