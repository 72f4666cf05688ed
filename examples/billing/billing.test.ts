import { Percent } from 'mintmark';
import { Gross, Net, nonNegative, Period, Quantity, Tax, TieredPrice } from 'mintmark/domain';
import { describe, expect, it } from 'vitest';
import { Coupon } from './coupon.js';
import { Day } from './day.js';
import { tenantCurrencies } from './money.js';
import type { Part } from './part.js';
import type { Plan } from './plan.js';
import { RequestId } from './request-id.js';
import { revenueByMonth } from './revenue.js';
import { Subscription } from './subscription.js';
import type { Tenant } from './tenant.js';

function plan(name: string, code: string, seat: string, freeCalls: number, call: string): Plan {
  const currency = Net.in(tenantCurrencies).get(code);
  const tiers = [{ upTo: freeCalls, unitPrice: currency.precise(0) }, { unitPrice: currency.precise(call) }];
  return { name, seatPrice: nonNegative(currency.rounded(seat)), callPrice: TieredPrice.graduated(tiers) };
}

const coupon = (percent: number, cap: string, code = 'CAD') =>
  new Coupon(Percent.of(percent), nonNegative(Net(tenantCurrencies.get(code).rounded(cap))));
const usage = (id: string, day: string, calls: number) => ({
  id: RequestId(id),
  day: Day(day),
  calls: Quantity.of(calls, 'call'),
});
const refund = (id: string, day: string, amount: string, code = 'CAD') => ({
  id: RequestId(id),
  day: Day(day),
  amount: nonNegative(Gross(tenantCurrencies.get(code).rounded(amount))),
});
const amounts = (parts: readonly Part[]) => parts.map(({ amount }) => amount.amount);

const gst = Tax.percent('GST', Percent.of(5));
const maple: Tenant = {
  id: 'maple',
  currency: tenantCurrencies.get('CAD'),
  taxes: [gst, Tax.percent('QST', Percent.of('9.975'))],
};
const team = { plan: plan('Team', 'CAD', '20', 1000, '0.004'), seats: 5 };
const business = { plan: plan('Business', 'CAD', '35', 10_000, '0.0025'), seats: 8 };
// These are 31 days: 17 in January and 14 in February.
const period = Period.of('2026-01-15', '2026-02-15');
const started = Subscription.start(maple, period, team);
const upgraded = started
  .record(usage('U-1', '2026-01-20', 9000))
  .change(Day('2026-01-25'), business)
  .record(usage('U-2', '2026-02-14', 13_345));
const charge = upgraded.bill(coupon(20, '25'));

describe('a subscription', () => {
  it('charges seats by the day, and all calls at the prices of the last plan', () => {
    // 100 × 10/31 = 32.258, 280 × 21/31 = 189.677, and (22,345 − 10,000) × 0.0025 = 30.8625.
    // On their sum of 252.80, GST is 12.64 and QST is 25.2168.
    expect(upgraded.bill().parts.map(({ name, amount }) => [name, amount.amount])).toEqual([
      ['Team × 5', '32.26'],
      ['Business × 8', '189.68'],
      ['API calls', '30.86'],
      ['GST', '12.64'],
      ['QST', '25.22'],
    ]);
  });

  it.each([
    ['JPY', '1000', '1677'],
    ['EUR', '10', '16.77'],
    ['KWD', '10', '16.774'],
  ])('rounds the seats to the minor unit of %s', (code, seat, gross) => {
    // One seat for 10 days is 0.322581 of the price, and two seats for 21 days are 1.354839 of it.
    const tenant = { id: 'other', currency: tenantCurrencies.get(code), taxes: [] };
    const solo = plan('Solo', code, seat, 1, '1');
    const subscription = Subscription.start(tenant, period, { plan: solo, seats: 1 });
    expect(subscription.change(Day('2026-01-25'), { plan: solo, seats: 2 }).bill().gross.amount).toBe(gross);
  });

  it('charges a compound tax on the taxes before it', () => {
    const taxes = [gst, Tax.percent('Levy', Percent.of(10), { compound: true })];
    const { parts } = Subscription.start({ ...maple, taxes }, period, team).bill();
    expect(amounts(parts)).toEqual(['100.00', '0.00', '5.00', '10.50']);
  });

  it('does not charge for terms that were replaced on their first day', () => {
    expect(amounts(started.change(Day('2026-01-15'), business).bill().parts)).toEqual([
      '280.00',
      '0.00',
      '14.00',
      '27.93',
    ]);
  });

  it('counts a repeated usage report once', () => {
    expect(upgraded.record(usage('U-2', '2026-02-14', 13_345)).bill().gross.amount).toBe('290.66');
  });

  it('charges the price of a seat, however often the terms change', () => {
    const seat = { ...team, seats: 1 };
    let subscription = Subscription.start(
      { ...maple, taxes: [] },
      Period.of('2026-01-01', '2026-02-01'),
      seat,
    );
    for (let day = 2; day <= 31; day++)
      subscription = subscription.change(Day(`2026-01-${String(day).padStart(2, '0')}`), seat);
    expect(subscription.bill().gross.amount).toBe('20.00');
  });

  it('keeps apart the reports of two subscriptions that grew from one', () => {
    const base = Subscription.start(maple, period, team).record(usage('U-1', '2026-01-20', 1000));
    const [few, many] = [250, 500].map((calls) => base.record(usage('U-2', '2026-01-21', calls)));
    expect([base, few, many].map((each) => each?.bill().parts[1]?.amount.amount)).toEqual([
      '0.00',
      '1.00',
      '2.00',
    ]);
  });

  it('renews with the last terms and no usage', () => {
    const next = upgraded.renew(Day('2026-03-15')).bill();
    expect([next.period.from, next.gross.amount]).toEqual(['2026-02-15', '321.93']);
  });

  it.each([
    ['has no days', () => started.renew(Day('2026-02-15'))],
    ['but got 0', () => started.change(Day('2026-01-20'), { ...team, seats: 0 })],
    ['but got 1.5', () => started.change(Day('2026-01-20'), { ...team, seats: 1.5 })],
    [
      'price in USD',
      () => started.change(Day('2026-01-20'), { plan: plan('Team', 'USD', '15', 1, '1'), seats: 1 }),
    ],
    ['cannot change on 2026-01-24', () => upgraded.change(Day('2026-01-24'), team)],
    ['cannot change on 2026-02-15', () => upgraded.change(Day('2026-02-15'), team)],
    ['nonsense', () => started.change(Day('nonsense'), team)],
    ['outside the billing period', () => started.record(usage('U-3', '2026-02-15', 1))],
    ['already counted, as 9000 call', () => upgraded.record(usage('U-1', '2026-01-20', 9001))],
    ['on 2026-01-20', () => upgraded.record(usage('U-1', '2026-01-21', 9000))],
    ['negative number of calls', () => started.record(usage('U-3', '2026-02-01', -1))],
  ])('refuses a request with the words "%s"', (message, request) => {
    expect(request).toThrow(message);
  });
});

