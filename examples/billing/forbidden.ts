import { nonNegative, Quantity } from 'mintmark/domain';
import type { Charge } from './charge.js';
import { Coupon } from './coupon.js';
import { RoundedEUR } from './money.js';
import type { Subscription } from './subscription.js';

/** What the compiler refuses in this context. It is never called. */
export function forbidden(subscription: Subscription, charge: Charge): void {
  const { currency } = charge.tenant;
  const request = { id: 'R-1', day: '2026-05-01' };

  // @ts-expect-error A tenant need not be billed in euros.
  charge.refund({ ...request, amount: nonNegative(RoundedEUR('5')) });
  // @ts-expect-error An amount whose sign was not checked could turn a refund into a charge.
  charge.refund({ ...request, amount: currency.rounded('5') });
  // @ts-expect-error A fraction of a cent cannot be paid back.
  charge.refund({ ...request, amount: nonNegative(currency.precise('0.005')) });
  // @ts-expect-error A coupon must have a cap.
  subscription.bill(new Coupon(20));
  // @ts-expect-error The meter counts calls, not gigabytes.
  subscription.record({ id: 'U-1', day: '2026-04-20', calls: Quantity.of(3, 'GB') });
  // @ts-expect-error Only revenue is earned over a period, and a part may be a tax.
  charge.parts.map((part): unknown => part.period);
  // @ts-expect-error The parts of a charge cannot be replaced.
  charge.parts = [];
}
