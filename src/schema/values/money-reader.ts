import { MoneyError } from '../../core/errors/money-error.js';
import {
  acceptAmount,
  acceptCode,
  checkAccepted,
  decimalsOf,
  listAccepted,
  type AcceptedCurrencies,
} from '../../core/money/checks/accepted.js';
import type { MoneyKind } from '../../core/money/types/brands.js';
import type { Currency } from '../../core/money/currency/currency.js';
import type { RoleSet } from '../../core/money/currency/role-set.js';
import type { AnyCurrency, AnyMoney, MoneyOf, ViewOf } from '../../core/money/types/views.js';
import { fieldsOf } from '../../core/errors/arguments.js';
import { isExactMoney } from '../../core/money/checks/guards.js';
import { MAX_TEXT_LENGTH } from '../../core/number/limits.js';
import { invalidAmount } from '../../core/number/numeric.js';
import { fieldByField, objectReader, type Fields, type Shape } from '../reading/object-reader.js';
import type { JsonSchema, Outcome, Reader } from '../reading/schema.js';

/** The key under which the JSON of each kind of money holds its number. */
export const KEYS = { rounded: 'amount', precise: 'preciseAmount', exact: 'exactAmount' } as const;
/** Longer amounts do not take the shortcut, so that it never meets a size limit. */
const USUAL_LENGTH = 100;
const DECIMAL = /^-?\d+(\.\d+)?$/;
/** Decimal libraries write very small and very large numbers like this. It is read, but never written or advertised. */
const WITH_EXPONENT = /^-?\d+(\.\d+)?e[+-]?\d+$/i;
const DECIMAL_OR_FRACTION = /^-?\d+(\.\d+|\/0*[1-9]\d*)?$/;

/** Returns the JSON Schema of a field that holds the code of one of these currencies. */
export function codeSchema(currencies: readonly AnyCurrency[]): JsonSchema {
  return { type: 'string', enum: currencies.map(({ code }) => code) };
}

/** Returns a reader for one kind of money. The type of the result follows the currency or role set that is given. */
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
  const rule = `The value must be ${kind} money in an accepted currency.`;
  const shape: Shape<AnyMoney> = {
    example: `{ "${key}": "12", "currency": "${currencies[0]?.code ?? 'EUR'}" }`,
    jsonSchema: jsonSchemaOf(kind, currencies),
    keys: [key, 'currency'],
    strayKey(stray: string): MoneyError | undefined {
      const actual = Object.entries(KEYS).find(([, other]) => other === stray)?.[0];
      if (actual === undefined) return undefined;
      return new MoneyError(
        'KIND_MISMATCH',
        `The key "${stray}" is for ${actual} money, but ${kind} money is needed. Send the amount under the key "${key}".`,
        { expected: kind, actual },
      );
    },
    adopt(money: object): AnyMoney {
      checkAccepted(money as AnyMoney, kind, accepted, rule);
      return money as AnyMoney;
    },
  };
  const readUsual = usualJsonReader(kind, currencies);
  const readAny = fieldByField((field) => {
    const currency = field('currency', (code) => acceptCode(accepted, code));
    return field(key, (amount) => {
      if (typeof amount !== 'string') throw invalidAmount(amount, 'Send it as text, such as "-1234.56".');
      if (!spellingOf(kind).test(amount) && !WITH_EXPONENT.test(amount))
        throw invalidAmount(
          amount,
          'Write it as a plain decimal, such as "-1234.56", with no spaces, symbols or group separators.',
        );
      if (!currency) return undefined;
      return kind === 'exact' ? currency.exact(amount) : acceptAmount(kind, currency, amount);
    });
  });
  return objectReader(shape, (fields) => readUsual(fields) ?? readAny(fields));
}

/** Returns a reader for a field that holds precise money, or exact money where the value does not fit into that. */
export function unroundedReader<C extends string>(
  accepted: Currency<C> | RoleSet<C>,
): Reader<MoneyOf<C>['precise' | 'exact']> {
  const [precise, exact] = [moneyReader('precise', accepted), moneyReader('exact', accepted)];
  return {
    jsonSchema: { anyOf: [precise.jsonSchema, exact.jsonSchema] },
    read: (json) => (isExactMoney(json) || KEYS.exact in fieldsOf(json) ? exact : precise).read(json),
  };
}

/**
 * Returns a shortcut for the usual input, which is a plain decimal that fits its currency, with the code spelled as
 * `toJSON` spells it. Such input has no faults to collect, so the shortcut saves the bookkeeping for them, and parses
 * the amount once instead of twice. For any other input it returns `undefined`.
 */
function usualJsonReader(
  kind: MoneyKind,
  currencies: readonly AnyCurrency[],
): (fields: Fields) => Outcome<AnyMoney> | undefined {
  if (kind === 'exact') return () => undefined;
  const key = KEYS[kind];
  const byCode = new Map<unknown, AnyCurrency>(currencies.map((currency) => [currency.code, currency]));
  return (fields) => {
    const currency = byCode.get(fields.currency);
    const amount = fields[key];
    if (!currency || typeof amount !== 'string' || !fitsAsWritten(amount, decimalsOf(kind, currency)))
      return undefined;
    return { value: currency[kind](amount), faults: [] };
  };
}

/** Whether the text is a plain decimal that is far from any size limit and has at most this many decimals. */
function fitsAsWritten(amount: string, decimals: number): boolean {
  if (amount.length > USUAL_LENGTH || !DECIMAL.test(amount)) return false;
  const point = amount.indexOf('.');
  return point < 0 || amount.length - point - 1 <= decimals;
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
    // This says what is wrong, in place of an `anyOf` of what is right. Fastify's serialiser would test an amount
    // against that before it calls `toJSON`, and answer with status 500.
    not: {
      anyOf: patterns.map((pattern) => ({
        type: 'object',
        properties: {
          [KEYS[kind]]: { not: { type: 'string', pattern } },
          currency: codeSchema(currencies.filter((currency) => patternOf(currency) === pattern)),
        },
      })),
    },
  };
}
