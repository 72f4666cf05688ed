import { Percent } from 'mintmark';
import type { NonNegative } from 'mintmark/domain';
import { BillingError } from './billing-error.js';
import type { NetMoney } from './tenant.js';

/** A percentage off a charge before tax, up to a fixed amount. */
export class Coupon {
  private readonly share: Percent;
  private readonly cap: NonNegative<NetMoney>;

  /** Throws `BillingError` unless the share is between 0% and 100%. */
  constructor(share: Percent, cap: NonNegative<NetMoney>) {
    if (share.compare(Percent.of(0)) < 0 || share.compare(Percent.of(100)) > 0) {
      throw new BillingError(
        `A coupon must take between 0% and 100% off, but this one takes ${share.toString()}.`,
      );
    }
    this.share = share;
    this.cap = cap;
  }

  /** The discount, which exceeds neither the cap nor the subtotal. Throws `CURRENCY_MISMATCH` for another currency. */
  discountOn(subtotal: NetMoney): NetMoney {
    return subtotal.multiply(this.share).round().min(this.cap);
  }
}
