import { checkKeys, type KnownKeys } from '../errors/keys.js';
import { invalidArgument } from '../errors/money-error.js';
import { show } from '../errors/show.js';
import {
  acceptAmount,
  acceptCode,
  checkCurrencyOrSet,
  type AcceptedCurrencies,
} from '../money/checks/accepted.js';
import type { Currency } from '../money/currency/currency.js';
import type { RoleSet } from '../money/currency/role-set.js';
import { checkKind } from '../money/checks/guards.js';
import type { RoundedMoney } from '../money/amounts/rounded-money.js';
import type { AnyRoundedMoney } from '../money/types/views.js';
import { limitExceeded } from '../number/limits.js';
import { readInteger } from '../number/numeric.js';
import { Ratio } from '../number/ratio.js';
import { wholeUnits } from './whole-units.js';

/** `google.type.Money` in JSON. -1.75 is units '-1' and nanos -750000000. */
export type GoogleMoney = {
  currencyCode: string;
  /** The whole units, a 64-bit integer. */
  units: string;
  /** Billionths, with the sign of `units`. */
  nanos: number;
};

/** `google.type.Money` as it arrives: a field that is zero may be left out. */
export interface ReceivedGoogleMoney {
  readonly currencyCode?: string | null | undefined;
  readonly units?: string | number | bigint | null | undefined;
  readonly nanos?: number | null | undefined;
}

/** `google.type.Money` from JSON or from a protobuf decoder. protobufjs gives `units` as a `Long` object. */
export interface DecodedGoogleMoney extends Omit<ReceivedGoogleMoney, 'units'> {
  readonly units?:
    | ReceivedGoogleMoney['units']
    | { readonly low: number; readonly high: number; readonly unsigned: boolean };
}

/** A field that is left out means zero, so a field under another name must not pass unnoticed. */
const GOOGLE_KEYS: KnownKeys<ReceivedGoogleMoney> = {
  currencyCode: 'currency code',
  units: 'amount value amountMicros',
  nanos: 'cents micros',
};

const BILLION = 1_000_000_000n;

/** The amount as `google.type.Money`. It never rounds: a tenth decimal is `INEXACT`. */
export function toGoogleMoney(money: AnyRoundedMoney): GoogleMoney {
  checkKind(money, 'rounded', 'send');
  const nanos = wholeUnits(money, 9, 'google.type.Money');
  return {
    currencyCode: money.currency.code,
    units: `${checkInt64(nanos / BILLION)}`,
    nanos: Number(nanos % BILLION),
  };
}

/** Reads `google.type.Money` in this currency or one of this set. A part of a minor unit is `INEXACT`. */
export function fromGoogleMoney<C extends string>(
  money: DecodedGoogleMoney,
  currency: Currency<C> | RoleSet<C>,
): RoundedMoney<C>;
export function fromGoogleMoney<Code extends string>(
  money: DecodedGoogleMoney,
  currencies: AcceptedCurrencies<Code>,
): AnyRoundedMoney<Code>;
export function fromGoogleMoney(money: DecodedGoogleMoney, accepted: AcceptedCurrencies): AnyRoundedMoney {
  checkKeys(money, GOOGLE_KEYS, 'google.type.Money');
  checkCurrencyOrSet(accepted);
  const currency = acceptCode(accepted, money.currencyCode);
  const units = checkInt64(BigInt(readInteger(money.units ?? 0, 'units')));
  const nanos = BigInt(readInteger(money.nanos ?? 0, 'nanos'));
  if (nanos / BILLION !== 0n || units * nanos < 0n)
    throw invalidArgument('nanos', money.nanos, 'under a billion, with the sign of units');
  return acceptAmount('rounded', currency, Ratio.of(units * BILLION + nanos, BILLION));
}

function checkInt64(units: bigint): bigint {
  if (BigInt.asIntN(64, units) === units) return units;
  throw limitExceeded(show(units), 64, 'bits in google.type.Money');
}
