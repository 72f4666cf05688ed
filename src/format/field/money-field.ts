import { attempt, type Attempt } from '../../core/errors/attempt.js';
import { invalidArgument, type MoneyErrorCode } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import type { AcceptedCurrencies } from '../../core/money/checks/accepted.js';
import type { Currency } from '../../core/money/currency/currency.js';
import type { RoleSet } from '../../core/money/currency/role-set.js';
import type { RoundedMoney } from '../../core/money/amounts/rounded-money.js';
import type { AnyRoundedMoney } from '../../core/money/types/views.js';
import { canBeCompleted } from './money-field-completion.js';
import type { ParseMoneyOptions } from '../options/options.js';
import { parseMoney } from '../parse/parse.js';
import { plainText } from '../parse/plain-text.js';

/**
 * Why the text of a field is invalid. These are the codes that `parseMoney` throws.
 *
 * - `INVALID_AMOUNT`: it is not an amount as the locale writes one.
 * - `INEXACT`: it has more decimals than the currency.
 * - `CURRENCY_MISMATCH`: it names a currency that is not accepted.
 * - `AMBIGUOUS_AMOUNT`: it has more than one reading, or surplus zeros that could be a group of thousands.
 * - `LIMIT_EXCEEDED`: it is too long, or its exponent is too large.
 */
export type MoneyFieldReason =
  'INVALID_AMOUNT' | 'INEXACT' | 'CURRENCY_MISMATCH' | 'AMBIGUOUS_AMOUNT' | 'LIMIT_EXCEEDED';

/** The state of a form field for money. Test its `status` to reach `money` or `reason`. */
export type MoneyField<Money = AnyRoundedMoney> =
  | { readonly status: 'empty' }
  | { readonly status: 'incomplete' }
  | { readonly status: 'invalid'; readonly reason: MoneyFieldReason }
  | { readonly status: 'valid'; readonly money: Money };

/** Only spaces and invisible characters, such as direction marks. */
const BLANK = /^[\s\p{Cf}]*$/u;

/**
 * Reads a form field while someone types into it, by the rules of `parseMoney`. No text makes it throw. Text that
 * is not an amount yet, such as `-` or `1,2`, is `'incomplete'`, so that a form need not show an error for it.
 *
 * @example
 * readMoneyField('1,2', USD, 'en-US'); // { status: 'incomplete' }
 * readMoneyField('1,234', USD, 'en-US'); // { status: 'valid', money: USD 1234.00 }
 * readMoneyField('1.234', USD, 'en-US'); // { status: 'invalid', reason: 'INEXACT' }
 *
 * @throws `INVALID_ARGUMENT` if the text is not a string, or the currency, the locale or an option is wrong.
 */
export function readMoneyField<C extends string>(
  text: string,
  currency: Currency<C> | RoleSet<C>,
  locale: string,
  options?: ParseMoneyOptions,
): MoneyField<RoundedMoney<C>>;
export function readMoneyField<Code extends string>(
  text: string,
  currencies: AcceptedCurrencies<Code>,
  locale: string,
  options?: ParseMoneyOptions,
): MoneyField<AnyRoundedMoney<Code>>;
export function readMoneyField(
  text: string,
  accepted: AcceptedCurrencies,
  locale: string,
  options?: ParseMoneyOptions,
): MoneyField {
  if (typeof text !== 'string')
    throw invalidArgument('text', text, `The text of a field must be a string, not ${show(text)}.`);
  const parse = (typed: string): Attempt<AnyRoundedMoney> =>
    attempt(() => parseMoney(typed, accepted, locale, options));

  // Blank text is parsed too, so that a wrong locale or option shows before anyone types.
  const outcome = parse(text);
  if (outcome.ok)
    return mayBeThousands(text, outcome.value)
      ? { status: 'invalid', reason: 'AMBIGUOUS_AMOUNT' }
      : { status: 'valid', money: outcome.value };
  const reason = outcome.error.code;
  if (!isCausedByText(reason)) throw outcome.error;

  if (BLANK.test(text)) return { status: 'empty' };
  if (reason !== 'LIMIT_EXCEEDED' && canBeCompleted(text, { accepted, locale, options, parse }))
    return { status: 'incomplete' };
  return { status: 'invalid', reason };
}

/** Whether text such as '250,000' was read as 250. A bank may write it so, but a person more likely means thousands. */
function mayBeThousands(text: string, { amount, currency }: AnyRoundedMoney): boolean {
  const whole = /^-?([1-9]\d{0,2})(?:\.|$)/.exec(amount)?.[1];
  return (
    currency.exponent < 3 &&
    whole !== undefined &&
    /(?<![\d.,])(\d+)[.,]\d{3}(?![\de])/.exec(plainText(text))?.[1] === whole
  );
}

function isCausedByText(code: MoneyErrorCode): code is MoneyFieldReason {
  return ['INVALID_AMOUNT', 'INEXACT', 'CURRENCY_MISMATCH', 'AMBIGUOUS_AMOUNT', 'LIMIT_EXCEEDED'].includes(
    code,
  );
}
