import type { Currency } from 'mintmark';
import { Net, RoundingLedger } from 'mintmark/domain';
import type { Money, OrderCurrency } from './money.js';
import { netOf } from './order-line.js';
import type { ChargedLine, ClosedOrder } from './order.js';

/** The fractions that rounding has left over in one currency. It is an aggregate of its own, apart from the orders. */
export class Ledger {
  /** The number of orders that it has settled. */
  readonly entries: number;
  readonly rounding: RoundingLedger<Net<OrderCurrency>>;

  private constructor(entries: number, rounding: Ledger['rounding']) {
    this.entries = entries;
    this.rounding = rounding;
  }

  /** Makes an empty ledger, or restores one that was stored. */
  static of(currency: Currency<OrderCurrency>, entries = 0, balance?: Money<Net<OrderCurrency>>): Ledger {
    return new Ledger(entries, RoundingLedger.of(Net.in(currency), balance));
  }

  /** Rounds each line, and adds or takes off a minor unit whenever the fractions have built up to one. */
  settle({ content }: ClosedOrder): { charged: ChargedLine[]; ledger: Ledger } {
    let { rounding } = this;
    const charged = content.lines.map((line) => {
      const { payment, ledger } = rounding.settle(netOf(line));
      rounding = ledger;
      return { net: payment, vatRate: line.vatRate };
    });
    return { charged, ledger: new Ledger(this.entries + 1, rounding) };
  }
}
