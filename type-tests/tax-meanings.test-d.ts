import { CurrencySet, meaning, Percent } from 'mintmark';
import type { CurrencyOf, PreciseMoney, RoundedMoney } from 'mintmark';
import { EUR, PreciseEUR, RoundedEUR, RoundedUSD } from 'mintmark/currencies';
import {
  applyTaxes,
  Gross,
  invoiceTotals,
  Net,
  Price,
  salesTaxTotals,
  Tax,
  TaxDue,
  VatRate,
} from 'mintmark/domain';
import type {
  InvoiceTotals,
  MeantPrice,
  RoundedPrice,
  SalesTaxTotals,
  TaxedAmount,
  WithTaxMeanings,
} from 'mintmark/domain';
import { priceSchema, roundedPriceSchema } from 'mintmark/schema';
import { expectAssignable, expectType } from 'tsd';

type NetEUR = RoundedMoney<Net<'EUR'>>;
type TaxEUR = RoundedMoney<TaxDue<'EUR'>>;
type GrossEUR = RoundedMoney<Gross<'EUR'>>;

const [net, gross, plain] = [Net(RoundedEUR('100')), Gross(RoundedEUR('119')), RoundedEUR('1')];
const Fine = meaning('fine');
const fine = Fine(plain);
const taxes = [Tax.percent('GST', Percent.of(5))];
const vatRate = VatRate.percent(Percent.of(19));
const orders = CurrencySet.of([EUR]).inRole('order');
declare const flag: boolean;
declare const json: unknown;

expectType<GrossEUR>(Gross.sum({ net, tax: TaxDue.shareOf(net, Percent.of(19)).round() }));
// @ts-expect-error tax on a gross amount
TaxDue.shareOf(gross, Percent.of(19));

// applyTaxes
export const taxed = applyTaxes(net, taxes);
expectType<NetEUR>(taxed.net);
expectType<TaxEUR[]>(taxed.taxes.map(({ amount }) => amount));
expectType<Tax[]>(taxed.taxes.map(({ tax }) => tax));
expectType<GrossEUR>(taxed.gross);
expectType<WithTaxMeanings<TaxedAmount<'EUR'>>>(applyTaxes(gross, taxes, { taxIncluded: true }));
expectType<NetEUR>(applyTaxes(gross, taxes, { taxIncluded: true, mode: 'ceil' }).net);
expectType<NetEUR>(applyTaxes(net, taxes, { taxIncluded: false }).net);
expectType<TaxedAmount<'EUR'>>(applyTaxes(plain, taxes, { taxIncluded: flag }));
export const grossOf = <C extends string>(amount: RoundedMoney<Net<C>>): RoundedMoney<Gross<C>> =>
  applyTaxes(amount, taxes).gross;
// @ts-expect-error tax on a gross amount
applyTaxes(gross, taxes);
// @ts-expect-error tax on a gross amount
applyTaxes(gross, taxes, { taxIncluded: false });
// @ts-expect-error a net amount includes no tax
applyTaxes(net, taxes, { taxIncluded: true });
// @ts-expect-error the compiler cannot tell whether it should be net
applyTaxes(net, taxes, { taxIncluded: flag });
// @ts-expect-error the compiler cannot tell whether it should be gross
applyTaxes(gross, taxes, { taxIncluded: flag });
// @ts-expect-error another meaning
applyTaxes(fine, taxes);
// @ts-expect-error a misspelled option
applyTaxes(net, taxes, { taxincluded: true });

// invoiceTotals takes the meaning from the lines or from the currency.
const netLines = [{ unitPrice: net, quantity: 1, vatRate }];
const grossLines = [{ unitPrice: gross, quantity: 1, vatRate }];
const netItems = [{ unitPrice: net, quantity: 1, taxes }];
const grossItems = [{ unitPrice: gross, quantity: 1, taxes }];
export const invoice = invoiceTotals({
  currency: EUR,
  lines: netLines,
  allowances: [{ amount: net }],
  prepaid: gross,
});
expectType<WithTaxMeanings<InvoiceTotals<'EUR'>>>(invoice);
expectType<WithTaxMeanings<InvoiceTotals<'EUR'>>>(invoiceTotals({ currency: Net.in(EUR), lines: [] }));
expectType<NetEUR[]>([
  invoice.net,
  invoice.lineTotal,
  invoice.allowanceTotal,
  invoice.chargeTotal,
  ...invoice.lines,
]);
expectType<NetEUR[]>(invoice.allowances.flatMap(({ shares }) => shares.map(({ amount }) => amount)));
expectType<NetEUR[]>(invoice.vatBreakdown.map((subtotal) => subtotal.net));
expectType<TaxEUR[]>([invoice.vat, ...invoice.vatBreakdown.map(({ vat }) => vat)]);
expectType<GrossEUR[]>([invoice.gross, invoice.due, invoice.cashRounding]);
const receipt = invoiceTotals({
  currency: gross.currency,
  lines: [1, 2].map((quantity) => ({ unitPrice: gross.multiply(2), quantity, vatRate })),
  taxIncluded: true,
  vatRounding: 'perLine',
});
expectType<GrossEUR[]>([receipt.lineTotal, receipt.gross, ...receipt.lines]);
expectType<NetEUR>(receipt.net);
expectType<GrossEUR[]>(invoiceTotals({ currency: EUR, lines: grossLines, taxIncluded: true }).lines);
expectType<RoundedMoney<Gross<CurrencyOf<typeof orders>>>>(
  invoiceTotals({
    currency: orders.get('EUR'),
    lines: [{ unitPrice: orders.adopt(net), quantity: 1, vatRate }],
  }).due,
);
export const dueFor = <C extends string>(unitPrice: PreciseMoney<Net<C>>): RoundedMoney<Gross<C>> =>
  invoiceTotals({ currency: unitPrice.currency, lines: [{ unitPrice, quantity: 1, vatRate }] }).due;
