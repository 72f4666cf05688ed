import * as z from 'zod';
import type { AnyConversionRate, ConversionRate } from '../core/conversion/conversion-rate.js';
import type { RateRecord } from '../core/conversion/rate-record.js';
import { fieldsOf } from '../core/errors/arguments.js';
import { invalidArgument } from '../core/errors/money-error.js';
import { show } from '../core/errors/show.js';
import type { AcceptedCurrencies } from '../core/money/checks/accepted.js';
import type { WithUnits } from '../core/money/types/literals.js';
import type { Currency } from '../core/money/currency/currency.js';
import type { RoleSet } from '../core/money/currency/role-set.js';
import type { ExactMoney, ExactMoneyJson } from '../core/money/amounts/exact-money.js';
import type { PreciseMoney, PreciseMoneyJson } from '../core/money/amounts/precise-money.js';
import type { RoundedMoney, RoundedMoneyJson } from '../core/money/amounts/rounded-money.js';
import type { AnyExactMoney, AnyPreciseMoney, AnyRoundedMoney } from '../core/money/types/views.js';
import type { Percent } from '../core/number/percent.js';
import type { Ratio } from '../core/number/ratio.js';
import type { AmountLimits, CodesFrom } from '../schema/values/limits.js';
import { moneySchema } from '../schema/values/money.js';
import * as numbers from '../schema/values/numbers.js';
import * as rates from '../schema/values/rate.js';
import type { Schema } from '../schema/reading/schema.js';
import type { NonNegative } from '../domain/accounts/non-negative.js';
import { checkZodVersion } from './requirements.js';

/**
 * Returns a Zod codec between rounded money and JSON such as `{ "amount": "1.99", "currency": "EUR" }`. It accepts the
 * given currency, or any currency of the given set. An amount outside the `limits` is an issue at its path.
 *
 * @example
 * const Order = z.object({ total: roundedMoneySchema(EUR) });
 * Order.parse({ total: { amount: '1.99', currency: 'EUR' } }).total; // EUR 1.99
 *
 * @throws `INVALID_ARGUMENT` if it is not given a currency or a set of them, or if the limits are not valid.
 */
export function roundedMoneySchema<
  C extends string,
  Sign extends AmountLimits['sign'] = undefined,
  Codes = unknown,
  const Given = unknown,
>(
  currency: CodesFrom<Codes, Currency<C> | RoleSet<C>>,
  limits?: WithUnits<Given, AmountLimits<Sign, Codes>>,
): z.ZodType<undefined extends Sign ? RoundedMoney<C> : NonNegative<RoundedMoney<C>>, RoundedMoneyJson>;
export function roundedMoneySchema<
  Code extends string,
  Sign extends AmountLimits['sign'] = undefined,
  Codes = unknown,
  const Given = unknown,
>(
  currencies: CodesFrom<Codes, AcceptedCurrencies<Code>>,
  limits?: WithUnits<Given, AmountLimits<Sign, Codes>>,
): z.ZodType<
  undefined extends Sign ? AnyRoundedMoney<Code> : NonNegative<AnyRoundedMoney<Code>>,
  RoundedMoneyJson
>;
export function roundedMoneySchema(accepted: AcceptedCurrencies, limits?: AmountLimits): z.ZodType {
  return toZod(moneySchema('rounded', accepted, limits));
}

/**
 * Returns a Zod codec between precise money and JSON such as `{ "preciseAmount": "1.98765432", "currency": "EUR" }`. It
 * accepts the given currency, or any currency of the given set.
 *
 * @throws `INVALID_ARGUMENT` if it is not given a currency or a set of them, or if the limits are not valid.
 */
export function preciseMoneySchema<
  C extends string,
  Sign extends AmountLimits['sign'] = undefined,
  Codes = unknown,
  const Given = unknown,
>(
  currency: CodesFrom<Codes, Currency<C> | RoleSet<C>>,
  limits?: WithUnits<Given, AmountLimits<Sign, Codes>>,
): z.ZodType<undefined extends Sign ? PreciseMoney<C> : NonNegative<PreciseMoney<C>>, PreciseMoneyJson>;
export function preciseMoneySchema<
  Code extends string,
  Sign extends AmountLimits['sign'] = undefined,
  Codes = unknown,
  const Given = unknown,
>(
  currencies: CodesFrom<Codes, AcceptedCurrencies<Code>>,
  limits?: WithUnits<Given, AmountLimits<Sign, Codes>>,
): z.ZodType<
  undefined extends Sign ? AnyPreciseMoney<Code> : NonNegative<AnyPreciseMoney<Code>>,
  PreciseMoneyJson
