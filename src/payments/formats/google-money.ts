import { invalidArgument } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import {
  acceptAmount,
  acceptCode,
  checkCurrencyOrSet,
  type AcceptedCurrencies,
} from '../../core/money/checks/accepted.js';
import type { Currency } from '../../core/money/currency/currency.js';
import type { RoleSet } from '../../core/money/currency/role-set.js';
import { checkKind } from '../../core/money/checks/guards.js';
import type { RoundedMoney } from '../../core/money/amounts/rounded-money.js';
import type { AnyRoundedMoney } from '../../core/money/types/views.js';
import { limitExceeded } from '../../core/number/limits.js';
import { readInteger, type Numeric } from '../../core/number/numeric.js';
import { Ratio } from '../../core/number/ratio.js';
import { isSwitchedOn } from './key-case.js';
import { wholeUnits } from '../processors/whole-units.js';
import { checkKeys, checkOptions } from '../../core/errors/arguments.js';

/** The JSON form of `google.type.Money`. For example, -1.75 has the units '-1' and the nanos -750000000. */
type GoogleMoney = {
  currencyCode: string;
  /** The whole units of the amount, as the text of a 64-bit integer. */
  units: string;
  /** The fraction of the amount in billionths. It has the same sign as `units`. */
  nanos: number;
};

/** A `google.type.Money` from JSON or from a protobuf decoder. A field that is zero may be left out. */
type ReceivedGoogleMoney = {
  readonly currencyCode?: string | null | undefined;
  /** The code, where the decoder keeps the case of the field's name. */
  readonly currency_code?: string | null | undefined;
  /** The whole units, which protobufjs gives as a `Long` object. */
  readonly units?: Numeric | null | undefined;
  readonly nanos?: number | null | undefined;
};

const BILLION = 1_000_000_000n;

/** Returns the amount with the key `currency_code`, as `@grpc/proto-loader` wants it with its option `keepCase`. */
export function toGoogleMoney(
  money: AnyRoundedMoney,
  options: { readonly keepCase: true },
): Omit<GoogleMoney, 'currencyCode'> & { currency_code: string };
/**
 * Returns the amount as `google.type.Money`. It never rounds.
 *
 * @throws `KIND_MISMATCH` if the amount is not rounded money.
 * @throws `INEXACT` if the amount needs more than nine decimals.
 * @throws `LIMIT_EXCEEDED` if the whole units do not fit in 64 bits.
 * @example
 * toGoogleMoney(RoundedEUR('1.75')); // { currencyCode: 'EUR', units: '1', nanos: 750000000 }
 */
export function toGoogleMoney(money: AnyRoundedMoney): GoogleMoney;
export function toGoogleMoney(money: AnyRoundedMoney, options?: unknown, list?: unknown): object {
  checkKind(money, 'rounded', 'Only rounded money can be sent as google.type.Money.');
  const nanos = wholeUnits(money, 9, 'google.type.Money');
  return {
    [isSwitchedOn('keepCase', options, list) ? 'currency_code' : 'currencyCode']: money.currency.code,
    units: `${checkInt64(nanos / BILLION)}`,
    nanos: Number(nanos % BILLION),
  };
}

/**
 * Reads `google.type.Money` in this currency, or in any currency of this set.
 *
 * @throws `CURRENCY_MISMATCH` if one currency is given and the code is that of another.
 * @throws `UNKNOWN_CURRENCY` if a set is given and the code is not in it.
 * @throws `INEXACT` if the amount holds a fraction of a minor unit.
 * @throws `INVALID_ARGUMENT` if it has other keys in place of `units` and `nanos`, if a field is not a whole number,
 * or if `nanos` is a billion or more in size or differs from `units` in sign.
 * @throws `INVALID_AMOUNT` if a field cannot be read as a number.
 * @throws `LIMIT_EXCEEDED` if `units` does not fit in 64 bits.
 * @example
 * fromGoogleMoney({ currencyCode: 'EUR', units: '1', nanos: 750000000 }, EUR); // EUR 1.75
 */
export function fromGoogleMoney<C extends string>(
  money: ReceivedGoogleMoney,
  currency: Currency<C> | RoleSet<C>,
): RoundedMoney<C>;
export function fromGoogleMoney<Code extends string>(
  money: ReceivedGoogleMoney,
  currencies: AcceptedCurrencies<Code>,
): AnyRoundedMoney<Code>;
export function fromGoogleMoney(money: ReceivedGoogleMoney, accepted: AcceptedCurrencies): AnyRoundedMoney {
  checkOptions(money, 'google.type.Money');
  // A field that is left out means zero, so an object of another shape must not pass for an amount of zero.
  if (money.units == null && money.nanos == null)
    checkKeys(money, ['currencyCode', 'currency_code', 'units', 'nanos'], 'google.type.Money');
  checkCurrencyOrSet(accepted);
  const currency = acceptCode(accepted, money.currencyCode ?? money.currency_code);
  const units = checkInt64(BigInt(readInteger(money.units ?? 0, 'units')));
  const nanos = BigInt(readInteger(money.nanos ?? 0, 'nanos'));
  if (nanos / BILLION !== 0n || units * nanos < 0n) {
    const message = `The nanos of google.type.Money must be less than a billion in size and have the same sign as the units, but nanos is ${show(money.nanos)} and units is ${units}.`;
    throw invalidArgument('nanos', money.nanos, message);
  }
  return acceptAmount('rounded', currency, Ratio.of(units * BILLION + nanos, BILLION));
}

function checkInt64(units: bigint): bigint {
  if (BigInt.asIntN(64, units) === units) return units;
  throw limitExceeded(64, `The units of google.type.Money must fit in 64 bits, and ${show(units)} does not.`);
}
