import { add, compare, divide, from, multiply, toNumber, toString, type Dnum } from 'dnum';
import * as input from './inputs.js';
import { job, type Contender, type Priced } from './work.js';

const amounts = input.AMOUNTS.map((amount) => from(amount, 2));
const prices = amounts.map((amount) => ({ amount, currency: 'EUR' }));
const huge = input.HUGE_AMOUNTS.map((amount) => from(amount, 18));
const [pairs, hugePairs] = [input.pairs(amounts), input.pairs(huge)];
const [factor, discounted, rate] = [from(input.FACTOR), from(input.DISCOUNTED), from(input.RATE)];

const text = (value: Dnum): string => toString(value);

/** dnum, which rounds each result to the decimals that it is told. */
export const dnum: Contender = {
  name: 'dnum',
  jobs: {
    fromText: job(() => input.AMOUNTS.map((amount) => from(amount, 2)), text),
    add: job(() => pairs.map(({ a, b }) => add(a, b)), text),
    multiply: job(() => amounts.map((value) => multiply(value, factor, 2)), text),
    divide: job(() => amounts.map((value) => divide(value, factor, 2)), text),
    convert: job(() => amounts.map((value) => multiply(value, rate, 2)), text),
    invoiceLine: job(
      () =>
        input.LINES.map((line) =>
          multiply(multiply(multiply(from(line.unitPrice, 8), line.quantity), discounted), factor, 2),
        ),
      text,
    ),
    format: job(() => amounts.map((value) => input.INTL.format(toNumber(value)))),
    formatWithOptions: job(() => amounts.map((value) => input.INTL_WITH_OPTIONS.format(toNumber(value)))),
    sum: job(() => [amounts.reduce((a, b) => add(a, b))], text),
    sort: job(() => amounts.toSorted((a, b) => compare(a, b)), text),
    toText: job(() => amounts.map((value) => toString(value, { digits: 2, trailingZeros: true }))),
    addHuge: job(() => hugePairs.map(({ a, b }) => add(a, b)), text),
    multiplyHuge: job(() => huge.map((value) => multiply(value, factor, 18)), text),
    multiplyByText: job(
      () => amounts.map((value, index) => multiply(value, input.FACTORS[index] ?? '', 2)),
      text,
    ),
    // The amount is the pair that dnum's toJSON writes. Calling toJSON would encode it a second time.
    json: job(
      () =>
        prices.map(({ amount, currency }): Priced<Dnum> => {
          const json = JSON.stringify({ amount: [String(amount[0]), amount[1]], currency });
          const read = JSON.parse(json) as Priced<[string, number]>;
          return { amount: [BigInt(read.amount[0]), read.amount[1]], currency: read.currency };
        }),
      ({ amount }) => text(amount),
    ),
  },
};
