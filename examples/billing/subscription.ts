import { Period, Quantity } from 'mintmark/domain';
import { BillingError } from './billing-error.js';
import { Charge, type Line } from './charge.js';
import type { Coupon } from './coupon.js';
import type { Terms } from './plan.js';
import type { Tenant } from './tenant.js';

/** A report from the meter. Its `id` tells a repeated delivery from new usage. */
export interface Usage {
  readonly id: string;
  readonly day: string;
  readonly calls: Quantity<'call'>;
}

/** A run of days on which the plan and the number of seats stay the same. */
interface Phase extends Terms {
  readonly period: Period;
}

interface SubscriptionState {
  readonly tenant: Tenant;
  readonly period: Period;
  readonly earlier: readonly Phase[];
  readonly current: Phase;
  readonly usage: readonly Usage[];
}

/** A tenant's subscription in one billing period, which is billed when it ends. Every change returns a new one. */
export class Subscription {
  private readonly state: SubscriptionState;

  private constructor(state: SubscriptionState) {
    this.state = state;
  }

  /** Throws `BillingError` for an empty period, a plan in another currency, or seats that are not 1, 2, 3 and so on. */
  static start(tenant: Tenant, period: Period, terms: Terms): Subscription {
    if (period.days === 0) throw new BillingError(`The billing period from ${period.from} has no days.`);
    return new Subscription({
      tenant,
      period,
      earlier: [],
      current: phaseOf(tenant, period, terms),
      usage: [],
    });
  }

  /** Changes the plan or the seats from a day on. Throws as `start` does, or if the day is not under the current terms. */
  change(day: string, terms: Terms): Subscription {
    const { tenant, earlier, current } = this.state;
    const { from, until } = current.period;
    if (!current.period.contains(day)) {
      throw new BillingError(
        `The terms cannot change on ${day}. Choose a day from ${from} and before ${until}.`,
      );
    }
    return new Subscription({
      ...this.state,
      earlier: day === from ? earlier : [...earlier, { ...current, period: Period.of(from, day) }],
      current: phaseOf(tenant, Period.of(day, until), terms),
    });
  }

  /** Counts a report once, however often it arrives. Throws `BillingError` if it is negative or outside the period. */
  record(report: Usage): Subscription {
    const { period, usage } = this.state;
    if (usage.some(({ id }) => id === report.id)) return this;
    if (!period.contains(report.day)) {
      throw new BillingError(
        `Usage report ${report.id} is for ${report.day}, which is outside the billing period.`,
      );
    }
    if (report.calls.lessThan(Quantity.of(0, 'call'))) {
      throw new BillingError(`Usage report ${report.id} has a negative number of calls.`);
    }
    return new Subscription({ ...this.state, usage: [...usage, report] });
  }

  /** The charge for the period. Seats are charged by the day, and all calls at the prices of the last plan. */
  bill(coupon?: Coupon): Charge {
    const { tenant, period, earlier, current, usage } = this.state;
    const seatLines = [...earlier, current].map(({ plan, seats, period: days }): Line => ({
      name: `${plan.name} × ${seats}`,
      period: days,
      amount: period.prorate(plan.seatPrice.exact().multiply(seats), days).round(),
    }));
    const reported = usage.map(({ calls }) => calls);
    const amount = current.plan.callPrice.priceFor(Quantity.sum('call', reported).value).round();
    return Charge.issue(tenant, period, [...seatLines, { name: 'API calls', period, amount }], coupon);
  }

  /** The next billing period, with the current terms and no usage. Throws unless it ends after this one. */
  renew(until: string): Subscription {
    const { tenant, period, current } = this.state;
    return Subscription.start(tenant, Period.of(period.until, until), current);
  }
}

function phaseOf(tenant: Tenant, period: Period, { plan, seats }: Terms): Phase {
  if (!Number.isSafeInteger(seats) || seats < 1) {
    throw new BillingError(
      `A subscription needs a whole number of seats, and at least one, but got ${seats}.`,
    );
  }
  const { code } = tenant.currency;
  const other = [plan.seatPrice, plan.callPrice].find(({ currency }) => currency.code !== code);
  if (other !== undefined) {
    throw new BillingError(
      `${plan.name} has a price in ${other.currency.code}, but ${tenant.id} is billed in ${code}.`,
    );
  }
  return { plan, seats, period };
}
