import { expect, it } from 'vitest';
import { SalesDesk } from './sales-desk.js';

const tiers = [{ upTo: 99, unitPrice: '19.987654' }, { unitPrice: '17.123456' }];
const row = (currency, line) => ({
  id: 'A',
  currency,
  lines: [{ quantity: 1, tiers, discountPercent: 0, vatPercent: 0, ...line }],
});
const euros = (amount) => ({ amount, currency: 'EUR' });

it('prices the tier, the discount and VAT, and publishes JSON', () => {
  // 100 × 17.123456 × 0.95 = 1626.72832
  expect(
    new SalesDesk().invoice(row('eur', { quantity: 100, discountPercent: 5, vatPercent: 7 }), '2026-04-13'),
  ).toStrictEqual({
    type: 'OrderInvoiced',
    orderId: 'A',
    bookedOn: '2026-04-13',
    net: euros('1626.73'),
    vat: euros('113.87'),
    gross: euros('1740.60'),
  });
});

it.each([
  ['JPY', '20'],
  ['KWD', '19.988'],
  ['BTC', '19.98765400'],
])("rounds to %s's own decimals", (currency, amount) => {
  expect(new SalesDesk().invoice(row(currency), '2026-04-13').net).toEqual({ amount, currency });
});

it('keeps what rounding took, by currency', () => {
  const desk = new SalesDesk();
  for (const currency of ['EUR', 'JPY', 'EUR', 'BTC']) desk.invoice(row(currency), '2026-04-13');
  expect(desk.heldBack).toEqual([
    { preciseAmount: '-0.00469200', currency: 'EUR' },
    { preciseAmount: '-0.01234600', currency: 'JPY' },
  ]);
});

it.each([
  [row('NOK'), 'Unknown currency "NOK"'],
  [row('EUR', { discountPercent: 101 }), 'from 0% to 100%'],
])('refuses a bad order (%#)', (order, message) => {
  expect(() => new SalesDesk().invoice(order, '2026-04-13')).toThrow(message);
});
