import { expect, it } from 'vitest';
import { inMemory } from './in-memory.js';
import { draftOf, type OrderForm } from './order-form.js';
import { OrderId } from './order-id.js';
import { SalesDesk } from './sales-desk.js';

const DAY = '2026-04-13';
const tiers = [{ upTo: 99, unitPrice: '19.987654' }, { unitPrice: '17.123456' }];
const newDesk = (): SalesDesk => new SalesDesk(inMemory());

function form(currency: string, line: Partial<OrderForm['lines'][number]> = {}): OrderForm {
  return { id: 'A', currency, lines: [{ quantity: 1, tiers, discountPercent: 0, vatPercent: 0, ...line }] };
}

it('prices the tier, the discount and VAT, and yields an event in JSON', async () => {
  const desk = newDesk();
  // 100 × 17.123456 × 0.95 = 1626.72832
  await desk.place(form('eur', { quantity: 100, discountPercent: 5, vatPercent: 7 }));
  expect(await desk.invoice('A', DAY)).toStrictEqual({
    type: 'OrderInvoiced',
    eventId: 'order-invoiced/A',
    orderId: 'A',
    bookedOn: DAY,
    net: { amount: '1626.73', currency: 'EUR' },
    vat: { amount: '113.87', currency: 'EUR' },
    gross: { amount: '1740.60', currency: 'EUR' },
  });
});

it.each([
  ['JPY', '20'],
  ['KWD', '19.988'],
  ['BTC', '19.98765400'],
])("rounds to %s's own decimals", async (currency, amount) => {
  expect((await newDesk().sell(form(currency), DAY)).net).toEqual({ amount, currency });
});

it('gives a cent back once rounding has overcharged by that much', async () => {
  const desk = newDesk();
  const charged: string[] = [];
  for (const id of ['A', 'B', 'C', 'D', 'E'])
    charged.push((await desk.sell({ ...form('EUR'), id }, DAY)).net.amount);
  expect(charged).toEqual(['19.99', '19.99', '19.99', '19.99', '19.98']);
});

it.each([
  ['Unknown currency "XYZ"', form('XYZ'), DAY],
  ['from 0% to 100%', form('EUR', { discountPercent: 101 }), DAY],
  ['A quantity must be zero or more', form('EUR', { quantity: -1 }), DAY],
  ['A price must be zero or more', form('EUR', { tiers: [{ unitPrice: -10 }] }), DAY],
  ['zero or more, not -1', form('EUR', { quantity: -1, tiers: [{ unitPrice: -10 }] }), DAY],
  ['has no lines', { ...form('EUR'), lines: [] }, DAY],
  ['needs an id', { ...form('EUR'), id: ' ' }, DAY],
  ['not "nonsense"', form('EUR'), 'nonsense'],
  ['not "2026-02-30"', form('EUR'), '2026-02-30'],
])('refuses an order and saves nothing: %s', async (message, order, day) => {
  const store = inMemory();
  await expect(new SalesDesk(store).sell(order, day)).rejects.toThrow(message);
  expect(await store.orders.find(OrderId('A'))).toBeUndefined();
});

it('refuses an unknown order, a second invoice and an id that is taken', async () => {
  const desk = newDesk();
  await expect(desk.invoice('A', DAY)).rejects.toThrow('There is no order A.');
  await desk.sell(form('EUR'), DAY);
  await expect(desk.invoice('A', DAY)).rejects.toThrow('already invoiced on 2026-04-13');
  await expect(desk.place(form('EUR'))).rejects.toThrow('already an order A');
});

it("adds only a line in the order's currency", () => {
  const draft = draftOf(form('EUR'));
  expect(draft.content.lines.map((line) => draft.add(line).content.lines.length)).toEqual([2]);
  expect(() => draftOf(form('USD')).content.lines.map((line) => draft.add(line))).toThrow('a line in USD');
});
