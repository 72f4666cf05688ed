import {
  attempt,
  ConversionRate,
  CurrencySet,
  defineCurrency,
  meaning,
  Percent,
  PreciseMoney,
  Ratio,
  RoundedMoney,
} from 'mintmark';
import { currencies, EUR, GBP, PreciseEUR, RoundedEUR, RoundedUSD, USD } from 'mintmark/currencies';
import { Gross, Net, Price, VatRate } from 'mintmark/domain';
import { fallbackExchange, RateTable } from 'mintmark/exchange';
import { exactMoneySchema, roundedMoneySchema } from 'mintmark/schema';
import { checkAcceptedCurrency } from '../../../src/core/money/checks/accepted.js';
import { formatMoney } from 'mintmark/format';

export const folders = ['core'];

const [euro, dollars, precise] = [RoundedEUR('1'), RoundedUSD('5'), PreciseEUR('2.5')];
const salesEUR = defineCurrency({ code: 'EUR', exponent: 2, context: 'Sales' });
const accepted = CurrencySet.of([EUR, USD]);
const rate = ConversionRate.of(EUR, USD, '1.2');
const chip = (facts) => () => defineCurrency({ code: 'CHIP', exponent: 2, ...facts });

export const actions = [
  () => attempt('text'),
  () => RoundedMoney.sum(EUR, euro),
  () => RoundedMoney.sum('EUR', []),
  () => RoundedMoney.sum(EUR, [euro, dollars]),

  () => EUR.rounded('1,50'),
  () => EUR.rounded('1.999'),
  () => EUR.rounded(NaN),
  () => defineCurrency({ code: 'WEI', exponent: 18 }).rounded(0.1 + 0.2),
  () => EUR.rounded('9'.repeat(10_001)),
  () => EUR.rounded('1e1001'),
  () => EUR.fromMinorUnits(1.5),
  () => euro.times(10n ** 9997n),
  () => euro.multiply(euro),
  () => euro.divide(0),
  () => precise.round('up'),
  () => precise.roundTo('0.001'),
  () => euro > dollars,
  () => Ratio.of('1/3').toDecimalString(),
  () => Ratio.of('1/3').toFixed(-1, 'trunc'),

  () => euro.add(dollars),
  () => euro.add(salesEUR.rounded(2)),
  () => euro.add(5),
  () => euro.add(precise),
  () => euro.add(structuredClone(euro)),
  () => precise.subtract(euro),
  () => precise.compare(precise.exact()),
  () => precise.exact().ratioTo(euro),
  () => euro.clamp(RoundedEUR('9'), RoundedEUR('2')),
  () => euro.as(USD),
  () => Price.fromNet(euro.divide(3), VatRate.percent(Percent.of(19))),
  () => euro.divide(3).add(euro.multiply('0.2')),
  () => euro.divide(3).multiply(2, 'floor'),
  () => PreciseMoney.sum(EUR, [euro]),
  () => ConversionRate.of(EUR, USD, 1 / 0.92),
  () =>
    defineCurrency({ code: 'SAT', exponent: 8, precision: 8 })
      .precise('0.00000003')
      .multiply('0.5')
      .round('floor'),

  () => euro.split(0),
  () => euro.split(10_000_001),
  () => euro.allocate([0, 0]),
  () => euro.allocate([2, -1]),
  () => euro.allocate([euro, dollars]),
  () => euro.allocate([1, 1], 'inOrder'),
  () => euro.allocate([1, 1], { strategy: 'random' }),
  () => euro.allocate([1, 1], { step: '0.03' }),

  chip({ code: 'casino chip' }),
  chip({ exponent: -1 }),
  chip({ exponent: 101 }),
  chip({ precision: 1 }),
  chip({ rounding: 'up' }),
  chip({ name: ' ' }),
  chip({ numeric: 8 }),
  chip({ withdrawn: 'yes' }),
  chip({ cashStep: '0.005' }),
  chip({ roundingMode: 'halfEven' }),

  () => CurrencySet.of([EUR, salesEUR]),
  () => accepted.get('NOK'),
  () => currencies.get('GBp'),
  () => accepted.match({ amount: '1.00', currency: 'EUR' }, {}),
  () => accepted.match(euro, { EUR: 5 }),
  () => accepted.match(euro, {}),
  () => roundedMoneySchema('EUR'),
  () => roundedMoneySchema(EUR).parse({ amount: '1.00', currency: 'USD' }),
  () => roundedMoneySchema(EUR).parse({ amount: '1.005', currency: 'EUR' }),
  () => checkAcceptedCurrency(USD, EUR, 'The price must be in an accepted currency.'),

  () => ConversionRate.of(EUR, USD, '0', { date: '2026-04-13' }),
  () => ConversionRate.of(EUR, EUR, '2'),
  () => ConversionRate.of(EUR, USD, '1.2', { date: '13/04/2026' }),
  () => ConversionRate.of(EUR, USD, '1.2', { provider: '' }),
  () => rate.convert(5),
  () => rate.convert(dollars),
  () => rate.sourceFor(euro),
  () => rate.multiply(-1),
  () => rate.chain('1.1'),
  () => rate.chain(rate),
  () => rate.as(GBP, USD),
  () => RateTable.of([]).getRate(EUR, USD, { on: new Date(0) }),
  () => fallbackExchange([() => RateTable.of([])]),

  () => meaning(''),
  () => meaning('levy', { shareof: Net }),
  () => meaning('levy', { shareOf: 'net' }),
  () => meaning('total', { sumOf: [] }),
  () => meaning('total', { sumOf: [Net, Net] }),
  () => Gross.sum({ net: euro }),
  () => Gross.sum({ net: euro, tax: euro, fee: euro }),
  () => Gross.remainder(Gross, euro, {}),
  () => EUR.rounded(Percent.of(19)),
  () => Percent.of(19).add(2),
  () => euro.allocate(new Map()),
  () => accepted.inRole('order').amounts({ EUR: 1 }),
  () => accepted.inRole('order').amounts({ EUR: 1, USD: 1, GBP: 1 }),
  () => accepted.inRole('order').amounts({ EUR: 1, USD: 1 }).in(salesEUR),

  () => exactMoneySchema(EUR).parse(euro),
  () => formatMoney(precise, 'en'),

  () => ConversionRate.between(EUR.zero, dollars),
  () => Percent.of(Ratio.of(1, 8)),
  () => RoundedEUR(5).toLocaleString(),
  () => EUR.fromMinorUnits('20.00'),
  () =>
    CurrencySet.of([EUR])
      .inRole('order')
      .amounts({ EUR: RoundedUSD(5) }),
];
