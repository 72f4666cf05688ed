import {
  checkExchange,
  QUERY_KEYS,
  type ForeignExchange,
  type RateQuery,
} from '../../core/conversion/foreign-exchange.js';
import { checkIterable, checkKeys } from '../../core/errors/arguments.js';
import { show } from '../../core/errors/show.js';
import { MARK, markOf, type Mark } from '../../core/marks/mark.js';
import {
  acceptCode,
  checkAccepted,
  checkCurrencyOrSet,
  type AcceptedCurrencies,
} from '../../core/money/checks/accepted.js';
import type { Currency } from '../../core/money/currency/currency.js';
import { ExactMoney } from '../../core/money/amounts/exact-money.js';
import { checkCurrency, checkKind } from '../../core/money/checks/guards.js';
import { isMoney } from '../../core/money/checks/damage.js';
import { currencyMismatch } from '../../core/money/checks/mismatch.js';
import type { RoundedMoney, RoundedMoneyJson } from '../../core/money/amounts/rounded-money.js';
import type { AnyCurrency, AnyRoundedMoney } from '../../core/money/types/views.js';
import type { MeaningFrom, MeaningOnto, Tagged } from '../../core/money/types/meanings.js';
import type { InferFrom } from '../../core/money/types/infer-from.js';

/** The currencies of a bag, from which a call infers the `Member` of a set, and the meaning. */
type BagCurrencies<Code extends string, Member, Tag> = InferFrom<
  Tag,
  Tagged<Tag> | { get(code: string): Member },
  AcceptedCurrencies<Code>
>;

/** A bag that is limited to a role set, or to a currency with a meaning, holds such amounts. Any other holds views. */
type BagMoney<Code extends string, Member, Tag> =
  Member extends Currency<infer C>
    ? RoundedMoney<C>
    : unknown extends Tag
      ? AnyRoundedMoney<Code>
      : RoundedMoney<MeaningOnto<Code, Tag, Tag>>;

/** The array is named beside `Iterable` so that the compiler points at the one amount that does not fit. */
type ListOf<Money> = readonly Money[] | Iterable<Money>;

/** Lets a call infer the meaning of a bag's amounts. */
type MeaningOfBag<Tag> = InferFrom<Tag, Iterable<Tagged<Tag>>, unknown>;

/** Amounts to put into a bag. A bag of views would add up amounts of any meanings, so it refuses those that have one. */
type Contents<Amounts, Tag, Held = unknown> = InferFrom<
  Tag,
  Tagged<Tag> | Iterable<Tagged<Tag>>,
  unknown extends Tag
    ? Amounts
    : unknown extends Held
      ? 'amounts without a meaning: for premiums, use MoneyBag.limitedTo(Premium.in(roleSet))'
      : Amounts
>;

/**
 * Rounded money in several currencies, each kept apart until you ask for a total. `Money` is the type of the
 * amounts that the bag holds. It is narrower than the default when the bag is limited to a set. For amounts with a
 * meaning, limit the bag to a role set with that meaning.
 */
export class MoneyBag<Money extends AnyRoundedMoney = AnyRoundedMoney> implements Iterable<Money> {
  /** @internal The totals are sorted by code, and none is zero, so that equal bags are deeply equal. */
  private readonly totals: readonly Money[];
  /** @internal The currencies that the bag is limited to, if it is limited. */
  private readonly accepted: AcceptedCurrencies | undefined;

  private constructor(amounts: Iterable<AnyRoundedMoney>, accepted: AcceptedCurrencies | undefined) {
    this.totals = totalsOf(amounts, accepted) as Money[];
    this.accepted = accepted;
  }

  /**
   * Makes a bag that holds these amounts and takes any currency.
   *
   * @throws `KIND_MISMATCH` if an amount is not rounded money.
   * @throws `CURRENCY_MISMATCH` if two amounts have the same code but different currencies, such as the euros of two
   * contexts.
   * @throws `INVALID_ARGUMENT` if `amounts` is not a list.
   * @example
   * MoneyBag.of([RoundedEUR('5'), RoundedUSD('2'), RoundedEUR('1')]).get(EUR); // EUR 6.00
   */
  static of<Tag = unknown>(amounts?: Contents<Iterable<AnyRoundedMoney>, Tag>): MoneyBag;
  static of(amounts: Iterable<AnyRoundedMoney> = []): MoneyBag {
    return new MoneyBag(amounts, undefined);
  }

