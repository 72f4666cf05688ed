import { Net, salesTaxTotals, type NonNegative, type Period } from 'mintmark/domain';
import { BillingError } from './billing-error.js';
import type { Coupon } from './coupon.js';
import type { Day } from './day.js';
import { grossOf, takeFrom, totalOf, type Line, type Part } from './part.js';
import type { RequestId } from './request-id.js';
import type { GrossMoney, NetMoney, Tenant } from './tenant.js';

/** A request to pay money back. */
export interface RefundRequest {
  readonly id: RequestId;
  readonly day: Day;
  readonly amount: NonNegative<GrossMoney>;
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
  readonly discount: NetMoney;
  readonly parts: readonly Part[];
  /** What is left of each part after the refunds so far. */
  readonly refundable: readonly Part[];
  readonly refunds: readonly Refund[];

  private constructor(state: ChargeState) {
    this.tenant = state.tenant;
    this.period = state.period;
    this.discount = state.discount;
    this.parts = state.parts;
    this.refundable = state.refundable;
    this.refunds = state.refunds;
  }

  /** Spreads the coupon over the lines, and then adds each tax. Throws `BillingError` for a negative line. */
  static issue(tenant: Tenant, period: Period, lines: readonly Line[], coupon?: Coupon): Charge {
    const credit = lines.find(({ amount }) => amount.isNegative());
    if (credit !== undefined) throw new BillingError(`The line "${credit.name}" has a negative amount.`);

    const { taxes } = tenant;
    const currency = Net.in(tenant.currency);
    const { zero } = currency;
    const discount = coupon?.discountOn(totalOf(currency, lines)) ?? zero;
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
  get gross(): GrossMoney {
    return grossOf(this.tenant.currency, this.parts);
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
    const { tenant, period, discount, parts } = this;
    if (day < period.until) {
      throw new BillingError(
        `Refund ${id} is dated ${day}, but the charge was not made until ${period.until}.`,
      );
    }

    const { taken, left, excess } = takeFrom(this.refundable, amount);
    if (!excess.isZero()) {
      throw new BillingError(`Refund ${id} is ${excess.toString()} more than what is left of the charge.`);
    }
    const refunds = [...this.refunds, { ...request, parts: taken }];
    return new Charge({ tenant, period, discount, parts, refundable: left, refunds });
  }
}
