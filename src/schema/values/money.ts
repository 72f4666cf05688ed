import type { AcceptedCurrencies } from '../../core/money/checks/accepted.js';
import type { MoneyKind } from '../../core/money/types/brands.js';
import type { WithUnits } from '../../core/money/types/literals.js';
import type { Currency } from '../../core/money/currency/currency.js';
import type { RoleSet } from '../../core/money/currency/role-set.js';
import type { ExactMoney, ExactMoneyJson } from '../../core/money/amounts/exact-money.js';
import type { PreciseMoney, PreciseMoneyJson } from '../../core/money/amounts/precise-money.js';
import type { RoundedMoney, RoundedMoneyJson } from '../../core/money/amounts/rounded-money.js';
import type {
  AnyExactMoney,
  AnyMoney,
  AnyPreciseMoney,
  AnyRoundedMoney,
} from '../../core/money/types/views.js';
import { limitCheck, type AmountLimits, type CodesFrom } from './limits.js';
import { outcomeOf, schemaOf, type Schema } from '../reading/schema.js';
import type { NonNegative } from '../../domain/accounts/non-negative.js';
import { KEYS, moneyReader } from './money-reader.js';

/**
 * Returns a schema that reads rounded money from JSON such as `{ "amount": "1.99", "currency": "EUR" }`. It accepts the
 * given currency, or any currency of the given set. An amount outside the `limits` is `INVALID_AMOUNT`.
 *
 * @example
 * roundedMoneySchema(EUR, { sign: 'positive', max: '1000000' });
 * roundedMoneySchema(EUR).parse({ amount: '1.99', currency: 'EUR' }); // EUR 1.99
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
): Schema<undefined extends Sign ? RoundedMoney<C> : NonNegative<RoundedMoney<C>>, RoundedMoneyJson>;
export function roundedMoneySchema<
  Code extends string,
  Sign extends AmountLimits['sign'] = undefined,
  Codes = unknown,
  const Given = unknown,
>(
  currencies: CodesFrom<Codes, AcceptedCurrencies<Code>>,
  limits?: WithUnits<Given, AmountLimits<Sign, Codes>>,
): Schema<
  undefined extends Sign ? AnyRoundedMoney<Code> : NonNegative<AnyRoundedMoney<Code>>,
  RoundedMoneyJson
>;
export function roundedMoneySchema(
  accepted: AcceptedCurrencies,
  limits?: AmountLimits,
): Schema<AnyMoney, unknown> {
  return moneySchema('rounded', accepted, limits);
}

/**
 * Returns a schema that reads precise money from JSON such as `{ "preciseAmount": "1.98765432", "currency": "EUR" }`.
 * It accepts the given currency, or any currency of the given set.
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
): Schema<undefined extends Sign ? PreciseMoney<C> : NonNegative<PreciseMoney<C>>, PreciseMoneyJson>;
export function preciseMoneySchema<
  Code extends string,
  Sign extends AmountLimits['sign'] = undefined,
  Codes = unknown,
  const Given = unknown,
>(
  currencies: CodesFrom<Codes, AcceptedCurrencies<Code>>,
  limits?: WithUnits<Given, AmountLimits<Sign, Codes>>,
): Schema<
  undefined extends Sign ? AnyPreciseMoney<Code> : NonNegative<AnyPreciseMoney<Code>>,
  PreciseMoneyJson
>;
export function preciseMoneySchema(
  accepted: AcceptedCurrencies,
  limits?: AmountLimits,
): Schema<AnyMoney, unknown> {
  return moneySchema('precise', accepted, limits);
}

/**
 * Returns a schema that reads exact money from JSON such as `{ "exactAmount": "13/3", "currency": "SEK" }`. It accepts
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
): Schema<undefined extends Sign ? ExactMoney<C> : NonNegative<ExactMoney<C>>, ExactMoneyJson>;
export function exactMoneySchema<
  Code extends string,
  Sign extends AmountLimits['sign'] = undefined,
  Codes = unknown,
  const Given = unknown,
>(
  currencies: CodesFrom<Codes, AcceptedCurrencies<Code>>,
  limits?: WithUnits<Given, AmountLimits<Sign, Codes>>,
): Schema<undefined extends Sign ? AnyExactMoney<Code> : NonNegative<AnyExactMoney<Code>>, ExactMoneyJson>;
export function exactMoneySchema(
  accepted: AcceptedCurrencies,
  limits?: AmountLimits,
): Schema<AnyMoney, unknown> {
  return moneySchema('exact', accepted, limits);
}

/** Returns the schema of one kind of money. */
export function moneySchema(
  kind: MoneyKind,
  accepted: AcceptedCurrencies,
  limits: AmountLimits | undefined,
): Schema<AnyMoney, unknown> {
  const reader = moneyReader(kind, accepted);
  if (limits === undefined) return schemaOf(reader);
  const check = limitCheck(limits, accepted);
  return schemaOf({
    jsonSchema: reader.jsonSchema,
    read(json) {
      const outcome = reader.read(json);
      const { value } = outcome;
      if (!value || outcome.faults.length > 0) return outcome;
      const { faults } = outcomeOf(() => check(value));
      return { value, faults: faults.map(({ error }) => ({ error, path: [KEYS[kind]] })) };
    },
  });
}
