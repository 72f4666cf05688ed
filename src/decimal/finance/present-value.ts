import type { PreciseMoney } from '../../core/money/amounts/precise-money.js';
import type { AnyPreciseMoney } from '../../core/money/types/views.js';
import type { PercentFrom } from '../../core/number/percent.js';
import { Ratio } from '../../core/number/ratio.js';
import { calculate, digitsOf, growthAt } from './digits.js';
import { discount, readFlows, type CashFlow } from './flows.js';
import type { KnownKeys } from '../../core/money/types/known-keys.js';

/**
 * Returns what the flows are worth at the start, when each is discounted at the `rate` for one period.
 *
 * @throws `INVALID_ARGUMENT` if there are no flows, or if the rate is not a `Percent` above -100%.
 * @throws `KIND_MISMATCH` or `CURRENCY_MISMATCH` unless the amounts are money in one currency.
 * @throws `LIMIT_EXCEEDED` if the calculation would need more than 900 digits.
 * @example
 * presentValue([{ amount: RoundedEUR('121'), at: 2 }], Percent.of(10)); // EUR 100.00000000
 */
export function presentValue<C extends string, Keys extends PropertyKey = never>(
  flows: Iterable<KnownKeys<CashFlow<C>, Keys>>,
  rate: PercentFrom,
): PreciseMoney<C>;
export function presentValue(given: Iterable<CashFlow<string>>, rate: PercentFrom): AnyPreciseMoney {
  const { currency, flows } = readFlows(given);
  const growth = growthAt(rate);
  const size = flows.reduce(
    (most, { amount, time }) => Math.max(most, digitsOf(amount) - time * digitsOf(growth)),
    0,
  );
  const zero = Ratio.of(0);
  return calculate(currency, size, (decimal) =>
    discount(flows, growth, zero, decimal).reduce((sum, value) => sum.plus(value), decimal(zero)),
  );
}
