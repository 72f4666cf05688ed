import { Linter } from 'eslint';
import { describe, expect, it } from 'vitest';
import mintmark from 'mintmark/eslint';
import { itChecks, lint } from './tester.js';

describe('no-money-operators', () => {
  itChecks('no-money-operators', {
    passes: [
      'maybe === undefined; maybe != null; !maybe; typeof a',
      'a.amount === b.amount; a.currency === EUR; a.compare(b) < 0; n < 1; own === own',
      'list.sort((x, y) => x.compare(y)); [text].sort(); list.toString()',
      'CurrencySet.of([EUR]).includes(a); [maybe].includes(undefined)',
      "`${a}` + 'due: ' + a",
    ],
    reports: {
      compare: [
        'a < b',
        'a !== b',
        'maybe === a',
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
});

describe('no-money-cast', () => {
  itChecks('no-money-cast', {
    passes: [
      'a as AnyRoundedMoney; maybe as RoundedEUR; [a, b] as const; list as [RoundedEUR]',
      '[] as RoundedEUR[]; ({}) as Record<string, RoundedEUR>',
      "json as typeof globalThis; json as typeof import('node:fs')",
      'json as { amount: string; created: Date }; json as Array<any>; json as { price(): RoundedEUR }',
      "view.as(EUR); either.as(EUR); SalesPrice('1').as(EUR); a.as(view.currency); rate.as(EUR, USD); own.as(EUR)",
    ],
    reports: {
      blank: [
        'json as RoundedEUR',
        'usd as unknown as RoundedEUR',
        'usd as never as RoundedEUR',
        '<AnyCurrency>JSON.parse(text)',
        'json as AnyConversionRate',
        'JSON.parse(text) as { lines: { net?: RoundedEUR }[] }',
        'json as Promise<RoundedEUR>',
        '[json] as RoundedEUR[]',
      ],
      narrow: [
        'view as RoundedEUR',
        'either as RoundedEUR',
        'views as RoundedEUR[]',
        "view.currency as Currency<'EUR'>",
        '<C extends string>() => view as RoundedMoney<C>',
      ],
      any: [
        'let x: RoundedMoney<any>',
        "let x: ConversionRate<'EUR', any>",
        'type Mine<C extends string> = Currency<C>; let x: Mine<any>',
      ],
      mustFail: ['usd.as(EUR)', "SalesPrice('1').as(USD)", 'rate.as(EUR, EUR)'],
    },
  });
});

describe('no-round-trip', () => {
  itChecks('no-round-trip', {
    passes: [
      "(booked: RoundedEUR) => booked.multiply('0.21').round()",
      "p.multiply(2).round().add(a).times(2).split(3); p.multiply(1); RoundedEUR('5').multiply(2)",
      'own.round().multiply(1); PreciseEUR(own.amount); RoundedEUR(p.round().amount); PreciseEUR(p.amount)',
      'const { remainder } = p.roundWithRemainder(); remainder.multiply(2)',
      'const fee = p.round(); () => fee.multiply(2)',
      '(due: RoundedEUR) => { due = due.multiply(2).round(); return due }',
      'const [share] = a.allocate([p.round(), b]); share.multiply(2)',
    ],
    reports: {
      reused: [
        'p.round().multiply(2)',
        '() => { const due = p.round(); return due.divide(3) }',
        "() => { const due = a.roundTo('0.05'); const all = b.add(due); return rate.convert(all) }",
        '() => { const { rounded } = p.roundWithRemainder(); return rounded.exact() }',
        '() => { const due = n ? p.round() : a; return [1].map((by) => due.multiply(by)) }',
        '(due: RoundedEUR) => { while (n) due = due.multiply(2).round() }',
        '<C extends string>(x?: PreciseMoney<C>) => x?.round().multiply(2)',
      ],
      byOne: ['a.multiply(1)', "view.divide('1.0')"],
      rebuilt: [
        'PreciseEUR(a.amount)',
        'EUR.precise(`${p.round().amount}`)',
        'const { amount } = a; SalesPrice(amount)',
      ],
    },
  });
});

describe('no-float-arithmetic', () => {
  itChecks('no-float-arithmetic', {
    passes: [
      'a.split(n + 1); a.times(n * 2); list[n - 1]',
      "a.multiply(n); a.multiply(-0.5); a.multiply(text + '0'); a.multiply(2n * 3n); PreciseEUR(19.99)",
      'a.divide(24 * 60); a.divide(list.length - 1); let count = 0; count += 1; a.divide(count)',
      'own.multiply(n * 2); Number(own.amount); ({ quantity: n * 2 }); [n / 2]',
      'const priceAt = (index: number) => a; priceAt(n + 1)',
      'Ratio.of(n).toFixed(n + 1, "ceil")',
    ],
    reports: {
      float: [
        'PreciseEUR(0.1 + 0.2)',
        'SalesPrice(parseFloat(text))',
        'p.multiply(1 + n / 100)',
        'const share = 1 / 3; () => a.multiply(-share)',
        'let total = 0; total += n; EUR.rounded(total)',
        'RoundedEUR((n * 1.19).toFixed(2))',
        'EUR.fromMinorUnits(Math.round(n * 100))',
        'ConversionRate.of(USD, EUR, 1 / n)',
        'Ratio.of(`${n / 3}`)',
        'a.allocate([n / 3, 1])',
        'invoiceTotals({ currency: EUR, lines: [{ unitPrice: p, quantity: n / 60, vatRate }] })',
      ],
      toFloat: ['Number(a.amount)', 'Number.parseFloat(view.amount)', '+p.amount'],
    },
  });
});

describe('no-rounding', () => {
  itChecks('no-rounding', {
    passes: ['own.round(); Math.round(n); p.multiply(2).split(2)'],
    reports: {
      rounding: [
        'p.round()',
        'view.roundToCash()',
        "p.exact()['roundWithRemainder']()",
        'Price.fromNet(p, vatRate).round()',
        'RoundingLedger.of(EUR).settle(p)',
        'invoiceTotals({ currency: EUR, lines: [] })',
      ],
    },
  });
});

it('recommends all but no-rounding', () => {
  const others = Object.keys(mintmark.rules).filter(
    (name) => !mintmark.configs.recommended.rules[`mintmark/${name}`],
  );
  expect(others).toEqual(['no-rounding']);
});

it('says what is missing without type information', () => {
  expect(() => new Linter().verify('1', mintmark.configs.recommended, 'a.ts')).toThrow(
    'parserOptions.projectService',
  );
});
