import { isCalledByMap } from '../../errors/arguments.js';
import { MoneyError } from '../../errors/money-error.js';
import { show } from '../../errors/show.js';
import { readShortUnits } from '../../number/decimal-text.js';
import { exactUnits, roundedUnits } from '../../number/fraction.js';
import {
  checkNotPercent,
  readAmount,
  readInteger,
  withAllDigits,
  type Numeric,
} from '../../number/numeric.js';
import { Ratio } from '../../number/ratio.js';
import type { RoundingMode } from '../../number/rounding.js';
import type { Currency } from './currency.js';
import { modeOf, type CurrencyFacts } from '../definitions/currency-facts.js';
import type { WithUnit } from '../types/literals.js';
import { ExactMoney } from '../amounts/exact-money.js';
import { PreciseMoney } from '../amounts/precise-money.js';
import { RoundedMoney } from '../amounts/rounded-money.js';

/** The functions that make a currency's amounts. Each works on its own too, as in `texts.map(EUR.rounded)`. */
export interface AmountFactories<out Precise, out Rounded, out Exact> {
  /**
   * Makes precise money. Digits past the currency's `precision` are rounded away.
   *
   * @throws `INVALID_AMOUNT` if the amount is not a number, or is a float with more than 15 digits and no mode is named.
   */
  readonly precise: {
    (amount: Numeric, index: number, list: readonly unknown[]): Precise;
    (amount: Numeric, mode?: RoundingMode): Precise;
  };
  /**
   * Makes rounded money from text, a literal, a `Ratio` or a decimal. A `number` or a `bigint` in a variable does not
   * compile, because it could count euros or cents. Give it to `fromMajorUnits` or `fromMinorUnits`.
   *
   * @throws `INEXACT` if the amount has a digit other than zero past the currency's `exponent`.
   * @throws `INVALID_AMOUNT` if the amount is not a number.
   */
  readonly rounded: <const Amount>(amount: WithUnit<Amount>) => Rounded;
  /**
   * Makes exact money, which keeps every digit. Use it for a price with more decimals than the currency's
   * `precision`. The amount may also be a fraction, such as '13/3'.
   *
   * @throws `INVALID_AMOUNT` if the amount is not a number.
   * @example
   * USD.exact('0.0000000375').multiply(1e9).round(); // USD 37.50
   */
  readonly exact: (amount: Numeric) => Exact;
  /**
   * Makes rounded money from a number of major units, such as euros: `1.99` is EUR 1.99.
   *
   * @throws `INEXACT` if the amount has a digit other than zero past the currency's `exponent`.
   * @throws `INVALID_AMOUNT` if the amount is not a number.
   */
  readonly fromMajorUnits: (amount: Numeric) => Rounded;
  /**
   * Makes rounded money from a whole number of minor units, such as cents: `199` is EUR 1.99.
   *
   * @throws `INVALID_ARGUMENT` if the number is not whole, or is text with a decimal point, such as '20.00'.
   */
  readonly fromMinorUnits: (units: Numeric) => Rounded;
}

/** The factories of one currency. They are closures and not methods, so that they need no `this`. */
export function amountFactories<C extends string>(
  currency: Currency<C>,
): AmountFactories<PreciseMoney<C>, RoundedMoney<C>, ExactMoney<C>> {
  function fromMajorUnits(amount: Numeric): RoundedMoney<C> {
    const { exponent } = currency;
    const units = readShortUnits(amount, exponent) ?? exactUnits(readAmount(amount), exponent);
    if (units === undefined) throw tooManyDecimals(currency, amount);
    return RoundedMoney.fromUnits(currency, units);
  }

  return {
    precise(amount: Numeric, modeOrIndex?: RoundingMode | number, list?: unknown): PreciseMoney<C> {
      const named = isCalledByMap(modeOrIndex, list) ? undefined : modeOrIndex;
      const mode = modeOf(currency, named);
      const { precision } = currency;
      const units =
        readShortUnits(amount, precision) ??
        roundedUnits(readAmount(named ? withAllDigits(amount) : amount), precision, mode);
      return PreciseMoney.fromUnits(currency, units);
    },

    rounded: fromMajorUnits,
    fromMajorUnits,

    exact(amount: Numeric): ExactMoney<C> {
      checkNotPercent(amount);
      return ExactMoney.fromRatio(currency, Ratio.of(amount));
    },

    fromMinorUnits(units: Numeric): RoundedMoney<C> {
      return RoundedMoney.fromUnits(
        currency,
        readInteger(
          units,
          'minor units',
          ' If it counts major units, use fromMajorUnits(). For a fraction of a cent, write fromMinorUnits(1).multiply(x).',
        ),
      );
    },
  };
}

function tooManyDecimals({ code, exponent }: CurrencyFacts, amount: Numeric): MoneyError {
  const value = show(amount);
  const message = `${code} has ${exponent} decimals and ${value} has more. Make precise money of it, and then round that.`;
  return new MoneyError('INEXACT', message, { value });
}
