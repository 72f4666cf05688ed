import { RoundedMoney } from 'mintmark';
import { allocateCapped, Period, salesTaxTotals, type NonNegative } from 'mintmark/domain';
import { BillingError } from './billing-error.js';
import type { Coupon } from './coupon.js';
import type { Tenant, TenantMoney } from './tenant.js';

/** Something that the tenant pays for, and the days on which it was provided. */
export interface Line {
  readonly name: string;
  readonly period: Period;
  readonly amount: TenantMoney;
}

/** A line after the coupon, which is our revenue, or a tax, which we owe to the state. */
export type Part =
  | (Line & { readonly kind: 'revenue' })
  | { readonly kind: 'tax'; readonly name: string; readonly amount: TenantMoney };

/** A request to pay money back. The amount includes tax, and the `id` tells a retry from a new request. */
export interface RefundRequest {
  readonly id: string;
  readonly day: string;
  readonly amount: NonNegative<TenantMoney>;
}

/** A refund that was granted, and what it took from each part of the charge. */
export interface Refund extends RefundRequest {
  readonly parts: readonly Part[];
}

type ChargeState = Pick<Charge, 'tenant' | 'period' | 'discount' | 'parts' | 'refundable' | 'refunds'>;

/** What a tenant is charged for one billing period. Its parts never change, and refunds are recorded beside them. */
export class Charge {
  readonly tenant: Tenant;
  readonly period: Period;
  readonly discount: TenantMoney;
  readonly parts: readonly Part[];
  /** What is left of each part after the refunds so far. */
  readonly refundable: readonly Part[];
  readonly refunds: readonly Refund[];
  private readonly zero: TenantMoney;

  private constructor(state: ChargeState) {
    this.tenant = state.tenant;
    this.period = state.period;
    this.discount = state.discount;
    this.parts = state.parts;
    this.refundable = state.refundable;
    this.refunds = state.refunds;
    this.zero = state.tenant.currency.rounded(0);
  }

  /** Spreads the coupon over the lines, and then adds each tax. Throws `BillingError` for a negative line. */
  static issue(tenant: Tenant, period: Period, lines: readonly Line[], coupon?: Coupon): Charge {
    const credit = lines.find(({ amount }) => amount.isNegative());
    if (credit !== undefined) throw new BillingError(`The line "${credit.name}" has a negative amount.`);

    const { currency, taxes } = tenant;
    const zero = currency.rounded(0);
    const discount = coupon?.discountOn(totalOf(tenant, lines)) ?? zero;
    const totals = salesTaxTotals({
      currency,
      lines: lines.map(({ amount }) => ({ unitPrice: amount, quantity: 1, taxes })),
      discounts: [discount],
    });
    const parts = [
      ...lines.map((line, i): Part => ({ ...line, kind: 'revenue', amount: totals.lines[i]?.net ?? zero })),
      ...totals.taxBreakdown.map(({ tax, amount }): Part => ({ kind: 'tax', name: tax.name, amount })),
    ];
    return new Charge({ tenant, period, discount, parts, refundable: parts, refunds: [] });
  }

  /** What the tenant pays, including tax and before any refund. */
  get gross(): TenantMoney {
    return totalOf(this.tenant, this.parts);
  }

  /**
   * Spreads a refund over what is left of each part, so that no part ever gives back more than was paid for it.
   * A retry changes nothing. Throws `BillingError` if the refund is too large, is in another currency, is dated
   * before the period has ended, or has the id of a different refund.
   */
  refund(request: RefundRequest): Charge {
    const { id, day, amount } = request;
    const granted = this.refunds.find((refund) => refund.id === id);
    if (granted?.amount.equals(amount) === true) return this;
    if (granted !== undefined)
      throw new BillingError(`Refund ${id} was already granted with another amount.`);
    const { code } = this.tenant.currency;
    if (amount.currency.code !== code) {
      throw new BillingError(`Refund ${id} is in ${amount.currency.code}, but the charge is in ${code}.`);
    }
    // Making a period of the day checks that it is in the calendar.
    if (Period.of(day, day).from < this.period.until) {
      throw new BillingError(
        `Refund ${id} is dated ${day}, but the charge was not made until ${this.period.until}.`,
      );
    }

    const left = this.refundable.map((part) => part.amount);
    const { parts: shares, leftover } = allocateCapped(amount, left, left);
    if (!leftover.isZero()) {
      throw new BillingError(`Refund ${id} is ${leftover.toString()} more than what is left of the charge.`);
    }
    const share = (i: number): TenantMoney => shares[i] ?? this.zero;
    const taken = this.refundable.map((part, i) => ({ ...part, amount: share(i) }));
    const refundable = this.refundable.map((part, i) => ({
      ...part,
      amount: part.amount.subtract(share(i)),
    }));
    const refunds = [...this.refunds, { ...request, parts: taken }];
    const { tenant, period, discount, parts } = this;
    return new Charge({ tenant, period, discount, parts, refundable, refunds });
  }
}

/** Adds up lines, parts or refunds of one tenant. */
export function totalOf(
  { currency }: Tenant,
  items: readonly { readonly amount: TenantMoney }[],
): TenantMoney {
  const amounts = items.map(({ amount }) => amount);
  return RoundedMoney.sum(currency, amounts);
}
