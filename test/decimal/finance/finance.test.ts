import fc from 'fast-check';
import { Percent, Ratio } from 'mintmark';
import { EUR, USD } from 'mintmark/currencies';
import { annuityPayment, presentValue, rateOfReturn } from 'mintmark/decimal';
import { Period } from 'mintmark/domain';
import { describe, expect, it } from 'vitest';
import { roundedQuotient } from '../../support/bigint-rounding.js';
import { MODES } from '../../support/oracle.js';
import { refusal } from '../../support/refusal.js';
import { describeShared, sharedCases } from '../../support/shared.js';

const flow = (amount, at) => ({ amount: EUR.rounded(amount), at });
const yearly = (...amounts) => amounts.map(flow);
const decimalsIn = (text) => text.split('.')[1]?.length ?? 0;

/** Precise euros must be one of the two neighbours of the exact number of cents, and must round as that does. */
function expectNeighbour(money, top, bottom) {
  const neighbours = ['floor', 'ceil'].map((how) => roundedQuotient(top * 1_000_000n, bottom, how));
  expect(neighbours).toContain(BigInt(money.amount.replace('.', '')));
  for (const how of MODES) expect(money.round(how).minorUnits).toBe(roundedQuotient(top, bottom, how));
}

describeShared('published figures', () => {
  const cases = (name) => sharedCases('cases/finance.json', (json) => json[name]);
  const expectFraction = (flows, rate) =>
    expect(rateOfReturn(flows, { decimals: decimalsIn(rate) - 2 })).toEqual(Percent.fromFraction(rate));

  it.each(cases('aprEu'))(
    'gives the APR of example $example',
    ({ advance, feeAtStart, payments, aprPercent }) => {
      const repayments = payments.flatMap(({ amount, count, firstAtYears, everyYears }) =>
        Array.from({ length: count }, (_, index) =>
          flow(amount, Ratio.of(everyYears).multiply(index).add(firstAtYears)),
        ),
      );
      const flows = [flow(`-${advance}`, 0), flow(feeAtStart, 0), ...repayments];
      expect(rateOfReturn(flows, { decimals: decimalsIn(aprPercent) })).toEqual(Percent.of(aprPercent));
    },
  );

  it.each(cases('pmt'))(
    'gives the payment $payment',
    ({ pv, yearlyPercent, months, fv, inAdvance, payment }) => {
      const annuity = {
        principal: EUR.rounded(pv),
        rate: Percent.of(yearlyPercent).divide(12),
        periods: months,
        balloon: EUR.rounded(fv).negate(),
        inAdvance,
      };
      expect(annuityPayment(annuity).limitDecimals(decimalsIn(payment))).toEqual(EUR.precise(payment));
    },
  );

  it.each(cases('xirr'))('gives the XIRR $rate', ({ flows, rate }) => {
    expectFraction(
      flows.map(([day, amount]) => flow(amount, Period.of(flows[0][0], day).yearFraction('ACT/365F'))),
      rate,
    );
  });

  it.each(cases('irr'))('gives the IRR $rate', ({ flows, rate }) => expectFraction(yearly(...flows), rate));

  it.each(cases('dayCount'))('counts $days days from $start to $end', ({ convention, start, end, days }) => {
    expect(Period.of(start, end).yearFraction(convention)).toEqual(Ratio.of(days, 360));
  });
});

// The growth in one period is `top ÷ 10000`.
const growth = fc.oneof(fc.bigInt(1n, 30_000n), fc.bigInt(9990n, 10_010n));
const rateOf = (top) => Percent.fromBasisPoints(top - 10_000n);
const units = fc.bigInt(-(10n ** 20n), 10n ** 20n);

it('the payment is the exact fraction, rounded once', () => {
  fc.assert(
    fc.property(
      units,
      units,
      growth,
      fc.bigInt(1n, 40n),
      fc.boolean(),
      (lent, left, top, periods, inAdvance) => {
        // What is lent, and one payment in each period, both grown to the end of the term.
        const grown = (steps) => top ** steps * 10_000n ** (periods - steps);
        let payments = 0n;
        for (let step = 0n; step < periods; step++) payments += grown(inAdvance ? step + 1n : step);
        const [principal, balloon] = [lent, left].map(EUR.fromMinorUnits);
        const payment = annuityPayment({
          principal,
          balloon,
          rate: Percent.fromFraction(rateOf(top)),
          periods,
          inAdvance,
        });
        expectNeighbour(payment, lent * grown(periods) - left * grown(0n), payments);
      },
    ),
  );
});

