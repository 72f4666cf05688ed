import { draftOf, type OrderForm } from './order-form.js';
import { StaleOrder, type OrderRepository } from './order-repository.js';
import { InvalidOrder, type DraftOrder, type OrderInvoiced } from './order.js';

const MAX_ATTEMPTS = 50;

/** The application service. It loads an order, lets the order decide, and saves the result. */
export class SalesDesk {
  readonly #orders: OrderRepository;

  constructor(orders: OrderRepository) {
    this.#orders = orders;
  }

  /** Saves a new draft. Throws `InvalidOrder` if its id is taken. */
  place(form: OrderForm): Promise<void> {
    return retryIfStale(async () => this.#orders.save(await this.#newDraft(form)));
  }

  /** Invoices a saved draft, and returns the event to publish. Throws `InvalidOrder` if there is no such draft. */
  invoice(id: string, day: string): Promise<OrderInvoiced> {
    return retryIfStale(async () => {
      const order = await this.#orders.find(id);
      if (!order) throw new InvalidOrder(`There is no order ${id}.`);
      if (order.status === 'invoiced')
        throw new InvalidOrder(`Order ${id} was already invoiced on ${order.issued.day}.`);
      return this.#issue(order, day);
    });
  }

  /** Places and invoices an order in one step, so that a refused order leaves no draft behind. */
  sell(form: OrderForm, day: string): Promise<OrderInvoiced> {
    return retryIfStale(async () => this.#issue(await this.#newDraft(form), day));
  }

  async #newDraft(form: OrderForm): Promise<DraftOrder> {
    if (await this.#orders.find(form.id)) {
      throw new InvalidOrder(`There is already an order ${form.id}. Give each order its own id.`);
    }
    return draftOf(form);
  }

  async #issue(draft: DraftOrder, day: string): Promise<OrderInvoiced> {
    const invoiced = draft.invoice(day, await this.#orders.ledgerOf(draft.currency));
    await this.#orders.save(invoiced);
    return invoiced.event;
  }
}

/** Orders in one currency share a ledger, so whoever loses the race for it loads again. */
async function retryIfStale<Result>(work: () => Promise<Result>): Promise<Result> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof StaleOrder) || attempt === MAX_ATTEMPTS) throw error;
    }
  }
}
