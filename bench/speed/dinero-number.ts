import {
  add,
  allocate,
  compare,
  convert,
  dinero,
  halfAwayFromZero,
  multiply,
  toDecimal,
  transformScale,
  type Dinero,
} from 'dinero.js';
import { EUR, USD } from 'dinero.js/currencies';
import * as input from './inputs.js';
import { job, notCounted, type Contender } from './work.js';

type Money = Dinero<number>;

// Dinero.js reads no text, and does not divide. Its guide makes an amount from a float like this.
const fromText = (amount: string): Money =>
  dinero({ amount: Math.round(Number(amount) * 100), currency: EUR });
const scaled = (amount: string, scale: number): { amount: number; scale: number } => ({
  amount: Math.round(Number(amount) * 10 ** scale),
  scale,
});

const amounts = input.AMOUNTS.map(fromText);
const pairs = input.pairs(amounts);
const [factor, discounted] = [scaled(input.FACTOR, 2), scaled(input.DISCOUNTED, 2)];
const rates = { USD: scaled(input.RATE, 4) };

const round = (money: Money): Money => transformScale(money, 2, halfAwayFromZero);
const text = (money: Money): string => toDecimal(money);
const total = (parts: Money[]): string => text(parts.reduce((a, b) => add(a, b)));

/** Dinero.js 2 on numbers. */
export const dineroNumber: Contender = {
  name: 'Dinero.js',
  jobs: {
    fromText: notCounted(job(() => input.AMOUNTS.map((amount) => fromText(amount)), text)),
    add: job(() => pairs.map(({ a, b }) => add(a, b)), text),
    multiply: job(() => amounts.map((money) => round(multiply(money, factor))), text),
    convert: job(() => amounts.map((money) => round(convert(money, USD, rates))), text),
    allocateFew: job(() => amounts.map((money) => allocate(money, input.FEW_WEIGHTS)), total),
    allocateMany: job(() => amounts.map((money) => allocate(money, input.MANY_WEIGHTS)), total),
    invoiceLine: job(
      () =>
        input.LINES.map((line) => {
          const unitPrice = dinero({
            amount: Math.round(Number(line.unitPrice) * 10_000),
            currency: EUR,
            scale: 4,
          });
          return round(multiply(multiply(multiply(unitPrice, line.quantity), discounted), factor));
        }),
      text,
    ),
    format: job(() => amounts.map((money) => input.INTL.format(Number(toDecimal(money))))),
    formatWithOptions: job(() =>
      amounts.map((money) => input.INTL_WITH_OPTIONS.format(Number(toDecimal(money)))),
    ),
    sum: job(() => [amounts.reduce((a, b) => add(a, b))], text),
    sort: job(() => amounts.toSorted((a, b) => compare(a, b)), text),
    toText: job(() => amounts.map((money) => toDecimal(money))),
    multiplyByText: job(
      () => amounts.map((money, index) => round(multiply(money, scaled(input.FACTORS[index] ?? '', 3)))),
      text,
    ),
    json: job(
      () => amounts.map((money) => dinero(JSON.parse(JSON.stringify(money)) as Parameters<typeof dinero>[0])),
      text,
    ),
  },
};
