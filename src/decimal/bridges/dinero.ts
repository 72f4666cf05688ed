import { checkKeys, fieldsOf, isCalledByMap } from '../../core/errors/arguments.js';
import { invalidArgument, MoneyError } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import type { ExactMoney } from '../../core/money/amounts/exact-money.js';
import { acceptCode, checkCurrencyOrSet, type AcceptedCurrencies } from '../../core/money/checks/accepted.js';
import { checkIsMoney } from '../../core/money/checks/guards.js';
import type { Currency } from '../../core/money/currency/currency.js';
import type { RoleSet } from '../../core/money/currency/role-set.js';
import type { AnyExactMoney, AnyMoney } from '../../core/money/types/views.js';
import { countDecimals } from '../../core/number/fraction-text.js';
import { limitExceeded } from '../../core/number/limits.js';
import { readInteger, type Numeric } from '../../core/number/numeric.js';
import { Ratio, readReduced } from '../../core/number/ratio.js';
import { checkScale, toScaled } from './scaled.js';

/** What `dinero()` of Dinero.js 2 takes, and what its `toSnapshot` returns. `Amount` is `bigint` for its bigint build. */
type DineroSnapshot<Amount = number, Code extends string = string> = {
  readonly amount: Amount;
  readonly currency: {
    readonly code: Code;
    readonly base: Amount | readonly Amount[];
    readonly exponent: Amount;
  };
  readonly scale: Amount;
};

/** A snapshot that may lack its scale, as the argument of `dinero()` may. */
type Stored = Omit<DineroSnapshot<Numeric>, 'scale'> & { readonly scale?: Numeric | undefined };
type ObjectOrSnapshot = Stored | { toJSON(): Stored };

/**
 * Returns the exact amount of a Dinero.js 2 object or snapshot, at any scale and in any base.
 *
 * @throws `CURRENCY_MISMATCH` if one currency is given and the code is that of another.
 * @throws `UNKNOWN_CURRENCY` if a set is given and the code is not in it.
 * @throws `INVALID_ARGUMENT` if the value is not from Dinero.js 2, or if one of its numbers is not whole.
 * @throws `INVALID_AMOUNT` if its amount is NaN, or a `number` past 2^53, which has already lost digits.
 * @example
 * fromDinero({ amount: 19876, currency: { code: 'EUR', base: 10, exponent: 2 }, scale: 4 }, EUR); // EUR 1.9876
 */
export function fromDinero<C extends string>(
  object: ObjectOrSnapshot,
  currency: Currency<C> | RoleSet<C>,
): ExactMoney<C>;
export function fromDinero<Code extends string>(
  object: ObjectOrSnapshot,
  currencies: AcceptedCurrencies<Code>,
): AnyExactMoney<Code>;
export function fromDinero(object: ObjectOrSnapshot, accepted: AcceptedCurrencies): AnyExactMoney {
  checkCurrencyOrSet(accepted);
  const { toJSON } = fieldsOf(object);
  const snapshot = fieldsOf(typeof toJSON === 'function' ? toJSON.call(object) : object);
  const { code, base, exponent } = fieldsOf(snapshot.currency);
  const whole = (value: unknown, name: string): bigint => BigInt(readInteger(value as Numeric, name));

  // A list of bases is for a currency with several subunits, as in [20, 12] for shillings and pence.
  const bases = [base ?? []].flat().map((each) => whole(each, 'base'));
  if (bases.length === 0 || bases.some((each) => each < 1n)) {
    const message = `A Dinero.js 2 object or snapshot is needed here, not ${show(object)}. Its currency must have a positive base. For Dinero.js 1, pass its amount and precision to fromScaled.`;
    throw invalidArgument('object', object, message);
  }
  const scale = checkScale(Number(whole(snapshot.scale ?? exponent, 'scale')));
  const unit = Ratio.of(bases.reduce((a, b) => a * b)).pow(-scale);
  return acceptCode(accepted, code).exact(unit.multiply(whole(snapshot.amount, 'amount')));
}

/** Returns a snapshot for the bigint build of Dinero.js. */
export function toDineroSnapshot<Code extends string>(
  money: AnyMoney<Code>,
  options: { readonly bigint: true },
): DineroSnapshot<bigint, Code>;
/**
 * Returns what `dinero()` takes for an amount of any kind. It never rounds. The scale is the currency's, or as much more
 * as the amount needs. The base is always ten.
 *
 * @throws `KIND_MISMATCH` if the amount is not money.
 * @throws `INEXACT` if the decimals of an exact amount never end.
 * @throws `LIMIT_EXCEEDED` if the snapshot's amount would be past 2^53.
 * @example
 * toDineroSnapshot(PreciseEUR('1.9876')).scale; // 4
 */
export function toDineroSnapshot<Code extends string>(money: AnyMoney<Code>): DineroSnapshot<number, Code>;
export function toDineroSnapshot(
  money: AnyMoney,
  options: { readonly bigint?: unknown } = {},
  list?: unknown,
): DineroSnapshot<number | bigint> {
  checkIsMoney(money);
  if (!isCalledByMap(options, list)) checkKeys(options, ['bigint']);
  const { code, exponent } = money.currency;
  const decimals = countDecimals(readReduced(money.amount).bottom);
  if (decimals === Infinity) {
    const value = show(money);
    throw new MoneyError(
      'INEXACT',
      `The decimals of ${value} never end, so Dinero.js cannot hold it. Round it first.`,
      { value },
    );
  }

  const scale = Math.max(decimals, exponent);
  const units = toScaled(money, scale);
  const numberOf = fieldsOf(options).bigint ? BigInt : Number;
  if (numberOf === Number && !Number.isSafeInteger(Number(units))) {
    const message = `The amount ${show(money)} has too many digits for a number. Round it, or pass { bigint: true } and use the bigint build of Dinero.js.`;
    throw limitExceeded(Number.MAX_SAFE_INTEGER, message);
  }
  return {
    amount: numberOf(units),
    currency: { code, base: numberOf(10), exponent: numberOf(exponent) },
    scale: numberOf(scale),
  };
}
