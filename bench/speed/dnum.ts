import { add, compare, divide, from, fromJSON, multiply, toJSON, toNumber, toString, type Dnum } from 'dnum';
import * as input from './inputs.js';
import { job, type Contender } from './work.js';

const amounts = input.AMOUNTS.map((amount) => from(amount, 2));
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
    sum: job(() => [amounts.reduce((a, b) => add(a, b))], text),
    sort: job(() => amounts.toSorted((a, b) => compare(a, b)), text),
    toText: job(() => amounts.map((value) => toString(value, { digits: 2, trailingZeros: true }))),
    addHuge: job(() => hugePairs.map(({ a, b }) => add(a, b)), text),
    multiplyHuge: job(() => huge.map((value) => multiply(value, factor, 18)), text),
    multiplyByText: job(
      () => amounts.map((value, index) => multiply(value, input.FACTORS[index] ?? '', 2)),
      text,
    ),
    json: job(() => amounts.map((value) => fromJSON(toJSON(value))), text),
  },
};
