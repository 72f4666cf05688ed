import type { AnyConversionRate } from '../../core/conversion/conversion-rate.js';
import type { RateRecord } from '../../core/conversion/rate-record.js';
import { fieldsOf } from '../../core/errors/arguments.js';
import { attempt } from '../../core/errors/attempt.js';
import { markOf } from '../../core/marks/mark.js';
import { invalidArgument, MoneyError } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import type { AcceptedCurrencies } from '../../core/money/checks/accepted.js';
import type { MoneyKind } from '../../core/money/types/brands.js';
import type { Currency } from '../../core/money/currency/currency.js';
import { damagedCopy, isDamagedCopy } from '../../core/money/checks/damage.js';
import type { ExactMoneyJson } from '../../core/money/amounts/exact-money.js';
import type { PreciseMoneyJson } from '../../core/money/amounts/precise-money.js';
import type { RoleSet } from '../../core/money/currency/role-set.js';
import type { RoundedMoneyJson } from '../../core/money/amounts/rounded-money.js';
import type { AnyMoney, MoneyOf, ViewOf } from '../../core/money/types/views.js';
import { mapDeep } from './map-deep.js';
import { exactMoneySchema, preciseMoneySchema, roundedMoneySchema } from '../values/money.js';
import type { Plain, Revived } from './plain.js';
import { conversionRateSchema } from '../values/rate.js';
import { isPercent } from '../../core/number/numeric.js';
import type { Percent } from '../../core/number/percent.js';
import { percentSchema } from '../values/numbers.js';

type Value = AnyMoney | AnyConversionRate | Percent;
type Json = RoundedMoneyJson | PreciseMoneyJson | ExactMoneyJson | RateRecord | { percentValue: string };
type Format = MoneyKind | 'rate' | 'percent';

/**
 * A converter that turns the amounts and rates anywhere in some data into their wire formats, and back. A wire format
 * is the plain object that `toJSON` returns. A `Percent` becomes `{ percentValue: '19%' }`, because its JSON is text,
 * which could not be told from any other text.
 */
export interface MoneyCodec<Amounts extends Record<MoneyKind, unknown> = ViewOf> {
  /**
   * Returns the data with each amount and rate in its wire format. The data itself is not changed.
   *
   * @throws `UNKNOWN_CURRENCY` if the codec has a set of currencies, and the data uses a code that is not in it.
   * @throws `CURRENCY_MISMATCH` if the data uses any other currency that this codec could not revive as it is.
   * @throws `KIND_MISMATCH` if an amount or a rate was damaged by being copied field by field.
   * @throws `INVALID_ARGUMENT` if the data contains itself.
   * @throws `LIMIT_EXCEEDED` if the data is nested more than 200 levels deep.
   */
  readonly toPlain: <T>(data: T) => Plain<T>;
  /**
   * Returns the data with each wire format turned into an amount or a rate. The data itself is not changed.
   *
   * @throws The error of `Schema.parse` if a wire format is invalid. Its message names the path to the value.
   * @throws `INVALID_ARGUMENT` if the data contains itself.
   * @throws `LIMIT_EXCEEDED` if the data is nested more than 200 levels deep.
   */
  readonly revive: <T>(data: T) => Revived<T, Amounts>;
  /** The second argument for `JSON.parse`, which then revives and throws as `revive` does. */
  readonly reviver: (key: string, value: unknown) => unknown;
  /** The first argument for `superjson.registerCustom`. It carries a `Percent` too. */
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
  ['percentValue', 'percent'],
  ['factor source target', 'rate'],
  ['date factor source target', 'rate'],
  ['factor provider source target', 'rate'],
  ['date factor provider source target', 'rate'],
]);

/**
 * Returns a codec for data that holds amounts and rates in these currencies. Use it wherever data is copied or
 * serialised, such as in caches, queues, stores, workers and server components.
 *
 * @throws `INVALID_ARGUMENT` if it is not given a currency or a set of them.
 * @example
 * const codec = moneyCodec(EUR);
 * const plain = codec.toPlain({ total: RoundedEUR('1.99') });
 * // { total: { amount: '1.99', currency: 'EUR' } }
 * codec.revive(structuredClone(plain)).total; // EUR 1.99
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
  const percent = percentSchema();

  function write(value: unknown): Json | undefined {
    if (isDamagedCopy(value)) throw damagedCopy();
    if (isPercent(value)) return { percentValue: value.toJSON() };
    // Parsing refuses another context's currency, which would come back as this codec's.
    return isValue(value) ? schemas[markOf(value) as keyof typeof schemas].parse(value).toJSON() : undefined;
  }

  function read(json: unknown): Value | undefined {
    if (isDamagedCopy(json)) throw copiedTooEarly();
    const format = formatOf(json);
    if (format === 'percent') return percent.parse(fieldsOf(json).percentValue);
    return format && schemas[format].parse(json);
  }

  /** Any other key may be empty too. What was searched under one is not searched again under the next. */
  const checked = new WeakSet<object>();

  function reviver(key: string, value: unknown): unknown {
    // A reviver is not told the path of a value. So an invalid value is left as it is, and its error is thrown with
    // the path when the reviver reaches the root, whose key is empty.
    if (key === '') {
      const result = mapDeep(value, (object) => (checked.has(object) ? object : read(object)));
      if (typeof result === 'object' && result !== null) checked.add(result);
      return result;
    }
    const revived = attempt(() => read(value));
    return (revived.ok && revived.value) || value;
  }

  return {
    toPlain: (data: unknown) => mapDeep(data, write),
    revive: (data: unknown) => mapDeep(data, read),
    reviver,
    superjson: {
      isApplicable: isValue,
      serialize: (value: unknown) => write(value) ?? refuseToSerialize(value),
      deserialize: (json: unknown) => read(json) ?? refuseToDeserialize(json),
    },
  };
}

/** The usual advice for a damaged copy is to use the codec, which would not help someone who already does. */
function copiedTooEarly(): MoneyError {
  const message =
    'This value was damaged by being copied field by field. Call toPlain before you copy the data. ' +
    'The codec leaves building blocks such as a Fee alone, so write those with toJSON and read them with their schemas.';
  return new MoneyError('KIND_MISMATCH', message, { expected: 'money', actual: 'not money' });
}

function isValue(value: unknown): value is Value {
  const mark = markOf(value);
  return (
    mark === 'rounded' || mark === 'precise' || mark === 'exact' || mark === 'rate' || mark === 'percent'
  );
}

/** Returns the wire format that has exactly the keys of the value, provided that all of them hold text. */
function formatOf(json: unknown): Format | undefined {
  const fields = fieldsOf(json);
  if (fields.currency === undefined && fields.factor === undefined && fields.percentValue === undefined)
    return undefined;
  const keys = Object.keys(fields);
  return keys.every((key) => typeof fields[key] === 'string' && !key.includes(' '))
    ? FORMATS.get(keys.sort().join(' '))
    : undefined;
}

function refuseToSerialize(value: unknown): never {
  throw invalidArgument(
    'value',
    value,
    `Cannot serialize ${show(value)}, because it is neither money nor a conversion rate.`,
  );
}

function refuseToDeserialize(json: unknown): never {
  const message = `Cannot deserialize ${show(json)}, because it is not the JSON of money or of a conversion rate.`;
  throw invalidArgument('value', json, message);
}
