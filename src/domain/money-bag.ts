import { checkExchange, type ForeignExchange, type RateQuery } from '../conversion/foreign-exchange.js';
import { checkIterable } from '../errors/arguments.js';
import type { Currency } from '../money/currency.js';
import { ExactMoney } from '../money/exact-money.js';
import { checkCurrency, checkKind, currencyMismatch, isMoney } from '../money/guards.js';
import type { RoundedMoney, RoundedMoneyJson } from '../money/rounded-money.js';
import type { AnyCurrency, AnyRoundedMoney } from '../money/views.js';

/** Rounded money in several currencies, each kept apart until you ask for a total. */
export class MoneyBag implements Iterable<AnyRoundedMoney> {
  /** @internal By code, and none is zero: equal bags are deeply equal. */
  private readonly totals: readonly AnyRoundedMoney[];

  private constructor(totals: readonly AnyRoundedMoney[]) {
    this.totals = totals;
  }

  /** A bag of these amounts. Two contexts' copies of one currency are `CURRENCY_MISMATCH`. */
  static of(amounts: Iterable<AnyRoundedMoney> = []): MoneyBag {
    checkIterable(amounts, 'amounts');
    const totals = new Map<string, AnyRoundedMoney>();
    for (const amount of amounts) {
      checkKind(amount, 'rounded', 'bag');
      const total = totals.get(amount.currency.code);
      totals.set(amount.currency.code, total ? total.asRuntime('bag').add(amount.asRuntime('bag')) : amount);
    }
    return new MoneyBag(
      [...totals.values()]
        .filter((total) => !total.isZero())
        .sort((a, b) => (a.currency.code < b.currency.code ? -1 : 1)),
    );
  }

  /** The bag with an amount more, or with all of another bag's. */
  add(amounts: AnyRoundedMoney | Iterable<AnyRoundedMoney>): MoneyBag {
    return MoneyBag.of([...this.totals, ...bagOf(amounts)]);
  }

  /** The bag with an amount less, or without another bag's. A total may go below zero. */
  subtract(amounts: AnyRoundedMoney | Iterable<AnyRoundedMoney>): MoneyBag {
    return this.add(bagOf(amounts).totals.map((total) => total.negate()));
  }

  /** The total in one currency, which is zero when the bag has none of it. */
  get<C extends string>(currency: Currency<C>): RoundedMoney<C>;
  get<Code extends string>(currency: AnyCurrency<Code>): AnyRoundedMoney<Code>;
  get(currency: AnyCurrency): AnyRoundedMoney {
    checkCurrency(currency);
    const total = this.totals.find((held) => held.currency.code === currency.code) ?? currency.rounded(0);
    if (currency.equals(total.currency)) return total;
    throw currencyMismatch(total.currency, currency, `take ${currency.code} from the bag`);
  }

  /** Whether every total is zero. */
  isEmpty(): boolean {
    return this.totals.length === 0;
  }

  /**
   * What all of it is worth in one currency. Each total is converted exactly, and the sum is rounded once.
   *
   * @rounds
   */
  async totalIn<C extends string>(
    currency: Currency<C>,
    exchange: ForeignExchange,
    query?: RateQuery,
  ): Promise<RoundedMoney<C>> {
    checkCurrency(currency);
    checkExchange(exchange);
    const converted = this.totals.map(async (total) => {
      if (currency.equals(total.currency)) return total.as(currency).exact();
      const held = total.asRuntime('bag');
      return (await exchange.getRate(held.currency, currency, query)).convert(held.exact());
    });
    return ExactMoney.sum(currency, await Promise.all(converted)).round();
  }

  /** The totals that are not zero, by code. */
  [Symbol.iterator](): IterableIterator<AnyRoundedMoney> {
    return this.totals.values();
  }

  /** The totals, with commas between. */
  toString(): string {
    return this.totals.join(', ');
  }

  /** The totals in their wire format. */
  toJSON(): RoundedMoneyJson[] {
    return this.totals.map((total) => total.toJSON());
  }
}

function bagOf(amounts: AnyRoundedMoney | Iterable<AnyRoundedMoney>): MoneyBag {
  return MoneyBag.of(isMoney(amounts) ? [amounts] : amounts);
}
