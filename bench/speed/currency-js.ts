import currency from 'currency.js';
import * as input from './inputs.js';
import { job, type Contender, type Priced } from './work.js';

const amounts = input.AMOUNTS.map((amount) => currency(amount));
const prices = amounts.map((amount) => ({ amount, currency: 'EUR' }));
const pairs = input.pairs(amounts);
const [factor, discounted, rate] = [Number(input.FACTOR), Number(input.DISCOUNTED), Number(input.RATE)];
const EIGHT_DECIMALS = { precision: 8 };

/** currency.js. It rounds each result by itself, has no weights, and stops at 2^53. */
export const currencyJs: Contender = {
  name: 'currency.js',
  jobs: {
    fromText: job(() => input.AMOUNTS.map((amount) => currency(amount))),
    add: job(() => pairs.map(({ a, b }) => a.add(b))),
    multiply: job(() => amounts.map((money) => money.multiply(factor))),
    divide: job(() => amounts.map((money) => money.divide(factor))),
    convert: job(() => amounts.map((money) => money.multiply(rate))),
    invoiceLine: job(() =>
      input.LINES.map((line) =>
        currency(
          currency(line.unitPrice, EIGHT_DECIMALS)
            .multiply(line.quantity)
            .multiply(discounted)
            .multiply(factor).value,
        ),
      ),
    ),
    format: job(() => amounts.map((money) => input.INTL.format(money.value))),
    formatWithOptions: job(() => amounts.map((money) => input.INTL_WITH_OPTIONS.format(money.value))),
    sum: job(() => [amounts.reduce((a, b) => a.add(b))]),
    sort: job(() => amounts.toSorted((a, b) => a.intValue - b.intValue)),
    toText: job(() => amounts.map((money) => money.toString())),
    multiplyByText: job(() => amounts.map((money, index) => money.multiply(Number(input.FACTORS[index])))),
    json: job(
      () =>
        prices.map(({ amount, currency: code }): Priced<currency> => {
          const json = JSON.stringify({ amount: amount.value, currency: code });
          const read = JSON.parse(json) as Priced<number>;
          return { amount: currency(read.amount), currency: read.currency };
        }),
      ({ amount }) => amount.toString(),
    ),
  },
};
