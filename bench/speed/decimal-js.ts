import { Decimal } from 'decimal.js';
import * as input from './inputs.js';
import { job, type Contender, type Priced } from './work.js';

// Its default of 20 digits would lose wei.
const Wide = Decimal.clone({ precision: 40 });

const amounts = input.AMOUNTS.map((amount) => new Decimal(amount));
const prices = amounts.map((amount) => ({ amount, currency: 'EUR' }));
const huge = input.HUGE_AMOUNTS.map((amount) => new Wide(amount));
const [pairs, hugePairs] = [input.pairs(amounts), input.pairs(huge)];
const [factor, discounted, rate] = [
  new Decimal(input.FACTOR),
  new Decimal(input.DISCOUNTED),
  new Decimal(input.RATE),
];

/** decimal.js. */
export const decimalJs: Contender = {
  name: 'decimal.js',
  jobs: {
    fromText: job(() => input.AMOUNTS.map((amount) => new Decimal(amount))),
    add: job(() => pairs.map(({ a, b }) => a.plus(b))),
    multiply: job(() => amounts.map((value) => value.times(factor).toDecimalPlaces(2))),
    divide: job(() => amounts.map((value) => value.div(factor).toDecimalPlaces(2))),
    convert: job(() => amounts.map((value) => value.times(rate).toDecimalPlaces(2))),
    invoiceLine: job(() =>
      input.LINES.map((line) =>
        new Decimal(line.unitPrice).times(line.quantity).times(discounted).times(factor).toDecimalPlaces(2),
      ),
    ),
    format: job(() => amounts.map((value) => input.INTL.format(value.toNumber()))),
    formatWithOptions: job(() => amounts.map((value) => input.INTL_WITH_OPTIONS.format(value.toNumber()))),
    sum: job(() => [Decimal.sum(...amounts)]),
    sort: job(() => amounts.toSorted((a, b) => a.comparedTo(b))),
    toText: job(() => amounts.map((value) => value.toFixed(2))),
    addHuge: job(() => hugePairs.map(({ a, b }) => a.plus(b))),
    multiplyHuge: job(() => huge.map((value) => value.times(factor).toDecimalPlaces(18))),
    multiplyByText: job(() =>
      amounts.map((value, index) => value.times(input.FACTORS[index] ?? '').toDecimalPlaces(2)),
    ),
    json: job(
      () =>
        prices.map(({ amount, currency }): Priced<Decimal> => {
          const json = JSON.stringify({ amount: amount.toString(), currency });
          const read = JSON.parse(json) as Priced<string>;
          return { amount: new Decimal(read.amount), currency: read.currency };
        }),
      ({ amount }) => amount.toString(),
    ),
  },
};
