import type { Currency } from 'mintmark';
import type { Ledger } from './ledger.js';
import type { OrderCurrency } from './money.js';
import type { OrderId } from './order-id.js';
import type { ChargedLine, ClosedOrder, Order } from './order.js';

/** Where orders are kept. */
export interface OrderRepository {
  find(id: OrderId): Promise<Order | undefined>;
  /**
   * Saves an order. If it has changed since it was loaded, or is stored as invoiced, this throws `StaleOrder` and saves
   * nothing. Load the order again before you change it further.
   */
  save(order: Order): Promise<void>;
}

/** Where the rounding ledgers are kept. There is one for each currency. */
export interface LedgerRepository {
  /** The ledger as the last order in this currency left it. It is empty before the first. */
  find(currency: Currency<OrderCurrency>): Promise<Ledger>;
  /**
   * Lets the ledger settle an order, and saves the ledger. Calls at the same time take turns. An order is settled once:
   * a repeated call changes nothing, and returns the same lines.
   */
  settle(order: ClosedOrder): Promise<readonly ChargedLine[]>;
}

/** The repositories of Sales. Each aggregate is saved on its own, so they need no common transaction. */
export interface SalesStore {
  readonly orders: OrderRepository;
  readonly ledgers: LedgerRepository;
}

/** Someone else saved the order first. */
export class StaleOrder extends Error {
  override readonly name: string = 'StaleOrder';

  constructor(id: OrderId) {
    super(`Order ${id} was not saved, because it has changed since it was loaded.`);
  }
}
