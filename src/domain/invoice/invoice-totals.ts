import { checkKeys } from '../../core/errors/arguments.js';
import { invalidArgument } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import { RoundedMoney } from '../../core/money/amounts/rounded-money.js';
import { sidesOf, vatOf } from '../tax/vat-rate.js';
import { amountDue, checkBilling, INVOICE_KEYS, LINE_KEYS, lineAmount } from './billing.js';
import type { Invoice, InvoiceTotals } from './invoice.js';
import { splitOverRates, sumByVatRate } from './vat-adjustments.js';
import { groupByVatRate } from './vat-groups.js';
import type { MeaningOnto } from '../../core/money/types/meanings.js';
import { readTaxIncluded } from '../tax/tax-included.js';
import type { WithTaxMeanings } from '../tax/tax-meanings.js';
import type { InvoiceParameter } from './meant-invoice.js';

const VAT_LINE_KEYS = [...LINE_KEYS, 'vatRate'] as const;

/**
 * Adds up an invoice by the rules of EN 16931. Each line is computed exactly and rounded once, and VAT is rounded once
 * for each rate and category. The order of the lines changes no total. {@link Invoice} lists the fields.
 *
 * If the amounts have a meaning, it must be `Net`, or with `taxIncluded` it must be `Gross`. `prepaid` is then `Gross`,
 * and the result has meanings too.
 *
 * @throws `CURRENCY_MISMATCH` if an amount is not in the currency of the invoice.
 * @throws `KIND_MISMATCH` if a unit price is not money, or if any other amount is not rounded money.
 * @throws `INVALID_AMOUNT` if a quantity cannot be read as a number.
 * @throws `INVALID_ARGUMENT` if a key is not known, if a setting is not valid, or if an allowance or a charge has no
 * `vatRate` and no lines to take one from.
 * @example
 * const line = { unitPrice: PreciseEUR('4.99'), quantity: 3, vatRate: VatRate.percent(Percent.of(19)) };
 * invoiceTotals({ currency: EUR, lines: [line] }).gross; // EUR 17.81
 * @rounds
 */
export function invoiceTotals<
  C extends string,
  Tag = unknown,
  Included extends boolean | undefined = false,
  Keys extends PropertyKey = never,
>(
  invoice: InvoiceParameter<'vat', C, Tag, Included, Keys>,
): unknown extends Tag
  ? InvoiceTotals<C>
  : WithTaxMeanings<InvoiceTotals<MeaningOnto<C, unknown, Tag>>, Included extends true ? 'gross' : 'net'>;
export function invoiceTotals<C extends string>(invoice: Invoice<C>): InvoiceTotals<C> {
  checkInvoice(invoice);
  const { currency, mode } = invoice;
  const basis = readTaxIncluded(invoice) ? 'gross' : 'net';
  const sum = (amounts: readonly RoundedMoney<C>[]): RoundedMoney<C> => RoundedMoney.sum(currency, amounts);

  const lines = Array.from(invoice.lines, (line) => {
    checkKeys(line, VAT_LINE_KEYS, 'line');
    return { amount: lineAmount(line, currency, mode), vatRate: line.vatRate };
  });
  const rates = sumByVatRate(lines, currency);
  const charges = splitOverRates('charge', invoice.charges, rates, currency);
  const allowances = splitOverRates('allowance', invoice.allowances, rates, currency);

  const isPerLine = invoice.vatRounding === 'perLine';
  const vatBreakdown = groupByVatRate([
    ...(isPerLine ? lines : rates),
    ...charges.taxed,
    ...allowances.taxed.map(({ amount, vatRate }) => ({ amount: amount.negate(), vatRate })),
  ]).map(({ vatRate, amounts }) => {
    const total = sum(amounts);
    const bases = isPerLine ? amounts : [total];
    const { net, vat } = sidesOf(total, sum(bases.map((base) => vatOf(base, vatRate, basis, mode))), basis);
    return { vatRate, net, vat };
  });

  const net = sum(vatBreakdown.map((subtotal) => subtotal.net));
  const vat = sum(vatBreakdown.map((subtotal) => subtotal.vat));
  const gross = net.add(vat);
  return {
    lines: lines.map(({ amount }) => amount),
    allowances: allowances.itemized,
    charges: charges.itemized,
    lineTotal: sum(rates.map(({ amount }) => amount)),
    allowanceTotal: allowances.total,
    chargeTotal: charges.total,
    vatBreakdown,
    net,
    vat,
    gross,
    ...amountDue(gross, invoice),
  };
}

function checkInvoice<C extends string>(invoice: Invoice<C>): void {
  checkKeys(invoice, [...INVOICE_KEYS, 'allowances', 'charges', 'vatRounding'], 'invoice');
  checkBilling(invoice);
  const { vatRounding = 'perRate' } = invoice;
  if (!['perRate', 'perLine'].includes(vatRounding)) {
    const message = `The vatRounding of an invoice must be "perRate" or "perLine", not ${show(vatRounding)}.`;
    throw invalidArgument('vatRounding', vatRounding, message);
  }
}
