import { Percent } from 'mintmark';
import type { Currency, RoundedMoney, Runtime } from 'mintmark';
import { CAD, USD } from 'mintmark/currencies';
import { applyTaxes, invoiceTotals, salesTaxTotals, Tax, VatRate, type InvoiceTotals } from 'mintmark/domain';
import { expectAssignable, expectType } from 'tsd';

const taxes = [Tax.percent('GST', Percent.of(5))];
const [cad, usd] = [CAD.rounded(1), USD.rounded(1)];

expectType<RoundedMoney<'CAD'>>(applyTaxes(cad, taxes).gross);
expectType<RoundedMoney<'CAD'>>(
  salesTaxTotals({ currency: CAD, lines: [{ unitPrice: CAD.exact('1/3'), quantity: 1, taxes }] }).tax,
);
expectAssignable<InvoiceTotals<'CAD'>>(invoiceTotals({ currency: CAD, lines: [] }));
expectType<RoundedMoney<'CAD'>>(invoiceTotals({ currency: CAD, lines: [] }).allowanceTotal);

export function dueFor<C extends string>(unitPrice: RoundedMoney<C>): RoundedMoney<C> {
  return salesTaxTotals({ currency: unitPrice.currency, lines: [{ unitPrice, quantity: 1, taxes }] }).due;
}

declare const order: Currency<Runtime<'order'>>;
expectType<RoundedMoney<Runtime<'order'>>>(salesTaxTotals({ currency: order, lines: [] }).due);

// @ts-expect-error Taxes are charged on rounded money.
applyTaxes(CAD.precise(1), taxes);
// @ts-expect-error A VAT rate is not a tax.
applyTaxes(cad, [VatRate.percent(Percent.of(5))]);
// @ts-expect-error The line is in another currency.
salesTaxTotals({ currency: CAD, lines: [{ unitPrice: usd, quantity: 1, taxes }] });
// @ts-expect-error The discount is in another currency.
salesTaxTotals({ currency: CAD, lines: [], discounts: [usd] });
// @ts-expect-error The prepayment is in another currency.
salesTaxTotals({ currency: order, lines: [], prepaid: usd });
