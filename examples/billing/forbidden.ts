import { Percent } from 'mintmark';
import { applyTaxes, Gross, Net, nonNegative, Quantity } from 'mintmark/domain';
import type { Charge } from './charge.js';
import { Coupon } from './coupon.js';
import { Day } from './day.js';
import { RoundedEUR } from './money.js';
import { RequestId } from './request-id.js';
import type { Subscription } from './subscription.js';

/** What the compiler refuses in this context. It is never called. */
export function forbidden(subscription: Subscription, charge: Charge, coupon: Coupon): unknown[] {
  const { currency, taxes } = charge.tenant;
  const request = { id: RequestId('R-1'), day: Day('2026-05-01') };
  const unit = currency.fromMinorUnits(1);

  // @ts-expect-error The parts of a charge cannot be replaced.
  charge.parts = [];
  return [
    // @ts-expect-error What the tenant pays already includes tax.
    applyTaxes(charge.gross, taxes),
    // @ts-expect-error A coupon is taken off before tax.
    coupon.discountOn(charge.gross),
    // @ts-expect-error A refund includes tax, so a net amount would pay back too little.
    charge.refund({ ...request, amount: nonNegative(Net(unit)) }),
    // @ts-expect-error A tenant need not be billed in euros.
    charge.refund({ ...request, amount: nonNegative(Gross(RoundedEUR('5'))) }),
    // @ts-expect-error An amount whose sign was not checked could turn a refund into a charge.
    charge.refund({ ...request, amount: Gross(unit) }),
    // @ts-expect-error A fraction of a cent cannot be paid back.
    charge.refund({ ...request, amount: nonNegative(Gross(unit.divide(2))) }),
    // @ts-expect-error A coupon must have a cap.
    new Coupon(Percent.of(20)),
    // @ts-expect-error A bare 0.2 could be a percentage or a fraction.
    new Coupon(0.2, nonNegative(Net(unit))),
    // @ts-expect-error The meter counts calls, not gigabytes.
    subscription.record({ ...request, calls: Quantity.of(3, 'GB') }),
    // @ts-expect-error Text may not be a day, so it must pass through `Day`.
    subscription.renew('2026-02-30'),
    // @ts-expect-error Only revenue is earned over a period, and a part may be a tax.
    charge.parts.map((part): unknown => part.period),
  ];
}
