import type { RoundedMoney } from '../../core/money/amounts/rounded-money.js';
import { checkVatRate, type VatRate } from '../tax/vat-rate.js';
import type { InvoiceTotals } from './invoice.js';

/** An amount at one rate and category. */
export type VatShare<C extends string> = InvoiceTotals<C>['allowances'][number]['shares'][number];

/** The amounts at one rate and category. */
export interface VatGroup<in out C extends string> {
  readonly vatRate: VatRate;
  readonly amounts: RoundedMoney<C>[];
}

/** Groups the amounts by rate, then category, so that their own order changes nothing. */
export function groupByVatRate<C extends string>(items: readonly VatShare<C>[]): VatGroup<C>[] {
  const groups = new Map<string, VatGroup<C>>();
  for (const { amount, vatRate } of items) {
    checkVatRate(vatRate);
    const { top, bottom } = vatRate.percentage.fraction;
    const key = `${top}/${bottom} ${vatRate.category ?? ''}`;
    const group = groups.get(key) ?? { vatRate, amounts: [] };
    groups.set(key, group);
    group.amounts.push(amount);
  }
  return [...groups.values()].sort(
    ({ vatRate: a }, { vatRate: b }) =>
      a.percentage.compare(b.percentage) || ((a.category ?? '') < (b.category ?? '') ? -1 : 1),
  );
}
