import { checkIterable } from '../../errors/arguments.js';
import { invalidArgument } from '../../errors/money-error.js';
import type { Currency } from '../../money/currency.js';
import { checkCurrency, checkIsMoney, checkMoney } from '../../money/guards.js';
import { RoundedMoney } from '../../money/rounded-money.js';
import { Ratio } from '../../number/ratio.js';
import type { RoundingMode } from '../../number/rounding.js';
import { sidesOf, vatOf } from '../vat-rate.js';
import type { InvoiceAdjustment, InvoiceInput, InvoiceLineInput, InvoiceTotals } from './invoice.js';
import { checkAdjustmentKeys, checkInvoiceKeys, checkLineKeys } from './invoice-keys.js';
import { groupByVatRate, spreadOverRates, type Taxed } from './vat-groups.js';

/**
 * Adds up an invoice by the rules of EN 16931. Each line is computed exactly and rounded once, and VAT is
 * rounded once for each rate and category. The order of the lines changes no total.
 *
 * @rounds
 */
export function invoiceTotals<C extends string>(invoice: InvoiceInput<C>): InvoiceTotals<C> {
  checkInvoice(invoice);
  const { currency, mode, cashStep, prepaid } = invoice;
  const basis = invoice.pricesIncludeVat ? 'gross' : 'net';
  const sum = (amounts: readonly RoundedMoney<C>[]): RoundedMoney<C> => RoundedMoney.sum(currency, amounts);

  const lines = Array.from(invoice.lines, (line) => ({
    amount: lineAmount(line, currency, mode),
    vatRate: line.vatRate,
  }));
  const charges = taxed(invoice.charges, lines, currency);
  const allowances = taxed(invoice.allowances, lines, currency).map(({ amount, vatRate }) => ({
    amount: amount.negate(),
    vatRate,
  }));

  const vatBreakdown = groupByVatRate([...lines, ...charges, ...allowances]).map(({ vatRate, amounts }) => {
    const total = sum(amounts);
    const bases = invoice.vatRounding === 'perLine' ? amounts : [total];
    const { net, vat } = sidesOf(total, sum(bases.map((base) => vatOf(base, vatRate, basis, mode))), basis);
    return { vatRate, net, vat };
  });

  const net = sum(vatBreakdown.map((subtotal) => subtotal.net));
  const vat = sum(vatBreakdown.map((subtotal) => subtotal.vat));
  const gross = net.add(vat);
  const open = prepaid === undefined ? gross : gross.subtract(prepaid);
  const due = cashStep === undefined ? open : open.roundTo(cashStep, mode);
  return {
    lines: lines.map(({ amount }) => amount),
    vatBreakdown,
    net,
    vat,
    gross,
    cashRounding: due.subtract(open),
    due,
  };
}

function lineAmount<C extends string>(
  line: InvoiceLineInput<C>,
  currency: Currency<C>,
  mode: RoundingMode | undefined,
): RoundedMoney<C> {
  checkLineKeys(line);
  const { unitPrice, quantity, baseQuantity = 1, allowances = [], charges = [] } = line;
  checkIsMoney(unitPrice);
  checkMoney(unitPrice, unitPrice.kind, currency, `add to an invoice in ${currency.code} a line at`);
  if (Ratio.of(baseQuantity).compare(0) <= 0) throw invalidArgument('baseQuantity', baseQuantity, 'positive');

  const adjustment = RoundedMoney.sum(currency, charges).subtract(RoundedMoney.sum(currency, allowances));
  return unitPrice.exact().multiply(Ratio.of(quantity, baseQuantity)).add(adjustment.exact()).round(mode);
}

/** The adjustments with a rate each. Those that have none are summed, and allocated once. */
function taxed<C extends string>(
  adjustments: readonly InvoiceAdjustment<C>[] = [],
  lines: readonly Taxed<C>[],
  currency: Currency<C>,
): Taxed<C>[] {
  checkIterable(adjustments, 'allowances and charges');
  const rated: Taxed<C>[] = [];
  let unrated = currency.rounded(0);
  for (const adjustment of adjustments) {
    checkAdjustmentKeys(adjustment);
    const { amount, vatRate } = adjustment;
    checkMoney(amount, 'rounded', currency, 'adjust an invoice by');
    if (vatRate === undefined) unrated = unrated.add(amount);
    else rated.push({ amount, vatRate });
  }
  return [...rated, ...spreadOverRates(unrated, lines, currency)];
}

function checkInvoice<C extends string>(invoice: InvoiceInput<C>): void {
  checkInvoiceKeys(invoice);
  checkCurrency(invoice.currency);
  checkIterable(invoice.lines, 'lines');
  const { pricesIncludeVat = false, vatRounding = 'perRate' } = invoice;
  if (typeof pricesIncludeVat !== 'boolean')
    throw invalidArgument('pricesIncludeVat', pricesIncludeVat, 'true or false');
  if (!['perRate', 'perLine'].includes(vatRounding))
    throw invalidArgument('vatRounding', vatRounding, 'perRate or perLine');
}
