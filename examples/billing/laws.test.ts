import * as fc from 'fast-check';
import { Percent } from 'mintmark';
import { Net, nonNegative, Period, Quantity, Tax, TieredPrice } from 'mintmark/domain';
import { expect, it } from 'vitest';
import type { Charge } from './charge.js';
import { Coupon } from './coupon.js';
import { Day } from './day.js';
import { tenantCurrencies } from './money.js';
import { grossOf, totalOf } from './part.js';
import { RequestId } from './request-id.js';
import { revenueByMonth } from './revenue.js';
import { Subscription } from './subscription.js';

const SETTINGS = { seed: 2026, numRuns: 200 };
const TAXES = [
  Tax.percent('GST', Percent.of(5)),
  Tax.percent('QST', Percent.of('9.975')),
  Tax.percent('Levy', Percent.of(10), { compound: true }),
];
const dayOf = (offset: number) => Day(new Date(Date.UTC(2027, 11, 1 + offset)).toISOString().slice(0, 10));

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
    const callPrice = TieredPrice.graduated([
      { unitPrice: Net(currency.fromMinorUnits(1).multiply('0.37')) },
    ]);
    const terms = ({ price, seats }: typeof first) => ({
      plan: { name: 'Plan', seatPrice: nonNegative(Net(currency.fromMajorUnits(price))), callPrice },
      seats,
    });
    return Subscription.start(
      { id: 'tenant', currency, taxes },
      Period.of(dayOf(0), dayOf(days)),
      terms(first),
    )
      .change(dayOf(changeAfter % days), terms(second))
      .record({ id: RequestId('U-1'), day: dayOf(0), calls: Quantity.of(calls, 'call') })
      .bill(new Coupon(Percent.of(percent), nonNegative(Net(currency.fromMajorUnits(cap)))));
  });

/** Each refund is a percentage of what the refunds before it have left. */
const anyRefunds = fc.array(fc.nat(100), { maxLength: 12 });

function refundInSteps(charge: Charge, percents: readonly number[]): Charge {
  return percents.reduce((current, percent, step) => {
    const left = current.gross.subtract(totalOf(current.gross.currency, current.refunds));
    const amount = nonNegative(left.exact().multiply(Percent.of(percent)).round());
    return current.refund({ id: RequestId(`R-${step}`), day: dayOf(current.period.days + step * 9), amount });
  }, charge);
}

function refundedOfPart({ tenant, refunds }: Charge, index: number) {
  const shares = refunds.flatMap(({ parts }) => parts.slice(index, index + 1));
  return grossOf(tenant.currency, shares);
}

it('refunds in any sequence add up, and never exceed any part of the charge', async () => {
  const law = fc.asyncProperty(anyCharge, anyRefunds, async (charge, percents) => {
    const refunded = refundInSteps(charge, percents);
    for (const { amount, parts } of refunded.refunds) {
      expect(grossOf(charge.tenant.currency, parts).amount).toBe(amount.amount);
      expect(parts.filter((part) => part.amount.isNegative())).toEqual([]);
    }
    expect(
      charge.parts.filter((part, i) =>
        refundedOfPart(refunded, i).greaterThan(grossOf(charge.tenant.currency, [part])),
      ),
    ).toEqual([]);
  });
  await fc.assert(law, SETTINGS);
});

it('a full refund, in any number of steps, returns exactly the charge and nothing more', async () => {
  const law = fc.asyncProperty(anyCharge, anyRefunds, async (charge, percents) => {
    const refunded = refundInSteps(charge, [...percents, 100]);
    const returned = charge.parts.map((_, i) => refundedOfPart(refunded, i).amount);
    expect(returned).toEqual(charge.parts.map(({ amount }) => amount.amount));

    const amount = nonNegative(charge.gross.currency.fromMinorUnits(1));
    expect(() => refunded.refund({ id: RequestId('extra'), day: Day('2030-01-01'), amount })).toThrow(
      'more than what is left',
    );
  });
  await fc.assert(law, SETTINGS);
});

it('recognised revenue adds up to the net that was not refunded', async () => {
  const law = fc.asyncProperty(anyCharge, anyRefunds, async (charge, percents) => {
    for (const each of [charge, refundInSteps(charge, percents)]) {
      const net = each.refundable.filter((part) => part.kind === 'revenue');
      const currency = Net.in(each.tenant.currency);
      expect(totalOf(currency, revenueByMonth(each)).amount).toBe(totalOf(currency, net).amount);
    }
  });
  await fc.assert(law, SETTINGS);
});
