import type { Currency, RoundedMoney } from 'mintmark';
import type { Gross, Net, Tax, TaxDue } from 'mintmark/domain';
import type { TenantCurrency } from './money.js';

/** An amount before tax, in the currency of a tenant. */
export type NetMoney = RoundedMoney<Net<TenantCurrency>>;

/** An amount of tax, in the currency of a tenant. */
export type TaxMoney = RoundedMoney<TaxDue<TenantCurrency>>;

/** An amount that a tenant pays or gets back, which includes tax. */
export type GrossMoney = RoundedMoney<Gross<TenantCurrency>>;

/** A customer, who is always billed in one currency. */
export interface Tenant {
  readonly id: string;
  readonly currency: Currency<TenantCurrency>;
  /** The taxes that are added to every charge. List a compound tax after those that it is charged on. */
  readonly taxes: readonly Tax[];
}
