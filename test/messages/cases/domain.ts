import {
  allocateCapped,
  allocateSigned,
  allocateTable,
  applyTaxes,
  balanceOf,
  Brackets,
  Fee,
  invoiceTotals,
  MarketPrices,
  MoneyBag,
  nonNegative,
  Period,
  Price,
  Quantity,
  RoundingLedger,
  roundTogether,
  salesTaxTotals,
  Tax,
  PackagePrice,
  TieredPrice,
  UnitPrice,
  VatRate,
  waterfall,
} from 'mintmark/domain';
import { CurrencySet, defineCurrency, Percent } from 'mintmark';
import { EUR, PreciseEUR, PreciseUSD, RoundedEUR, RoundedUSD, USD } from 'mintmark/currencies';

export const folders = ['domain'];

const salesEuro = defineCurrency({ code: 'EUR', exponent: 2, precision: 4, context: 'Sales' });
const [price, total] = [PreciseEUR('4.99'), RoundedEUR('10')];
const april = Period.of('2026-04-01', '2026-05-01');
const electricity = UnitPrice.of(RoundedEUR('0.25'), 'kWh');
const gst = Tax.percent('GST', Percent.of(5));
const [city, state] = [
  Tax.percent('City', Percent.of(2), { compound: true }),
  Tax.percent('State', Percent.of(6), { compound: true }),
];

const vatLine = (fields) => ({
  unitPrice: price,
  quantity: 1,
  vatRate: VatRate.percent(Percent.of(19)),
  ...fields,
});
const vatInvoice = (fields) => invoiceTotals({ currency: EUR, lines: [vatLine()], ...fields });
const taxLine = (taxes) => ({ unitPrice: price, quantity: 1, taxes });
const taxInvoice = (fields) => salesTaxTotals({ currency: EUR, lines: [taxLine([gst])], ...fields });

