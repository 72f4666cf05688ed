import { nonNegative, Period, Quantity, Tax, TieredPrice } from 'mintmark/domain';
import { totalOf } from '../billing/charge.js';
import { Coupon } from '../billing/coupon.js';
import { tenantCurrencies } from '../billing/money.js';
import { revenueByMonth } from '../billing/revenue.js';
import { Subscription } from '../billing/subscription.js';

/** Bills a tenant in Quebec who upgrades in mid-period, refunds a part of the charge, and says what was earned. */
export function billingLine(): string[] {
  const currency = tenantCurrencies.get('CAD');
  const tenant = { id: 'maple', currency, taxes: [Tax.percent('GST', 5), Tax.percent('QST', '9.975')] };
  const callPrice = TieredPrice.graduated([
    { upTo: 10_000, unitPrice: currency.precise(0) },
    { unitPrice: currency.precise('0.0025') },
  ]);
  const team = { name: 'Team', seatPrice: nonNegative(currency.rounded(20)), callPrice };
  const business = { name: 'Business', seatPrice: nonNegative(currency.rounded(35)), callPrice };

  const charge = Subscription.start(tenant, Period.of('2026-01-15', '2026-02-15'), { plan: team, seats: 5 })
    .change('2026-01-25', { plan: business, seats: 8 })
    .record({ id: 'U-1', day: '2026-02-14', calls: Quantity.of(22_345, 'call') })
    .bill(new Coupon(20, nonNegative(currency.rounded(25))))
    .refund({ id: 'R-1', day: '2026-02-20', amount: nonNegative(currency.rounded(100)) });

  const earned = revenueByMonth(charge).map(({ month, amount }) => `${month} ${amount.toString()}`);
  return [
    `billed ${charge.gross.toString()}`,
    `refunded ${totalOf(tenant, charge.refunds).toString()}`,
    `earned ${earned.join(', ')}`,
  ];
}