  /**
   * Makes a bag that takes only the currencies of a set. A role says what a currency is for, such as the currency of
   * an order. If you pass a role set, the bag takes and returns amounts that are typed with that role.
   *
   * @throws `UNKNOWN_CURRENCY` if an amount's code is not in the set, here or in any later operation.
   * @throws `CURRENCY_MISMATCH` if an amount's currency differs from the one that the bag holds or is limited to, such
   * as the euro of another context.
   * @throws `KIND_MISMATCH` if an amount is not rounded money.
   * @throws `INVALID_ARGUMENT` if `currencies` is neither a currency nor a set, or if `amounts` is not a list.
   * @example
   * MoneyBag.limitedTo(CurrencySet.of([EUR, USD])).add(RoundedJPY('500')); // a compile error
   */
  static limitedTo<Code extends string, Member = unknown, Tag = unknown, Held = unknown>(
    currencies: BagCurrencies<Code, Member, Held>,
    amounts?: Contents<ListOf<BagMoney<NoInfer<Code>, Member, Held>>, Tag, Held>,
  ): MoneyBag<BagMoney<Code, Member, Held>>;
  static limitedTo(accepted: AcceptedCurrencies, amounts: Iterable<AnyRoundedMoney> = []): MoneyBag {
    checkCurrencyOrSet(accepted);
    return new MoneyBag(amounts, accepted);
  }

  /** Makes `instanceof` narrow to a bag of any currencies, and not to `MoneyBag<any>`. */
  declare static [Symbol.hasInstance]: (value: unknown) => value is MoneyBag;

  /**
   * Returns a new bag with an amount added, or with all amounts of a list or another bag added.
   *
   * @throws `KIND_MISMATCH` if an amount is not rounded money.
   * @throws `UNKNOWN_CURRENCY` if the bag is limited to a set that lacks an amount's code.
   * @throws `CURRENCY_MISMATCH` if an amount's currency differs from the one that the bag holds or is limited to, such
   * as the euro of another context.
   * @throws `INVALID_ARGUMENT` if the argument is neither money nor a list.
   */
  add<Tag = unknown, Held = unknown>(
    this: MeaningOfBag<Held>,
    amounts: Contents<Money | Iterable<Money>, Tag, Held>,
  ): MoneyBag<Money>;
  add(amounts: Money | Iterable<Money>): MoneyBag<Money> {
    return new MoneyBag([...this.totals, ...listOf(amounts)], this.accepted);
  }

  /**
   * Returns a new bag with an amount subtracted, or with all amounts of a list or another bag subtracted. A total may
   * go below zero.
   *
   * @throws `KIND_MISMATCH` if an amount is not rounded money.
   * @throws `UNKNOWN_CURRENCY` if the bag is limited to a set that lacks an amount's code.
   * @throws `CURRENCY_MISMATCH` if an amount's currency differs from the one that the bag holds or is limited to, such
   * as the euro of another context.
   * @throws `INVALID_ARGUMENT` if the argument is neither money nor a list.
   */
  subtract<Tag = unknown, Held = unknown>(
    this: MeaningOfBag<Held>,
    amounts: Contents<Money | Iterable<Money>, Tag, Held>,
  ): MoneyBag<Money>;
  subtract(amounts: Money | Iterable<Money>): MoneyBag<Money> {
    const negated = totalsOf(listOf(amounts), this.accepted).map((total) => total.negate());
    return new MoneyBag([...this.totals, ...negated], this.accepted);
  }

  /**
   * Returns the total in one currency, which is zero when the bag has none of it.
   *
   * @throws `UNKNOWN_CURRENCY` if the bag is limited to a set that lacks this code.
   * @throws `CURRENCY_MISMATCH` if the bag holds, or is limited to, a different currency with this code, or if it is
   * limited to one other currency.
   * @throws `INVALID_ARGUMENT` if the argument is not a `Currency`.
   */
  get<C extends string, Held = unknown, Other = unknown>(
    this: MeaningOfBag<Held>,
    currency: MeaningFrom<Other, Currency<C> & AnyCurrency<Money['currency']['code']>>,
  ): RoundedMoney<MeaningOnto<C, Held, Other>>;
  get<Code extends Money['currency']['code']>(currency: AnyCurrency<Code>): AnyRoundedMoney<Code>;
  get(currency: AnyCurrency): AnyRoundedMoney {
    checkCurrency(currency);
    if (this.accepted) checkLookUp(currency, this.accepted);
    const total = this.totals.find((held) => held.currency.code === currency.code) ?? currency.rounded(0);
    if (currency.equals(total.currency)) return total;
    const problem = `The bag holds ${show(total)}, but not in the ${currency.code} that was asked for.`;
    throw currencyMismatch(total.currency, currency, problem);
  }

