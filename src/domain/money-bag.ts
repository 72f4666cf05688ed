import { checkExchange, type ForeignExchange, type RateQuery } from '../conversion/foreign-exchange.js';
import { checkIterable } from '../errors/arguments.js';
import { MARK, type Mark } from '../marks/mark.js';
import { checkAccepted, checkCurrencyOrSet, type AcceptedCurrencies } from '../money/checks/accepted.js';
import type { Currency } from '../money/currency/currency.js';
import { ExactMoney } from '../money/amounts/exact-money.js';
import { checkCurrency, checkKind, isMoney } from '../money/checks/guards.js';
import { currencyMismatch } from '../money/checks/mismatch.js';
import type { RoleSet } from '../money/currency/role-set.js';
import type { RoundedMoney, RoundedMoneyJson } from '../money/amounts/rounded-money.js';
import type { AnyCurrency, AnyRoundedMoney } from '../money/types/views.js';

/**
 * Rounded money in several currencies, each kept apart until you ask for a total. `Money` is the type of the
 * amounts that the bag holds. It is narrower than the default when the bag is limited to a set.
 */
export class MoneyBag<Money extends AnyRoundedMoney = AnyRoundedMoney> implements Iterable<Money> {
  /** @internal They are sorted by code, and none is zero, so that equal bags are deeply equal. */
  private readonly totals: readonly Money[];
  /** @internal The currencies that the bag is limited to, if it is limited. */
  private readonly accepted: AcceptedCurrencies | undefined;

  private constructor(amounts: Iterable<AnyRoundedMoney>, accepted: AcceptedCurrencies | undefined) {
    this.totals = totalsOf(amounts, accepted) as Money[];
    this.accepted = accepted;
  }

  /**
   * A bag of these amounts, which takes any currency.
   *
   * @throws `CURRENCY_MISMATCH` if two amounts are in two contexts' copies of one currency.
   */
  static of(amounts: Iterable<AnyRoundedMoney> = []): MoneyBag {
    return new MoneyBag(amounts, undefined);
  }

  /**
   * A bag that takes only the currencies of a set. With a role set, it takes and gives amounts in that role.
   *
   * @throws `UNKNOWN_CURRENCY` if an amount's code is not in the set, here or in any later operation.
   * @example
   * MoneyBag.limitedTo(CurrencySet.of([EUR, USD])).add(RoundedJPY('500')); // a compile error
   */
  static limitedTo<C extends string>(
    currencies: RoleSet<C>,
    amounts?: Iterable<RoundedMoney<NoInfer<C>>>,
  ): MoneyBag<RoundedMoney<C>>;
  static limitedTo<Code extends string>(
    currencies: AcceptedCurrencies<Code>,
    amounts?: Iterable<AnyRoundedMoney<NoInfer<Code>>>,
  ): MoneyBag<AnyRoundedMoney<Code>>;
  static limitedTo(accepted: AcceptedCurrencies, amounts: Iterable<AnyRoundedMoney> = []): MoneyBag {
    checkCurrencyOrSet(accepted);
    return new MoneyBag(amounts, accepted);
  }

  /** Makes `instanceof` narrow to a bag of any currencies, and not to `MoneyBag<any>`. */
  declare static [Symbol.hasInstance]: (value: unknown) => value is MoneyBag;

  /** The bag with an amount more, or with all of another bag's. */
  add(amounts: Money | Iterable<Money>): MoneyBag<Money> {
    return new MoneyBag([...this.totals, ...listOf(amounts)], this.accepted);
  }

  /** The bag with an amount less, or without another bag's. A total may go below zero. */
  subtract(amounts: Money | Iterable<Money>): MoneyBag<Money> {
    const negated = totalsOf(listOf(amounts), this.accepted).map((total) => total.negate());
    return new MoneyBag([...this.totals, ...negated], this.accepted);
  }

  /** The total in one currency, which is zero when the bag has none of it. */
  get<C extends string>(currency: Currency<C> & AnyCurrency<Money['currency']['code']>): RoundedMoney<C>;
  get<Code extends Money['currency']['code']>(currency: AnyCurrency<Code>): AnyRoundedMoney<Code>;
  get(currency: AnyCurrency): AnyRoundedMoney {
    checkCurrency(currency);
    const zero = currency.rounded(0);
    if (this.accepted) checkAccepted(zero, 'rounded', this.accepted, 'look up');
    const total = this.totals.find((held) => held.currency.code === currency.code) ?? zero;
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
  [Symbol.iterator](): IterableIterator<Money> {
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

  /** @internal */
  get [MARK](): Mark {
    return 'moneyBag';
  }
}

function listOf(amounts: AnyRoundedMoney | Iterable<AnyRoundedMoney>): Iterable<AnyRoundedMoney> {
  if (isMoney(amounts)) return [amounts];
  checkIterable(amounts, 'amounts');
  return amounts;
}

/** The sum in each currency where it is not zero, sorted by code. */
function totalsOf(
  amounts: Iterable<AnyRoundedMoney>,
  accepted: AcceptedCurrencies | undefined,
): AnyRoundedMoney[] {
  checkIterable(amounts, 'amounts');
  const totals = new Map<string, AnyRoundedMoney>();
  for (const amount of amounts) {
    if (accepted) checkAccepted(amount, 'rounded', accepted, 'bag');
    else checkKind(amount, 'rounded', 'bag');
    const total = totals.get(amount.currency.code);
    totals.set(amount.currency.code, total ? total.asRuntime('bag').add(amount.asRuntime('bag')) : amount);
  }
  return [...totals.values()]
    .filter((total) => !total.isZero())
    .sort((a, b) => (a.currency.code < b.currency.code ? -1 : 1));
}
