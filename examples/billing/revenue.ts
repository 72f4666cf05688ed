import type { Charge } from './charge.js';
import type { NetMoney } from './tenant.js';

/** The revenue of one calendar month, which is written like `2026-04`. */
export interface MonthlyRevenue {
  readonly month: string;
  readonly amount: NetMoney;
}

/**
 * The revenue that a charge earns in each month, earliest first. Each line is spread evenly over its own days, and tax
 * is left out. A refund reduces the month in which it is made, so a month that was closed never changes.
 */
export function revenueByMonth({ parts, refunds }: Charge): MonthlyRevenue[] {
  const months = new Map<string, NetMoney>();
  const book = (month: string, amount: NetMoney): void => {
    months.set(month, months.get(month)?.add(amount) ?? amount);
  };

  for (const { amount, period } of parts.filter((part) => part.kind === 'revenue')) {
    for (const [month, share] of Object.entries(amount.allocate(period.months()))) book(month, share);
  }
  for (const refund of refunds) {
    const month = refund.day.slice(0, 'YYYY-MM'.length);
    for (const { amount } of refund.parts.filter((part) => part.kind === 'revenue'))
      book(month, amount.negate());
  }
  return Array.from(months, ([month, amount]) => ({ month, amount })).sort((a, b) =>
    a.month.localeCompare(b.month),
  );
}
