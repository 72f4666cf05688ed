import { ConversionRate, Ratio, RoundedMoney, type AnyRoundedMoney } from 'mintmark';
import { currencies, EUR, PreciseEUR, RoundedETH, RoundedEUR, RoundedJPY, USD } from 'mintmark/currencies';
import { formatMoney } from 'mintmark/format';
import { roundedMoneySchema } from 'mintmark/schema';
import * as input from './inputs.js';
import { job, type Contender } from './work.js';

const amounts = input.AMOUNTS.map(RoundedEUR);
const huge = input.HUGE_AMOUNTS.map(RoundedETH);
const [pairs, hugePairs] = [input.pairs(amounts), input.pairs(huge)];
const [factor, discounted] = [Ratio.of(input.FACTOR), Ratio.of(input.DISCOUNTED)];
const rate = ConversionRate.of(EUR, USD, input.RATE);
const schema = roundedMoneySchema(EUR);

const text = (money: AnyRoundedMoney): string => money.amount;
const total = (parts: RoundedEUR[]): string => RoundedMoney.sum(EUR, parts).amount;

// The engine tunes code to the values that it has seen. An application has seen large ones, so these come first.
for (const money of [...huge, ...input.HUGE_AMOUNTS.map((amount) => RoundedJPY(amount.replace('.', '')))].map(
  currencies.inRole('any').adopt,
)) {
  const precise = money.add(money).multiply(factor).divide(discounted, 'halfExpand');
  money.divide(discounted).round();
  const converted = ConversionRate.of(money.currency, USD, input.RATE).convert(precise.add(precise)).round();
  formatMoney(RoundedMoney.sum(USD, converted.allocate(input.FEW_WEIGHTS)).max(converted), 'en-US');
  money.currency.precise(money.exact().round().amount).compare(precise);
}

/** The built package. */
export const mintmark: Contender = {
  name: 'Mintmark',
  jobs: {
    fromText: job(() => input.AMOUNTS.map((amount) => RoundedEUR(amount)), text),
    add: job(() => pairs.map(({ a, b }) => a.add(b)), text),
    multiply: job(() => amounts.map((money) => money.multiply(factor).round()), text),
    divide: job(() => amounts.map((money) => money.divide(factor).round()), text),
    convert: job(() => amounts.map((money) => rate.convert(money).round()), text),
    allocateFew: job(() => amounts.map((money) => money.allocate(input.FEW_WEIGHTS)), total),
    allocateMany: job(() => amounts.map((money) => money.allocate(input.MANY_WEIGHTS)), total),
    invoiceLine: job(
      () =>
        input.LINES.map((line) =>
          PreciseEUR(line.unitPrice).multiply(line.quantity).multiply(discounted).multiply(factor).round(),
        ),
      text,
    ),
    format: job(() => amounts.map((money) => formatMoney(money, 'en-US'))),
    formatWithOptions: job(() =>
      amounts.map((money) => formatMoney(money, 'en-US', { display: 'code', signDisplay: 'always' })),
    ),
    sum: job(() => [RoundedMoney.sum(EUR, amounts)], text),
    sort: job(() => amounts.toSorted((a, b) => a.compare(b)), text),
    toText: job(() => amounts.map((money) => money.amount)),
    addHuge: job(() => hugePairs.map(({ a, b }) => a.add(b)), text),
    multiplyHuge: job(() => huge.map((money) => money.multiply(factor).round()), text),
    multiplyByText: job(
      () => amounts.map((money, index) => money.multiply(input.FACTORS[index] ?? '').round()),
      text,
    ),
    json: job(() => amounts.map((money) => schema.parse(JSON.parse(JSON.stringify(money)))), text),
  },
};
