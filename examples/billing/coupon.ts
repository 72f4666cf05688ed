import { Ratio } from 'mintmark';
import type { NonNegative } from 'mintmark/domain';
import { BillingError } from './billing-error.js';
import type { TenantMoney } from './tenant.js';

/** A percentage off a charge before tax, up to a fixed amount. */
export class Coupon {
  private readonly share: Ratio;
  private readonly cap: NonNegative<TenantMoney>;

  /** Throws `BillingError` unless the percentage is between 0 and 100. */
  constructor(percent: number, cap: NonNegative<TenantMoney>) {
    if (!(percent >= 0 && percent <= 100)) {
      throw new BillingError(`A coupon must take between 0% and 100% off, but this one takes ${percent}%.`);
    }
    this.share = Ratio.percent(percent);
    this.cap = cap;
  }

  /** The discount, which exceeds neither the cap nor the subtotal. Throws `CURRENCY_MISMATCH` for another currency. */
  discountOn(subtotal: TenantMoney): TenantMoney {
    return subtotal.exact().multiply(this.share).round().min(this.cap);
  }
}
