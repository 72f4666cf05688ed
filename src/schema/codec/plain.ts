import type { AnyConversionRate } from '../../core/conversion/conversion-rate.js';
import type { RateRecord } from '../../core/conversion/rate-record.js';
import type { MoneyKind } from '../../core/money/types/brands.js';
import type { ExactMoneyJson } from '../../core/money/amounts/exact-money.js';
import type { PreciseMoneyJson } from '../../core/money/amounts/precise-money.js';
import type { RoundedMoneyJson } from '../../core/money/amounts/rounded-money.js';
import type { AnyMoney, ViewOf } from '../../core/money/types/views.js';
import type { Percent } from '../../core/number/percent.js';

declare const revivesTo: unique symbol;

/** The types that a codec leaves alone. An object with `toJSON`, such as a `Date`, has a wire format of its own. */
type Opaque =
  | string
  | number
  | bigint
  | boolean
  | symbol
  | null
  | undefined
  | Method
  | RegExp
  | ArrayBufferView
  | { toJSON: Method };

type PlainPercent = { percentValue: string };

type Method = (...values: never) => unknown;

/**
 * The wire format of an amount or a rate, which is the result of its `toJSON`. The type also records what the value
 * revives to, but nothing is added at run time.
 *
 * @hidden
 */
export type WireFormat<Value extends AnyMoney | AnyConversionRate> = ReturnType<Value['toJSON']> & {
  readonly [revivesTo]?: () => Value;
};

/** The type that `toPlain` returns: the same data, with each amount and rate in its wire format. */
export type Plain<T> = T extends AnyMoney | AnyConversionRate
  ? WireFormat<T>
  : T extends Percent
    ? PlainPercent
    : T extends Opaque
      ? T
      : T extends readonly unknown[]
        ? { [Index in keyof T]: Plain<T[Index]> }
        : T extends ReadonlyMap<infer Key, infer Value>
          ? Map<Plain<Key>, Plain<Value>>
          : T extends ReadonlySet<infer Member>
            ? Set<Plain<Member>>
            : T extends object
              ? {
                  [
                    Key in keyof T as T[Key] extends Method ? (unknown extends T[Key] ? Key : never) : Key
                  ]: Plain<T[Key]>;
                }
              : T;

/**
 * The type that `revive` returns. What `toPlain` made gets its original type back. Any other wire format becomes one
 * of `Amounts`, which are the codec's types of money by kind.
 *
 * @hidden
 */
export type Revived<T, Amounts extends Record<MoneyKind, unknown> = ViewOf> = T extends Opaque
  ? T
  : T extends readonly unknown[]
    ? { [Index in keyof T]: Revived<T[Index], Amounts> }
    : T extends ReadonlyMap<infer Key, infer Value>
      ? Map<Revived<Key, Amounts>, Revived<Value, Amounts>>
      : T extends ReadonlySet<infer Member>
        ? Set<Revived<Member, Amounts>>
        : T extends object
          ? RevivedObject<T, Amounts>
          : T;

type RevivedObject<T, Amounts extends Record<MoneyKind, unknown>> = typeof revivesTo extends keyof T
  ? T[typeof revivesTo] extends (() => infer Value) | undefined
    ? Value
    : never
  : IsShapedAs<T, RoundedMoneyJson> extends true
    ? Amounts['rounded']
    : IsShapedAs<T, PreciseMoneyJson> extends true
      ? Amounts['precise']
      : IsShapedAs<T, ExactMoneyJson> extends true
        ? Amounts['exact']
        : IsShapedAs<T, RateRecord> extends true
          ? AnyConversionRate
          : IsShapedAs<T, PlainPercent> extends true
            ? Percent
            : { [Key in keyof T]: Revived<T[Key], Amounts> };

type IsShapedAs<T, Json> = T extends Json ? (keyof T extends keyof Json ? true : false) : false;
