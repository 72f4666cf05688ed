import * as input from './inputs.js';
import { job, type Contender } from './work.js';

const centsOf = (amount: string): number => Math.round(Number(amount) * 100);
const amounts = input.AMOUNTS.map(centsOf);
const huge = input.HUGE_AMOUNTS.map((amount) => BigInt(amount.replace('.', '')));
const [pairs, hugePairs] = [input.pairs(amounts), input.pairs(huge)];
const factor = centsOf(input.FACTOR);
const [hugeFactor, rate] = [BigInt(factor), Math.round(Number(input.RATE) * 10_000)];

const round = (value: number): number => (value < 0 ? -Math.round(-value) : Math.round(value));
const text = (cents: number): string => `${cents}e-2`;
const hugeText = (wei: bigint): string => `${wei}e-18`;

/** Bare integers with no currency, object or check: the limit, and no peer. */
export const raw: Contender = {
  name: 'raw integers',
  jobs: {
    add: job(() => pairs.map(({ a, b }) => a + b), text),
    multiply: job(() => amounts.map((cents) => round((cents * factor) / 100)), text),
    divide: job(() => amounts.map((cents) => round((cents * 100) / factor)), text),
    convert: job(() => amounts.map((cents) => round((cents * rate) / 10_000)), text),
    sum: job(() => [amounts.reduce((a, b) => a + b)], text),
    sort: job(() => amounts.toSorted((a, b) => a - b), text),
    addHuge: job(() => hugePairs.map(({ a, b }) => a + b), hugeText),
    multiplyHuge: job(() => huge.map((wei) => (wei * hugeFactor + 50n) / 100n), hugeText),
  },
};
