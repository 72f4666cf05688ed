import { checkIterable } from '../../errors/arguments.js';
import { MARK, markOf, type Mark } from '../../marks/mark.js';
import { MoneyError } from '../../errors/money-error.js';
import { show, showCode } from '../../errors/show.js';
import type { Numeric } from '../../number/numeric.js';
import type { AcceptedCurrencies } from '../checks/accepted.js';
import type { CodeOf, MoneyKind, Runtime } from '../types/brands.js';
import type { Currency } from './currency.js';
import { normalizeCode, subunitWarning } from '../definitions/currency-code.js';
import { checkCurrency, checkIsMoney, checkMoney } from '../checks/guards.js';
import { isMoney } from '../checks/damage.js';
import { callCase } from './match.js';
import type { RoleSet } from './role-set.js';
import type {
  AnyCurrency,
  AnyMoney,
  AnyPreciseMoney,
  AnyRoundedMoney,
  MoneyOf,
  ViewOf,
} from '../types/views.js';
import type { MeaningFrom, MeaningOnto } from '../types/meanings.js';
import { currencyTable } from './currency-table.js';

/**
 * The currency parameter of a role set, a set or a currency, for use in your own types.
 *
 * @example
 * const orders = currencies.inRole('order');
 * type OrderMoney = RoundedMoney<CurrencyOf<typeof orders>>;
 */
export type CurrencyOf<Source extends AcceptedCurrencies> =
  Source extends Currency<infer C>
    ? C
    : Source extends RoleSet<infer C>
      ? C
      : Source extends CurrencySet<infer C>
        ? C
        : Source extends AnyCurrency
          ? Source['code']
          : never;

/** What `match` takes: for each currency's code, a function of an amount that is known to be in that currency. */
type CurrencyCases<C extends string, Kind extends MoneyKind, Result = unknown> = {
  readonly [Known in C as CodeOf<Known>]: (money: MoneyOf<Known>[Kind]) => Result;
};

/** Makes a case for a code outside the set, such as a misspelled one, a compile error. */
type NoOtherCases<Cases, C extends string> = Record<
  Exclude<keyof Cases, CodeOf<C>>,
  'This code is not in the set.'
>;

/** Each currency of the set with the meaning of the tag. */
type EachMeant<C extends string, Tag> = unknown extends Tag
  ? C
  : C extends unknown
    ? MeaningOnto<C, Tag>
    : never;

/** A currency with a meaning is refused, because the set's `match` and roles would hand that meaning to any amount. */
type WithoutMeaning<Member, Tag> = unknown extends Tag
  ? Member
  : 'a currency without a meaning: give the set a role, and pass that to the in() of the meaning';

type ResultOf<Case> = Case extends (money: never) => infer Result ? Result : never;

const CODES_IN_A_MESSAGE = 12;

/** These work apart from their set, as in `codes.map(orders.get)`. */
const BOUND_METHODS = [
  'has',
  'includes',
  'find',
  'get',
  'getByNumeric',
  'adopt',
  'amounts',
  'match',
] as const;

/**
 * The currencies that a program accepts, for looking up codes that arrive at run time. A code may be in any letter
 * case, except for spellings such as `GBp`, which means pence. A look-up returns a view: a currency whose amounts you
 * can show and store, but not add or compare. To calculate with them, give the set a role with `inRole`.
 *
 * @example
 * const currency = CurrencySet.of([EUR, USD]).inRole('order').get(row.currency);
 * currency.rounded(row.net).add(currency.rounded(row.vat));
 */
export class CurrencySet<in out C extends string> implements Iterable<AnyCurrency<CodeOf<C>>> {
  /** The codes, in the set's order. */
  readonly codes: readonly CodeOf<C>[];
  /** @internal */
  readonly members: ReadonlyMap<string, AnyCurrency<CodeOf<C>>>;

  private constructor(members: ReadonlyMap<string, AnyCurrency<CodeOf<C>>>) {
    this.members = members;
    this.codes = Object.freeze(Array.from(members.values(), ({ code }) => code));
    for (const name of BOUND_METHODS) Object.defineProperty(this, name, { value: this[name].bind(this) });
    Object.freeze(this);
  }

  /**
   * Makes a set of these currencies, in this order.
   *
   * @throws `INVALID_CURRENCY` if two different currencies have the same code.
   */
  static of<Member extends AnyCurrency, Tag = unknown>(
    currencies: Iterable<MeaningFrom<Tag, WithoutMeaning<Member, Tag>>>,
  ): CurrencySet<CurrencyOf<Member>>;
  static of(currencies: Iterable<AnyCurrency>): CurrencySet<string> {
    checkIterable(currencies, 'currencies');
    const members = new Map<string, AnyCurrency>();
    for (const currency of currencies) {
      checkCurrency(currency);
      const key = normalizeCode(currency.code);
      if (members.get(key)?.equals(currency) === false) {
        const message = `A set cannot hold two different currencies with the code ${key}. Leave one of them out.`;
        throw new MoneyError('INVALID_CURRENCY', message, { field: 'code', value: key });
      }
      members.set(key, currency);
    }
    return new CurrencySet(members);
  }

  /** Makes `instanceof` hold across copies of the package. */
  static [Symbol.hasInstance](value: unknown): value is CurrencySet<string> {
    return markOf(value) === 'currencySet';
  }