>;
export function preciseMoneySchema(accepted: AcceptedCurrencies, limits?: AmountLimits): z.ZodType {
  return toZod(moneySchema('precise', accepted, limits));
}

/**
 * Returns a Zod codec between exact money and JSON such as `{ "exactAmount": "13/3", "currency": "SEK" }`. It accepts
 * the given currency, or any currency of the given set.
 *
 * @throws `INVALID_ARGUMENT` if it is not given a currency or a set of them, or if the limits are not valid.
 */
export function exactMoneySchema<
  C extends string,
  Sign extends AmountLimits['sign'] = undefined,
  Codes = unknown,
  const Given = unknown,
>(
  currency: CodesFrom<Codes, Currency<C> | RoleSet<C>>,
  limits?: WithUnits<Given, AmountLimits<Sign, Codes>>,
): z.ZodType<undefined extends Sign ? ExactMoney<C> : NonNegative<ExactMoney<C>>, ExactMoneyJson>;
export function exactMoneySchema<
  Code extends string,
  Sign extends AmountLimits['sign'] = undefined,
  Codes = unknown,
  const Given = unknown,
>(
  currencies: CodesFrom<Codes, AcceptedCurrencies<Code>>,
  limits?: WithUnits<Given, AmountLimits<Sign, Codes>>,
): z.ZodType<undefined extends Sign ? AnyExactMoney<Code> : NonNegative<AnyExactMoney<Code>>, ExactMoneyJson>;
export function exactMoneySchema(accepted: AcceptedCurrencies, limits?: AmountLimits): z.ZodType {
  return toZod(moneySchema('exact', accepted, limits));
}

/**
 * Returns a Zod codec between a conversion rate and its JSON, which is a `RateRecord`. The source and the target can
 * each be one currency or a set of them.
 *
 * @throws `INVALID_ARGUMENT` if the source or the target is not a currency or a set of them.
 */
export function conversionRateSchema<S extends string, T extends string>(
  source: Currency<S> | RoleSet<S>,
  target: Currency<T> | RoleSet<T>,
): z.ZodType<ConversionRate<S, T>, RateRecord>;
export function conversionRateSchema<S extends string, T extends string>(
  source: AcceptedCurrencies<S>,
  target: AcceptedCurrencies<T>,
): z.ZodType<AnyConversionRate<S, T>, RateRecord>;
export function conversionRateSchema(source: AcceptedCurrencies, target: AcceptedCurrencies): z.ZodType {
  return toZod(rates.conversionRateSchema(source, target));
}

/** Returns a Zod codec between a `Percent` and JSON text such as `"19%"`. One outside the `limits` is an issue. */
export function percentSchema(limits?: numbers.PercentLimits): z.ZodType<Percent, string> {
  return toZod(numbers.percentSchema(limits));
}

/** Returns a Zod codec between a `Ratio` and JSON text such as `"0.125"` or `"1/3"`. */
export function ratioSchema(): z.ZodType<Ratio, string> {
  return toZod(numbers.ratioSchema());
}

/**
 * Turns any schema of `mintmark/schema` into a Zod codec, which reports the same messages at the same paths.
 *
 * @example
 * z.object({ fee: toZod(feeSchema(USD)), period: toZod(periodSchema()) });
 *
 * @throws `INVALID_ARGUMENT` if the schema is not from `mintmark/schema`.
 */
export function toZod<Value, Json>(schema: Schema<Value, Json>): z.ZodType<Value, Json>;
export function toZod(schema: Schema<unknown, unknown>): z.ZodType {
  if (fieldsOf(fieldsOf(schema)['~standard']).vendor !== 'mintmark') {
    const message = `toZod takes a schema from mintmark/schema, such as feeSchema(USD), not ${show(schema)}.`;
    throw invalidArgument('schema', schema, message);
  }

  checkZodVersion();

  // z.custom would make z.toJSONSchema throw. A value is written as the JSON that it is read from.
  const side = (): z.ZodType => z.unknown().meta(schema.jsonSchema);
  function check(input: unknown, context: z.core.ParsePayload): unknown {
    const result = schema['~standard'].validate(input);
    if (!result.issues) return result.value;
    for (const { message, path } of result.issues)
      context.issues.push({ code: 'custom', message, path: [...path], input });
    return z.NEVER;
  }

  return z.codec(side(), side(), {
    decode: check,
    // Only what would read back as itself may be written, which rules out another kind, currency or context.
    encode: (value, context): unknown => JSON.parse(JSON.stringify(check(value, context))),
  });
}