  /** Returns a new bag in which every total has the opposite sign. */
  negate(): MoneyBag<Money> {
    return new MoneyBag(
      this.totals.map((total) => total.negate()),
      this.accepted,
    );
  }

  /** Returns whether both bags hold the same totals. What they are limited to does not count. It never throws. */
  equals(other: MoneyBag): boolean {
    if (markOf(other) !== 'moneyBag') return false;
    const totals = [...other];
    return (
      totals.length === this.totals.length &&
      totals.every((total, index) => this.totals[index]?.equals(total))
    );
  }

  /** Returns whether every total is zero. */
  isEmpty(): boolean {
    return this.totals.length === 0;
  }

  /**
   * Returns what the whole bag is worth in one currency. Each total is converted exactly, and the sum is rounded once.
   *
   * @throws `RATE_NOT_FOUND` if the exchange has no rate for a currency in the bag.
   * @throws `RATE_SOURCE_FAILED` if the exchange cannot reach its source.
   * @throws `INVALID_ARGUMENT` if the currency, the exchange or the query is not valid.
   * @rounds
   */
  totalIn<C extends string, Held = unknown, Other = unknown>(
    this: MeaningOfBag<Held>,
    currency: MeaningFrom<Other, Currency<C>>,
    exchange: ForeignExchange,
    query?: RateQuery,
  ): Promise<RoundedMoney<MeaningOnto<C, Held, Other>>>;
  async totalIn<C extends string>(
    currency: Currency<C>,
    exchange: ForeignExchange,
    query?: RateQuery,
  ): Promise<RoundedMoney<C>> {
    checkCurrency(currency);
    checkExchange(exchange);
    if (query !== undefined) checkKeys(query, QUERY_KEYS, 'query');
    const converted = this.totals.map(async (total) => {
      if (currency.equals(total.currency)) return total.as(currency).exact();
      const held = inBag(total);
      return (await exchange.getRate(held.currency, currency, query)).convert(held.exact());
    });
    return ExactMoney.sum(currency, await Promise.all(converted)).round();
  }

  /** Iterates over the totals that are not zero, in the order of their currency codes. */
  [Symbol.iterator](): IterableIterator<Money> {
    return this.totals.values();
  }

  /** Returns the totals as text, separated by commas. */
  toString(): string {
    return this.totals.join(', ');
  }

  /** Returns the totals in their wire format. */
  toJSON(): RoundedMoneyJson[] {
    return this.totals.map((total) => total.toJSON());
  }

  /** @internal */
  get [MARK](): Mark {
    return 'moneyBag';
  }
}

/** Refuses to look up a currency that a limited bag cannot hold. */
function checkLookUp(currency: AnyCurrency, accepted: AcceptedCurrencies): void {
  const expected = acceptCode(accepted, currency.code);
  if (expected.equals(currency)) return;
  const problem = `The bag is limited to a different ${expected.code} from the one that was asked for.`;
  throw currencyMismatch(currency, expected, problem);
}

function listOf(amounts: AnyRoundedMoney | Iterable<AnyRoundedMoney>): Iterable<AnyRoundedMoney> {
  if (isMoney(amounts)) return [amounts];
  checkIterable(amounts, 'amounts');
  return amounts;
}

/** Returns the sum in each currency where it is not zero, sorted by code. */
function totalsOf(
  amounts: Iterable<AnyRoundedMoney>,
  accepted: AcceptedCurrencies | undefined,
): AnyRoundedMoney[] {
  checkIterable(amounts, 'amounts');
  const totals = new Map<string, AnyRoundedMoney>();
  for (const amount of amounts) {
    if (accepted)
      checkAccepted(
        amount,
        'rounded',
        accepted,
        'This bag takes only rounded money in the currencies that it is limited to.',
      );
    else checkKind(amount, 'rounded', 'A bag takes only rounded money.');
    const total = totals.get(amount.currency.code);
    totals.set(amount.currency.code, total ? inBag(total).add(inBag(amount)) : amount);
  }
  return [...totals.values()]
    .filter((total) => !total.isZero())
    .sort((a, b) => (a.currency.code < b.currency.code ? -1 : 1));
}

/** Gives a total a type that can be calculated with. Its currency is then checked at run time. */
function inBag(total: AnyRoundedMoney): RoundedMoney<string> {
  return total as unknown as RoundedMoney<string>;
}
