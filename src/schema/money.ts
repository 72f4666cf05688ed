import { MoneyError } from '../errors/money-error.js';
import {
  acceptAmount,
  acceptCode,
  checkAccepted,
  decimalsOf,
  listAccepted,
  type AcceptedCurrencies,
} from '../money/checks/accepted.js';
import type { MoneyKind } from '../money/types/brands.js';
import type { Currency } from '../money/currency/currency.js';
import type { RoleSet } from '../money/currency/role-set.js';
import type { ExactMoney, ExactMoneyJson } from '../money/amounts/exact-money.js';
import type { PreciseMoney, PreciseMoneyJson } from '../money/amounts/precise-money.js';
import type { RoundedMoney, RoundedMoneyJson } from '../money/amounts/rounded-money.js';
import type {
  AnyCurrency,
  AnyExactMoney,
  AnyMoney,
  AnyPreciseMoney,
  AnyRoundedMoney,
  MoneyOf,
  ViewOf,
} from '../money/types/views.js';
import { MAX_TEXT_LENGTH } from '../number/limits.js';
import { invalidAmount } from '../number/numeric.js';
import { fieldByField, objectReader, type Shape } from './object-reader.js';
import { schemaOf, type JsonSchema, type Reader, type Schema } from './schema.js';

const KEYS = { rounded: 'amount', precise: 'preciseAmount', exact: 'exactAmount' } as const;
const DECIMAL = /^-?\d+(\.\d+)?$/;
/** Decimal libraries write very small and very large numbers like this. It is read, but never written or advertised. */
const WITH_EXPONENT = /^-?\d+(\.\d+)?e[+-]?\d+$/i;
const DECIMAL_OR_FRACTION = /^-?\d+(\.\d+|\/0*[1-9]\d*)?$/;

/** Reads `{ "amount": "1.99", "currency": "EUR" }`, in this currency or one of this set. */
export function roundedMoneySchema<C extends string>(
  currency: Currency<C> | RoleSet<C>,
): Schema<RoundedMoney<C>, RoundedMoneyJson>;
export function roundedMoneySchema<Code extends string>(
  currencies: AcceptedCurrencies<Code>,
): Schema<AnyRoundedMoney<Code>, RoundedMoneyJson>;
export function roundedMoneySchema(accepted: AcceptedCurrencies): Schema<AnyMoney, unknown> {
  return schemaOf(moneyReader('rounded', accepted));
}

/** Reads `{ "preciseAmount": "1.98765432", "currency": "EUR" }`, in this currency or one of this set. */
export function preciseMoneySchema<C extends string>(
  currency: Currency<C> | RoleSet<C>,
): Schema<PreciseMoney<C>, PreciseMoneyJson>;
export function preciseMoneySchema<Code extends string>(
  currencies: AcceptedCurrencies<Code>,
): Schema<AnyPreciseMoney<Code>, PreciseMoneyJson>;
export function preciseMoneySchema(accepted: AcceptedCurrencies): Schema<AnyMoney, unknown> {
  return schemaOf(moneyReader('precise', accepted));
}

/** Reads `{ "exactAmount": "13/3", "currency": "SEK" }`, in this currency or one of this set. */
export function exactMoneySchema<C extends string>(
  currency: Currency<C> | RoleSet<C>,
): Schema<ExactMoney<C>, ExactMoneyJson>;
export function exactMoneySchema<Code extends string>(
  currencies: AcceptedCurrencies<Code>,
): Schema<AnyExactMoney<Code>, ExactMoneyJson>;
export function exactMoneySchema(accepted: AcceptedCurrencies): Schema<AnyMoney, unknown> {
  return schemaOf(moneyReader('exact', accepted));
}

/** The JSON Schema of a field that holds one of these currencies' codes. */
export function codeSchema(currencies: readonly AnyCurrency[]): JsonSchema {
  return { type: 'string', enum: currencies.map(({ code }) => code) };
}

/** Reads one kind of money. It gives the type of the currency or role set that it is given. */
export function moneyReader<Kind extends MoneyKind, C extends string>(
  kind: Kind,
  accepted: Currency<C> | RoleSet<C>,
): Reader<MoneyOf<C>[Kind]>;
export function moneyReader<Kind extends MoneyKind>(
  kind: Kind,
  accepted: AcceptedCurrencies,
): Reader<ViewOf[Kind]>;
export function moneyReader(kind: MoneyKind, accepted: AcceptedCurrencies): Reader<unknown> {
  const key = KEYS[kind];
  const currencies = listAccepted(accepted);
  const shape: Shape<AnyMoney> = {
    example: `{ "${key}": "12", "currency": "${currencies[0]?.code ?? 'EUR'}" }`,
    jsonSchema: jsonSchemaOf(kind, currencies),
    keys: { [key]: 'value', currency: 'currencyCode code' },
    strayKey(stray: string): MoneyError | undefined {
      const actual = Object.entries(KEYS).find(([, other]) => other === stray)?.[0];
      if (actual === undefined) return undefined;
      return new MoneyError(
        'KIND_MISMATCH',
        `"${stray}" is ${actual} money, and ${kind} money is needed: send "${key}".`,
        { expected: kind, actual },
      );
    },
    adopt(money: object): AnyMoney {
      checkAccepted(money as AnyMoney, kind, accepted, 'accept');
      return money as AnyMoney;
    },
  };
  return objectReader(
    shape,
    fieldByField((field) => {
      const currency = field('currency', (code) => acceptCode(accepted, code));
      return field(key, (amount) => {
        if (typeof amount !== 'string') throw invalidAmount(amount, 'send it as text, like "-1234.56"');
        if (!spellingOf(kind).test(amount) && !WITH_EXPONENT.test(amount))
          throw invalidAmount(amount, 'write it with only digits, a minus sign and a point, like "-1234.56"');
        if (!currency) return undefined;
        return kind === 'exact' ? currency.exact(amount) : acceptAmount(kind, currency, amount);
      });
    }),
  );
}

function spellingOf(kind: MoneyKind): RegExp {
  return kind === 'exact' ? DECIMAL_OR_FRACTION : DECIMAL;
}

function jsonSchemaOf(
  kind: MoneyKind,
  currencies: readonly AnyCurrency[],
): JsonSchema & { properties: JsonSchema } {
  const patternOf = (currency: AnyCurrency): string => {
    if (kind === 'exact') return DECIMAL_OR_FRACTION.source;
    const decimals = decimalsOf(kind, currency);
    return `^-?\\d+(\\.${decimals > 0 ? `\\d{1,${decimals}}0*` : '0+'})?$`;
  };
  const propertiesOf = (pattern: string, members: readonly AnyCurrency[]): JsonSchema => ({
    [KEYS[kind]]: { type: 'string', pattern, maxLength: MAX_TEXT_LENGTH },
    currency: codeSchema(members),
  });

  const required = [KEYS[kind], 'currency'];
  const patterns = [...new Set(currencies.map(patternOf))];
  const [only = spellingOf(kind).source] = patterns;
  if (patterns.length < 2) return { properties: propertiesOf(only, currencies), required };
  return {
    properties: propertiesOf(spellingOf(kind).source, currencies),
    required,
    anyOf: patterns.map((pattern) => ({
      properties: propertiesOf(
        pattern,
        currencies.filter((currency) => patternOf(currency) === pattern),
      ),
    })),
  };
}
