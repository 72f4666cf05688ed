import Big from 'big.js';
import * as input from './inputs.js';
import { job, type Contender, type Priced } from './work.js';

// It divides to this many decimals, and so rounds once.
Big.DP = 2;

const amounts = input.AMOUNTS.map((amount) => new Big(amount));
const prices = amounts.map((amount) => ({ amount, currency: 'EUR' }));
const huge = input.HUGE_AMOUNTS.map((amount) => new Big(amount));
const [pairs, hugePairs] = [input.pairs(amounts), input.pairs(huge)];
const [factor, discounted, rate] = [new Big(input.FACTOR), new Big(input.DISCOUNTED), new Big(input.RATE)];

/** big.js. */
export const bigJs: Contender = {
  name: 'big.js',
  jobs: {
    fromText: job(() => input.AMOUNTS.map((amount) => new Big(amount))),
    add: job(() => pairs.map(({ a, b }) => a.plus(b))),
    multiply: job(() => amounts.map((value) => value.times(factor).round(2))),
    divide: job(() => amounts.map((value) => value.div(factor))),
    convert: job(() => amounts.map((value) => value.times(rate).round(2))),
    invoiceLine: job(() =>
      input.LINES.map((line) =>
        new Big(line.unitPrice).times(line.quantity).times(discounted).times(factor).round(2),
      ),
    ),
    format: job(() => amounts.map((value) => input.INTL.format(value.toNumber()))),
    formatWithOptions: job(() => amounts.map((value) => input.INTL_WITH_OPTIONS.format(value.toNumber()))),
    sum: job(() => [amounts.reduce((a, b) => a.plus(b))]),
    sort: job(() => amounts.toSorted((a, b) => a.cmp(b))),
    toText: job(() => amounts.map((value) => value.toFixed(2))),
    addHuge: job(() => hugePairs.map(({ a, b }) => a.plus(b))),
    multiplyHuge: job(() => huge.map((value) => value.times(factor).round(18))),
    multiplyByText: job(() =>
      amounts.map((value, index) => value.times(input.FACTORS[index] ?? '').round(2)),
    ),
    json: job(
      () =>
        prices.map(({ amount, currency }): Priced<Big> => {
          const json = JSON.stringify({ amount: amount.toString(), currency });
          const read = JSON.parse(json) as Priced<string>;
          return { amount: new Big(read.amount), currency: read.currency };
        }),
      ({ amount }) => amount.toString(),
    ),
  },
};
