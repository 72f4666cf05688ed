import { checkKeys } from '../../core/errors/arguments.js';
import { checkIterable } from '../../core/errors/arguments.js';
import { invalidArgument, MoneyError } from '../../core/errors/money-error.js';
import { show } from '../../core/errors/show.js';
import type { Currency } from '../../core/money/currency/currency.js';
import { checkMoney } from '../../core/money/checks/guards.js';
import { RoundedMoney } from '../../core/money/amounts/rounded-money.js';
import { abs, add, compare, subtract, type Integer } from '../../core/number/integer.js';
import { checkMode } from '../../core/number/rounding.js';
import type { Tax } from '../tax/tax.js';
import { amountDue, checkBilling, INVOICE_KEYS, LINE_KEYS, lineAmount } from './billing.js';
import type { SalesTaxInvoice, SalesTaxTotals } from './sales-tax.js';
import { spread, weightsOf } from './spread.js';
import { compareTaxes, groupByTaxes } from './tax-groups.js';
import { basesOf, taxShares, type TaxRules } from './tax-shares.js';
import type { MeaningOnto } from '../../core/money/types/meanings.js';
import { readTaxIncluded } from '../tax/tax-included.js';
import type { WithTaxMeanings } from '../tax/tax-meanings.js';
import type { InvoiceParameter } from './meant-invoice.js';

const TAXED_LINE_KEYS = [...LINE_KEYS, 'taxes'] as const;

/**
 * Adds up an invoice whose lines can each have several taxes. It reports each line's share of every discount and every
 * tax. The shares add up, and the order of the lines changes no total. {@link SalesTaxInvoice} lists the fields.
 *
 * If the amounts have a meaning, it must be `Net`, or with `taxIncluded` it must be `Gross`. `prepaid` is then `Gross`,
 * and the result has meanings too.
 *
 * @throws `CURRENCY_MISMATCH` if an amount is not in the currency of the invoice.
 * @throws `KIND_MISMATCH` if a unit price is not money, or if any other amount is not rounded money.
 * @throws `INVALID_AMOUNT` if a quantity cannot be read as a number.
 * @throws `INVALID_ARGUMENT` if a key is not known, if a setting is not valid, if a tax is listed twice on a line, if
 * lines list compound taxes in conflicting orders, or if the discounts are larger than the lines.
 * @example
 * const taxes = [Tax.percent('GST', Percent.of(5)), Tax.percent('QST', Percent.of('9.975'))];
 * const line = { unitPrice: RoundedCAD('50'), quantity: 2, taxes };
 * salesTaxTotals({ currency: CAD, lines: [line] }).gross; // CAD 114.98
 * @rounds
 */
export function salesTaxTotals<
  C extends string,
  Tag = unknown,
  Included extends boolean | undefined = false,
  Keys extends PropertyKey = never,
>(
  invoice: InvoiceParameter<'salesTax', C, Tag, Included, Keys>,
): unknown extends Tag
  ? SalesTaxTotals<C>
  : WithTaxMeanings<SalesTaxTotals<MeaningOnto<C, unknown, Tag>>, Included extends true ? 'gross' : 'net'>;
