import { MoneyError } from '../errors/money-error.js';
import { show } from '../errors/show.js';
import { acceptAmount } from '../money/checks/accepted.js';
import type { Currency } from '../money/currency/currency.js';
import { normalizeCode } from '../money/definitions/currency-code.js';
import { checkCurrency, checkKind } from '../money/checks/guards.js';
import type { RoundedMoney } from '../money/amounts/rounded-money.js';
import type { AnyCurrency, AnyRoundedMoney } from '../money/types/views.js';
import { writeDecimal } from '../number/decimal-text.js';
import { limitExceeded } from '../number/limits.js';
import { readInteger } from '../number/numeric.js';
import { processorDigits, type Processor, type ProcessorOptions } from './processor-digits.js';
import { wholeUnits } from './whole-units.js';

/** Stripe charges these currencies in hundredths, but pays them out only in whole units. */
const WHOLE_UNIT_PAYOUTS = ['HUF', 'TWD'];

/**
 * The whole number that a processor's API takes for this amount. It never rounds: decimals that the processor
 * lacks are `INEXACT`.
 *
 * @minorUnits
 * @example
 * toProcessorUnits(RoundedISK(500), 'stripe'); // 50000
 */
export function toProcessorUnits(
  money: AnyRoundedMoney,
  processor: Processor,
  options: ProcessorOptions = {},
): number {
  checkKind(money, 'rounded', 'charge');
  const digits = processorDigits(money.currency, processor, options);
  if (options.payout && processor === 'stripe') checkStripePayout(money);
  const units = Number(wholeUnits(money, digits, processor));
  if (Number.isSafeInteger(units)) return units;
  throw limitExceeded(show(money), Number.MAX_SAFE_INTEGER, 'units');
}

/** The amount that a processor's whole number means. A part of a minor unit is `INEXACT`. */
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
