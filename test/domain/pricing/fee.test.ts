import fc from 'fast-check';
import { defineCurrency, Percent } from 'mintmark';
import { JPY, PreciseUSD, RoundedEUR, RoundedUSD, USD } from 'mintmark/currencies';
import { Fee } from 'mintmark/domain';
import { describe, expect, it } from 'vitest';
import { mode, natural, positive } from '../../support/arbitraries.js';
import { Exact, fixed as roundedText, MODES } from '../../support/oracle.js';
import { refusal } from '../../support/refusal.js';

const card = Fee.of({ percent: Percent.of('2.9'), fixed: RoundedUSD('0.30') });
const limited = Fee.of({ percent: Percent.of(1), min: RoundedUSD('0.50'), max: RoundedUSD('5') });
const cents = (units) => (units === undefined ? undefined : USD.fromMinorUnits(units));
const feeOf = ({ percent, fixed, min, max, mode }) =>
  Fee.of({
    percent: percent === undefined ? percent : Percent.of(percent),
    fixed: cents(fixed),
    min: cents(min),
    max: cents(max),
    mode,
  });

/** The fee on a positive charge, worked out with decimal.js and plain bigints. */
function expectedFee({ percent, fixed = 0n, min, max, mode }, charge) {
  const fee = BigInt(roundedText(new Exact(`${charge}`).times(percent).div(100).plus(`${fixed}`), 0, mode));
  return fee < min ? min : fee > max ? max : fee;
}

const optional = fc.option(natural, { nil: undefined });
const terms = fc
  .record({
    percent: fc.integer({ min: 0, max: 99_999 }).map((digits) => `${digits}e-3`),
    fixed: optional,
    min: optional,
    max: optional,
    mode,
  })
  .map((each) => (each.min > each.max ? { ...each, min: each.max, max: each.min } : each));

describe('a fee', () => {
  it.each([
    [card, '100', '3.20', '103.30'],
    [card, '-100', '-3.20', '-103.30'],
    [card, '0', '0.00', '0.00'],
    [card, '0.01', '0.30', '0.32'],
    [limited, '10', '0.50', '10.50'],
    [limited, '200', '2.00', '202.02'],
    [limited, '1000', '5.00', '1005.00'],
    [Fee.of({ fixed: RoundedUSD('1') }), '10', '1.00', '11.00'],
    [Fee.of({ percent: Percent.of('1/3') }), '300', '1.00', '301.00'],
    [Fee.of({ percent: Percent.of(100), max: RoundedUSD('5') }), '2', '2.00', '7.00'],
  ])('of %s on USD %s is %s, and grosses it up to %s', (fee, amount, charged, gross) => {
    expect(fee.on(RoundedUSD(amount)).amount).toBe(charged);
    expect(fee.grossUp(RoundedUSD(amount)).amount).toBe(gross);
  });

  it('with only a percent applies to every currency, in the mode of that currency', () => {
    const fee = Fee.of({ percent: Percent.of(10) });
    const even = defineCurrency({ code: 'PTS', exponent: 0, precision: 2, rounding: 'halfEven' });
    const fees = [RoundedEUR('0.25'), JPY.rounded(25), even.rounded(25)].map((each) => fee.on(each));
    expect(fees.map(String)).toEqual(['EUR 0.03', 'JPY 3', 'PTS 2']);
    expect(String(fee.grossUp(JPY.rounded(900)))).toBe('JPY 1000');
  });

  it('prints, compares and writes all of its parts', () => {
    const parts = { percent: '2.9', fixed: 30n, min: 50n, max: 500n, mode: 'ceil' };
    const fee = feeOf(parts);
    const usd = (amount) => ({ amount, currency: 'USD' });
    expect(String(fee)).toBe('2.9% + USD 0.30, at least USD 0.50, at most USD 5.00, rounded with ceil');
    expect(fee.toJSON()).toStrictEqual({ ...parts, fixed: usd('0.30'), min: usd('0.50'), max: usd('5.00') });
    expect(Fee.of({ percent: Percent.of('2.50') }).toJSON()).toStrictEqual({ percent: '2.5' });
    expect(fee.equals(feeOf(parts))).toBe(true);
    expect(Object.keys(parts).filter((key) => fee.equals(feeOf({ ...parts, [key]: undefined })))).toEqual([]);
    expect(card.equals(Fee.of({ percent: Percent.of('2.9'), fixed: RoundedEUR('0.30') }))).toBe(false);
    expect(card.equals(null)).toBe(false);
  });

  it.each([
    [
      'INVALID_ARGUMENT',
      'below 100% or have a max',
      () => Fee.of({ percent: Percent.of(100) }).grossUp(cents(1)),
    ],
    ['INVALID_ARGUMENT', 'a fee of 150%', () => Fee.of({ percent: Percent.of(150) }).grossUp(cents(-1))],
    ['INVALID_ARGUMENT', 'zero or more', () => Fee.of({ percent: Percent.of(-1) })],
    ['INVALID_ARGUMENT', 'USD -0.01', () => Fee.of({ fixed: cents(-1) })],
    ['INVALID_ARGUMENT', 'cannot be above its max', () => feeOf({ percent: 1, min: 2n, max: 1n })],
    ['INVALID_ARGUMENT', 'needs a percent', () => Fee.of({})],
    ['INVALID_ARGUMENT', 'The key "maximum"', () => Fee.of({ percent: Percent.of(1), maximum: cents(1) })],
    ['INVALID_ARGUMENT', 'rounding mode', () => Fee.of({ percent: Percent.of(1), mode: 'up' })],
    ['INVALID_ARGUMENT', 'plain object', () => Fee.of(2.9)],
    ['KIND_MISMATCH', 'amounts of a fee must be rounded', () => Fee.of({ fixed: 0.3 })],
    ['KIND_MISMATCH', 'precise', () => Fee.of({ percent: Percent.of(1) }).grossUp(PreciseUSD('1'))],
    ['CURRENCY_MISMATCH', 'max amount', () => Fee.of({ fixed: cents(1), max: RoundedEUR('1') })],
    ['CURRENCY_MISMATCH', 'EUR 0.00', () => card.on(RoundedEUR('0'))],
    ['CURRENCY_MISMATCH', 'EUR 1.00', () => limited.grossUp(RoundedEUR('1'))],
  ])('throws %s and says "%s"', (code, words, action) => {
    expect(refusal(action)).toMatchObject({ code, message: expect.stringContaining(words) });
  });
});

