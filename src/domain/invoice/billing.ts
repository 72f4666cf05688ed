import { checkIterable } from '../../core/errors/arguments.js';
import { invalidArgument } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import type { Currency } from '../../core/money/currency/currency.js';
import { checkCurrency, checkMoneyIn } from '../../core/money/checks/guards.js';
import { RoundedMoney } from '../../core/money/amounts/rounded-money.js';
import { sumUnits } from '../../core/money/amounts/sum.js';
import { Ratio } from '../../core/number/ratio.js';
import type { RoundingMode } from '../../core/number/rounding.js';
import type { Invoice, InvoiceLine } from './invoice.js';

/** The part of a line that is the same under VAT and under sales tax. */
export type PricedLine<C extends string> = Omit<InvoiceLine<C>, 'vatRate'>;

/** The settings of an invoice that are the same under VAT and under sales tax. */
export type BillingTerms<C extends string> = Pick<Invoice<C>, 'currency' | 'mode' | 'prepaid' | 'cashStep'>;

/** The keys that every invoice has. */
export const INVOICE_KEYS = ['currency', 'lines', 'taxIncluded', 'mode', 'prepaid', 'cashStep'] as const;

/** The keys that every line has. */
export const LINE_KEYS = ['unitPrice', 'quantity', 'baseQuantity', 'allowances', 'charges'] as const;

/** Refuses an invoice without a currency or a list of lines. */
export function checkBilling<C extends string>(
  invoice: BillingTerms<C> & { readonly lines: Iterable<unknown> },
): void {
  checkCurrency(invoice.currency);
  checkIterable(invoice.lines, 'lines');
}

/** Computes a line exactly, with its own allowances and charges, and rounds it once. */
export function lineAmount<C extends string>(
  line: PricedLine<C>,
  currency: Currency<C>,
  mode: RoundingMode | undefined,
): RoundedMoney<C> {
  const { unitPrice, quantity, baseQuantity = 1, allowances = [], charges = [] } = line;
  checkMoneyIn(unitPrice, currency, 'A unit price must be in the currency of the invoice.');
  if (Ratio.of(baseQuantity).compare(0) <= 0) {
    const message = `The baseQuantity of a line must be greater than zero, not ${show(baseQuantity)}. It is the number of units that the unit price is for.`;
    throw invalidArgument('baseQuantity', baseQuantity, message);
  }

  const adjustment = sumOnLine(charges, currency).subtract(sumOnLine(allowances, currency));
  return unitPrice.exact().multiply(Ratio.of(quantity, baseQuantity)).add(adjustment.exact()).round(mode);
}

function sumOnLine<C extends string>(
  amounts: Iterable<RoundedMoney<C>>,
  currency: Currency<C>,
): RoundedMoney<C> {
  const rule =
    'The allowances and charges of a line must be lists of rounded amounts in the currency of the invoice.';
  return RoundedMoney.fromUnits(currency, sumUnits(currency, 'rounded', amounts, rule));
}

/** Subtracts what was prepaid from the gross, and then rounds the rest to the cash step. */
export function amountDue<C extends string>(
  gross: RoundedMoney<C>,
  { prepaid, cashStep, mode }: BillingTerms<C>,
): { cashRounding: RoundedMoney<C>; due: RoundedMoney<C> } {
  const open = prepaid === undefined ? gross : gross.subtract(prepaid);
  const due = cashStep === undefined ? open : open.roundTo(cashStep, mode);
  return { cashRounding: due.subtract(open), due };
}
