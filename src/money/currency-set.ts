import { checkIterable } from '../errors/arguments.js';
import { MARK, markOf, type Mark } from '../errors/mark.js';
import { MoneyError } from '../errors/money-error.js';
import { show } from '../errors/show.js';
import type { CodeOf, Runtime } from './brands.js';
import type { Currency } from './currency.js';
import { checkCurrency, isMoney } from './guards.js';
import type { AnyCurrency, AnyMoney, AnyPreciseMoney, AnyRoundedMoney } from './views.js';

/** What the compiler knows of a currency: its parameter, or for a view its codes. */
export type ParameterOf<Member extends AnyCurrency> = Member extends Currency<infer C> ? C : Member['code'];

const CODES_IN_A_MESSAGE = 12;

/**
 * The currencies that a program accepts, for codes that arrive at run time. A look-up takes a code in any
 * letter case and gives a view, or with a role a run-time currency whose amounts can be combined.
 *
 * @example
 * const currency = CurrencySet.of([EUR, USD]).get(row.currency, 'order');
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
    Object.freeze(this);
  }

  /** A set in this order. Two different currencies under one code are `INVALID_CURRENCY`. */
  static of<Member extends AnyCurrency>(currencies: Iterable<Member>): CurrencySet<ParameterOf<Member>>;
  static of(currencies: Iterable<AnyCurrency>): CurrencySet<string> {
    checkIterable(currencies, 'currencies');
    const members = new Map<string, AnyCurrency>();
    for (const currency of currencies) {
      checkCurrency(currency);
      const key = currency.code.toUpperCase();
      if (members.get(key)?.equals(currency) === false) {
        const message = `A set cannot hold two different currencies with the code ${key}: leave one out.`;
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

  /** Whether the set has a currency with this code. */
  has(code: string): boolean {
    return this.find(code) !== undefined;
  }

  /** Whether the amount is in one of these currencies, context included. */
  includes(money: AnyRoundedMoney): money is AnyRoundedMoney<CodeOf<C>>;
  includes(money: AnyPreciseMoney): money is AnyPreciseMoney<CodeOf<C>>;
  includes(money: AnyMoney): money is AnyMoney<CodeOf<C>>;
  includes(money: AnyMoney): boolean {
    return isMoney(money) && this.find(money.currency.code)?.equals(money.currency) === true;
  }

  /** The currency with this code, or `undefined`. */
  find(code: string): AnyCurrency<CodeOf<C>> | undefined;
  find<Role extends string>(code: string, role: Role): Currency<Runtime<Role, C>> | undefined;
  find(code: unknown): unknown {
    return typeof code === 'string' ? this.members.get(code.toUpperCase()) : undefined;
  }

  /** The currency with this code, or `UNKNOWN_CURRENCY`. */
  get(code: string): AnyCurrency<CodeOf<C>>;
  get<Role extends string>(code: string, role: Role): Currency<Runtime<Role, C>>;
  get(code: string): unknown {
    return this.find(code) ?? this.refuse(code);
  }

  /** The currency with this ISO 4217 number, or `UNKNOWN_CURRENCY`. A current one wins a reused number. */
  getByNumeric(numeric: number | string): AnyCurrency<CodeOf<C>>;
  getByNumeric<Role extends string>(numeric: number | string, role: Role): Currency<Runtime<Role, C>>;
  getByNumeric(numeric: number | string): unknown {
    const digits = String(numeric).padStart(3, '0');
    const holders = [...this].filter((currency) => currency.numeric === digits);
    return holders.find(({ withdrawn }) => !withdrawn) ?? holders[0] ?? this.refuse(numeric);
  }

  /** The currencies, in the set's order. */
  [Symbol.iterator](): IterableIterator<AnyCurrency<CodeOf<C>>> {
    return this.members.values();
  }

  /** The codes, with commas between. */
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
    const known = length > 0 && length <= CODES_IN_A_MESSAGE ? this.toString() : `the ${length} in this set`;
    throw new MoneyError('UNKNOWN_CURRENCY', `Unknown currency ${show(code)}: use one of ${known}.`, {
      code: typeof code === 'string' ? code : show(code),
    });
  }
}
