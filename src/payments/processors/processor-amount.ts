import { checkKeys, checkOptions, fieldsOf } from '../../core/errors/arguments.js';
import { invalidArgument } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import { acceptAmount, type AcceptedCurrencies } from '../../core/money/checks/accepted.js';
import type { Currency } from '../../core/money/currency/currency.js';
import type { RoleSet } from '../../core/money/currency/role-set.js';
import type { RoundedMoney } from '../../core/money/amounts/rounded-money.js';
import type { AnyRoundedMoney } from '../../core/money/types/views.js';
import { writeDecimal } from '../../core/number/decimal-text.js';
import { codeToSend, receivedCurrency } from './processor-code.js';
import {
  checkProcessor,
  OPTION_KEYS,
  processorDigits,
  PROCESSORS,
  type Processor,
  type ProcessorOptions,
} from './processor-digits.js';
import { fromProcessorUnits, processorUnits, toProcessorUnits } from './processor-units.js';

/** An amount and its currency, as each processor's API spells them. Stripe's code is in lower case. */
type ProcessorAmount = {
  stripe: { amount: number; currency: string };
  adyen: { value: number; currency: string };
};

/** The same for every processor. Square's own types list the codes, so its amount keeps the `Code`. */
type SentAmount<Code extends string> = ProcessorAmount & {
  'stripe-v2': { value: number; currency: string };
  checkout: { amount: number; currency: string };
  mollie: { currency: string; value: string };
  razorpay: { amount: number; currency: string };
  square: { amount: bigint; currency: Code };
};

/** The amounts as the processors' packages type their answers. */
type ReceivedAmount = Omit<SentAmount<string>, 'razorpay' | 'square'> & {
  razorpay: { amount: number | string; currency: string };
  square: { amount?: bigint | number | null | undefined; currency?: string | undefined };
};

const keyOf = (processor: Processor): 'amount' | 'value' =>
  ['adyen', 'mollie', 'stripe-v2'].includes(processor) ? 'value' : 'amount';

/**
 * Returns the amount in a processor's units together with its code, so that the number cannot travel with the wrong
 * currency.
 *
 * @throws `INEXACT` if the amount has decimals that the processor does not take. It never rounds.
 * @throws `UNKNOWN_CURRENCY` for a subunit such as GBp, and for a currency whose digits are not known or given.
 * @throws `LIMIT_EXCEEDED` if the number of units is more than the processor takes.
 * @throws `KIND_MISMATCH` if the amount is not rounded money.
 * @throws `INVALID_ARGUMENT` if the processor is unknown, or if an option is not valid.
 * @example
 * toProcessorAmount(RoundedEUR('19.99'), 'stripe'); // { amount: 1999, currency: 'eur' }
 */
export function toProcessorAmount<Name extends Processor, Code extends string = string>(
  money: AnyRoundedMoney<Code>,
  processor: Name,
  options?: ProcessorOptions,
): SentAmount<Code>[Name];
export function toProcessorAmount(
  money: AnyRoundedMoney,
  processor: Processor,
  options: ProcessorOptions = {},
): object {
  const isAnySize = processor === 'square' || processor === 'mollie';
  const units = (isAnySize ? processorUnits : toProcessorUnits)(money, processor, options);
  const { name } = PROCESSORS[processor];
  const code = codeToSend(money.currency, name);
  const number =
    processor === 'mollie' ? writeDecimal(units, processorDigits(money.currency, processor, options)) : units;
  return { [keyOf(processor)]: number, currency: name === 'Stripe' ? code.toLowerCase() : code };
}

/**
 * Reads an amount that a processor sent, in this currency or in one of this set. Other fields are ignored, so a whole
 * payment intent can be passed.
 *
 * @throws `CURRENCY_MISMATCH` if one currency is given and the code is that of another.
 * @throws `UNKNOWN_CURRENCY` if a set is given and the code is not in it.
 * @throws `INEXACT` if the amount holds a fraction of a minor unit.
 * @throws `INVALID_ARGUMENT` if the processor is unknown, if an option is not valid, or if the amount is not a
 * whole number.
 * @throws `INVALID_AMOUNT` if the amount cannot be read as a number.
 * @example
 * fromProcessorAmount({ amount: 1999, currency: 'eur' }, EUR, 'stripe'); // EUR 19.99
 */
export function fromProcessorAmount<C extends string, Name extends Processor>(
  amount: Readonly<ReceivedAmount[Name]>,
  currency: Currency<C> | RoleSet<C>,
  processor: Name,
  options?: ProcessorOptions,
): RoundedMoney<C>;
export function fromProcessorAmount<Code extends string, Name extends Processor>(
  amount: Readonly<ReceivedAmount[Name]>,
  currencies: AcceptedCurrencies<Code>,
  processor: Name,
  options?: ProcessorOptions,
): AnyRoundedMoney<Code>;
export function fromProcessorAmount(
  received: object,
  accepted: AcceptedCurrencies,
  processor: Processor,
  options: ProcessorOptions = {},
): AnyRoundedMoney {
  checkProcessor(processor);
  const key = keyOf(processor);
  checkOptions(received, 'amount');
  const { currency: code, [key]: number } = fieldsOf(received);
  const { name } = PROCESSORS[processor];
  const currency = receivedCurrency(code, accepted, name);
  if (number === undefined)
    throw invalidArgument(
      key,
      number,
      `An amount from ${name} has its number under the key "${key}", which is missing.`,
    );
  if (processor !== 'mollie') return fromProcessorUnits(number as number, currency, processor, options);
  checkKeys(options, OPTION_KEYS);
  if (typeof number === 'string') return acceptAmount('rounded', currency, number);
  throw invalidArgument(
    'value',
    number,
    `The value of a Mollie amount must be text such as "19.99", not ${show(number)}.`,
  );
}
