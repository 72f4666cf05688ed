import { checkOptions, fieldsOf } from '../../errors/arguments.js';
import { MoneyError } from '../../errors/money-error.js';
import { show } from '../../errors/show.js';
import { MARK } from '../../marks/mark.js';
import { checkAcceptedCurrency, listAccepted, type AcceptedCurrencies } from '../checks/accepted.js';
import { checkCurrency } from '../checks/guards.js';
import type { MeaningFrom, MeaningOnto, Tagged } from '../types/meanings.js';
import type { AnyCurrency } from '../types/views.js';
import type { Currency } from './currency.js';
import type { InferFrom } from '../types/infer-from.js';

/** Lets a call infer the meaning of a table's values. */
type MeaningOfTable<Tag> = InferFrom<Tag, { readonly __table__: () => Tagged<Tag> }, unknown>;

/** One value for each currency of a role set, such as a late fee. `RoleSet.amounts` and `Fee.table` make one. */
export interface CurrencyTable<in out C extends string, out Value> {
  /**
   * Returns the value for a currency of the role. The value has the meaning of the table, whatever that of the currency is.
   *
   * @throws `UNKNOWN_CURRENCY` or `CURRENCY_MISMATCH` if the currency turns out not to be in the set.
   */
  in<Own = unknown, Other = unknown>(
    this: MeaningOfTable<Own>,
    currency: MeaningFrom<Other, Currency<MeaningOnto<C, Other, Own>>>,
  ): Value;
  /** For the compiler only. */
  readonly __table__: () => Currency<C>;
}

/** Makes a table from an object that has one entry for the code of each currency. `read` checks and converts an entry. */
export function currencyTable<Value>(
  currencies: AcceptedCurrencies,
  entries: object,
  read: (entry: never, currency: AnyCurrency) => Value,
): { in(currency: AnyCurrency): Value } {
  const members = listAccepted(currencies);
  checkOptions(entries, 'table');
  const given = new Map(Object.entries(fieldsOf(entries)));
  const codes = members.map(({ code }) => code);
  const stray = [...given.keys()].find((code) => !codes.includes(code));
  if (stray !== undefined) {
    const message = `The table has an entry for ${show(stray)}, but no currency of the set has that code.`;
    throw new MoneyError('UNKNOWN_CURRENCY', message, { code: stray });
  }

  const values = new Map(
    members.map((currency) => {
      const entry = given.get(currency.code);
      if (entry != null) return [currency.code, read(entry as never, currency)];
      const message = `The table has no entry for ${currency.code}. It needs one for each currency of the set.`;
      throw new MoneyError('INVALID_ARGUMENT', message, { argument: 'table', value: currency.code });
    }),
  );
  return Object.freeze({
    [MARK]: 'currencyTable',
    in(currency: AnyCurrency): Value {
      checkCurrency(currency);
      checkAcceptedCurrency(currency, currencies, 'The table has no entry for this currency.');
      return values.get(currency.code) as Value;
    },
    toString: () => Array.from(values.values(), String).join(', '),
  });
}
