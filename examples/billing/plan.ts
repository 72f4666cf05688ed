import type { Net, NonNegative, TieredPrice } from 'mintmark/domain';
import type { TenantCurrency } from './money.js';
import type { NetMoney } from './tenant.js';

/** What a plan costs in one currency, before tax. Prices are set for each currency, and are never converted. */
export interface Plan {
  readonly name: string;
  /** The price of one seat for one whole billing period. */
  readonly seatPrice: NonNegative<NetMoney>;
  /** The price of API calls. Calls that are included in the plan are a first tier that costs nothing. */
  readonly callPrice: TieredPrice<Net<TenantCurrency>>;
}

/** What a tenant has signed up for. */
export interface Terms {
  readonly plan: Plan;
  readonly seats: number;
}
