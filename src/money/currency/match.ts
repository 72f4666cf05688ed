import { invalidArgument, MoneyError } from '../../errors/money-error.js';
import { show } from '../../errors/show.js';
import { checkOptions, fieldsOf } from '../../errors/arguments.js';
import type { CodeOf, MoneyKind } from '../types/brands.js';
import type { AnyMoney, MoneyOf } from '../types/views.js';

/** What `match` takes: for each currency's code, a function of an amount that is known to be in that currency. */
export type CurrencyCases<C extends string, Kind extends MoneyKind, Result = unknown> = {
  readonly [Known in C as CodeOf<Known>]: (money: MoneyOf<Known>[Kind]) => Result;
};

/** Calls the case that is named after the amount's code, or else the fallback. */
export function callCase(money: AnyMoney, cases: object, fallback: unknown): unknown {
  checkOptions(cases, 'cases');
  const { code } = money.currency;
  const chosen = (Object.hasOwn(cases, code) ? fieldsOf(cases)[code] : undefined) ?? fallback;
  if (isCase(chosen)) return chosen(money);
  if (chosen !== undefined) {
    throw invalidArgument(
      `case for ${code}`,
      chosen,
      `The case for ${code} must be a function, not ${show(chosen)}.`,
    );
  }

  const message = `There is no case for ${show(money)}. Add a case named ${code}, or a fallback.`;
  throw new MoneyError('INVALID_ARGUMENT', message, { argument: 'cases', value: code });
}

function isCase(value: unknown): value is (money: AnyMoney) => unknown {
  return typeof value === 'function';
}
