import { MoneyError } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import { acceptAmount } from '../../core/money/checks/accepted.js';
import type { Currency } from '../../core/money/currency/currency.js';
import { normalizeCode } from '../../core/money/definitions/currency-code.js';
import { checkCurrency, checkKind } from '../../core/money/checks/guards.js';
import type { RoundedMoney } from '../../core/money/amounts/rounded-money.js';
import type { AnyCurrency, AnyRoundedMoney } from '../../core/money/types/views.js';
import { writeDecimal } from '../../core/number/decimal-text.js';
import { limitExceeded } from '../../core/number/limits.js';
import { readInteger } from '../../core/number/numeric.js';
import { PROCESSORS, processorDigits, type Processor, type ProcessorOptions } from './processor-digits.js';
import { wholeUnits } from './whole-units.js';

/** Stripe charges these currencies in hundredths, but pays them out only in whole units. */
const WHOLE_UNIT_PAYOUTS = ['HUF', 'TWD'];

/**
 * Returns the whole number that a processor's API takes for this amount. It never rounds.
 *
 * @throws `INEXACT` if the amount has decimals that the processor does not take.
 * @throws `KIND_MISMATCH` if the amount is not rounded money.
 * @throws `UNKNOWN_CURRENCY` if the option `digits` is left out for a subunit such as GBp, or for a currency whose
 * digits are not known.
 * @throws `LIMIT_EXCEEDED` if the number of units is 2^53 or more, or has more than nine digits for Checkout.com.
 * @throws `INVALID_ARGUMENT` if the processor is unknown, or if an option is not valid.
 * @minorUnits
 * @example
 * toProcessorUnits(RoundedISK(500), 'stripe'); // 50000
 */
export function toProcessorUnits(
  money: AnyRoundedMoney,
  processor: Processor,
  options: ProcessorOptions = {},
): number {
  const units = Number(processorUnits(money, processor, options));
  const { maxUnits = Number.MAX_SAFE_INTEGER } = PROCESSORS[processor];
  if (Math.abs(units) <= maxUnits) return units;
  const message = `Cannot send ${show(money)}, because it comes to more than ${maxUnits} of the processor's units, which is the most that can be sent.`;
  throw limitExceeded(maxUnits, message);
}

/** Returns the same as `toProcessorUnits`, as a bigint of any size. */
export function processorUnits(
  money: AnyRoundedMoney,
  processor: Processor,
  options: ProcessorOptions,
): bigint {
  checkKind(money, 'rounded', 'Only rounded money can be sent to a payment processor.');
  const digits = processorDigits(money.currency, processor, options);
  const { name, endsInZero } = PROCESSORS[processor];
  if (options.payout && name === 'Stripe') checkStripePayout(money);
  return endsInZero && digits === 3 ? wholeUnits(money, 2, name) * 10n : wholeUnits(money, digits, name);
}

/**
 * Reads the whole number that a processor sent as an amount in this currency.
 *
 * @throws `INEXACT` if the amount holds a fraction of a minor unit.
 * @throws `UNKNOWN_CURRENCY` if the option `digits` is left out for a subunit such as GBp, or for a currency whose
 * digits are not known.
 * @throws `INVALID_ARGUMENT` if the processor is unknown, if an option is not valid, or if `units` is not a whole
 * number.
 * @throws `INVALID_AMOUNT` if `units` cannot be read as a number.
 * @example
 * fromProcessorUnits(50000, ISK, 'stripe'); // ISK 500
 */
export function fromProcessorUnits<C extends string>(
  units: number | bigint | string,
  currency: Currency<C>,
  processor: Processor,
  options?: ProcessorOptions,
): RoundedMoney<C>;
export function fromProcessorUnits<Code extends string>(
  units: number | bigint | string,
  currency: AnyCurrency<Code>,
  processor: Processor,
  options?: ProcessorOptions,
): AnyRoundedMoney<Code>;
export function fromProcessorUnits(
  units: number | bigint | string,
  currency: AnyCurrency,
  processor: Processor,
  options: ProcessorOptions = {},
): AnyRoundedMoney {
  checkCurrency(currency);
  return acceptAmount(
    'rounded',
    currency,
    writeDecimal(readInteger(units, 'units'), processorDigits(currency, processor, options)),
  );
}

function checkStripePayout(money: AnyRoundedMoney): void {
  const code = normalizeCode(money.currency.code);
  if (!WHOLE_UNIT_PAYOUTS.includes(code) || money.roundTo(1).equals(money)) return;
  const message = `Cannot pay out ${show(money)}, because Stripe pays out ${code} only in whole units. Call roundTo(1) first.`;
  throw new MoneyError('INEXACT', message, { value: money.amount });
}
