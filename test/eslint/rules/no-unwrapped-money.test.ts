import { expect, it } from 'vitest';
import { itChecks, lint } from '../tester.js';
import { typeErrors, withSuggestion } from '../applied-suggestions.js';

const RULE = 'no-unwrapped-money';
const DECIMAL = "import { toDecimal } from 'mintmark/decimal';";
const LODASH = "import _ from 'lodash';";
const ROLES =
  "const set = CurrencySet.of([EUR, USD]), order = set.inRole('order').get(text), payout = set.inRole('payout').get(text);";

itChecks(RULE, {
  passes: [
    'const body = { value: a.amount, currency_code: a.currency.code }, row = { cents: a.minorUnits };',
    'EUR.fromMinorUnits(a.minorUnits + b.minorUnits); RoundedEUR(a.amount); a.minorUnits > b.minorUnits;',
    "a.amount === b.amount; a.amount + ' EUR'; text + a.amount; a.minorUnits > 0n; view.minorUnits < 0n;",
    'SalesPrice(p.amount); EUR.exact(p.amount); RoundedEUR(p.round().amount); RoundedEUR(own.amount);',
    'view.currency.fromMinorUnits(view.minorUnits);',
    'let sum = 0n; for (const m of list) sum += m.minorUnits; EUR.fromMinorUnits(sum - a.minorUnits);',
    "if (either.currency.code === 'EUR') RoundedEUR(either.amount);",
    '<C extends string>(x: RoundedMoney<C>, y: RoundedMoney<C>) => x.minorUnits > y.minorUnits;',
    "import { RoundedJPY } from 'mintmark/currencies'; RoundedJPY(RoundedJPY(5).minorUnits);",
    'a.multiply(Ratio.of(usd.minorUnits, usd.minorUnits + 1n)); a.allocate([usd.minorUnits, 1n]);',
    'a.minorUnits / 100n; RoundedEUR(Ratio.of(a.minorUnits, 100));',
    'ConversionRate.of(EUR, USD, rate.factor.multiply(2)); a.multiply(rate.factor.divide(rate.factor));',
    "let t = usd.amount; t = '5'; RoundedEUR(t);",
    "const both = { us: usd.amount, de: a.amount }, [, second] = [usd.amount, '5']; RoundedEUR(both.de); RoundedEUR(second);",
    'const t = n ? usd.amount : a.amount; n ? RoundedUSD(t) : RoundedEUR(t);',
    `${DECIMAL} toDecimal(a).plus(toDecimal(b)); PreciseEUR(toDecimal(p).sqrt()); RoundedEUR(toDecimal(p).toFixed(2));`,
    `${LODASH} _.sortBy(list, (m) => m.minorUnits); _.groupBy(list, 'amount'); _.sortBy([own], 'amount');`,
    // The recommended rules report these.
    'PreciseEUR(a.amount); Number(a.amount) > Number(usd.amount);',
  ],
  reports: {
    relabelled: [
      'RoundedEUR(usd.amount);',
      'EUR.fromMinorUnits(usd.minorUnits);',
      'const { amount } = usd; EUR.rounded(amount);',
      'const dto = { price: { value: usd.amount } }; const { price } = dto; RoundedEUR(price.value);',
      '[usd].map(({ amount }) => RoundedEUR(amount));',
      'list.map((m) => m.amount).map((t) => RoundedUSD(t));',
      'for (const t of list.map((m) => m.amount)) RoundedUSD(t);',
      'function read() { return usd.amount; } RoundedEUR(read());',
      "RoundedUSD(maybe?.amount ?? '0');",
      'RoundedEUR(view.amount);',
      'USD.fromMinorUnits(list.reduce((sum, m) => sum + m.minorUnits, 0n));',
      'let sum = 0n; for (const m of list) sum += m.minorUnits; USD.fromMinorUnits(sum);',
      `${DECIMAL} RoundedUSD(toDecimal(p).toFixed(2));`,
      'RoundedEUR(either.amount);',
      '<C extends string>(m: RoundedMoney<C>) => RoundedEUR(m.amount);',
      `${ROLES} payout.rounded(order.rounded(1).amount);`,
      `${DECIMAL} RoundedEUR(toDecimal(usd));`,
      "import { parseMoney } from 'mintmark/format'; parseMoney(usd.amount, EUR, 'en');",
    ],
    unrounded: ['RoundedEUR(p.amount);', 'EUR.rounded(`${a.exact().amount}`);'],
    minorAsMajor: [
      'RoundedEUR(a.minorUnits);',
      'const cents = Number(a.minorUnits); PreciseEUR(cents);',
      'RoundedEUR(a.minorUnits + b.minorUnits);',
      "import { toProcessorUnits as units } from 'mintmark/payments'; RoundedEUR(units(a, 'stripe'));",
      '/** @minorUnits */ declare function cents(m: RoundedEUR): number; RoundedEUR(cents(a));',
    ],
    majorAsMinor: ['EUR.fromMinorUnits(a.amount);'],
    mixed: [
      'EUR.fromMinorUnits(a.minorUnits + usd.minorUnits);',
      'a.minorUnits > usd.minorUnits;',
      'a.amount === usd.amount;',
      'Math.max(Number(a.minorUnits), Number(usd.minorUnits));',
      'views.sort((x, y) => Number(x.minorUnits - y.minorUnits));',
      `${DECIMAL} toDecimal(a).plus(toDecimal(usd));`,
      `${DECIMAL} const d = toDecimal(a); d.gt(usd.amount);`,
    ],
    textOrder: [
      'a.amount > b.amount;',
      "const { amount: t } = a; <b>{t >= '100' && 'free'}</b>;",
      'list.sort((x, y) => x.amount.localeCompare(y.amount));',
      'list.map((m) => m.amount).sort();',
      `${LODASH} _.sortBy(list, (m) => m.amount);`,
      `${LODASH} const key = (m: RoundedEUR) => m.amount; _.maxBy(list, key);`,
      `${LODASH} _.orderBy([{ price: a }], ['price.amount']);`,
    ],
    textSum: ['a.amount + b.amount;', 'n + a.amount;', `${LODASH} _.sumBy(list, 'amount');`],
    hundred: ['Number(view.minorUnits) / 100;', 'const cents = Number(a.minorUnits); cents * 0.01;'],
    byHand: [
      'a.multiply(rate.factor);',
      'const { factor } = rate; usd.divide(factor);',
      'p.multiply(rate.invert().factor.toString());',
    ],
  },
});

