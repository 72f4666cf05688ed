import { Ratio, type Currency } from 'mintmark';
import {
  invoiceTotals,
  type InvoiceTotals,
  type RoundingLedger,
  type TieredPrice,
  type VatRate,
} from 'mintmark/domain';
import type { Money, OwnCurrency } from './money.js';

/** A quantity of one product, at its bulk prices. */
export interface OrderLine<C extends OwnCurrency> {
  readonly quantity: Ratio;
  readonly price: TieredPrice<C>;
  /** The share that is taken off, from 0 to 1. */
  readonly discount: Ratio;
  readonly vatRate: VatRate;
}

/** An order that breaks a rule of Sales. */
export class InvalidOrder extends Error {
  override readonly name: string = 'InvalidOrder';
}

/** What a customer buys, all in one currency. It stays precise until it is invoiced. */
export class Order<C extends OwnCurrency> {
  readonly id: string;
  readonly currency: Currency<C>;
  readonly #lines: OrderLine<C>[] = [];

  constructor(id: string, currency: Currency<C>) {
    this.id = id;
    this.currency = currency;
  }

  /** Adds a line, unless its discount is no share. */
  add(line: OrderLine<C>): void {
    if (line.discount.compare(0) < 0 || line.discount.compare(1) > 0) {
      throw new InvalidOrder(
        `A discount must be from 0% to 100%, not ${line.discount.multiply(100).toString()}%.`,
      );
    }
    this.#lines.push(line);
  }

  /** Rounds each line, once, and records in the ledger what that took. */
  invoice(ledger: RoundingLedger<C>): { totals: InvoiceTotals<C>; ledger: RoundingLedger<C> } {
    const lines = this.#lines.map((line) => ({ unitPrice: netOf(line), quantity: 1, vatRate: line.vatRate }));
    return {
      totals: invoiceTotals({ currency: this.currency, lines }),
      ledger: lines.reduce(
        (kept, line) => kept.record(line.unitPrice.roundWithRemainder().remainder),
        ledger,
      ),
    };
  }
}

function netOf<C extends OwnCurrency>({ quantity, price, discount }: OrderLine<C>): Money<C> {
  // One multiplication: for BTC, whose minor unit is the 8th decimal, each one is a rounding.
  return price.unitPriceAt(quantity).multiply(quantity.multiply(Ratio.of(1).subtract(discount)));
}
