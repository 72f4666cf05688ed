import {
  add,
  allocate,
  compare,
  convert,
  dinero,
  halfAwayFromZero,
  multiply,
  toDecimal,
  toSnapshot,
  transformScale,
  type Dinero,
} from 'dinero.js/bigint';
import { EUR, USD } from 'dinero.js/bigint/currencies';
import * as input from './inputs.js';
import { job, notCounted, type Contender, type Priced } from './work.js';

type Money = Dinero<bigint>;

const ETH = { code: 'ETH', base: 10n, exponent: 18n };
const CURRENCIES = { EUR, USD };
const digits = (amount: string): bigint => BigInt(amount.replace('.', ''));
const fromText = (amount: string): Money => dinero({ amount: digits(amount), currency: EUR });

const amounts = input.AMOUNTS.map(fromText);
const huge = input.HUGE_AMOUNTS.map((amount): Money => dinero({ amount: digits(amount), currency: ETH }));
const [pairs, hugePairs] = [input.pairs(amounts), input.pairs(huge)];
const factor = { amount: digits(input.FACTOR), scale: 2n };
const discounted = { amount: digits(input.DISCOUNTED), scale: 2n };
const rates = { USD: { amount: digits(input.RATE), scale: 4n } };
const [fewWeights, manyWeights] = [input.FEW_WEIGHTS.map(BigInt), input.MANY_WEIGHTS.map(BigInt)];

const round = (money: Money, scale: bigint = 2n): Money => transformScale(money, scale, halfAwayFromZero);
const text = (money: Money): string => toDecimal(money);
const total = (parts: Money[]): string => text(parts.reduce((a, b) => add(a, b)));

/** Dinero.js 2 on bigints. */
export const dineroBigint: Contender = {
  name: 'Dinero.js bigint',
  jobs: {
    fromText: notCounted(job(() => input.AMOUNTS.map((amount) => fromText(amount)), text)),
    add: job(() => pairs.map(({ a, b }) => add(a, b)), text),
    multiply: job(() => amounts.map((money) => round(multiply(money, factor))), text),
    convert: job(() => amounts.map((money) => round(convert(money, USD, rates))), text),
    allocateFew: job(() => amounts.map((money) => allocate(money, fewWeights)), total),
    allocateMany: job(() => amounts.map((money) => allocate(money, manyWeights)), total),
    invoiceLine: job(
      () =>
        input.LINES.map((line) => {
          const unitPrice = dinero({ amount: digits(line.unitPrice), currency: EUR, scale: 4n });
          return round(multiply(multiply(multiply(unitPrice, BigInt(line.quantity)), discounted), factor));
        }),
      text,
    ),
    format: job(() => amounts.map((money) => input.INTL.format(Number(toDecimal(money))))),
    sum: job(() => [amounts.reduce((a, b) => add(a, b))], text),
    sort: job(() => amounts.toSorted((a, b) => compare(a, b)), text),
    toText: job(() => amounts.map((money) => toDecimal(money))),
    addHuge: job(() => hugePairs.map(({ a, b }) => add(a, b)), text),
    multiplyHuge: job(() => huge.map((money) => round(multiply(money, factor), 18n)), text),
    multiplyByText: job(
      () =>
        amounts.map((money, index) =>
          round(multiply(money, { amount: digits(input.FACTORS[index] ?? ''), scale: 3n })),
        ),
      text,
    ),
    // JSON cannot carry a bigint, so the minor units travel as text beside the currency code.
    json: job(
      () =>
        amounts.map((money) => {
          const { amount, currency } = toSnapshot(money);
          const json = JSON.stringify({ amount: String(amount), currency: currency.code });
          const read = JSON.parse(json) as Priced<string>;
          return dinero({
            amount: BigInt(read.amount),
            currency: CURRENCIES[read.currency as keyof typeof CURRENCIES],
          });
        }),
      text,
    ),
  },
};