// @ts-expect-error VAT on gross prices
invoiceTotals({ currency: EUR, lines: grossLines });
// @ts-expect-error net prices include no VAT
invoiceTotals({ currency: EUR, lines: netLines, taxIncluded: true });
// @ts-expect-error net and gross lines
invoiceTotals({ currency: EUR, lines: [...netLines, ...grossLines] });
// @ts-expect-error a gross allowance on net lines
invoiceTotals({ currency: EUR, lines: netLines, allowances: [{ amount: gross }] });
// @ts-expect-error an allowance without a meaning
invoiceTotals({ currency: EUR, lines: netLines, allowances: [{ amount: plain }] });
// @ts-expect-error what was paid includes its tax
invoiceTotals({ currency: EUR, lines: netLines, prepaid: net });
// @ts-expect-error lines without a meaning
invoiceTotals({ currency: net.currency, lines: [{ unitPrice: plain, quantity: 1, vatRate }] });
// @ts-expect-error another currency
invoiceTotals({ currency: EUR, lines: [{ unitPrice: Net(RoundedUSD(1)), quantity: 1, vatRate }] });
// @ts-expect-error another meaning
invoiceTotals({ currency: fine.currency, lines: [{ unitPrice: fine, quantity: 1, vatRate }] });
// @ts-expect-error a misspelled key
invoiceTotals({ currency: EUR, lines: netLines, discounts: [] });

// salesTaxTotals
export const sale = salesTaxTotals({ currency: EUR, lines: netItems, discounts: [net] });
expectType<WithTaxMeanings<SalesTaxTotals<'EUR'>>>(sale);
expectType<NetEUR[]>([sale.net, sale.discountTotal, ...sale.taxBreakdown.map(({ taxable }) => taxable)]);
expectType<NetEUR[]>(sale.lines.flatMap((line) => [line.amount, line.net, ...line.discounts]));
expectType<TaxEUR[]>([sale.tax, ...sale.taxBreakdown.map(({ amount }) => amount)]);
expectType<TaxEUR[]>(sale.lines.flatMap((line) => line.taxes.map(({ amount }) => amount)));
expectType<GrossEUR[]>([sale.due, ...sale.lines.map((line) => line.gross)]);
expectType<WithTaxMeanings<SalesTaxTotals<'EUR'>, 'gross'>>(
  salesTaxTotals({ currency: EUR, lines: grossItems, taxIncluded: true }),
);
// @ts-expect-error tax on gross prices
salesTaxTotals({ currency: gross.currency, lines: grossItems });
// @ts-expect-error a gross discount on net lines
salesTaxTotals({ currency: EUR, lines: netItems, discounts: [gross] });

// Price
export const price = Price.fromNet(Net(PreciseEUR('9.99')), vatRate).times(2);
expectType<MeantPrice<'EUR'>>(price);
expectType<MeantPrice<'EUR'>>(Price.fromGross(price.gross, vatRate));
expectType<PreciseMoney<TaxDue<'EUR'>>>(price.vat);
expectType<GrossEUR>(price.round().gross);
expectType<MeantPrice<'EUR'>>(priceSchema(Net.in(EUR)).parse(json));
expectType<WithTaxMeanings<RoundedPrice<'EUR'>>>(roundedPriceSchema(Gross.in(EUR)).parse(json));
expectType<Price<'EUR'>>(Price.fromNet(PreciseEUR('1'), vatRate));
// @ts-expect-error net and gross
price.net.add(price.gross);
// @ts-expect-error VAT on a gross amount
Price.fromNet(price.gross, vatRate);
// @ts-expect-error a net amount includes no VAT
Price.fromGross(price.net, vatRate);
// @ts-expect-error another meaning
Price.fromNet(Fine(PreciseEUR('1')), vatRate);
// @ts-expect-error another meaning
priceSchema(Fine.in(EUR));
// @ts-expect-error its amounts would lose their meanings
expectAssignable<Price<'EUR'>>(price);
