// Times work at a large size and at ten times that. Linear work takes about 10 times as long, and a sort about 12.
import { Percent, RoundedMoney, type AnyRoundedMoney } from 'mintmark';
import { currencies, EUR } from 'mintmark/currencies';
import {
  allocateCapped,
  allocateSigned,
  invoiceTotals,
  MoneyBag,
  roundTogether,
  salesTaxTotals,
  Tax,
  VatRate,
  waterfall,
} from 'mintmark/domain';
import { RateTable } from 'mintmark/exchange';
import { median, printTable, time } from './measure.js';

const SIZE = 10_000;
const ALL = [...currencies];
const list = <T>(size: number, make: (value: number, index: number) => T): T[] =>
  Array.from({ length: size }, (_, index) => make(1 + ((index * 7919) % 100_003), index));

/** Each prepares its input, and returns what is timed. */
const WORK: Record<string, (size: number) => () => unknown> = {
  sum(size) {
    const amounts = list(size, (units) => EUR.fromMinorUnits(units));
    return () => RoundedMoney.sum(EUR, amounts);
  },
  allocate(size) {
    const weights = list(size, (weight) => weight);
    return () => EUR.rounded('1234567.89').allocate(weights);
  },
  invoiceTotals(size) {
    const lines = list(size, (price, index) => ({
      unitPrice: EUR.precise(price).divide(1000),
      quantity: 3,
      vatRate: VatRate.percent(Percent.of(index % 25)),
    }));
    return () => invoiceTotals({ currency: EUR, lines, allowances: [{ amount: EUR.rounded(100) }] });
  },
  salesTaxTotals(size) {
    const taxes = [
      Tax.percent('GST', Percent.of(5)),
      Tax.percent('QST', Percent.of('9.975')),
      Tax.percent('Levy', Percent.of(2), { compound: true }),
    ];
    const lines = list(size, (price, index) => ({
      unitPrice: EUR.precise(price).divide(1000),
      quantity: 3,
      taxes: taxes.slice(0, index % 4),
    }));
    return () => salesTaxTotals({ currency: EUR, lines, discounts: [EUR.rounded(100)] });
  },
  allocateCapped(size) {
    const weights = list(size, (weight) => weight);
    const caps = list(size, (_, index) => EUR.fromMinorUnits(1 + ((index * 104_729) % 1000)));
    return () => allocateCapped(EUR.fromMinorUnits(size * 300 + 7), weights, caps);
  },
  roundTogether(size) {
    const amounts = list(size, (units, index) => EUR.exact(index % 3 ? units : -units).divide(11_684));
    return () => roundTogether(amounts);
  },
  allocateSigned(size) {
    const weights = list(size, (weight, index) => (index % 3 ? weight : -weight));
    return () => allocateSigned(EUR.rounded('1234567.89'), weights);
  },
  waterfall(size) {
    const claims = list(size, (units) => EUR.fromMinorUnits(units));
    return () => waterfall(EUR.fromMajorUnits(size * 300), claims);
  },
  'MoneyBag.of'(size) {
    const amounts = list(size, (units, index): AnyRoundedMoney =>
      (ALL[index % 30] ?? EUR).fromMinorUnits(units),
    );
    return () => MoneyBag.of(amounts);
  },
  'RateTable.of'(size) {
    const day = (index: number): string =>
      new Date(Math.floor(index / 30) * 86_400_000).toISOString().slice(0, 10);
    const records = list(size, (factor, index) => ({
      source: 'EUR',
      target: ALL[index % 30]?.code ?? '',
      factor: `${factor}.5`,
      date: day(index),
    }));
    return () => RateTable.of(records);
  },
};

printTable([
  ['Work', `${SIZE.toLocaleString('en')} items`, 'Ten times as many', 'Growth'],
  ...Object.entries(WORK).map(([name, prepare]) => {
    const [small, large] = [prepare(SIZE), prepare(SIZE * 10)];
    const turns = Array.from({ length: 21 }, () => ({ usual: time(small), tenfold: time(large) }));
    const [usual, tenfold] = [
      median(turns.map((turn) => turn.usual)),
      median(turns.map((turn) => turn.tenfold)),
    ];
    return [
      `\`${name}\``,
      `${usual.toFixed(2)} ms`,
      `${tenfold.toFixed(1)} ms`,
      `${(tenfold / usual).toFixed(1)} times`,
    ];
  }),
]);