it('the present value is the exact fraction, rounded once', () => {
  fc.assert(
    fc.property(fc.array(units, { minLength: 1, maxLength: 12 }), growth, (amounts, top) => {
      const last = BigInt(amounts.length - 1);
      const worth = amounts.reduce(
        (sum, amount, at) => sum + amount * 10_000n ** BigInt(at) * top ** (last - BigInt(at)),
        0n,
      );
      const flows = amounts.map((amount, at) => ({ amount: EUR.fromMinorUnits(amount), at }));
      expectNeighbour(presentValue(flows.reverse(), Percent.fromFraction(rateOf(top))), worth, top ** last);
    }),
  );
});

it('discounts over a part of a period, and from the past', () => {
  expect(presentValue([flow(110, '1/2'), flow(100, -1)], Percent.of(21)).amount).toBe('221.00000000');
  expect(annuityPayment({ principal: EUR.rounded(100), rate: Percent.of(5), periods: 1e15 }).amount).toBe(
    '5.00000000',
  );
});

describe('rateOfReturn', () => {
  it('the worth of the flows changes sign within half a step of the rate', () => {
    const amounts = fc.array(fc.bigInt(0n, 10n ** 7n), { maxLength: 10 });
    fc.assert(
      fc.property(
        fc.bigInt(1n, 10n ** 7n),
        amounts,
        fc.bigInt(1n, 10n ** 7n),
        fc.nat(25),
        (paid, between, last, decimals) => {
          const all = [-paid, ...between, last];
          const { fraction } = rateOfReturn(
            all.map((amount, at) => ({ amount: EUR.fromMinorUnits(amount), at })),
            { decimals },
          );
          const halves = 2n * 10n ** BigInt(decimals + 2);
          const top = (fraction.numerator * halves) / fraction.denominator + halves;
          const worth = (grown) =>
            all.reduce(
              (sum, amount, at) => sum + amount * halves ** BigInt(at) * grown ** BigInt(all.length - at),
              0n,
            );
          expect([top === 0n || worth(top - 1n) >= 0n, worth(top + 1n) <= 0n]).toEqual([true, true]);
        },
      ),
    );
  });

  it.each([
    ['a heavy loss', [flow('-134.09', 0), flow('40.86', '63/365')], { decimals: 7 }, '-99.8976923%'],
    ['a loss of nearly all', [flow(-1000, 0), flow(1, '1/365')], { decimals: 4 }, '-100%'],
    ['a payday loan', [flow(100, 0), flow(-200, '1/64')], { decimals: 0 }, `${(2n ** 64n - 1n) * 100n}%`],
    ['no gain', yearly(-100, 50, 50), { decimals: 30 }, '0%'],
    ['a tie', yearly(-100, '112.50'), { decimals: 0 }, '13%'],
    ['a negative tie', yearly(-100, '87.50'), { decimals: 0 }, '-13%'],
    ['an account that is never overdrawn', yearly(-100, 50, -100, '182.60'), { decimals: 2 }, '10%'],
    // The worth of these flows is a multiple of (g - 1.25)(g² + 0.2), where g is the growth.
    ['flows that turn three times', yearly(-100, 125, -20, 25), { decimals: 9 }, '25%'],
    ['a long history', yearly(-1000, ...Array(200).fill([210, -110]).flat(), 1100), { decimals: 0 }, '5%'],
    [
      'the lower of two rates',
      yearly(-100, 230, -132),
      { decimals: 6, between: [0, 15].map(Percent.of) },
      '10%',
    ],
    [
      'the higher of two rates',
      yearly(-100, 230, -132),
      { decimals: 6, between: [15, 500].map(Percent.of) },
      '20%',
    ],
    [
      'a rate on a bound',
      yearly(-100, 230, -132),
      { decimals: 6, between: [20, 500].map(Percent.of) },
      '20%',
    ],
  ])('finds the rate of %s', (_, flows, options, rate) => {
    expect(String(rateOfReturn(flows, options))).toBe(rate);
  });

  it('never picks one of three rates', () => {
    const tops = fc.uniqueArray(fc.integer({ min: 1, max: 40 }), { minLength: 3, maxLength: 3 });
    fc.assert(
      fc.property(tops, ([a, b, c]) => {
        const flows = yearly(1000, -100 * (a + b + c), 10 * (a * b + b * c + a * c), -a * b * c);
        for (const between of [undefined, [Percent.of(-95), Percent.of(400)]])
          expect(refusal(() => rateOfReturn(flows, { decimals: 2, between })).message).toContain('"between"');
      }),
    );
  });

  it.each([
    [0, 100, 'between 0% and 100%, which are about 10%, 20%, 30%. Narrow'],
    [10, 25, 'between 10% and 25%, which are about 10%, 20%. Narrow'],
    [35, 100, 'no rate of return between 35% and 100%'],
  ])('says which rates lie between %s%% and %s%%', (low, high, words) => {
    const between = [low, high].map((each) => Percent.of(each));
    const flows = yearly(-1000, 3600, -4310, 1716);
    expect(refusal(() => rateOfReturn(flows, { decimals: 2, between })).message).toContain(words);
  });

  it('searches a range when the flows change sign too often to search everywhere', () => {
    // These are the flows with the rates 10%, 20% and 30%, begun again every fourth year.
    const flows = yearly(...Array(30).fill([-1000, 3600, -4310, 1716]).flat());
    const search = (low, high) =>
      rateOfReturn(flows, { decimals: 2, between: [Percent.of(low), Percent.of(high)] });
    expect(`${search('19.99', '20.02')}`).toBe('20%');
    expect(refusal(() => search(5, 35)).message).toContain('several rates');
  });
});

