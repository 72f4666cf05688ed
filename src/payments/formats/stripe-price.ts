import { checkKeys, checkOptions, fieldsOf } from '../../core/errors/arguments.js';
import { invalidArgument, MoneyError } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import { acceptAmount, type AcceptedCurrencies } from '../../core/money/checks/accepted.js';
import type { Currency } from '../../core/money/currency/currency.js';
import { checkIsMoney } from '../../core/money/checks/guards.js';
import type { RoleSet } from '../../core/money/currency/role-set.js';
import type { AnyCurrency, AnyMoney, MoneyOf, ViewOf } from '../../core/money/types/views.js';
import { exactUnits } from '../../core/number/fraction.js';
import { readAmount, type Numeric } from '../../core/number/numeric.js';
import { Ratio } from '../../core/number/ratio.js';
import { codeToSend, receivedCurrency } from '../processors/processor-code.js';
import { powerOfTen } from '../../core/number/integer.js';
import { processorDigits, type ProcessorOptions } from '../processors/processor-digits.js';

/** The fields of a Stripe price that can hold a part of a cent. */
type StripePrice<Decimal = string> = {
  /** The price of one item, counted in Stripe's unit for the currency, such as cents. */
  unit_amount_decimal: Decimal;
  currency: string;
};

/** A price as Stripe sends it, or one of its tiers. */
type ReceivedStripePrice = {
  /** The price of one item. It is `null` in a tiered price. */
  readonly unit_amount_decimal: Numeric | null;
  /** The code. A tier has none. */
  readonly currency?: string | undefined;
};

/** The options of `toStripePrice`. */
type StripePriceOptions<Decimal = string> = Pick<ProcessorOptions, 'digits'> & {
  /** `Stripe.Decimal`, for the versions of the `stripe` package that have it. Without it, the amount is text. */
  readonly Decimal?: { from(text: string): Decimal } | undefined;
};

/**
 * The most decimals that Stripe takes. They are decimals of its own unit, so 12 decimals of a cent are 14 of a euro.
 */
const MAX_UNIT_DECIMALS = 12;

/**
 * Returns money of any kind as Stripe's `unit_amount_decimal`, together with its currency.
 *
 * @throws `INEXACT` if the amount needs more than 12 decimals of Stripe's unit. It never rounds.
 * @throws `UNKNOWN_CURRENCY` for a subunit such as GBp, and for a currency whose digits are not known or given.
 * @throws `KIND_MISMATCH` if the value is not money.
 * @throws `INVALID_ARGUMENT` if an option is not valid.
 * @example
 * toStripePrice(PreciseEUR('0.00125')); // { unit_amount_decimal: '0.125', currency: 'eur' }
 */
export function toStripePrice<Decimal = string>(
  money: AnyMoney,
  options?: StripePriceOptions<Decimal>,
): StripePrice<NoInfer<Decimal>>;
export function toStripePrice(
  money: AnyMoney,
  options: StripePriceOptions<unknown> = {},
): StripePrice<unknown> {
  checkIsMoney(money);
  checkKeys(options, ['digits', 'Decimal']);
  const { Decimal, digits } = options;
  if (Decimal !== undefined && typeof fieldsOf(Decimal).from !== 'function') {
    const message = `The option "Decimal" must be Stripe.Decimal from the stripe package, not ${show(Decimal)}. Leave it out to get the amount as text.`;
    throw invalidArgument('Decimal', Decimal, message);
  }

  const currency = codeToSend(money.currency, 'Stripe').toLowerCase();
  const units = Ratio.of(money.amount).multiply(unitsPerWhole(money.currency, { digits }));
  if (exactUnits(units, MAX_UNIT_DECIMALS) === undefined) {
    const message = `Cannot send ${show(money)}, because Stripe takes at most ${MAX_UNIT_DECIMALS} decimals of its smallest unit. Round the price first.`;
    throw new MoneyError('INEXACT', message, { value: money.amount });
  }
  const text = units.toDecimalString();
  return { unit_amount_decimal: Decimal ? Decimal.from(text) : text, currency };
}

/**
 * Reads the `unit_amount_decimal` of a Stripe price as precise or exact money. Exact money holds every such price. A tier
 * has no currency, so pass that of its price, and not a set.
 *
 * @throws `INEXACT` if precise money is asked for and the price has more decimals than the currency's `precision`.
 * @throws `CURRENCY_MISMATCH` if one currency is given and the code is that of another.
 * @throws `UNKNOWN_CURRENCY` if a set is given and the code is not in it.
 * @throws `INVALID_ARGUMENT` if the price has no single amount, as with tiers, if it is for a package, or if `kind` or an option is not valid.
 * @throws `INVALID_AMOUNT` if the amount cannot be read as a number.
 * @example
 * fromStripePrice({ unit_amount_decimal: '0.125', currency: 'eur' }, EUR, 'exact'); // EUR 0.00125
 */
export function fromStripePrice<C extends string, Kind extends 'precise' | 'exact'>(
  price: ReceivedStripePrice,
  currency: Currency<C> | RoleSet<C>,
  kind: Kind,
  options?: Pick<ProcessorOptions, 'digits'>,
): MoneyOf<C>[Kind];
export function fromStripePrice<Code extends string, Kind extends 'precise' | 'exact'>(
  price: ReceivedStripePrice,
  currencies: AcceptedCurrencies<Code>,
  kind: Kind,
  options?: Pick<ProcessorOptions, 'digits'>,
): ViewOf<Code>[Kind];
export function fromStripePrice(
  price: ReceivedStripePrice,
  accepted: AcceptedCurrencies,
  kind: string,
  options: ProcessorOptions = {},
): AnyMoney {
  checkOptions(price, 'Stripe price');
  checkKeys(options, ['digits']);
  if (kind !== 'precise' && kind !== 'exact') {
    const message = `A Stripe price can be read as "precise" or "exact" money, not as ${show(kind)}.`;
    throw invalidArgument('kind', kind, message);
  }
  const size = fieldsOf(fieldsOf(price).transform_quantity).divide_by ?? 1;
  if (size !== 1) {
    const message = `The Stripe price is for a package of ${show(size)} items, and not for one. Read it with transform_quantity set to null, and pass the result to PackagePrice.of.`;
    throw invalidArgument('transform_quantity', size, message);
  }
  const code = price.currency === undefined && 'up_to' in price ? fieldsOf(accepted).code : price.currency;
  const currency = receivedCurrency(code, accepted, 'Stripe');
  const units = price.unit_amount_decimal;
  if (units == null) {
    const message = 'The Stripe price has no unit_amount_decimal. If it is a tiered price, read each tier.';
    throw new MoneyError('INVALID_ARGUMENT', message, {
      argument: 'unit_amount_decimal',
      value: show(units),
    });
  }
  const amount = Ratio.reduce(readAmount(units)).divide(unitsPerWhole(currency, options));
  return kind === 'exact' ? currency.exact(amount) : acceptAmount(kind, currency, amount);
}

function unitsPerWhole(currency: AnyCurrency, options: ProcessorOptions): bigint {
  return BigInt(powerOfTen(processorDigits(currency, 'stripe', options)));
}
