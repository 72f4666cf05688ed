import { Percent } from 'mintmark';
import { Gross, Net, nonNegative, Period, Quantity, Tax, TieredPrice } from 'mintmark/domain';
import { Coupon } from '../billing/coupon.js';
import { Day } from '../billing/day.js';
import { tenantCurrencies } from '../billing/money.js';
import { totalOf } from '../billing/part.js';
import { RequestId } from '../billing/request-id.js';
import { revenueByMonth } from '../billing/revenue.js';
import { Subscription } from '../billing/subscription.js';

/** Bills a tenant in Quebec who upgrades in mid-period, refunds a part of the charge, and says what was earned. */
export function billingLine(): string[] {
  const currency = tenantCurrencies.get('CAD');
  const [net, gross] = [Net.in(currency), Gross.in(currency)];
  const taxes = [Tax.percent('GST', Percent.of(5)), Tax.percent('QST', Percent.of('9.975'))];
  const tenant = { id: 'maple', currency, taxes };
  const callPrice = TieredPrice.graduated([
    { upTo: 10_000, unitPrice: net.precise(0) },
    { unitPrice: net.precise('0.0025') },
  ]);
  const team = { name: 'Team', seatPrice: nonNegative(net.rounded(20)), callPrice };
  const business = { name: 'Business', seatPrice: nonNegative(net.rounded(35)), callPrice };

  const charge = Subscription.start(tenant, Period.of('2026-01-15', '2026-02-15'), { plan: team, seats: 5 })
    .change(Day('2026-01-25'), { plan: business, seats: 8 })
    .record({ id: RequestId('U-1'), day: Day('2026-02-14'), calls: Quantity.of(22_345, 'call') })
    .bill(new Coupon(Percent.of(20), nonNegative(net.rounded(25))))
    .refund({ id: RequestId('R-1'), day: Day('2026-02-20'), amount: nonNegative(gross.rounded(100)) });

  const earned = revenueByMonth(charge).map(({ month, amount }) => `${month} ${amount.toString()}`);
  return [
    `billed ${charge.gross.toString()}`,
    `refunded ${totalOf(gross, charge.refunds).toString()}`,
    `earned ${earned.join(', ')}`,
  ];
}