it.each([
  [() => rateOfReturn(yearly(-100, 200, -101), { decimals: 2 }), 'INVALID_ARGUMENT'],
  [() => rateOfReturn(yearly(100, 50), { decimals: 2 }), 'INVALID_ARGUMENT'],
  [() => rateOfReturn([flow(-100, 1), flow(100, 1)], { decimals: 2 }), 'INVALID_ARGUMENT'],
  [() => rateOfReturn(yearly(-100, 230, -132), { decimals: 2 }), 'INVALID_ARGUMENT'],
  [
    () => rateOfReturn(yearly(-100, 110), { decimals: 2, between: [Percent.of(20), Percent.of(100)] }),
    'INVALID_ARGUMENT',
  ],
  [
    () => rateOfReturn(yearly(-100, 110), { decimals: 2, between: [Percent.of(100), Percent.of(0)] }),
    'INVALID_ARGUMENT',
  ],
  [() => rateOfReturn(yearly(-100, 110)), 'INVALID_ARGUMENT'],
  [() => rateOfReturn(yearly(-100, 110), { decimals: 51 }), 'LIMIT_EXCEEDED'],
  [() => rateOfReturn([flow(-1, 0), flow(1000, '1/365')], { decimals: 2 }), 'LIMIT_EXCEEDED'],
  [() => presentValue([], Percent.of(0)), 'INVALID_ARGUMENT'],
  [() => presentValue([flow(1, 0), { amount: USD.zero, at: 1 }], Percent.of(0)), 'CURRENCY_MISMATCH'],
  [() => presentValue(yearly(1), Percent.fromFraction(-1)), 'INVALID_ARGUMENT'],
  [() => presentValue([flow(1, 1e6)], Percent.of(-50)), 'LIMIT_EXCEEDED'],
  [() => annuityPayment({ principal: EUR.zero, rate: Percent.of(0), periods: 0 }), 'INVALID_ARGUMENT'],
  [
    () => annuityPayment({ principal: EUR.zero, rate: Percent.of(0), periods: 1, baloon: EUR.zero }),
    'INVALID_ARGUMENT',
  ],
  [
    () => annuityPayment({ principal: EUR.zero, rate: Percent.of(0), periods: 1, balloon: USD.zero }),
    'CURRENCY_MISMATCH',
  ],
])('refuses %s', (action, code) => {
  expect(refusal(action).code).toBe(code);
});
