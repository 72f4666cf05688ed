import { invalidArgument } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import { acceptAmount, type AcceptedCurrencies } from '../../core/money/checks/accepted.js';
import type { Currency } from '../../core/money/currency/currency.js';
import { checkKind } from '../../core/money/checks/guards.js';
import type { RoleSet } from '../../core/money/currency/role-set.js';
import type { RoundedMoney } from '../../core/money/amounts/rounded-money.js';
import type { AnyRoundedMoney } from '../../core/money/types/views.js';
import { writeDecimal } from '../../core/number/decimal-text.js';
import { limitExceeded } from '../../core/number/limits.js';
import { isSwitchedOn } from './key-case.js';
import { codeToSend, receivedCurrency } from '../processors/processor-code.js';
import { isoDigits } from '../processors/processor-digits.js';
import { wholeUnits } from '../processors/whole-units.js';
import { checkOptions, fieldsOf } from '../../core/errors/arguments.js';

/** An amount in PayPal's REST API. */
type PayPalMoney = {
  currency_code: string;
  /** The amount as decimal text, such as '19.99'. */
  value: string;
};

/** An amount as PayPal's own SDK spells it. */
type SdkMoney = { currencyCode: string; value: string };

const WITHOUT_DECIMALS = ['HUF', 'JPY', 'TWD'];
const MAX_VALUE_LENGTH = 32;

/** Returns the amount with the key `currencyCode`, as `@paypal/paypal-server-sdk` takes it. */
export function toPayPalMoney(money: AnyRoundedMoney, options: { readonly camelCase: true }): SdkMoney;
/**
 * Returns the amount as PayPal's REST API takes it.
 *
 * @throws `INEXACT` if the amount has decimals that PayPal does not take, as in HUF or TWD. It never rounds.
 * @throws `UNKNOWN_CURRENCY` for a subunit such as GBp.
 * @throws `LIMIT_EXCEEDED` if the value is longer than 32 characters.
 * @throws `KIND_MISMATCH` if the amount is not rounded money.
 * @example
 * toPayPalMoney(RoundedEUR('19.99')); // { currency_code: 'EUR', value: '19.99' }
 */
export function toPayPalMoney(money: AnyRoundedMoney): PayPalMoney;
export function toPayPalMoney(money: AnyRoundedMoney, options?: unknown, list?: unknown): object {
  checkKind(money, 'rounded', 'Only rounded money can be sent to PayPal.');
  const { currency } = money;
  const code = codeToSend(currency, 'PayPal');
  const digits = WITHOUT_DECIMALS.includes(code) ? 0 : (isoDigits(currency) ?? currency.exponent);
  const value = writeDecimal(wholeUnits(money, digits, 'PayPal'), digits);
  if (value.length > MAX_VALUE_LENGTH) {
    const message = `Cannot send ${show(money)}, because PayPal takes a value of at most ${MAX_VALUE_LENGTH} characters.`;
    throw limitExceeded(MAX_VALUE_LENGTH, message);
  }
  return { [isSwitchedOn('camelCase', options, list) ? 'currencyCode' : 'currency_code']: code, value };
}

/**
 * Reads an amount from PayPal's REST API or its SDK, in this currency or in one of this set.
 *
 * @throws `CURRENCY_MISMATCH` if one currency is given and the code is that of another.
 * @throws `UNKNOWN_CURRENCY` if a set is given and the code is not in it.
 * @throws `INEXACT` if the amount holds a fraction of a minor unit.
 * @throws `INVALID_ARGUMENT` if `value` is not text.
 * @throws `INVALID_AMOUNT` if `value` cannot be read as a number.
 * @example
 * fromPayPalMoney({ currency_code: 'EUR', value: '19.99' }, EUR); // EUR 19.99
 */
export function fromPayPalMoney<C extends string>(
  money: Readonly<PayPalMoney | SdkMoney>,
  currency: Currency<C> | RoleSet<C>,
): RoundedMoney<C>;
export function fromPayPalMoney<Code extends string>(
  money: Readonly<PayPalMoney | SdkMoney>,
  currencies: AcceptedCurrencies<Code>,
): AnyRoundedMoney<Code>;
export function fromPayPalMoney(
  money: PayPalMoney | SdkMoney,
  accepted: AcceptedCurrencies,
): AnyRoundedMoney {
  checkOptions(money, 'PayPal amount');
  const { currency_code: code, currencyCode } = fieldsOf(money);
  const currency = receivedCurrency(code ?? currencyCode, accepted, 'PayPal');
  if (typeof money.value !== 'string') {
    const message = `The value of a PayPal amount must be text such as "19.99", not ${show(money.value)}.`;
    throw invalidArgument('value', money.value, message);
  }
  // PayPal may leave out the zero before the point.
  return acceptAmount('rounded', currency, money.value.replace(/^(-?)\./, '$10.'));
}