  /** Tells whether the set has a currency with this code. */
  has(code: string): boolean {
    return this.find(code) !== undefined;
  }

  /** Tells whether the amount is in one of these currencies. Another context's copy of a currency does not count. */
  includes(money: AnyRoundedMoney): money is AnyRoundedMoney<CodeOf<C>>;
  includes(money: AnyPreciseMoney): money is AnyPreciseMoney<CodeOf<C>>;
  includes(money: AnyMoney): money is AnyMoney<CodeOf<C>>;
  includes(money: AnyMoney): boolean {
    return isMoney(money) && this.find(money.currency.code)?.equals(money.currency) === true;
  }

  /** Returns the currency with this code, or `undefined` if the set has none. */
  find(code: string): AnyCurrency<CodeOf<C>> | undefined {
    return typeof code === 'string' ? this.members.get(normalizeCode(code)) : undefined;
  }

  /**
   * Returns the currency with this code.
   *
   * @throws `UNKNOWN_CURRENCY` if the set has none.
   */
  get(code: string): AnyCurrency<CodeOf<C>> {
    return this.find(code) ?? this.refuse(code);
  }

  /**
   * Returns the currency with this ISO 4217 number. If the number was reused, the current currency wins.
   *
   * @throws `UNKNOWN_CURRENCY` if the set has none.
   */
  getByNumeric(numeric: number | string): AnyCurrency<CodeOf<C>> {
    const digits = (typeof numeric === 'string' ? numeric : show(numeric)).padStart(3, '0');
    const holders = [...this].filter((currency) => currency.numeric === digits);
    return holders.find(({ withdrawn }) => !withdrawn) ?? holders[0] ?? this.refuse(numeric);
  }

  /**
   * Returns these currencies in a role, such as 'order' or 'payout'. Amounts of one role can be added and compared, and
   * their currencies are then checked at run time. Amounts of two roles never mix.
   */
  inRole<Role extends string>(role: Role): RoleSet<Runtime<Role, C>>;
  inRole(): unknown {
    // A role exists only for the compiler.
    return this;
  }

  /** @internal It is public on a `RoleSet`. */
  adopt(money: AnyMoney): AnyMoney {
    checkIsMoney(money);
    const view: { as(currency: AnyCurrency): AnyMoney } = money;
    return view.as(this.get(money.currency.code));
  }

  /** @internal It is public on a `RoleSet`. */
  amounts(amounts: object): { in(currency: AnyCurrency): AnyRoundedMoney } {
    return currencyTable(this, amounts, (entry: Numeric | AnyRoundedMoney, currency) => {
      if (!isMoney(entry)) return currency.fromMajorUnits(entry);
      checkMoney(
        entry,
        'rounded',
        currency,
        'An amount in a table must be rounded money in the currency that it is listed for.',
      );
      return entry;
    });
  }

  /**
   * Calls the case for the amount's currency, and returns its result. The case gets the amount in the set's own
   * currency, so it can be compared with known amounts. It keeps its meaning. Give one case for each currency of the
   * set, or some cases and a fallback.
   *
   * @throws `UNKNOWN_CURRENCY` if the amount's code is not in the set, even when there is a fallback.
   * @throws `CURRENCY_MISMATCH` if the set's copy of the currency cannot hold the amount, as with `as`.
   * @example
   * currencies.match(total, {
   *   EUR: (euros) => euros.lessThan(RoundedEUR('5')),
   *   USD: (dollars) => dollars.lessThan(RoundedUSD('6')),
   * });
   */
  match<Money extends AnyMoney, Cases extends CurrencyCases<EachMeant<C, Own>, Money['kind']>, Own = unknown>(
    money: Money & MeaningFrom<Own>,
    cases: Cases & NoOtherCases<Cases, C>,
  ): ResultOf<Cases[keyof Cases]>;
  match<
    Money extends AnyMoney,
    Cases extends Partial<CurrencyCases<EachMeant<C, Own>, Money['kind']>>,
    Otherwise,
    Own = unknown,
  >(
    money: Money & MeaningFrom<Own>,
    cases: Cases & NoOtherCases<Cases, C>,
    fallback: (money: ViewOf<CodeOf<C>>[Money['kind']]) => Otherwise,
  ): ResultOf<Cases[keyof Cases]> | Otherwise;
  match(money: AnyMoney, cases: object, fallback?: unknown): unknown {
    return callCase(this.adopt(money), cases, fallback);
  }

  /** Iterates over the currencies, in the set's order. */
  [Symbol.iterator](): IterableIterator<AnyCurrency<CodeOf<C>>> {
    return this.members.values();
  }

  /** Returns the codes, separated by commas. */
  toString(): string {
    return this.codes.join(', ');
  }

  /** @internal */
  get [MARK](): Mark {
    return 'currencySet';
  }

  /** @internal */
  private refuse(code: unknown): never {
    const { length } = this.codes;
    const message =
      length > 0 && length <= CODES_IN_A_MESSAGE
        ? `Unknown currency ${show(code)}. This set holds only ${this.toString()}.`
        : `Unknown currency ${show(code)}. It is not among the ${length} currencies of this set.`;
    throw new MoneyError('UNKNOWN_CURRENCY', message + subunitWarning(code), {
      code: showCode(code),
    });
  }
}
