import { invalidArgument, MoneyError } from '../../errors/money-error.js';
import { show } from '../../errors/show.js';
import { checkOptions, fieldsOf } from '../../errors/arguments.js';
import type { AnyMoney } from '../types/views.js';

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
