import fc from 'fast-check';
import { Ratio } from 'mintmark';
import { nonNegative, Period, Quantity, Tax, TieredPrice } from 'mintmark/domain';
import { expect, it } from 'vitest';
import { totalOf, type Charge } from './charge.js';
import { Coupon } from './coupon.js';
import { tenantCurrencies } from './money.js';
import { revenueByMonth } from './revenue.js';
import { Subscription } from './subscription.js';

const SETTINGS = { seed: 2026, numRuns: 200 };
const TAXES = [
  Tax.percent('GST', 5),
  Tax.percent('QST', '9.975'),
  Tax.percent('Levy', 10, { compound: true }),
];
const dayOf = (offset: number) => new Date(Date.UTC(2027, 11, 1 + offset)).toISOString().slice(0, 10);

const anyTerms = fc.record({ price: fc.nat(500), seats: fc.integer({ min: 1, max: 40 }) });

/** Charges in every currency, for up to a year, with a change of plan, usage, a coupon and up to three taxes. */
const anyCharge = fc
  .record({
    currency: fc.constantFrom(...tenantCurrencies),
    taxes: fc.subarray(TAXES),
    days: fc.integer({ min: 1, max: 366 }),
    changeAfter: fc.nat(365),
    first: anyTerms,
    second: anyTerms,
    calls: fc.nat(100_000),
    percent: fc.nat(100),
    cap: fc.nat(5000),
  })
  .map(({ currency, taxes, days, changeAfter, first, second, calls, percent, cap }) => {
    const callPrice = TieredPrice.graduated([{ unitPrice: currency.precise('0.0037') }]);
    const terms = ({ price, seats }: typeof first) => ({
      plan: { name: 'Plan', seatPrice: nonNegative(currency.rounded(price)), callPrice },
      seats,
    });
    return Subscription.start(
      { id: 'tenant', currency, taxes },
      Period.of(dayOf(0), dayOf(days)),
      terms(first),
    )
      .change(dayOf(changeAfter % days), terms(second))
      .record({ id: 'U-1', day: dayOf(0), calls: Quantity.of(calls, 'call') })
      .bill(new Coupon(percent, nonNegative(currency.rounded(cap))));
  });

/** Each refund is a percentage of what the refunds before it have left. */
const anyRefunds = fc.array(fc.nat(100), { maxLength: 12 });

function refundInSteps(charge: Charge, percents: readonly number[]): Charge {
  return percents.reduce((current, percent, step) => {
    const left = current.gross.subtract(totalOf(current.tenant, current.refunds));
    const amount = nonNegative(left.exact().multiply(Ratio.percent(percent)).round());
    return current.refund({ id: `R-${step}`, day: dayOf(current.period.days + step * 9), amount });
  }, charge);
}

function refundedOfPart({ tenant, refunds }: Charge, index: number) {
  const shares = refunds.flatMap(({ parts }) => parts.slice(index, index + 1));
  return totalOf(tenant, shares);
}

it('refunds in any sequence add up, and never exceed any part of the charge', () => {
  const law = fc.property(anyCharge, anyRefunds, (charge, percents) => {
    const refunded = refundInSteps(charge, percents);
    for (const { amount, parts } of refunded.refunds) {
      expect(totalOf(charge.tenant, parts).amount).toBe(amount.amount);
      expect(parts.filter((part) => part.amount.isNegative())).toEqual([]);
    }
    expect(charge.parts.filter(({ amount }, i) => refundedOfPart(refunded, i).greaterThan(amount))).toEqual(
      [],
    );
  });
  fc.assert(law, SETTINGS);
});

it('a full refund, in any number of steps, returns exactly the charge and nothing more', () => {
  const law = fc.property(anyCharge, anyRefunds, (charge, percents) => {
    const refunded = refundInSteps(charge, [...percents, 100]);
    const returned = charge.parts.map((_, i) => refundedOfPart(refunded, i).amount);
    expect(returned).toEqual(charge.parts.map(({ amount }) => amount.amount));

    const amount = nonNegative(charge.tenant.currency.rounded(1));
    expect(() => refunded.refund({ id: 'extra', day: '2030-01-01', amount })).toThrow(
      'more than what is left',
    );
  });
  fc.assert(law, SETTINGS);
});

it('recognised revenue adds up to the net that was not refunded', () => {
  const law = fc.property(anyCharge, anyRefunds, (charge, percents) => {
    for (const each of [charge, refundInSteps(charge, percents)]) {
      const net = each.refundable.filter(({ kind }) => kind === 'revenue');
      expect(totalOf(each.tenant, revenueByMonth(each)).amount).toBe(totalOf(each.tenant, net).amount);
    }
  });
  fc.assert(law, SETTINGS);
});
