import type { AnyConversionRate } from '../conversion/conversion-rate.js';
import type { RateRecord } from '../conversion/rate-record.js';
import { fieldsOf } from '../errors/arguments.js';
import { attempt } from '../errors/attempt.js';
import { markOf } from '../marks/mark.js';
import { invalidArgument } from '../errors/money-error.js';
import type { AcceptedCurrencies } from '../money/checks/accepted.js';
import type { MoneyKind } from '../money/types/brands.js';
import type { Currency } from '../money/currency/currency.js';
import { damagedCopy, isDamagedCopy } from '../money/checks/damage.js';
import type { ExactMoneyJson } from '../money/amounts/exact-money.js';
import type { PreciseMoneyJson } from '../money/amounts/precise-money.js';
import type { RoleSet } from '../money/currency/role-set.js';
import type { RoundedMoneyJson } from '../money/amounts/rounded-money.js';
import type { AnyMoney, MoneyOf, ViewOf } from '../money/types/views.js';
import { mapDeep } from './map-deep.js';
import { exactMoneySchema, preciseMoneySchema, roundedMoneySchema } from './money.js';
import type { Plain, Revived } from './plain.js';
import { conversionRateSchema } from './rate.js';

type Value = AnyMoney | AnyConversionRate;
type Json = RoundedMoneyJson | PreciseMoneyJson | ExactMoneyJson | RateRecord;
type Format = MoneyKind | 'rate';

/** Turns the amounts and rates anywhere in some data into their wire formats, and back. */
export interface MoneyCodec<Amounts extends Record<MoneyKind, unknown> = ViewOf> {
  /**
   * The data with each amount and rate in its wire format. The data itself is not changed.
   *
   * @throws `UNKNOWN_CURRENCY` or `CURRENCY_MISMATCH` for an amount that this codec could not revive as it is.
   * @throws `INVALID_ARGUMENT` if the data contains itself, and `LIMIT_EXCEEDED` if it is over 200 levels deep.
   */
  readonly toPlain: <T>(data: T) => Plain<T>;
  /**
   * The data with each wire format turned into an amount or a rate. The data itself is not changed.
   *
   * @throws A `MoneyError` that names the path, if a wire format has a bad amount or an unknown currency.
   * @throws `INVALID_ARGUMENT` if the data contains itself, and `LIMIT_EXCEEDED` if it is over 200 levels deep.
   */
  readonly revive: <T>(data: T) => Revived<T, Amounts>;
  /** The second argument for `JSON.parse`, which then revives and throws as `revive` does. */
  readonly reviver: (key: string, value: unknown) => unknown;
  /** The first argument for `superjson.registerCustom`. */
  readonly superjson: {
    readonly isApplicable: (value: unknown) => value is AnyMoney | AnyConversionRate;
    readonly serialize: (
      value: AnyMoney | AnyConversionRate,
    ) => RoundedMoneyJson | PreciseMoneyJson | ExactMoneyJson | RateRecord;
    readonly deserialize: (json: unknown) => AnyMoney | AnyConversionRate;
  };
}

/** The keys of each wire format, in alphabetical order. */
const FORMATS = /* @__PURE__ */ new Map<string, Format>([
  ['amount currency', 'rounded'],
  ['currency preciseAmount', 'precise'],
  ['currency exactAmount', 'exact'],
  ['factor source target', 'rate'],
  ['date factor source target', 'rate'],
  ['factor provider source target', 'rate'],
  ['date factor provider source target', 'rate'],
]);

/**
 * A codec for data that holds amounts and rates in these currencies. Use it wherever data is copied or serialised:
 * in caches, queues, stores, workers and server components.
 *
 * @throws `INVALID_ARGUMENT` if it is not given a currency or a set of them.
 * @example
 * const codec = moneyCodec(currencies);
 * const copy = codec.revive(structuredClone(codec.toPlain(order)));
 */
export function moneyCodec<C extends string>(currencies: Currency<C> | RoleSet<C>): MoneyCodec<MoneyOf<C>>;
export function moneyCodec<Code extends string>(
  currencies: AcceptedCurrencies<Code>,
): MoneyCodec<ViewOf<Code>>;
export function moneyCodec(accepted: AcceptedCurrencies): unknown {
  const schemas = {
    rounded: roundedMoneySchema(accepted),
    precise: preciseMoneySchema(accepted),
    exact: exactMoneySchema(accepted),
    rate: conversionRateSchema(accepted, accepted),
  };

  function write(value: unknown): Json | undefined {
    if (isDamagedCopy(value)) throw damagedCopy();
    // Parsing refuses another context's currency, which would come back as this codec's.
    return isValue(value) ? schemas[markOf(value) as Format].parse(value).toJSON() : undefined;
  }

  function read(json: unknown): Value | undefined {
    if (isDamagedCopy(json)) throw damagedCopy();
    const format = formatOf(json);
    return format && schemas[format].parse(json);
  }

  function reviver(key: string, value: unknown): unknown {
    // A reviver is not told the path. So a fault waits for the root, whose key is empty, and is found again there.
    if (key === '') return mapDeep(value, read);
    const revived = attempt(() => read(value));
    return (revived.ok && revived.value) || value;
  }

  return {
    toPlain: (data: unknown) => mapDeep(data, write),
    revive: (data: unknown) => mapDeep(data, read),
    reviver,
    superjson: {
      isApplicable: isValue,
      serialize: (value: unknown) => write(value) ?? refuse(value, 'an amount or a rate'),
      deserialize: (json: unknown) => read(json) ?? refuse(json, 'the wire format of an amount or a rate'),
    },
  };
}

function isValue(value: unknown): value is Value {
  const mark = markOf(value);
  return mark === 'rounded' || mark === 'precise' || mark === 'exact' || mark === 'rate';
}

/** The wire format whose keys the value has, if it has no others and they all hold text. */
function formatOf(json: unknown): Format | undefined {
  const fields = fieldsOf(json);
  if (typeof fields.currency !== 'string' && typeof fields.factor !== 'string') return undefined;
  const keys = Object.keys(fields);
  return keys.every((key) => typeof fields[key] === 'string' && !key.includes(' '))
    ? FORMATS.get(keys.sort().join(' '))
    : undefined;
}

function refuse(value: unknown, mustBe: string): never {
  throw invalidArgument('value', value, mustBe);
}
