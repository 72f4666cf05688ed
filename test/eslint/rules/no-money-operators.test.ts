import { expect, it } from 'vitest';
import { itChecks, lint } from '../tester.js';

itChecks('no-money-operators', {
  passes: [
    'maybe === undefined; maybe != null; !maybe; typeof a',
    'a.amount === b.amount; a.currency === EUR; a.compare(b) < 0; n < 1; own === own',
    'list.sort((x, y) => x.compare(y)); [text].sort(); list.toString()',
    'CurrencySet.of([EUR]).includes(a); [maybe].includes(undefined)',
    '(x?: RoundedEUR, y?: RoundedEUR) => { if (x === undefined || y === undefined) return x !== y; }',
    '(x?: RoundedEUR, y?: RoundedEUR) => (!x || !y ? x === y : x.equals(y))',
    "`${a}` + 'due: ' + a",
  ],
  reports: {
    compare: [
      'a < b',
      'a !== b',
      'maybe === a',
      '(x?: RoundedEUR, y?: RoundedEUR) => (!x || !y ? false : x === y)',
      'view == either',
      "SalesPrice('1') >= SalesPrice('2')",
      'type Fee = RoundedEUR; (x: Fee) => x > x',
      '<M extends AnyRoundedMoney>(x: M, y: M) => x === y',
      '<C extends string>(x: PreciseMoney<C>) => x <= x',
    ],
    number: ['+a', '-p', 'Number(view)'],
    sort: ['list.sort()', 'views.toSorted()', '[a, b].sort()'],
    search: [
      'list.includes(a)',
      'list.indexOf(a)',
      '(list as readonly RoundedEUR[] | undefined)?.lastIndexOf(a)',
    ],
  },
});

it.each([
  ['a < b', 'a.lessThan(b)'],
  ['(maybe ?? a) !== b', '!(maybe ?? a).equals(b)'],
  ['list.sort()', 'list.sort((a, b) => a.compare(b))'],
  ['list.includes(a)', 'list.some((each) => each.equals(a))'],
  ['maybe === a', undefined],
  ['a < usd', undefined],
  ['view < view', undefined],
  ['views.sort()', undefined],
  ['list.indexOf(a, 1)', undefined],
  ['list.includes(p.round())', undefined],
])('for %s suggests %s', (code, text) => {
  expect(lint('no-money-operators', code)[0].suggestions?.[0].fix.text).toBe(text);
});

it.each([
  ["Period.of('2026-04-01', text) === Period.of('2026-04-01', text)", 1],
  ["Quantity.of(1, 'kWh') !== Quantity.of(n, 'kWh')", 1],
  ["Tax.percent('GST', Percent.of(5)) === Tax.percent('GST', n)", 1],
  ['a.currency === EUR', 0],
])('checks the other values that have equals: %s', (comparison, count) => {
  const code = `import { Period, Quantity, Tax } from 'mintmark/domain'; ${comparison}`;
  expect(lint('no-money-operators', code)).toHaveLength(count);
});
