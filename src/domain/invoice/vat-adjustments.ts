import { checkIterable, checkKeys } from '../../core/errors/arguments.js';
import { MoneyError } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import type { Currency } from '../../core/money/currency/currency.js';
import { checkMoney } from '../../core/money/checks/guards.js';
import { RoundedMoney } from '../../core/money/amounts/rounded-money.js';
import type { InvoiceAdjustment, InvoiceTotals } from './invoice.js';
import { spread, weightsOf } from './spread.js';
import { groupByVatRate, type VatShare } from './vat-groups.js';

/** The allowances or the charges of an invoice, split over the rates. */
export interface SplitAdjustments<in out C extends string> {
  readonly itemized: InvoiceTotals<C>['allowances'];
  /** The amounts that VAT is computed on. Adjustments that had no rate count as one amount for each rate. */
  readonly taxed: VatShare<C>[];
  readonly total: RoundedMoney<C>;
}

/** Assigns every allowance or charge to one or more VAT rates. `rates` holds the sum of the lines at each rate. */
export function splitOverRates<C extends string>(
  kind: 'allowance' | 'charge',
  given: readonly InvoiceAdjustment<C>[] = [],
  rates: readonly VatShare<C>[],
  currency: Currency<C>,
): SplitAdjustments<C> {
  checkIterable(given, `${kind}s`);
  const adjustments = Array.from(given, (adjustment) => {
    checkKeys(adjustment, ['amount', 'vatRate'], 'allowance or charge');
    checkMoney(
      adjustment.amount,
      'rounded',
      currency,
      'An allowance or a charge must be rounded money in the currency of the invoice.',
    );
    return adjustment;
  });
  const unrated = adjustments.filter(({ vatRate }) => vatRate === undefined).map(({ amount }) => amount);
  const rows = shareOut(kind, unrated, rates, currency);

  let next = 0;
  const itemized = adjustments.map(({ amount, vatRate }) => ({
    amount,
    shares: vatRate === undefined ? (rows[next++] ?? []) : [{ vatRate, amount }],
  }));
  const rated = adjustments.flatMap(({ amount, vatRate }) =>
    vatRate === undefined ? [] : [{ vatRate, amount }],
  );
  const total = RoundedMoney.sum(
    currency,
    adjustments.map(({ amount }) => amount),
  );
  return { itemized, taxed: [...rated, ...sumByVatRate(rows.flat(), currency)], total };
}

/** Returns the sum of the amounts at each rate and category. */
export function sumByVatRate<C extends string>(
  items: readonly VatShare<C>[],
  currency: Currency<C>,
): VatShare<C>[] {
  return groupByVatRate(items).map(({ vatRate, amounts }) => ({
    vatRate,
    amount: RoundedMoney.sum(currency, amounts),
  }));
}

/** Spreads each amount that has no VAT rate over the rates of the lines, and returns its shares. */
function shareOut<C extends string>(
  kind: string,
  amounts: readonly RoundedMoney<C>[],
  rates: readonly VatShare<C>[],
  currency: Currency<C>,
): VatShare<C>[][] {
  const units = amounts.map((amount) => amount.units);
  let weights = weightsOf(
    rates.map(({ amount }) => amount.units),
    units,
  );
  if (!weights.some((weight) => weight > 0)) {
    // Lines that come to nothing give no proportions. None are needed if there is one rate, or nothing to share.
    const total = RoundedMoney.sum(currency, amounts);
    if (rates.length !== 1 && !total.isZero()) throw needsVatRate(kind, show(total), rates.length > 0);
    if (rates.length === 0) return [];
    weights = rates.map(() => 1);
  }
  return spread(units, weights).map((row) =>
    rates
      .map(({ vatRate }, index) => ({ vatRate, amount: RoundedMoney.fromUnits(currency, row[index] ?? 0) }))
      .filter(({ amount }) => !amount.isZero()),
  );
}

function needsVatRate(kind: string, amount: string, hasLines: boolean): MoneyError {
  const message = hasLines
    ? `The ${kind} of ${amount} needs a vatRate, because the invoice has several rates and its lines come to zero at each of them.`
    : `The ${kind} of ${amount} needs a vatRate, because the invoice has no lines to spread it over.`;
  return new MoneyError('INVALID_ARGUMENT', message, {
    argument: `vatRate of ${amount}`,
    value: 'undefined',
  });
}
