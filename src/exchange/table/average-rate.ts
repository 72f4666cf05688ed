import { ConversionRate } from '../../core/conversion/conversion-rate.js';
import { originOf } from '../../core/conversion/rate-record.js';
import { attempt } from '../../core/errors/attempt.js';
import { MoneyError } from '../../core/errors/money-error.js';
import type { Fraction } from '../../core/number/fraction.js';
import { add, multiply, quotient, withinLimit, type Integer } from '../../core/number/integer.js';
import { gcd } from '../../core/number/gcd.js';
import { MAX_TEXT_LENGTH } from '../../core/number/limits.js';
import { Ratio } from '../../core/number/ratio.js';

/**
 * Returns the exact mean of a pair's rates, or `undefined` if there are none. The rates must come oldest first. The
 * mean has the date of the last one. Its provider says that it is an average, so that nobody takes it for that day's
 * published rate.
 *
 * @throws `LIMIT_EXCEEDED` if the mean has too many digits to be written as text.
 */
export function averageRate<S extends string, T extends string>(
  rates: readonly ConversionRate<S, T>[],
): ConversionRate<S, T> | undefined {
  const last = rates[rates.length - 1];
  // An undated rate only ever comes alone, and is its own average.
  if (last?.date === undefined) return last;

  const { source, target, date } = last;
  const factor = attempt(() => mean(rates.map((rate) => rate.factor)));
  if (!factor.ok) {
    const message = `The exact average of ${rates.length} ${source.code} to ${target.code} rates needs more than ${MAX_TEXT_LENGTH} characters. Choose a shorter range.`;
    throw new MoneyError('LIMIT_EXCEEDED', message, { limit: MAX_TEXT_LENGTH });
  }

  const providers = [...new Set(rates.flatMap(({ provider }) => provider?.split(' + ') ?? []))];
  const provider = providers.length > 0 ? `average of ${providers.join(' + ')}` : 'average';
  return ConversionRate.of(source, target, factor.value, originOf({ date, provider }));
}

/** Adds over the least common denominator and reduces once, because reducing a long fraction is the slow step. */
function mean(fractions: readonly Fraction[]): Ratio {
  let top: Integer = 0;
  let bottom: Integer = 1;
  for (const next of fractions) {
    const common = gcd(bottom, next.bottom);
    const widening = quotient(next.bottom, common);
    top = add(multiply(top, widening), multiply(next.top, quotient(bottom, common)));
    bottom = withinLimit(multiply(bottom, widening));
  }
  return Ratio.reduce({ top, bottom: multiply(bottom, fractions.length) });
}
