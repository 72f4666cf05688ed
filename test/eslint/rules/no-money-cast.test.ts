import { itChecks } from '../tester.js';

itChecks('no-money-cast', {
  passes: [
    'a as AnyRoundedMoney; maybe as RoundedEUR; [a, b] as const; list as [RoundedEUR]',
    'a as RoundedEUR & { checked: true }; type Paid = typeof paid & { checked: true }; [paid] as Paid[]; net as AnyRoundedMoney',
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
    meaning: [
      'a as typeof net',
      'net as typeof gross',
      'net as RoundedEUR',
      'view as typeof net',
      'list as (typeof net)[]',
      "EUR as Currency<Net<'EUR'>>",
      'a as typeof net & { checked: true }',
    ],
    narrow: [
      'view as RoundedEUR & { checked: true }',
      "import type { NonNegative } from 'mintmark/domain'; a as NonNegative<RoundedEUR>",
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

const NESTED = [
  '({ total: a }) as { total: typeof net }',
  '[{ total: net }] as { total: RoundedEUR }[]',
  "orders as import('mintmark').RoleSet<Net<'EUR'>>",
];

itChecks('no-money-cast', {
  passes: [
    '({ total: net, n }) as { total: typeof net }; ({ total: net }) as { total: AnyRoundedMoney }; ({}) as { total: typeof net }',
  ],
  reports: { meaning: NESTED },
});
