import { RoundedMoney } from 'mintmark';
import { expect, it } from 'vitest';
import { Day } from './day.js';
import { InvalidOrder } from './invalid-order.js';
import { orderCurrencies } from './money.js';
import { draftOf, type OrderForm } from './order-form.js';
import { OrderId } from './order-id.js';
import { StaleOrder, type SalesStore } from './repositories.js';
import { SalesDesk } from './sales-desk.js';

const DAY = Day('2026-04-13');
const A = OrderId('A');
const euro = orderCurrencies.get('EUR');

function form(id: string, currency = 'EUR'): OrderForm {
  const tiers = [{ upTo: 9, unitPrice: '3.012' }, { unitPrice: '2' }];
  return { id, currency, lines: [{ quantity: '2/3', tiers, discountPercent: 50, vatPercent: '8.1' }] };
}

async function euroLedger({ ledgers }: SalesStore): Promise<[entries: number, balance: string]> {
  const { entries, rounding } = await ledgers.find(euro);
  return [entries, rounding.balance.toJSON().preciseAmount];
}

/** The tests that all repositories must pass. `open` returns empty ones. Each order here costs 1.004. */
export function repositoryContract(open: () => Promise<SalesStore>): void {
  it('loads a draft and an invoiced order as they were saved', async () => {
    const [store, id] = [await open(), OrderId("A'; --$1")];
    expect(await store.orders.find(id)).toBeUndefined();
    await store.orders.save(draftOf(form(id)));
    const draft = await store.orders.find(id);
    expect(draft?.status).toBe('draft');
    expect(JSON.stringify(draft?.content.lines)).toBe(JSON.stringify(draftOf(form(id)).content.lines));
    const event = await new SalesDesk(store).invoice(id, DAY);
    const invoiced = await store.orders.find(id);
    expect(invoiced?.status === 'invoiced' && invoiced.event).toEqual(event);
  });

  it('refuses a change from a stale draft', async () => {
    const { orders } = await open();
    await orders.save(draftOf(form(A)));
    const stale = await orders.find(A);
    if (stale?.status !== 'draft') expect.unreachable();
    await orders.save(stale.close(DAY));
    await expect(orders.save(stale.close(DAY))).rejects.toThrow(StaleOrder);
    await expect(orders.save(stale)).rejects.toThrow(StaleOrder);
  });

  it('refuses to save an invoiced order again', async () => {
    const store = await open();
    await new SalesDesk(store).sell(form(A), DAY);
    const invoiced = (await store.orders.find(A)) ?? expect.unreachable();
    await expect(store.orders.save(invoiced)).rejects.toThrow(StaleOrder);
  });

  it('settles an order once, although its invoicing was cut off and taken up again', async () => {
    const store = await open();
    const closed = draftOf(form(A)).close(DAY);
    await store.orders.save(closed);
    const { event } = closed.invoice(await store.ledgers.settle(closed));
    await new SalesDesk(store).sell(form('B'), DAY);
    expect(await new SalesDesk(store).invoice(A, '2026-04-14')).toEqual(event);
    expect(await euroLedger(store)).toEqual([2, '0.00800000']);
  });

  it('lets only one of several concurrent invoices of an order through', async () => {
    const store = await open();
    await store.orders.save(draftOf(form(A)));
    const results = await Promise.allSettled([1, 2, 3].map(() => new SalesDesk(store).invoice(A, DAY)));
    const refused = results.filter(
      (result) => result.status === 'rejected' && result.reason instanceof InvalidOrder,
    );
    expect(refused).toHaveLength(2);
    expect(await euroLedger(store)).toEqual([1, '0.00400000']);
  });

  it('invoices every one of many concurrent orders, and loses no fraction', async () => {
    const store = await open();
    const forms = [form('yen', 'JPY'), ...Array.from({ length: 101 }, (_, index) => form(`order ${index}`))];
    const [yen, ...euros] = await Promise.all(forms.map((each) => new SalesDesk(store).sell(each, DAY)));
    const total = RoundedMoney.sum(
      euro,
      euros.map(({ net }) => euro.rounded(net.amount)),
    );
    expect([yen?.net.amount, total.amount]).toEqual(['1', '101.40']);
    expect(await euroLedger(store)).toEqual([101, '0.00400000']);
  });
}
