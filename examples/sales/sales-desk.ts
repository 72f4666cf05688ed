import { Day } from './day.js';
import { InvalidOrder } from './invalid-order.js';
import { draftOf, type OrderForm } from './order-form.js';
import { OrderId } from './order-id.js';
import type { Order, OrderInvoiced } from './order.js';
import { StaleOrder, type SalesStore } from './repositories.js';

/** The application service. It turns a request's text into checked values, lets the aggregates decide, and saves them. */
export class SalesDesk {
  readonly #store: SalesStore;

  constructor(store: SalesStore) {
    this.#store = store;
  }

  /** Saves a new draft. Throws `InvalidOrder` if its id is taken. */
  async place(form: OrderForm): Promise<void> {
    await this.#saveNew(draftOf(form));
  }

  /**
   * Invoices a saved order, and returns the event to publish. If an earlier call was cut off, this finishes its work,
   * with its day. Throws `InvalidOrder` if there is no such order, or if it has been invoiced.
   */
  async invoice(id: string, day: string): Promise<OrderInvoiced> {
    const { orders, ledgers } = this.#store;
    const [orderId, on] = [OrderId(id), Day(day)];
    // Each turn takes the order one stage further, unless someone else has just done so.
    for (;;) {
      const order = await orders.find(orderId);
      if (!order) throw new InvalidOrder(`There is no order ${id}.`);
      if (order.status === 'invoiced')
        throw new InvalidOrder(`Order ${id} was already invoiced on ${order.day}.`);
      const next = order.status === 'draft' ? order.close(on) : order.invoice(await ledgers.settle(order));
      if ((await this.#trySave(next)) && next.status === 'invoiced') return next.event;
    }
  }

  /** Places and invoices an order. A refused order leaves no draft behind. */
  async sell(form: OrderForm, day: string): Promise<OrderInvoiced> {
    await this.#saveNew(draftOf(form).close(Day(day)));
    return this.invoice(form.id, day);
  }

  async #saveNew(order: Order): Promise<void> {
    if (await this.#trySave(order)) return;
    throw new InvalidOrder(`There is already an order ${order.content.id}. Give each order its own id.`);
  }

  async #trySave(order: Order): Promise<boolean> {
    try {
      await this.#store.orders.save(order);
      return true;
    } catch (error) {
      if (error instanceof StaleOrder) return false;
      throw error;
    }
  }
}