it.each([
  ['a.amount > b.amount;', 'a.greaterThan(b);'],
  ['a.amount.localeCompare(b.amount);', 'a.compare(b);'],
  ['RoundedEUR(p.amount);', 'p.round();'],
  ['RoundedEUR(a.minorUnits);', 'a;'],
  ["a.multiply(rate.factor, 'floor');", "rate.convert(a, 'floor');"],
  ['usd.divide(rate.factor);', 'rate.invert().convert(usd);'],
])('suggests for %s the code %s, which compiles', (code, better) => {
  expect(withSuggestion(RULE, code)).toBe(better);
  expect(typeErrors(better)).toEqual([]);
});

it.each(['a.amount > usd.amount;', 'usd.multiply(rate.factor);', 'PreciseEUR(a.minorUnits);'])(
  'suggests nothing for %s',
  (code) => {
    expect(lint(RULE, code).map(({ suggestions }) => suggestions)).toEqual([undefined]);
  },
);

it('would notice a suggestion that does not compile', () => {
  expect(typeErrors('a.greaterThan(usd);')).toHaveLength(1);
});

itChecks('no-unwrapped-money', {
  passes: [
    "ConversionRate.of(EUR, USD, rate.factor, { provider: 'mine' }); ConversionRate.of(USD, EUR, rate.invert().factor)",
    'Net.in(EUR).rounded(net.amount); net.minorUnits + net.negate().minorUnits; Net(RoundedEUR(a.amount))',
    'const max = (texts: string[]) => texts[0]; max(list.map((each) => each.amount))',
  ],
  reports: {
    otherPair: [
      'ConversionRate.of(USD, EUR, rate.factor)',
      'const { factor } = rate; ConversionRate.of(EUR, EUR, factor.toString())',
      '(any: AnyConversionRate) => ConversionRate.of(any.target, any.source, any.factor)',
      '<A extends string, B extends string>(r: ConversionRate<A, B>, x: Currency<A>, y: Currency<B>) => ConversionRate.of(y, x, r.factor)',
    ],
    meaning: ['Gross(RoundedEUR(net.amount))', 'net.minorUnits + gross.minorUnits'],
    relabelled: ['(row: { currency: string }) => RoundedEUR(view.amount).toString() + row.currency'],
  },
});