describe('the laws of fees', () => {
  it('a fee is rounded once and stays within its limits', () => {
    fc.assert(
      fc.property(terms, positive, (each, charge) => {
        expect(feeOf(each).on(cents(charge)).minorUnits).toBe(expectedFee(each, charge));
      }),
    );
  });

  it('a refund mirrors its charge', () => {
    fc.assert(
      fc.property(terms, natural, (each, units) => {
        for (const method of ['on', 'grossUp'])
          expect(feeOf(each)[method](cents(-units)).minorUnits).toBe(
            -feeOf(each)[method](cents(units)).minorUnits,
          );
      }),
    );
  });

  it('grossUp leaves exactly the net, and one unit less is not enough', () => {
    fc.assert(
      fc.property(terms, positive, (each, net) => {
        const gross = feeOf(each).grossUp(cents(net)).minorUnits;
        expect(gross - expectedFee(each, gross)).toBe(net);
        expect(gross - 1n - expectedFee(each, gross - 1n)).toBeLessThan(net);
      }),
    );
  });

  it.each(MODES)('grossUp is the smallest charge that is enough, by trying every charge in %s', (mode) => {
    const limits = [{}, { min: 7n }, { max: 9n }, { min: 4n, max: 12n }, { min: 5n, max: 5n }, { max: 0n }];
    const cases = ['0', '2.9', '12.5', '50', '75', '90', '100', '150']
      .flatMap((percent) => [0n, 3n].map((fixed) => ({ percent, fixed, mode })))
      .flatMap((base) => limits.map((limit) => ({ ...base, ...limit })))
      .filter(({ percent, max }) => percent < 100 || max !== undefined);

    for (const each of cases) {
      const nets = Array.from({ length: 30 }, (_, index) => BigInt(index + 1));
      let charge = 1n;
      const smallest = nets.map((net) => {
        while (charge - expectedFee(each, charge) < net) charge++;
        return charge;
      });
      const fee = feeOf(each);
      expect(
        nets.map((net) => fee.grossUp(cents(net)).minorUnits),
        String(fee),
      ).toEqual(smallest);
    }
  });
});
