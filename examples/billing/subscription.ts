import { Period, Quantity, roundTogether } from 'mintmark/domain';
import { BillingError } from './billing-error.js';
import { Charge } from './charge.js';
import type { Coupon } from './coupon.js';
import type { Day } from './day.js';
import { Log } from './log.js';
import type { Line } from './part.js';
import type { Terms } from './plan.js';
import type { RequestId } from './request-id.js';
import type { Tenant } from './tenant.js';

/** A report from the meter. */
export interface Usage {
  readonly id: RequestId;
  readonly day: Day;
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
  readonly usage: Log<Usage>;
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
      usage: Log.of<Usage>([]),
    });
  }

  /** Changes the plan or the seats from a day on. Throws as `start` does, or if the day is not under the current terms. */
  change(day: Day, terms: Terms): Subscription {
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

  /**
   * Counts a report once, however often it arrives. Throws `BillingError` if it is negative, is outside the period, or
   * has the id of a different report.
   */
  record(report: Usage): Subscription {
    const { period, usage } = this.state;
    const known = usage.find(report.id);
    if (known?.day === report.day && known.calls.equals(report.calls)) return this;
    if (known) {
      throw new BillingError(
        `Usage report ${report.id} was already counted, as ${known.calls.toString()} on ${known.day}.`,
      );
    }
    if (!period.contains(report.day)) {
      throw new BillingError(
        `Usage report ${report.id} is for ${report.day}, which is outside the billing period.`,
      );
    }
    if (report.calls.lessThan(Quantity.of(0, 'call'))) {
      throw new BillingError(`Usage report ${report.id} has a negative number of calls.`);
    }
    return new Subscription({ ...this.state, usage: usage.append(report) });
  }

  /** The charge for the period. Seats are charged by the day, and all calls at the prices of the last plan. */
  bill(coupon?: Coupon): Charge {
    const { tenant, period, earlier, current, usage } = this.state;
    const phases = [...earlier, current];
    // The phases are rounded together, so that many small ones cost no more than one long one.
    const amounts = roundTogether(
      phases.map(({ plan, seats, period: days }) =>
        period.prorate(plan.seatPrice.exact().multiply(seats), days),
      ),
    );
    const seatLines = phases.map(({ plan, seats, period: days }, index): Line => ({
      name: `${plan.name} × ${seats}`,
      period: days,
      amount: amounts[index] ?? plan.seatPrice.currency.zero,
    }));
    const reported = Array.from(usage, ({ calls }) => calls);
    const amount = current.plan.callPrice.priceFor(Quantity.sum('call', reported).value).round();
    return Charge.issue(tenant, period, [...seatLines, { name: 'API calls', period, amount }], coupon);
  }

  /** The next billing period, with the current terms and no usage. Throws unless it ends after this one. */
  renew(until: Day): Subscription {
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
