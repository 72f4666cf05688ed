import type { Currency } from 'mintmark';
import type { OrderCurrency } from './money.js';
import type { Ledger, Order } from './order.js';

/** Where orders and their rounding ledgers are kept. */
export interface OrderRepository {
  find(id: string): Promise<Order | undefined>;
  /** The ledger as the last invoice in this currency left it. It is empty before the first. */
  ledgerOf(currency: Currency<OrderCurrency>): Promise<Ledger>;
  /**
   * Saves an order together with the ledger of its invoice, if it has one. If either has changed since it
   * was loaded, this throws `StaleOrder` and saves nothing. Load the order again before you change it further.
   */
  save(order: Order): Promise<void>;
}

/** Someone else saved the order, or an invoice in its currency, first. */
export class StaleOrder extends Error {
  override readonly name: string = 'StaleOrder';

  constructor(id: string) {
    super(`Order ${id} was not saved, because it or its rounding ledger has changed since it was loaded.`);
  }
}
