import { expect, it } from 'vitest';
import { orderCurrencies } from './money.js';
import { draftOf, type OrderForm } from './order-form.js';
import { StaleOrder, type OrderRepository } from './order-repository.js';
import { InvalidOrder } from './order.js';
import { SalesDesk } from './sales-desk.js';

const DAY = '2026-04-13';
const euro = orderCurrencies.get('EUR');

function form(id: string, currency = 'EUR'): OrderForm {
  const tiers = [{ upTo: 9, unitPrice: '3.012' }, { unitPrice: '2' }];
  return { id, currency, lines: [{ quantity: '2/3', tiers, discountPercent: 50, vatPercent: '8.1' }] };
}

/** The tests that every repository must pass. `open` returns an empty one. Each order here costs 1.004. */
export function repositoryContract(open: () => Promise<OrderRepository>): void {
  it('loads a draft and an invoiced order as they were saved', async () => {
    const [orders, id] = [await open(), "A'; --$1"];
    expect(await orders.find(id)).toBeUndefined();
    await orders.save(draftOf(form(id)));
    const draft = await orders.find(id);
    expect(draft?.status).toBe('draft');
    expect(JSON.stringify(draft?.lines)).toBe(JSON.stringify(draftOf(form(id)).lines));
    const event = await new SalesDesk(orders).invoice(id, DAY);
    const invoiced = await orders.find(id);
    expect(invoiced?.status === 'invoiced' && invoiced.event).toEqual(event);
  });

  it('refuses a second invoice or a change from a stale draft, and leaves the ledger alone', async () => {
    const orders = await open();
    await orders.save(draftOf(form('A')));
    const stale = await orders.find('A');
    if (stale?.status !== 'draft') expect.unreachable();
    await orders.save(stale.invoice(DAY, await orders.ledgerOf(euro)));
    await expect(orders.save(stale.invoice(DAY, await orders.ledgerOf(euro)))).rejects.toThrow(StaleOrder);
    await expect(orders.save(stale)).rejects.toThrow(StaleOrder);
    expect((await orders.ledgerOf(euro)).rounding.balance.toJSON().preciseAmount).toBe('0.00400000');
  });

  it('refuses to save an invoiced order again', async () => {
    const orders = await open();
    await new SalesDesk(orders).sell(form('A'), DAY);
    await expect(orders.save((await orders.find('A')) ?? expect.unreachable())).rejects.toThrow(StaleOrder);
  });

  it('refuses an invoice from a stale ledger, and leaves the order alone', async () => {
    const orders = await open();
    const stale = await orders.ledgerOf(euro);
    await orders.save(draftOf(form('A')).invoice(DAY, stale));
    await expect(orders.save(draftOf(form('B')).invoice(DAY, stale))).rejects.toThrow(StaleOrder);
    expect(await orders.find('B')).toBeUndefined();
  });

  it('lets only one of several concurrent invoices of an order through', async () => {
    const orders = await open();
    await orders.save(draftOf(form('A')));
    const results = await Promise.allSettled([1, 2, 3].map(() => new SalesDesk(orders).invoice('A', DAY)));
    const refused = results.filter(
      (result) => result.status === 'rejected' && result.reason instanceof InvalidOrder,
    );
    expect([refused.length, (await orders.ledgerOf(euro)).entries]).toEqual([2, 1]);
  });

  it('loses no fraction when different orders are invoiced concurrently', async () => {
    const orders = await open();
    const forms = [form('A'), form('B'), form('C'), form('D', 'JPY')];
    const events = await Promise.all(forms.map((each) => new SalesDesk(orders).sell(each, DAY)));
    expect(events.map(({ net }) => net.amount).sort()).toEqual(['1', '1.00', '1.00', '1.01']);
    expect((await orders.ledgerOf(euro)).rounding.balance.toJSON().preciseAmount).toBe('0.00200000');
  });
}
