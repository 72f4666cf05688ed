// Uses every entry point that runs in an app, and prints the results.
/* global console */
const {
  attempt,
  ConversionRate,
  CurrencySet,
  MoneyError,
  Percent,
  Ratio,
  RoundedMoney,
} = require('mintmark');
const { EUR, JPY, USD } = require('mintmark/currencies');
const { compound, FixedDecimal } = require('mintmark/decimal');
const { invoiceTotals, MoneyBag, Price, VatRate } = require('mintmark/domain');
const { cachedExchange, fallbackExchange, RateTable, readEcbRates } = require('mintmark/exchange');
const { approximateNumber, formatMoney, parseMoney, readMoneyField } = require('mintmark/format');
const { toGoogleMoney, toPayPalMoney } = require('mintmark/payments');
const { moneyCodec, roundedMoneySchema } = require('mintmark/schema');
const { columnsFor } = require('mintmark/sql');
const zod = require('mintmark/zod');

class PaymentError extends MoneyError {}

async function tour() {
  const orders = CurrencySet.of([USD, JPY]).inRole('order');
  const price = orders.get('USD').rounded('90071992547409.93');
  const vatRate = VatRate.percent(Percent.of('19'), 'S');
  const table = RateTable.of(readEcbRates('Date,US dollar (USD)\n2026-04-02,1.25\n'));
  const exchange = cachedExchange(fallbackExchange([RateTable.of([]), table]), { ttlMs: 1000 });
  const { error } = attempt(() => price.add(EUR.rounded(1)));
  return {
    sum: price.add(price),
    parts: price.allocate([1, 2]),
    third: price.exact().divide(3),
    converted: ConversionRate.of(USD, JPY, Ratio.of(301, 2)).convert(USD.precise('1.5')),
    bag: await MoneyBag.of([price]).totalIn(EUR, exchange),
    net: Price.fromGross(EUR.precise('9.99'), vatRate).round().net,
    due: invoiceTotals({ currency: EUR, lines: [{ unitPrice: EUR.precise(10), quantity: 3, vatRate }] }).due,
    grown: compound(EUR.precise(100), Percent.of(21), '0.5'),
    fixed: String(FixedDecimal.of('1.50')),
    text: formatMoney(price, 'de-DE', { signDisplay: 'always' }),
    parsed: parseMoney('$90,071,992,547,409.93', orders, 'en-US'),
    field: readMoneyField('1,2', USD, 'en-US').status,
    float: approximateNumber(price),
    paypal: toPayPalMoney(price),
    revived: moneyCodec(orders).revive({ prices: [price.toJSON()] }),
    many: price.allocate(Array.from({ length: 50 }, (_, index) => index)),
    google: toGoogleMoney(price),
    schema: roundedMoneySchema(orders).parse(price.toJSON()),
    zod: zod.roundedMoneySchema(orders).parse(price.toJSON()),
    column: columnsFor('postgres').rounded(USD).from('90071992547409.93'),
    error: error.code,
    instances: [
      price instanceof RoundedMoney,
      price instanceof Ratio,
      error instanceof MoneyError,
      error instanceof PaymentError,
      new PaymentError('INEXACT', 'No.', {}) instanceof MoneyError,
    ],
  };
}

tour().then((results) => console.log(JSON.stringify(results)));
