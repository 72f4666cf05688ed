import type { Currency } from 'mintmark';
import { RoundingLedger } from 'mintmark/domain';
import type { OrderCurrency } from './money.js';
import { StaleOrder, type OrderRepository } from './order-repository.js';
import { DraftOrder, InvoicedOrder, type Ledger, type Order } from './order.js';

/** A repository for tests and first steps. */
export class InMemoryOrders implements OrderRepository {
  readonly #orders = new Map<string, Order>();
  readonly #ledgers = new Map<string, Ledger>();

  find(id: string): Promise<Order | undefined> {
    return Promise.resolve(this.#orders.get(id));
  }

  ledgerOf(currency: Currency<OrderCurrency>): Promise<Ledger> {
    return Promise.resolve(
      this.#ledgers.get(currency.code) ?? { entries: 0, rounding: RoundingLedger.of(currency) },
    );
  }

  save(order: Order): Promise<void> {
    const { id, currency, lines, version } = order;
    const issued = order.status === 'invoiced' ? order.issued : undefined;
    const stored = this.#orders.get(id);
    const orderIsCurrent = stored?.status !== 'invoiced' && version === (stored?.version ?? 0);
    const nextEntry = (this.#ledgers.get(currency.code)?.entries ?? 0) + 1;
    if (!orderIsCurrent || (issued && issued.ledger.entries !== nextEntry))
      return Promise.reject(new StaleOrder(id));

    const draft = new DraftOrder(id, currency, lines, version + 1);
    this.#orders.set(id, issued ? new InvoicedOrder(draft, issued) : draft);
    if (issued) this.#ledgers.set(currency.code, issued.ledger);
    return Promise.resolve();
  }
}