export function salesTaxTotals<C extends string>(invoice: SalesTaxInvoice<C>): SalesTaxTotals<C> {
  const rules = readRules(invoice);
  const { currency } = invoice;
  const money = (units: Integer): RoundedMoney<C> => RoundedMoney.fromUnits(currency, units);

  const given = Array.from(invoice.lines);
  const amounts = given.map((line) => {
    checkKeys(line, TAXED_LINE_KEYS, 'line');
    return lineAmount(line, currency, rules.mode).units;
  });
  const sorted = groupByTaxes(given, amounts);
  const discounts = spreadDiscounts(
    invoice.discounts,
    sorted.flatMap(({ rows }) => rows.map(({ amount }) => amount)),
    currency,
  );

  let start = 0;
  const groups = sorted.map(({ taxes, rows }) => {
    const end = start + rows.length;
    const discountShares = discounts.map((shares) => shares.slice(start, end));
    start = end;
    const discounted = subtractShares(
      rows.map(({ amount }) => amount),
      discountShares,
    );
    return { taxes, rows, discountShares, amounts: discounted };
  });
  const sharesOf = taxShares(groups, rules);

  const lines = new Array<SalesTaxTotals<C>['lines'][number]>(given.length);
  const subtotals = new Map<Tax, SalesTaxTotals<C>['taxBreakdown'][number]>();
  let net = money(0);
  for (const group of groups) {
    const shares = group.taxes.map((tax) => sharesOf(tax, group));
    const nets = rules.included ? subtractShares(group.amounts, shares) : group.amounts;
    net = net.add(money(sum(nets)));
    for (const tax of group.taxes) {
      const { taxable, amount } = subtotals.get(tax) ?? { taxable: money(0), amount: money(0) };
      subtotals.set(tax, {
        tax,
        taxable: taxable.add(money(sum(basesOf(tax, group, nets, sharesOf)))),
        amount: amount.add(money(sum(sharesOf(tax, group)))),
      });
    }
    group.rows.forEach(({ index, amount }, row) => {
      const lineNet = nets[row] ?? 0;
      lines[index] = {
        amount: money(amount),
        discounts: group.discountShares.map((column) => money(column[row] ?? 0)),
        net: money(lineNet),
        taxes: group.taxes.map((tax, column) => ({ tax, amount: money(shares[column]?.[row] ?? 0) })),
        gross: money(shares.reduce((total, column) => add(total, column[row] ?? 0), lineNet)),
      };
    });
  }

  const taxBreakdown = [...subtotals.values()].sort((a, b) => compareTaxes(a.tax, b.tax));
  const tax = RoundedMoney.sum(
    currency,
    taxBreakdown.map(({ amount }) => amount),
  );
  const gross = net.add(tax);
  const [lineTotal, discountTotal] = [money(sum(amounts)), money(sum(discounts.map(sum)))];
  return { lines, lineTotal, discountTotal, taxBreakdown, net, tax, gross, ...amountDue(gross, invoice) };
}

/** Returns, for each discount, the share that each line takes of it. */
function spreadDiscounts<C extends string>(
  discounts: readonly RoundedMoney<C>[] = [],
  lines: readonly Integer[],
  currency: Currency<C>,
): Integer[][] {
  checkIterable(discounts, 'discounts');
  const units = Array.from(discounts, (discount) => {
    checkMoney(
      discount,
      'rounded',
      currency,
      'A discount must be rounded money in the currency of the invoice.',
    );
    return discount.units;
  });
  if (units.length === 0) return [];

  const weights = weightsOf(lines, units);
  const [total, available] = [abs(sum(units)), sum(weights)];
  if (
    compare(total, available) > 0 ||
    (compare(available, 0) === 0 && units.some((each) => compare(each, 0)))
  ) {
    const [value, limit] = [sum(units), available].map((each) =>
      show(RoundedMoney.fromUnits(currency, each)),
    );
    const message = `Discounts of ${value} cannot be spread over lines that are worth only ${limit}. Reduce the discounts, or pass a gift card as "prepaid".`;
    throw new MoneyError('INVALID_ARGUMENT', message, { argument: 'discounts', value: String(value) });
  }
  return spread(units, weights);
}

function readRules<C extends string>(invoice: SalesTaxInvoice<C>): TaxRules {
  checkKeys(invoice, [...INVOICE_KEYS, 'discounts', 'taxRounding'], 'invoice');
  checkBilling(invoice);
  const included = readTaxIncluded(invoice);
  const { taxRounding = 'perTax', mode = invoice.currency.rounding } = invoice;
  if (!['perTax', 'perLine'].includes(taxRounding)) {
    const message = `The taxRounding of an invoice must be "perTax" or "perLine", not ${show(taxRounding)}.`;
    throw invalidArgument('taxRounding', taxRounding, message);
  }
  return { included, isPerLine: taxRounding === 'perLine', mode: checkMode(mode) };
}

function sum(units: readonly Integer[]): Integer {
  return units.reduce(add, 0);
}

/** Subtracts from each line's amount its share in every column. */
function subtractShares(amounts: readonly Integer[], columns: readonly (readonly Integer[])[]): Integer[] {
  return amounts.map((amount, row) =>
    columns.reduce((rest, column) => subtract(rest, column[row] ?? 0), amount),
  );
}