export const actions = [
  () => vatInvoice({ taxIncluded: 'yes' }),
  () => vatInvoice({ vatRounding: 'perItem' }),
  () => vatInvoice({ lines: [vatLine({ unitPrice: PreciseUSD('4.99') })] }),
  () => vatInvoice({ lines: [vatLine({ baseQuantity: 0 })] }),
  () => vatInvoice({ lines: [vatLine({ allowances: [{ amount: EUR.rounded(2) }] })] }),
  () => vatInvoice({ lines: [vatLine({ vatRate: 19 })] }),
  () => vatInvoice({ charges: [{ amount: price }] }),
  () => vatInvoice({ lines: [], allowances: [{ amount: total }] }),
  () =>
    vatInvoice({
      lines: [vatLine({ quantity: 0 }), vatLine({ quantity: 0, vatRate: VatRate.percent(Percent.of(7)) })],
      charges: [{ amount: total }],
    }),
  () => VatRate.percent(Percent.of(-19)),
  () => VatRate.percent(Percent.of(19), ''),
  () => Price.fromNet(total.exact(), VatRate.percent(Percent.of(19))),

  () => taxInvoice({ taxRounding: 'perRate' }),
  () => taxInvoice({ shipping: total }),
  () => taxInvoice({ discounts: [RoundedUSD('1')] }),
  () => taxInvoice({ discounts: [total] }),
  () => taxInvoice({ lines: [taxLine([city, state]), taxLine([state, city])] }),
  () => Tax.percent('', Percent.of(5)),
  () => Tax.percent('GST', Percent.of(-5)),
  () => Tax.percent('PST', Percent.of(7), { compound: 'yes' }),
  () => applyTaxes(price, [gst]),
  () => applyTaxes(total, [5]),
  () => applyTaxes(total, [gst, gst]),

  () => Fee.of({}),
  () => Fee.of({ percent: Percent.of('-2.9') }),
  () => Fee.of({ fixed: RoundedEUR('-0.30') }),
  () => Fee.of({ fixed: RoundedEUR('0.30'), max: RoundedUSD('5') }),
  () => Fee.of({ percent: Percent.of('2.9'), min: total, max: RoundedEUR('5') }),
  () => Fee.of({ percent: Percent.of('2.9') }).grossUp(price),
  () => Fee.of({ fixed: RoundedUSD('0.30') }).on(total),
  () => Fee.of({ percent: Percent.of(100) }).grossUp(total),

  () => allocateCapped(total.exact(), [1], [null]),
  () => allocateCapped(total, [1, 1], { rent: total }),
  () => allocateCapped(total, [1, 1], [total]),
  () => allocateCapped(total, { rent: 1, food: 1 }, { rent: total }),
  () => allocateCapped(total, [1, 1], [total, undefined]),
  () => allocateCapped(total, [1, 1], [total, RoundedEUR('-2')]),

  () => TieredPrice.volume([]),
  () => TieredPrice.volume([{ unitPrice: USD.exact('0.0000000375') }]).unitPriceAt(1),
  () => TieredPrice.volume([{ upTo: 10, unitPrice: price }]).priceFor(12),
  () => TieredPrice.volume([{ unitPrice: price }, { unitPrice: price }]),
  () =>
    TieredPrice.volume([
      { upTo: 100, unitPrice: price },
      { upTo: 10, unitPrice: price },
    ]),
  () => TieredPrice.volume([{ upTo: 10, unitPrice: price }, { unitPrice: PreciseUSD('4') }]),
  () => TieredPrice.volume([{ unitPrice: price, flatFee: 2 }]),
  () => PackagePrice.of(0, price),
  () => PackagePrice.of(100, '4.99'),
  () => MarketPrices.of({ DE: 9.99 }),
  () => MarketPrices.of({}).in('CH'),
  () => MarketPrices.of({ DE: total, US: RoundedUSD('11') }).in('CH'),

  () => Quantity.of(3, ''),
  () => Quantity.of(3, 'share').roundTo(0, 'floor'),
  () => UnitPrice.of(total, 'token', 0),
  () => electricity.costOf(3),
  () => electricity.costOf(Quantity.of(3, 'MWh')),
  () => electricity.convert(1.08),
  () => electricity.compare(total),
  () => Period.of('2026-05-01', '2026-04-01'),
  () => Period.of('2026-04-01', '2026-04-01').prorate(total, april),
  () => april.overlap('2026-04-21'),
  () => april.yearFraction('ACT/365'),

  () => nonNegative(10),
  () => nonNegative(total.negate()),
  () => balanceOf(price),
  () => RoundingLedger.of(EUR, PreciseUSD('0.004')),
  () => RoundingLedger.of(USD).settle(price),
  () => MoneyBag.of([price]),
  () => MoneyBag.of([total]).get(salesEuro),
  () => MoneyBag.limitedTo(USD).add(total),
  () => MoneyBag.limitedTo(USD).get(EUR),
  () => MoneyBag.limitedTo(EUR).get(salesEuro),

  () => Fee.table(CurrencySet.of([EUR]).inRole('order'), { EUR: '0.25' }),
  () => Fee.table(CurrencySet.of([EUR]).inRole('order'), { EUR: Fee.of({ fixed: USD.zero }) }),

  () => roundTogether([EUR.exact(1), USD.exact(1)]),
  () => allocateSigned(RoundedEUR(1), [1, -1]),
  () => allocateTable([RoundedEUR(1)], [RoundedEUR(2)]),
  () => allocateTable([RoundedEUR(1)], [RoundedUSD(1)]),
  () => allocateTable([RoundedEUR(1), RoundedEUR(-1)], [EUR.zero]),
  () => allocateTable(Array(400).fill(EUR.zero), Array(400).fill(EUR.zero)),
  () => waterfall(RoundedEUR(1), [RoundedEUR(-1)]),
  () => waterfall(RoundedEUR(1), [RoundedUSD(1)]),
  () => waterfall(RoundedEUR(1), { 907: RoundedEUR(1), 112: RoundedEUR(1) }),
  () => Brackets.of([{ upTo: RoundedEUR(1), rate: Percent.of(0) }]),
  () => Brackets.of([{ upTo: 1, rate: Percent.of(0) }, { rate: Percent.of(100) }]),
  () => Brackets.of([{ upTo: EUR.zero, rate: Percent.of(0) }, { rate: Percent.of(100) }]),
  () => Brackets.of([{ upTo: RoundedEUR(1), rate: Percent.of(0) }, { rate: Percent.of(100) }]).on(USD.zero),
];
