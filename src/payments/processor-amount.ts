import { fieldsOf } from '../errors/arguments.js';
import { checkKeys, type KnownKeys } from '../errors/keys.js';
import type { AcceptedCurrencies } from '../money/checks/accepted.js';
import type { Currency } from '../money/currency/currency.js';
import type { RoleSet } from '../money/currency/role-set.js';
import type { RoundedMoney } from '../money/amounts/rounded-money.js';
import type { AnyRoundedMoney } from '../money/types/views.js';
import { codeToSend, receivedCurrency } from './processor-code.js';
import {
  checkProcessor,
  PROCESSOR_NAMES,
  type Processor,
  type ProcessorOptions,
} from './processor-digits.js';
import { fromProcessorUnits, toProcessorUnits } from './processor-units.js';

/** An amount and its currency, as each processor's API spells them. Stripe's code is in lower case. */
export interface ProcessorAmount {
  stripe: { amount: number; currency: string };
  adyen: { value: number; currency: string };
}

const AMOUNT_KEYS: { readonly [Name in Processor]: KnownKeys<ProcessorAmount[Name]> } = {
  stripe: { amount: 'value units amountTotal unitAmount', currency: 'currencyCode code' },
  adyen: { value: 'amount units', currency: 'currencyCode code' },
};

/**
 * Returns the amount in a processor's units together with its code, so that the number cannot travel with the wrong
 * currency.
 *
 * @throws `INEXACT` if the amount has decimals that the processor does not take. It never rounds.
 * @throws `UNKNOWN_CURRENCY` for a subunit such as GBp, and for a currency whose digits are not known or given.
 * @throws `LIMIT_EXCEEDED` if the number of units is 2^53 or more.
 * @throws `KIND_MISMATCH` if the amount is not rounded money.
 * @throws `INVALID_ARGUMENT` if the processor is unknown, or if an option is not valid.
 * @example
 * stripe.paymentIntents.create(toProcessorAmount(total, 'stripe')); // { amount: 1999, currency: 'eur' }
 */
export function toProcessorAmount<Name extends Processor>(
  money: AnyRoundedMoney,
  processor: Name,
  options?: ProcessorOptions,
): ProcessorAmount[Name];
export function toProcessorAmount(
  money: AnyRoundedMoney,
  processor: Processor,
  options: ProcessorOptions = {},
): ProcessorAmount[Processor] {
  const units = toProcessorUnits(money, processor, options);
  const code = codeToSend(money.currency, PROCESSOR_NAMES[processor]);
  return processor === 'stripe'
    ? { amount: units, currency: code.toLowerCase() }
    : { value: units, currency: code };
}

/**
 * Reads an amount that a processor sent, in this currency or in one of this set. Other fields are ignored, so a whole
 * payment intent can be passed.
 *
 * @throws `CURRENCY_MISMATCH` if one currency is given and the code is that of another.
 * @throws `UNKNOWN_CURRENCY` if a set is given and the code is not in it.
 * @throws `INEXACT` if the amount holds a fraction of a minor unit.
 * @throws `INVALID_ARGUMENT` if the processor is unknown, if a key or an option is not valid, or if the amount is not a
 * whole number.
 * @throws `INVALID_AMOUNT` if the amount cannot be read as a number.
 * @example
 * fromProcessorAmount({ amount: 1999, currency: 'eur' }, EUR, 'stripe'); // EUR 19.99
 */
export function fromProcessorAmount<C extends string, Name extends Processor>(
  amount: Readonly<ProcessorAmount[Name]>,
  currency: Currency<C> | RoleSet<C>,
  processor: Name,
  options?: ProcessorOptions,
): RoundedMoney<C>;
export function fromProcessorAmount<Code extends string, Name extends Processor>(
  amount: Readonly<ProcessorAmount[Name]>,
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
  checkKeys(received, AMOUNT_KEYS[processor], 'amount');
  const fields = fieldsOf(received);
  const currency = receivedCurrency(fields.currency, accepted, PROCESSOR_NAMES[processor]);
  const units = fields[processor === 'stripe' ? 'amount' : 'value'];
  return fromProcessorUnits(units as number, currency, processor, options);
}
