import { invalidArgument } from '../../errors/money-error.js';
import { show } from '../../errors/show.js';
import type { Currency } from '../../money/currency.js';
import { RoundedMoney } from '../../money/rounded-money.js';
import { checkVatRate, type VatRate } from '../vat-rate.js';

/** An amount, and the rate that it is taxed at. */
export interface Taxed<in out C extends string> {
  readonly amount: RoundedMoney<C>;
  readonly vatRate: VatRate;
}

/** The amounts at one rate and category. */
export interface VatGroup<in out C extends string> {
  readonly vatRate: VatRate;
  readonly amounts: RoundedMoney<C>[];
}

/** Groups the amounts by rate, then category, so that their own order changes nothing. */
export function groupByVatRate<C extends string>(items: readonly Taxed<C>[]): VatGroup<C>[] {
  const groups = new Map<string, VatGroup<C>>();
  for (const { amount, vatRate } of items) {
    checkVatRate(vatRate);
    const key = `${vatRate.rate.top}/${vatRate.rate.bottom} ${vatRate.category ?? ''}`;
    const group = groups.get(key) ?? { vatRate, amounts: [] };
    groups.set(key, group);
    group.amounts.push(amount);
  }
  return [...groups.values()].sort(
    ({ vatRate: a }, { vatRate: b }) =>
      a.rate.compare(b.rate) || ((a.category ?? '') < (b.category ?? '') ? -1 : 1),
  );
}

/** Allocates an amount over the lines' rates, by those of their totals that have the invoice's sign. */
export function spreadOverRates<C extends string>(
  amount: RoundedMoney<C>,
  lines: readonly Taxed<C>[],
  currency: Currency<C>,
): Taxed<C>[] {
  if (amount.isZero()) return [];
  const totals = groupByVatRate(lines).map(({ vatRate, amounts }) => ({
    vatRate,
    total: RoundedMoney.sum(currency, amounts),
  }));
  const whole = RoundedMoney.sum(
    currency,
    totals.map(({ total }) => total),
  );
  // An even exchange has no sign. Taking the amount's keeps a credit note the mirror of its invoice.
  const isNegative = (whole.isZero() ? amount : whole).isNegative();

  const [only, other] = totals;
  if (only && !other) return [{ vatRate: only.vatRate, amount }];
  const bearers = totals.filter(({ total }) => (isNegative ? total.isNegative() : total.isPositive()));
  if (bearers.length === 0)
    throw invalidArgument(`vatRate of ${show(amount)}`, undefined, 'given, as no lines can share it');

  const shares = amount.allocate(bearers.map(({ total }) => total));
  return bearers.map(({ vatRate }, index) => ({ vatRate, amount: shares[index] ?? amount }));
}
