import { RoundedMoney, type Currency } from 'mintmark';
import { allocateCapped, Gross, Net, TaxDue, type Period } from 'mintmark/domain';
import type { TenantCurrency } from './money.js';
import type { GrossMoney, NetMoney, TaxMoney } from './tenant.js';

/** Something that the tenant pays for, and the days on which it was provided. */
export interface Line {
  readonly name: string;
  readonly period: Period;
  readonly amount: NetMoney;
}

/** A line after the coupon, which is our revenue, or a tax, which we owe to the state. */
export type Part =
  | (Line & { readonly kind: 'revenue' })
  | { readonly kind: 'tax'; readonly name: string; readonly amount: TaxMoney };

/** Adds up the amounts of lines or refunds, which all have one meaning. */
export function totalOf<C extends string>(
  currency: Currency<C>,
  items: readonly { readonly amount: RoundedMoney<C> }[],
): RoundedMoney<C> {
  const amounts = items.map(({ amount }) => amount);
  return RoundedMoney.sum(currency, amounts);
}

/** Adds up revenue and taxes. */
export function grossOf(currency: Currency<TenantCurrency>, parts: readonly Part[]): GrossMoney {
  const revenue = parts.filter((part) => part.kind === 'revenue');
  const taxes = parts.filter((part) => part.kind === 'tax');
  return Gross.sum({ net: totalOf(Net.in(currency), revenue), tax: totalOf(TaxDue.in(currency), taxes) });
}

/** Takes an amount out of the parts, in proportion to them. `excess` is what they were too small to cover. */
export function takeFrom(
  parts: readonly Part[],
  amount: GrossMoney,
): { taken: Part[]; left: Part[]; excess: RoundedMoney<TenantCurrency> } {
  // Revenue and tax share the amount as equals, so this is the one place that sets their meanings aside.
  const sizes = parts.map(sizeOf);
  const { parts: shares, leftover } = allocateCapped(Gross.unwrap(amount), sizes, sizes);
  const shareOf = (index: number): RoundedMoney<TenantCurrency> => shares[index] ?? leftover.currency.zero;
  return {
    taken: parts.map((part, index) => resized(part, shareOf(index))),
    left: parts.map((part, index) => resized(part, sizeOf(part).subtract(shareOf(index)))),
    excess: leftover,
  };
}

function sizeOf(part: Part): RoundedMoney<TenantCurrency> {
  return part.kind === 'revenue' ? Net.unwrap(part.amount) : TaxDue.unwrap(part.amount);
}

function resized(part: Part, size: RoundedMoney<TenantCurrency>): Part {
  return part.kind === 'revenue' ? { ...part, amount: Net(size) } : { ...part, amount: TaxDue(size) };
}
