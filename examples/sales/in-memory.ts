import type { Currency } from 'mintmark';
import { Ledger } from './ledger.js';
import type { OrderCurrency } from './money.js';
import type { OrderId } from './order-id.js';
import { ClosedOrder, DraftOrder, InvoicedOrder, type ChargedLine, type Order } from './order.js';
import { StaleOrder, type LedgerRepository, type OrderRepository, type SalesStore } from './repositories.js';

/** Makes repositories for tests and first steps. */
export function inMemory(): SalesStore {
  return { orders: new InMemoryOrders(), ledgers: new InMemoryLedgers() };
}

class InMemoryOrders implements OrderRepository {
  readonly #orders = new Map<OrderId, Order>();

  find(id: OrderId): Promise<Order | undefined> {
    return Promise.resolve(this.#orders.get(id));
  }

  save(order: Order): Promise<void> {
    const { id, version } = order.content;
    const stored = this.#orders.get(id);
    if (stored?.status === 'invoiced' || version !== (stored?.content.version ?? 0))
      return Promise.reject(new StaleOrder(id));
    this.#orders.set(id, nextVersionOf(order));
    return Promise.resolve();
  }
}

class InMemoryLedgers implements LedgerRepository {
  readonly #ledgers = new Map<string, Ledger>();
  readonly #settled = new Map<OrderId, readonly ChargedLine[]>();

  find(currency: Currency<OrderCurrency>): Promise<Ledger> {
    return Promise.resolve(this.#ledgerOf(currency));
  }

  // Nothing is awaited here, so no other call can come between reading the ledger and writing it.
  settle(order: ClosedOrder): Promise<readonly ChargedLine[]> {
    const { id, currency } = order.content;
    const earlier = this.#settled.get(id);
    if (earlier) return Promise.resolve(earlier);
    const { charged, ledger } = this.#ledgerOf(currency).settle(order);
    this.#ledgers.set(currency.code, ledger);
    this.#settled.set(id, charged);
    return Promise.resolve(charged);
  }

  #ledgerOf(currency: Currency<OrderCurrency>): Ledger {
    return this.#ledgers.get(currency.code) ?? Ledger.of(currency);
  }
}

function nextVersionOf(order: Order): Order {
  const content = { ...order.content, version: order.content.version + 1 };
  if (order.status === 'draft') return new DraftOrder(content);
  if (order.status === 'closed') return new ClosedOrder(content, order.day);
  return new InvoicedOrder(content, order.day, order.issued);
}