describe('a coupon', () => {
  it.each([
    [5, '25', '12.64'],
    [20, '25', '25.00'],
    [100, '1000', '252.80'],
  ])('of %s percent, capped at %s, takes %s off 252.80', (percent, cap, discount) => {
    expect(upgraded.bill(coupon(percent, cap)).discount.amount).toBe(discount);
  });

  it('is spread over the lines before tax', () => {
    // The lines lose 3.19, 18.76 and 3.05. On the 227.80 that remain, GST is 11.39 and QST is 22.72305.
    expect(amounts(charge.parts)).toEqual(['29.07', '170.92', '27.81', '11.39', '22.72']);
    expect(charge.gross.amount).toBe('261.91');
  });

  it.each([-1, 101])('cannot take %s percent off', (percent) => {
    expect(() => coupon(percent, '25')).toThrow('between 0% and 100%');
  });

  it('cannot be used in another currency', () => {
    expect(() => upgraded.bill(coupon(20, '25', 'USD'))).toThrow('USD');
  });
});

describe('a refund', () => {
  const refunded = charge.refund(refund('R-1', '2026-03-02', '100'));

  it('takes its share of every line and every tax', () => {
    // The exact shares are 11.0992, 65.2591, 10.6182, 4.3488 and 8.6747. The four spare cents go to the first four.
    expect(refunded.refunds.map(({ parts }) => amounts(parts))).toEqual([
      ['11.10', '65.26', '10.62', '4.35', '8.67'],
    ]);
    expect(amounts(refunded.refundable)).toEqual(['17.97', '105.66', '17.19', '7.04', '14.05']);
  });

  it('is granted once when it is retried', () => {
    expect(refunded.refund(refund('R-1', '2026-03-03', '100'))).toBe(refunded);
  });

  it.each([
    ['R-2', '2026-03-03', '161.92', 'CAD 0.01 more than what is left'],
    ['R-1', '2026-03-03', '50', 'already granted with another amount'],
    ['R-2', '2026-02-14', '1', 'not made until 2026-02-15'],
    ['R-2', '2026-02-30', '1', '2026-02-30'],
  ])('%s on %s of %s is refused', (id, day, amount, message) => {
    expect(() => refunded.refund(refund(id, day, amount))).toThrow(message);
  });

  it('cannot be paid in another currency', () => {
    expect(() => charge.refund(refund('R-2', '2026-03-03', '1', 'USD'))).toThrow(
      'is in USD, but the charge is in CAD',
    );
  });

  it('reduces the revenue of its own month only, and without its tax', () => {
    // January earns 29.07, 7/21 of 170.92 and 17/31 of 27.81, which is 29.07 + 56.97 + 15.25.
    expect(revenueByMonth(refunded).map(({ month, amount }) => [month, amount.amount])).toEqual([
      ['2026-01', '101.29'],
      ['2026-02', '126.51'],
      ['2026-03', '-86.98'],
    ]);
  });
});
