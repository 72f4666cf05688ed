import { checkOptions, fieldsOf } from '../../core/errors/arguments.js';
import { invalidArgument, MoneyError } from '../../core/errors/money-error.js';
import { show, showText } from '../../core/errors/show.js';
import {
  acceptAmount,
  acceptCode,
  checkAccepted,
  checkCurrencyOrSet,
  decimalsOf,
  type AcceptedCurrencies,
} from '../../core/money/checks/accepted.js';
import { currencyMismatch } from '../../core/money/checks/mismatch.js';
import type { AnyCurrency, AnyMoney } from '../../core/money/types/views.js';
import type { SqlDialect } from '../dialect.js';
import type { SqlValueOf, Storage } from './storage.js';

type Kind = 'rounded' | 'precise';

type NotNull<Amounts> = {
  [Name in keyof Amounts as null extends Amounts[Name] ? never : Name]: Amounts[Name];
};

/** A mapping between several amounts and their columns, which share the column `currency`. */
export interface MoneyRow<Amounts, Dialect extends SqlDialect = SqlDialect> {
  /** The type of each column, for CREATE TABLE. */
  readonly sqlType: Readonly<Record<keyof Amounts | 'currency', string>>;
  /**
   * Converts the amounts to values for the driver, and ignores other fields. If all are null, so is the currency.
   *
   * @throws `CURRENCY_MISMATCH` if the amounts are in two currencies.
   * @throws `UNKNOWN_CURRENCY` if their currency is not in the set.
   * @throws `KIND_MISMATCH` if one is missing, or is not its column's kind of money.
   * @throws `INEXACT` or `LIMIT_EXCEEDED` if one does not fit its column.
   */
  readonly to: (amounts: Readonly<NotNull<Amounts> & Partial<Amounts>>) => {
    [Name in keyof Amounts]: SqlValueOf[Dialect] | Extract<Amounts[Name], null>;
  } & { currency: [keyof NotNull<Amounts>] extends [never] ? string | null : string };
  /**
   * Reads the amounts from a row, and ignores its other columns.
   *
   * @throws `INVALID_ARGUMENT` if the row lacks a column.
   * @throws `INVALID_AMOUNT` if an amount is NULL without a `?`, is not a number, or may have lost digits as a float.
   * @throws `UNKNOWN_CURRENCY` or `CURRENCY_MISMATCH` if the code is not accepted.
   * @throws `INEXACT` if an amount has too many decimals.
   */
  readonly from: (row: Readonly<Record<keyof Amounts | 'currency', unknown>>) => Amounts;
}

interface Field {
  readonly name: string;
  readonly kind: Kind;
  readonly isOptional: boolean;
}

/** Makes the mapping for a row. */
export function moneyRow(
  accepted: AcceptedCurrencies,
  shape: object,
  storage: Storage,
): Record<keyof MoneyRow<object>, unknown> {
  checkCurrencyOrSet(accepted);
  const fields = fieldsIn(shape);
  const byName = <Value>(valueOf: (field: Field) => Value): Record<string, Value> =>
    Object.fromEntries(fields.map((field) => [field.name, valueOf(field)]));

  function to(amounts: object): object {
    let currency: AnyCurrency | undefined;
    const values = byName(({ name, kind, isOptional }) => {
      const money = fieldsOf(amounts)[name] as AnyMoney | null | undefined;
      if (isOptional && (money === null || money === undefined)) return null;
      const amount = money as AnyMoney;
      checkAccepted(
        amount,
        kind,
        accepted,
        `The column ${showText(name)} can store only ${kind} money in an accepted currency.`,
      );
      currency ??= amount.currency;
      if (amount.currency.code === currency.code) return storage.write(amount.amount);
      const problem = `A row has one currency, which is ${currency.code} here, but ${showText(name)} is ${show(amount)}.`;
      throw currencyMismatch(amount.currency, currency, problem);
    });
    return { ...values, currency: currency?.code ?? null };
  }

  function from(row: object): object {
    const code = columnOf(row, 'currency');
    // A CHAR column pads with spaces.
    const currencyOf = (): AnyCurrency =>
      acceptCode(accepted, typeof code === 'string' ? code.trimEnd() : code);
    return byName(({ name, kind, isOptional }) => {
      const value = columnOf(row, name);
      if (value === null) return isOptional ? null : refuseNull(name, kind);
      const currency = currencyOf();
      return acceptAmount(kind, currency, storage.read(value, decimalsOf(kind, currency)));
    });
  }

  return { sqlType: { ...byName(() => storage.sqlType), currency: 'text' }, to, from };
}

function fieldsIn(shape: object): Field[] {
  checkOptions(shape, 'shape of a row');
  const fields = Object.entries(fieldsOf(shape)).map(([name, entry]): Field => {
    const declared: unknown = Array.isArray(entry) ? entry[1] : entry;
    const [, kind, mark] = (typeof declared === 'string' && /^(rounded|precise)(\?)?$/.exec(declared)) || [];
    if (kind) return { name, kind: kind as Kind, isOptional: mark !== undefined };
    const message = `The column ${showText(name)} must be "rounded", "precise", "rounded?" or "precise?", not ${show(declared)}.`;
    throw invalidArgument(name, declared, message);
  });
  if (fields.length > 0 && !Object.hasOwn(shape, 'currency')) return fields;
  throw invalidArgument(
    'shape of a row',
    shape,
    'A row needs at least one amount, and none of them may be named "currency".',
  );
}

function columnOf(row: object, name: string): unknown {
  const value = fieldsOf(row)[name];
  if (value !== undefined) return value;
  throw invalidArgument('row', name, `The row has no column ${showText(name)}. Select it under that name.`);
}

function refuseNull(name: string, kind: Kind): never {
  const message = `The column ${showText(name)} is NULL. If it may be, declare it as "${kind}?".`;
  throw new MoneyError('INVALID_AMOUNT', message, { value: 'null' });
}
