import type { Currency, RoundedMoney } from 'mintmark';
import type { Tax } from 'mintmark/domain';
import type { TenantCurrency } from './money.js';

/** An amount that can be paid, in the currency of a tenant. */
export type TenantMoney = RoundedMoney<TenantCurrency>;

/** A customer, who is always billed in one currency. */
export interface Tenant {
  readonly id: string;
  readonly currency: Currency<TenantCurrency>;
  /** The taxes that are added to every charge. List a compound tax after those that it is charged on. */
  readonly taxes: readonly Tax[];
}
